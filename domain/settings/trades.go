package settings

// Trades holds the limits that a trade is validated against.
type Trades struct {
	MaxSettlementDays int
}

func (t *Trades) keys() []key {
	return []key{
		{"trades.max_settlement_days", bind(&t.MaxSettlementDays, 50, whole(1, 1000)), filing("SR-NSCC-2015-005"), "Most settlement days from trade to settlement. The filing's limit is for debt, in business days."},
	}
}
