package settings

import "github.com/novate-clearing/novate/domain/money"

// Trades holds the limits that a trade is validated against.
type Trades struct {
	MaxSettlementDays int
	// MaxAgeDays is zero when a trade date may be of any age.
	MaxAgeDays int
	MaxValue   money.Amount
}

func (t *Trades) keys() []key {
	return []key{
		{"trades.max_settlement_days", bind(&t.MaxSettlementDays, 50, whole(1, 1000)), filing("SR-NSCC-2015-005"), "Most settlement days from trade to settlement. The filing's limit is for debt, in business days."},
		{"trades.max_age_days", bind(&t.MaxAgeDays, 366, whole(0, 36500)), rulebook, "Most calendar days from a trade date to its submission, or 0 for no limit."},
		{"trades.max_value", bind(&t.MaxValue, 100_000*million, amount(money.Dollar, money.MaxAmount)), assumed, "The most that one trade or order may be worth, at its own price or the latest."},
	}
}
