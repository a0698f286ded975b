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
