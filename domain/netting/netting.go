// Package netting reduces guaranteed contracts to one quantity and one amount
// per member and security (SR-NSCC-2019-002). Everything after validation works
// on these nets, so its cost does not grow with the number of trades.
package netting

import (
	"github.com/novate-clearing/novate/domain/breach"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

// Key is what contracts must share to be netted together.
type Key struct {
	Security       security.ID
	Route          contract.Route
	TradeDate      calendar.Date
	SettlementDate calendar.Date
	// Component marks the components of ETF orders, whose buyers have a priority in allocation.
	Component bool
}

// Net is what one member bought less what it sold.
type Net struct {
	Member   member.ID
	Quantity money.Quantity
	Amount   money.Amount
}

// Line is every member's net under one key.
type Line struct {
	Key
	Nets []Net
}

// Check verifies that for every share and cent bought, one was sold.
func (l Line) Check() error {
	var total Net
	for _, n := range l.Nets {
		total.add(n)
	}
	if total != (Net{}) {
		return breach.Errorf("the contracts in %s for %s net to %s shares and $%s, not to zero",
			l.Security, l.SettlementDate, total.Quantity, total.Amount)
	}
	return nil
}

func (n *Net) add(other Net) {
	n.Quantity = n.Quantity.Plus(other.Quantity)
	n.Amount = n.Amount.Plus(other.Amount)
}

// LineOf returns the buyer's and the seller's part in one contract.
func LineOf(c *contract.Contract) Line {
	return Line{
		Key{c.Security, c.Route, c.TradeDate, c.SettlementDate, c.Origin == contract.ETFComponent},
		[]Net{{c.Buyer, c.Quantity, c.Amount}, {c.Seller, -c.Quantity, -c.Amount}},
	}
}
