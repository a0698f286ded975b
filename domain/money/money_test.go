package money_test

import (
	"encoding/json"
	"errors"
	"math"
	"testing"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/internal/domaintest"
)

func TestMain(m *testing.M) { domaintest.Main(m) }

// figures favours the ends of the range, where overflow is.
var figures = rapid.OneOf(
	rapid.Int64Range(-math.MaxInt64, math.MaxInt64),
	rapid.Int64Range(math.MaxInt64-1000, math.MaxInt64),
	rapid.Int64Range(-math.MaxInt64, 1000-math.MaxInt64),
)

func fits(d decimal.Decimal) bool { return d.Abs().LessThanOrEqual(decimal.NewFromInt(math.MaxInt64)) }

func caught[T ~int64](f func() T) (n int64, err error) {
	defer money.Catch(&err)
	return int64(f()), nil
}

// agree requires the exact result, or ErrOverflow when that does not fit.
func agree[T ~int64](t *rapid.T, operation string, want decimal.Decimal, f func() T) {
	t.Helper()
	got, err := caught(f)
	if fits(want) && (err != nil || got != want.IntPart()) || !fits(want) && !errors.Is(err, money.ErrOverflow) {
		t.Fatalf("%s = %d, %v; the exact result is %s", operation, got, err, want)
	}
}

func TestSumsAreExactOrOverflow(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := figures.Draw(t, "a"), figures.Draw(t, "b")
		x, y := decimal.NewFromInt(a), decimal.NewFromInt(b)
		agree(t, "Amount.Plus", x.Add(y), func() money.Amount { return money.Amount(a).Plus(money.Amount(b)) })
		agree(t, "Amount.Minus", x.Sub(y), func() money.Amount { return money.Amount(a).Minus(money.Amount(b)) })
		agree(t, "Amount.Abs", x.Abs(), money.Amount(a).Abs)
		agree(t, "Quantity.Plus", x.Add(y), func() money.Quantity { return money.Quantity(a).Plus(money.Quantity(b)) })
		agree(t, "Quantity.Abs", x.Abs(), money.Quantity(a).Abs)
	})
}

func TestASumThatCannotBeNegatedOverflows(t *testing.T) {
	_, err := caught(func() money.Amount { return money.Amount(-math.MaxInt64).Minus(money.Cent) })
	if !errors.Is(err, money.ErrOverflow) {
		t.Errorf("got %v, want ErrOverflow", err)
	}
}

func TestCatchLetsOtherPanicsThrough(t *testing.T) {
	defer func() {
		if r := recover(); r != "a bug" {
			t.Errorf("recovered %v, want the original panic", r)
		}
	}()
	_, err := caught(func() money.Amount { panic("a bug") })
	t.Errorf("the panic was swallowed, leaving %v", err)
}

func TestFiguresSurviveJSON(t *testing.T) {
	type row struct {
		Total money.Amount
		Price money.Price
	}
	rapid.Check(t, func(t *rapid.T) {
		sent := row{money.Amount(figures.Draw(t, "total")), prices.Draw(t, "price")}
		data, err := json.Marshal(sent)
		if err != nil {
			t.Fatal(err)
		}
		var got row
		if err := json.Unmarshal(data, &got); err != nil || got != sent {
			t.Fatalf("%s read back as %v, %v", data, got, err)
		}
	})
}
