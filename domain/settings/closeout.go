package settings

import "github.com/novate-clearing/novate/domain/money"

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
