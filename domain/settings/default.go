package settings

import (
	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/money"
)

// OffMarket says when a contract is off the market.
type OffMarket struct {
	Distance decimal.Decimal
	Amount   money.Amount
}

func (o *OffMarket) keys() []key {
	return []key{
		{"off_market.distance", bind(&o.Distance, decimal.RequireFromString("0.1"), exact(0, 10)), assumed, "How far a contract's price must be from the latest price, as a fraction of that."},
		{"off_market.amount", bind(&o.Amount, 1_000_000*money.Dollar, amount(0, money.MaxAmount)), filing("SR-NSCC-2016-803"), "What such contracts between two members must come to more than, in dollars."},
	}
}

// Closeout holds the rules for a member's default.
type Closeout struct {
	LiquidationDays       int
	CorporateContribution money.Amount
	LookbackDays          int
}

func (c *Closeout) keys() []key {
	return []key{
		{"default.liquidation_days", bind(&c.LiquidationDays, 3, whole(1, 60)), assumed, "A defaulter's portfolio is valued at the close of this many trading days."},
		{"default.corporate_contribution", bind(&c.CorporateContribution, 0, amount(0, money.MaxAmount)), rulebook, "What the house itself bears of each loss, before the members do."},
		{"default.lookback_days", bind(&c.LookbackDays, 70, whole(1, 1000)), rulebook, "Members share a loss by their mean requirement over this many business days."},
	}
}
