package etf

import (
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

// BasketName tells an ETF's baskets apart.
type BasketName string

// Any other name is a custom basket's.
const (
	Standard BasketName = "standard"
	// Cash has no components.
	Cash BasketName = "cash"
)

// Component is one line of a basket.
type Component struct {
	ETF      security.ID
	Basket   BasketName
	Date     calendar.Date
	Security security.ID
	// Quantity is per creation unit.
	Quantity money.Quantity
}

// Market is what an order is valued with, as of its trade date.
type Market struct {
	// Basket is the newest of the order's name, in order of security.
	Basket []Component
	// Closes has the newest known close of the ETF and of each component, where there is one.
	Closes map[security.ID]money.Price
}
