package money

import (
	"math"
	"math/bits"

	"github.com/shopspring/decimal"
)

// Price is a price in billionths of a dollar, which holds a bond's 512ths exactly.
type Price int64

// Units of Price, and the largest that an input may carry.
const (
	DollarPrice Price = 1_000_000_000
	MaxPrice          = 1_000_000_000 * DollarPrice
)

// Basis is the quantity that a price is quoted for.
type Basis int64

// Bonds are priced per 100 of par, all else per unit.
const (
	PerUnit    Basis = 1
	PerHundred Basis = 100
)

const (
	pricePerCent = uint64(DollarPrice) / uint64(Dollar)
	// A price worked out from an amount has six decimals.
	impliedStep = uint64(DollarPrice) / 1_000_000
)

// Value returns what q is worth at p, rounded to the cent, halves away from zero.
func (p Price) Value(q Quantity, per Basis) Amount {
	value, ok := p.CheckedValue(q, per)
	if !ok {
		panic(ErrOverflow)
	}
	return value
}

// ContractValue is Value for figures that a user sent: it reports whether the
// result is within MaxAmount.
func (p Price) ContractValue(q Quantity, per Basis) (Amount, bool) {
	value, ok := p.CheckedValue(q, per)
	return value, ok && value.Abs() <= MaxAmount
}

// CheckedValue is Value, but reports whether the result can be held. It allows
// a negative price, which the difference of two prices can be.
func (p Price) CheckedValue(q Quantity, per Basis) (Amount, bool) {
	cents, ok := mulDiv(int64(q), uint64(max(p, -p)), pricePerCent*uint64(per))
	if p < 0 {
		cents = -cents
	}
	return Amount(cents), ok
}

// ImpliedPrice returns the price of a contract agreed as an amount, to six
// decimals, and whether there is one: the quantity must be above zero, the
// amount not below it, and the price within MaxPrice.
func ImpliedPrice(a Amount, q Quantity, per Basis) (Price, bool) {
	if a < 0 || q <= 0 {
		return 0, false
	}
	steps, ok := mulDiv(int64(a), uint64(per)*pricePerCent/impliedStep, uint64(q))
	if !ok || uint64(steps) > uint64(MaxPrice)/impliedStep {
		return 0, false
	}
	return Price(uint64(steps) * impliedStep), true
}

// Decimal returns the price in dollars.
func (p Price) Decimal() decimal.Decimal { return decimal.New(int64(p), -pricePlaces) }

// String gives at least two decimals, and more where the price has them.
func (p Price) String() string { return format(int64(p), pricePlaces, amountPlaces) }

// MarshalText keeps prices readable and exact in JSON.
func (p Price) MarshalText() ([]byte, error) { return []byte(p.String()), nil }

// UnmarshalText reads what MarshalText wrote.
func (p *Price) UnmarshalText(text []byte) (err error) {
	*p, err = ParsePrice(string(text))
	return err
}

// mulDiv returns n * by / over through 128 bits, rounded halves away from zero.
func mulDiv(n int64, by, over uint64) (int64, bool) {
	hi, lo := bits.Mul64(uint64(max(n, -n)), by)
	if hi >= over {
		return 0, false
	}
	quo, rem := bits.Div64(hi, lo, over)
	if quo >= math.MaxInt64 {
		return 0, false
	}
	if rem >= over-rem {
		quo++
	}
	if n < 0 {
		return -int64(quo), true
	}
	return int64(quo), true
}
