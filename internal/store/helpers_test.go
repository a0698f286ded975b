package store_test

import (
	"os"
	"testing"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/internal/pgtest"
	"github.com/novate-clearing/novate/internal/store"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

var (
	monday  = calendar.NewDate(2026, 3, 2)
	tuesday = monday + 1
)

// open returns empty books, and lets the test run beside others.
func open(t *testing.T) *store.Store {
	t.Helper()
	t.Parallel()
	books, err := store.Open(t.Context(), pgtest.URL(t))
	check(t, err)
	t.Cleanup(books.Close)
	return books
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// update commits what do does, which reports its own failures.
func update(t *testing.T, books *store.Store, do func(*store.Tx)) {
	t.Helper()
	check(t, books.Update(t.Context(), func(tx *store.Tx) error {
		do(tx)
		return nil
	}))
}

func newContract(id string, traded calendar.Date) *contract.Contract {
	return &contract.Contract{
		Origin: contract.LockedIn, Ref: contract.Ref{Source: "NYSE", ID: id},
		Terms: contract.Terms{
			Buyer: "A", Seller: "B", Security: "KILN", Quantity: 100, Price: 20 * money.DollarPrice, TradeDate: traded, AgreedDate: traded + 1,
		},
		Amount: 2000 * money.Dollar, SettlementDate: traded + 1, Route: contract.CNS,
	}
}
