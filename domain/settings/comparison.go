package settings

import "github.com/novate-clearing/novate/domain/money"

// Comparison holds the rules for matching the two sides of a bond trade.
type Comparison struct {
	OnReceipt Tolerance
	EndOfDay  Tolerance
	OpenDays  int
}

// Tolerance is how far two amounts may differ: Amount while the seller's is at
// most UpTo, and in proportion above that.
type Tolerance struct {
	Amount money.Amount
	UpTo   money.Amount
}

func (c *Comparison) keys() []key {
	source := filing("SR-NSCC-2015-005")
	// A tolerance stays below the amount that it is taken on.
	tolerance, size := amount(0, 500*money.Dollar), amount(1000*money.Dollar, money.MaxAmount)
	return []key{
		{"comparison.tolerance", bind(&c.OnReceipt.Amount, 2*money.Dollar, tolerance), source, "How far the two sides' amounts may differ on receipt, in dollars."},
		{"comparison.tolerance_up_to", bind(&c.OnReceipt.UpTo, 1_000_000*money.Dollar, size), source, "Above this seller's amount, that tolerance grows in proportion."},
		{"comparison.end_of_day_tolerance", bind(&c.EndOfDay.Amount, 10*money.Dollar, tolerance), source, "How far they may differ in the end-of-day run."},
		{"comparison.end_of_day_tolerance_up_to", bind(&c.EndOfDay.UpTo, 250_000*money.Dollar, size), source, "Above this seller's amount, that tolerance grows in proportion."},
		{"comparison.open_days", bind(&c.OpenDays, 2, whole(0, 50)), rulebook, "Business days after the day of submission at whose end an uncompared submission is deleted."},
	}
}
