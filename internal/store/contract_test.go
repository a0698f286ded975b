package store_test

import (
	"context"
	"errors"
	"slices"
	"testing"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/trade"
	"github.com/novate-clearing/novate/internal/store"
)

func saveContracts(ctx context.Context, books *store.Store, first int64, contracts ...*contract.Contract) error {
	return books.Update(ctx, func(tx *store.Tx) error { return tx.SaveContracts(ctx, tuesday, first, contracts) })
}

func keyOf(c *contract.Contract) trade.Key { return trade.Key{TradeDate: c.TradeDate, Ref: c.Ref} }

func TestTradesAreFoundByIDWithinTheirTradeDate(t *testing.T) {
	books, ctx := open(t), t.Context()
	today, asOf, ancient := newContract("T1", tuesday), newContract("T1", monday), newContract("T1", calendar.NewDate(1999, 12, 30))
	ancient.Quantity, ancient.Price, ancient.Amount, ancient.Special = money.MaxQuantity, money.MaxPrice, money.MaxAmount, true
	mirror := asOf.Mirror("R1")
	check(t, saveContracts(ctx, books, 1, today, asOf, ancient, &mirror))

	update(t, books, func(tx *store.Tx) {
		for c, want := range map[*contract.Contract][]contract.Contract{
			today: {*today}, ancient: {*ancient}, asOf: {*asOf, mirror},
			newContract("T2", monday): nil, newContract("T1", monday-3): nil,
		} {
			keys := []trade.Key{keyOf(c)}
			if got, err := tx.Trades(ctx, keys, keys); !slices.Equal(got, want) || err != nil {
				t.Errorf("%v: got %+v, %v\nwant %+v", keys, got, err, want)
			}
		}
	})
}

func TestAKnownTradeLosesItsTransaction(t *testing.T) {
	books, ctx := open(t), t.Context()
	known := newContract("T1", tuesday)
	mirror, secondMirror := known.Mirror("R1"), known.Mirror("R2")
	check(t, saveContracts(ctx, books, 1, known, &mirror))

	// The new trade's date has no partition yet, and each loss takes that with it.
	fresh := newContract("T2", monday)
	for _, c := range []*contract.Contract{known, &secondMirror} {
		if err := saveContracts(ctx, books, 3, fresh, c); !errors.Is(err, store.ErrKnownTrade) {
			t.Errorf("%s: got %v", c.Ref, err)
		}
	}
	check(t, saveContracts(ctx, books, 3, fresh))
	update(t, books, func(tx *store.Tx) {
		if totals, err := tx.Totals(ctx, tuesday); totals.Trades != 3 || err != nil {
			t.Errorf("got %+v, %v", totals, err)
		}
	})
}

func TestANewTradeDateDoesNotWaitForAReader(t *testing.T) {
	books := open(t)
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute) // turns a deadlock into a failure
	defer cancel()
	check(t, saveContracts(ctx, books, 1, newContract("T1", monday)))
	check(t, books.View(ctx, func(tx *store.Tx) error {
		if rows := report(t, tx, "contracts", tuesday); len(rows) != 1 {
			t.Errorf("got %q", rows)
		}
		return saveContracts(ctx, books, 2, newContract("T2", tuesday))
	}))
}
