package etf

// Outcome is the status and code that notices give.
func (o *Order) Outcome() string { return o.outcome() }
