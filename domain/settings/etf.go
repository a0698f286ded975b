package settings

import (
	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/money"
)

// ETF holds the reasonability check and the limits of creations and redemptions.
type ETF struct {
	Threshold         decimal.Decimal
	LowPrice          money.Price
	LowPriceThreshold decimal.Decimal
	MaxFee            money.Amount
}

func (e *ETF) keys() []key {
	source, threshold := filing("SR-NSCC-2017-019"), decimal.RequireFromString("0.98")
	return []key{
		{"etf.threshold", bind(&e.Threshold, threshold, exact(0, 10)), source, "An order is pended when its price is this far from the ETF's close, as a fraction of the close."},
		{"etf.low_price", bind(&e.LowPrice, 3*money.DollarPrice, price(0, money.MaxPrice)), source, "An ETF that closed below this takes low_price_threshold."},
		{"etf.low_price_threshold", bind(&e.LowPriceThreshold, threshold, exact(0, 10)), source, "The threshold for those ETFs."},
		{"etf.max_fee", bind(&e.MaxFee, 10*million, amount(0, 1000*million)), assumed, "The highest fee that an order may carry."},
	}
}
