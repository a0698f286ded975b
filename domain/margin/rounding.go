package margin

import (
	"math"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/money"
)

func dollars(a money.Amount) float64 { return float64(a) / float64(money.Dollar) }

// cents rounds a statistic in dollars, halves away from zero.
func cents(dollars float64) money.Amount {
	rounded := math.Round(dollars * float64(money.Dollar))
	if math.IsNaN(rounded) || math.Abs(rounded) >= math.MaxInt64 {
		panic(money.ErrOverflow)
	}
	return money.Amount(rounded)
}

// exactCents rounds an exact figure in dollars, halves away from zero.
func exactCents(dollars decimal.Decimal) money.Amount {
	rounded := dollars.Shift(2).Round(0).BigInt()
	if rounded.BitLen() > 63 {
		panic(money.ErrOverflow)
	}
	return money.Amount(rounded.Int64())
}
