package cns_test

import (
	"errors"
	"reflect"
	"slices"
	"testing"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
)

func code(err error) reject.Code {
	if refusal, ok := errors.AsType[*reject.Error](err); ok {
		return refusal.Code
	}
	if err != nil {
		return reject.Code(err.Error())
	}
	return ""
}

func TestAge(t *testing.T) {
	b := book()
	for _, day := range []struct {
		name   string
		bought []money.Quantity
		long   money.Quantity
		age    int32
	}{
		{"new", []money.Quantity{100}, 100, 1},
		{"untouched", nil, 100, 2},
		{"smaller", []money.Quantity{-99}, 1, 3},
		{"across and back within a day", []money.Quantity{-50, 60}, 11, 4},
		{"on the other side", []money.Quantity{-20}, -9, 1},
		{"flat", []money.Quantity{9}, 0, 0},
		{"open again", []money.Quantity{-5}, -5, 1},
	} {
		for _, q := range day.bought {
			b.Post(sale("B", "A", q))
		}
		var want []cns.Position
		if day.long != 0 {
			want = []cns.Position{{Member: "A", Quantity: day.long, Age: day.age}, {Member: "B", Quantity: -day.long, Age: day.age}}
		}
		if got := b.Close(); !slices.Equal(got, want) || b.Open() != (want != nil) {
			t.Errorf("%s: got %v, want %v", day.name, got, want)
		}
	}
}

func TestCloseKeepsPositionsAndHoldingsOnly(t *testing.T) {
	b := book(
		cns.Account{Member: "A", Position: 5, Holding: 7, ReorgReceived: 3, IDNetReceived: 4, Components: 2},
		cns.Account{Member: "B", Holding: 9, ClosedAge: 6},
		cns.Account{Member: "C", ClosedAge: -2},
		short("S", 5, 0))
	b.Instruct(instruction("A", cns.Reorg, "", cns.All))
	b.Close()
	want := book(
		cns.Account{Member: "A", Position: 5, Holding: 7, ClosedAge: 1},
		cns.Account{Member: "B", Holding: 9},
		cns.Account{Member: "S", Position: -5, ClosedAge: -1})
	if !reflect.DeepEqual(b, want) {
		t.Errorf("got %+v\nwant %+v", b, want)
	}
}

func TestAHoldingCannotBeOverdrawn(t *testing.T) {
	b := book()
	for _, step := range []struct {
		change, holds money.Quantity
		want          reject.Code
	}{{-1, 0, reject.InsufficientHoldings}, {100, 100, ""}, {-101, 100, reject.InsufficientHoldings}, {-100, 0, ""}} {
		if got := code(b.ChangeHolding("A", step.change)); got != step.want || b.Accounts[0].Holding != step.holds {
			t.Errorf("%+d: got %q and %+v", step.change, got, b.Accounts)
		}
	}
}

func TestInstructionCheck(t *testing.T) {
	friday := calendar.NewDate(2026, 10, 9)
	for _, tt := range []struct {
		date     calendar.Date
		quantity money.Quantity
		want     reject.Code
	}{
		{friday, 0, ""},
		{friday + 4, cns.All, ""},
		{friday, -1, reject.BadQuantity},
		{friday - 1, 1, reject.BadSettlementDate},
		{friday + 3, 1, reject.BadSettlementDate}, // Columbus Day
	} {
		i := cns.Instruction{Date: tt.date, Setting: cns.Setting{Quantity: tt.quantity}}
		if got := code(i.Check(calendar.New(nil, nil), friday)); got != tt.want {
			t.Errorf("%s for %s: got %q, want %q", tt.quantity, tt.date, got, tt.want)
		}
	}
}
