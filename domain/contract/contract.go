// Package contract describes a validated trade, and holds the checks, routes
// and date rules that trades of every origin share.
package contract

import (
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

// Route is the way in which a contract settles.
type Route string

// The routes.
const (
	CNS            Route = "cns"
	BalanceOrder   Route = "balance_order"
	TradeForTrade  Route = "trade_for_trade"
	ComparisonOnly Route = "comparison_only"
)

// Guaranteed reports whether the house stands behind contracts on the route,
// which it does from the moment of their validation (SR-NSCC-2016-803).
func (r Route) Guaranteed() bool { return r == CNS || r == BalanceOrder }

// Origin is the service that made a contract. The numbers are stored.
type Origin int16

// The origins.
const (
	LockedIn     Origin = 1
	ETFShares    Origin = 2
	ETFComponent Origin = 3
	Compared     Origin = 4
	BuyIn        Origin = 5
)

// Source is whoever submitted a contract: a market, a special representative or a member.
type Source string

// Ref is the submitter's own name for a contract.
type Ref struct {
	Source Source
	ID     string
}

func (r Ref) String() string { return string(r.Source) + "/" + r.ID }

// Terms are what the two parties agreed.
type Terms struct {
	Buyer     member.ID
	Seller    member.ID
	Security  security.ID
	Quantity  money.Quantity
	Price     money.Price
	TradeDate calendar.Date
	// AgreedDate is the settlement date before the rule for late contracts moves it.
	AgreedDate calendar.Date
	Special    bool
}

// Contract is a trade that the house has validated.
type Contract struct {
	Origin Origin
	Ref    Ref
	Terms
	Amount         money.Amount
	SettlementDate calendar.Date
	Route          Route
	// Reverses is the id of the contract that this one mirrors, if any.
	Reverses string
}

// Mirror returns the contract that undoes c, under the id of the reversal.
func (c Contract) Mirror(id string) Contract {
	c.Buyer, c.Seller = c.Seller, c.Buyer
	c.Reverses, c.Ref.ID = c.Ref.ID, id
	return c
}

// Lot is the size of a contract, or of one that a submission may become.
type Lot struct {
	Security security.ID
	Quantity money.Quantity
	Price    money.Price
	Amount   money.Amount
	// Mirror marks the undoing of a contract, which may be as large as that was.
	Mirror bool
}

// Lot returns the contract's size.
func (c *Contract) Lot() Lot {
	return Lot{c.Security, c.Quantity, c.Price, c.Amount, c.Reverses != ""}
}
