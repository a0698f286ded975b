package store_test

import (
	"reflect"
	"slices"
	"testing"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/internal/store"
)

func report(t *testing.T, tx *store.Tx, name string, day calendar.Date) [][]string {
	t.Helper()
	return reportFor(t, tx, name, day, access.House)
}

func reportFor(t *testing.T, tx *store.Tx, name string, day calendar.Date, viewer access.Caller) (all [][]string) {
	t.Helper()
	rows, err := tx.Report(t.Context(), name, day, viewer, store.Page{})
	check(t, err)
	for cells := rows.Next(); cells != nil; cells = rows.Next() {
		all = append(all, slices.Clone(cells))
	}
	check(t, rows.Close())
	return all
}

func TestEmptyBooksHaveEmptyReports(t *testing.T) {
	update(t, open(t), func(tx *store.Tx) {
		for _, name := range store.Reports() {
			if rows := report(t, tx, name, monday); rows != nil {
				t.Errorf("%s has %q", name, rows)
			}
		}
		if _, err := tx.Report(t.Context(), "gossip", monday, access.House, store.Page{}); err == nil {
			t.Error("an unknown report was found")
		}
	})
}

func TestReportsKeepAUsersText(t *testing.T) {
	const text = `=Café "O'Neil", \N {a,b} @day $1`
	books, ctx := open(t), t.Context()
	c := newContract(text, monday)
	c.Buyer, c.Seller, c.Amount = "0005", "NULL", 5
	check(t, saveContracts(ctx, books, 1, c))

	update(t, books, func(tx *store.Tx) {
		check(t, tx.SaveRejects(ctx, tuesday, []store.Reject{{File: text, Line: 7, Code: reject.BadField, Message: "a\tb\n" + text}}))
		for name, want := range map[string][]string{
			"contracts": {"NYSE/" + text, "0005", "NULL", "KILN", "100", "0.05", "2026-03-02", "2026-03-03", "cns"},
			"rejects":   {text, "7", "BAD_FIELD", "a\tb\n" + text},
		} {
			if got := report(t, tx, name, tuesday); !reflect.DeepEqual(got, [][]string{want}) {
				t.Errorf("%s: got %q\nwant %q", name, got, want)
			}
		}
	})
}
