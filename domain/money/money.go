// Package money holds the exact figures of clearing: amounts, prices and
// quantities. They are scaled integers, because a day has millions of them;
// every operation is checked for overflow and tested against a decimal library.
package money

import (
	"errors"
	"math"

	"github.com/shopspring/decimal"
)

// ErrOverflow is the panic value of arithmetic whose result does not fit.
// Package capacity keeps the books far below that, so it marks a breach, not a bad row.
var ErrOverflow = errors.New("a figure is too large to be held exactly")

// Catch turns a panic with ErrOverflow into that error. It must be deferred.
func Catch(err *error) {
	r := recover()
	if r == nil {
		return
	}
	if cause, ok := r.(error); !ok || !errors.Is(cause, ErrOverflow) {
		panic(r)
	}
	*err = ErrOverflow
}

// Amount is a sum of US dollars, in cents.
type Amount int64

// Units of Amount, and the largest that one input or contract may carry.
const (
	Cent      Amount = 1
	Dollar           = 100 * Cent
	MaxAmount        = 1_000_000_000_000 * Dollar
)

// Plus returns a + b.
func (a Amount) Plus(b Amount) Amount { return add(a, b) }

// Minus returns a - b.
func (a Amount) Minus(b Amount) Amount { return add(a, -b) }

// Abs returns the amount without its sign.
func (a Amount) Abs() Amount { return max(a, -a) }

// Decimal returns the amount in dollars.
func (a Amount) Decimal() decimal.Decimal { return decimal.New(int64(a), -amountPlaces) }

// String gives dollars with two decimals.
func (a Amount) String() string { return format(int64(a), amountPlaces, amountPlaces) }

// MarshalText keeps amounts readable and exact in JSON.
func (a Amount) MarshalText() ([]byte, error) { return []byte(a.String()), nil }

// UnmarshalText reads what MarshalText wrote. A total may pass MaxAmount.
func (a *Amount) UnmarshalText(text []byte) error {
	n, err := parse(string(text), amountPlaces, math.MaxInt64)
	*a = Amount(n)
	return err
}

// Quantity is a number of shares or units, or a bond's par in dollars.
type Quantity int64

// MaxQuantity is the largest quantity that one input may carry.
const MaxQuantity Quantity = 1_000_000_000_000

// Plus returns q + r.
func (q Quantity) Plus(r Quantity) Quantity { return add(q, r) }

// Abs returns the quantity without its sign.
func (q Quantity) Abs() Quantity { return max(q, -q) }

func (q Quantity) String() string { return format(int64(q), 0, 0) }

// add refuses the least int64 too, so that every figure can be negated.
func add[T ~int64](a, b T) T {
	sum := a + b
	if (sum > a) != (b > 0) || sum == math.MinInt64 {
		panic(ErrOverflow)
	}
	return sum
}
