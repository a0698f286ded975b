package cns_test

import (
	"reflect"
	"slices"
	"testing"

	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/money"
)

// In these tests X defaults, and H is its heir.
func TestTransfer(t *testing.T) {
	for name, tt := range map[string]struct {
		defaulter, heir       cns.Account
		provisional, returned money.Quantity
		want                  cns.Account
	}{
		"a long, with its age": {
			defaulter: cns.Account{Position: 70, ClosedAge: 3}, want: cns.Account{Position: 70, ClosedAge: 3},
		},
		"a short, without the defaulter's own shares": {
			defaulter: cns.Account{Position: -70, Holding: 20, ClosedAge: -2}, want: cns.Account{Position: -70, ClosedAge: -2},
		},
		"provisional shares": {
			defaulter: cns.Account{Position: 10, Holding: 50}, provisional: 30, returned: 30, want: cns.Account{Position: 10, Holding: 30},
		},
		"provisional shares that are partly gone": {
			defaulter: cns.Account{Holding: 12}, provisional: 30, returned: 12, want: cns.Account{Holding: 12},
		},
		"onto an earlier default, which keeps its age": {
			defaulter: cns.Account{Position: -30, Holding: 5, ClosedAge: -1}, heir: cns.Account{Position: 100, Holding: 1, ClosedAge: 4},
			provisional: 5, returned: 5, want: cns.Account{Position: 70, Holding: 6, ClosedAge: 4},
		},
	} {
		tt.heir.Member, tt.want.Member, tt.defaulter.Member = "H", "H", "X"
		b := book(tt.defaulter)
		if tt.heir.Position != 0 {
			b = book(tt.heir, tt.defaulter)
		}
		returned := b.Transfer("X", "H", tt.provisional)
		want := []cns.Account{tt.want, {Member: "X", Holding: tt.defaulter.Holding - tt.returned}}
		if returned != tt.returned || !slices.Equal(b.Accounts, want) {
			t.Errorf("%s: returned %d and left %+v, want %d and %+v", name, returned, b.Accounts, tt.returned, want)
		}
	}
}

func TestTransferOfBuyIns(t *testing.T) {
	type owed = []cns.Liability
	open := func(liabilities owed) cns.BuyIn {
		return cns.BuyIn{Member: "A", Quantity: 50, Open: 50, Status: cns.BuyInOpen, Liabilities: liabilities}
	}
	executed := cns.BuyIn{Member: "A", Status: cns.BuyInExecuted, Liabilities: owed{{"X", 30}}}
	for name, tt := range map[string]struct{ before, want cns.BuyIn }{
		"the defaulter's own ends":      {cns.BuyIn{Member: "X", Status: cns.BuyInOpen}, cns.BuyIn{Member: "X", Status: cns.BuyInExpired}},
		"a liability keeps its place":   {open(owed{{"X", 30}, {"B", 20}}), open(owed{{"H", 30}, {"B", 20}})},
		"two liabilities become one":    {open(owed{{"X", 30}, {"H", 10}}), open(owed{{"H", 40}})},
		"for no more than the buy-in":   {open(owed{{"H", 50}, {"X", 50}}), open(owed{{"H", 50}})},
		"another's liability stays":     {open(owed{{"B", 50}}), open(owed{{"B", 50}})},
		"one that has ended is history": {executed, executed},
	} {
		b := book()
		tt.before.Liabilities = slices.Clone(tt.before.Liabilities)
		b.BuyIns = []cns.BuyIn{tt.before}
		if b.Transfer("X", "H", 0); !reflect.DeepEqual(b.BuyIns[0], tt.want) {
			t.Errorf("%s: got %+v, want %+v", name, b.BuyIns[0], tt.want)
		}
	}
}
