package cns_test

import (
	"slices"
	"testing"

	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
)

// queue has five claims of 10. By day they rank H, D, C, A, B: by group, age and then the draw.
func queue(supply money.Quantity) *cns.Book {
	b := book(long("A", 10, 0), long("B", 10, 0), long("C", 10, 0), long("D", 10, 3), long("H", 10, 0), short("S", 50, supply))
	b.Instruct(priority("H", "", member.High))
	return b
}

type reasons = []cns.Reason

func wantReasons(t *testing.T, p cns.Pass, b *cns.Book, want reasons) {
	t.Helper()
	out, err := p.Run(b)
	var got reasons
	for _, a := range out.Allocations {
		got = append(got, a.Reason)
	}
	if err != nil || !slices.Equal(got, want) {
		t.Errorf("got %+v, %v; want the reasons %v", out.Allocations, err, want)
	}
}

func TestReasons(t *testing.T) {
	for _, tt := range []struct {
		cycle  cns.Cycle
		supply money.Quantity
		want   reasons
	}{
		{cns.Day, 0, slices.Repeat(reasons{cns.NothingDelivered}, 5)},
		{cns.Day, 5, reasons{cns.ServedByGroup, cns.LostByGroup, cns.LostByGroup, cns.LostByGroup, cns.LostByGroup}},
		{cns.Day, 20, reasons{cns.ServedByGroup, cns.ServedByAge, cns.LostByAge, cns.LostByAge, cns.LostByAge}},
		{cns.Day, 35, reasons{cns.ServedByGroup, cns.ServedByAge, cns.ServedByDraw, cns.ServedByDraw, cns.LostByDraw}},
		{cns.Day, 45, reasons{cns.ServedByGroup, cns.ServedByAge, cns.ServedByDraw, cns.ServedByDraw, cns.ServedLast}},
		{cns.Day, 50, nil},
		{cns.Night, 30, reasons{cns.ServedByGroup, cns.ServedByOptimiser, cns.ServedByOptimiser, cns.LostByOptimiser, cns.LostByOptimiser}},
	} {
		wantReasons(t, pass(tt.cycle), queue(tt.supply), tt.want)
	}
}

func TestAWaitingClaimIsToldOnlyWhatIsNew(t *testing.T) {
	b := queue(2)
	deposit := func(q money.Quantity) {
		if err := b.ChangeHolding("S", q); err != nil {
			t.Fatal(err)
		}
	}
	run(t, pass(cns.Day), b, "S-2 H+2")
	wantReasons(t, pass(cns.Day), b, nil)
	deposit(2)
	wantReasons(t, pass(cns.Day), b, reasons{cns.ServedByGroup})
	b.Post(sale("S", "B", 1))
	wantReasons(t, pass(cns.Day), b, reasons{cns.NothingDelivered})
	deposit(7)
	wantReasons(t, pass(cns.Day), b, reasons{cns.ServedByGroup, cns.ServedByAge, cns.LostByAge, cns.LostByAge, cns.LostByAge})
}
