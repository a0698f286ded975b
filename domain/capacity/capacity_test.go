package capacity_test

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/novate-clearing/novate/domain/capacity"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/internal/domaintest"
)

func TestMain(m *testing.M) { domaintest.Main(m) }

func TestCheckValue(t *testing.T) {
	const most, dollar = 1000 * money.Dollar, money.DollarPrice
	for name, tt := range map[string]struct {
		amount  money.Amount
		latest  money.Price
		per     money.Basis
		allowed bool
	}{
		"at both limits":     {most, 10 * dollar, money.PerUnit, true},
		"past its own":       {most + 1, dollar, money.PerUnit, false},
		"past the latest":    {1, 10*dollar + dollar/10_000, money.PerUnit, false},
		"no latest price":    {most, 0, money.PerUnit, true},
		"a bond, per 100":    {1, 1000 * dollar, money.PerHundred, true},
		"the highest of all": {1, money.MaxPrice, money.PerUnit, false},
	} {
		if err := capacity.CheckValue(contract.Lot{Quantity: 100, Amount: tt.amount}, tt.latest, tt.per, most); (err == nil) != tt.allowed {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestWhatFitsNeverPassesTheLimit(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		room := capacity.Open(money.Amount(rapid.Int64Range(0, math.MaxInt64).Draw(t, "open")))
		if large := 1_000_000_000 * money.Dollar; !room.Take(large, large) {
			t.Fatal("a day opens with no room for a large ordinary row")
		}
		for range 50 {
			quantity := money.Quantity(rapid.Int64Range(1, math.MaxInt64).Draw(t, "quantity"))
			price := money.Price(rapid.Int64Range(0, int64(money.MaxPrice)).Draw(t, "price"))
			worth := capacity.Worth(quantity, price, money.PerUnit)
			if !room.Take(worth, 0) && !room.Take(0, worth) {
				continue
			}
			if max(room.Trades, room.Reserve) > capacity.Limit || worth < price.Value(quantity, money.PerUnit) || int64(worth) < int64(quantity) {
				t.Fatalf("%s at %s took %s, and the room is %+v", quantity, price, worth, room)
			}
		}
	})
}

func TestFullBooksTakeAnOrdinaryRowAndNoLarger(t *testing.T) {
	full := capacity.Room{Trades: capacity.Limit, Reserve: capacity.Limit}
	if !full.Take(capacity.Ordinary, capacity.Ordinary) || full.Take(capacity.Ordinary+1, 0) || full.Take(0, capacity.Ordinary+1) {
		t.Errorf("the room came to %+v", full)
	}
}
