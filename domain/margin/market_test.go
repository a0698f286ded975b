package margin

import (
	"fmt"
	"slices"
	"testing"

	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

func TestHistoryKeepsTheNewestCloseOfEachSlot(t *testing.T) {
	short := rules
	short.VaR.Returns = 3
	h := NewHistory(cal, short, monday+5) // a Saturday
	if h.From() != monday+1 || h.To() != monday+4 {
		t.Fatalf("the window is %s to %s, want Tuesday to Friday", h.From(), h.To())
	}
	for _, c := range []security.Close{
		{Date: monday + 4, Price: price(30), Volume: 10}, {Date: monday, Price: price(10)}, {Date: monday - 7, Price: price(99)},
		{Date: monday + 2, Price: price(20), Volume: 5}, {Date: monday + 7, Price: price(99)},
	} {
		h.Add(c)
	}
	if s := h.series[""]; !slices.Equal(s.returns(), []float64{1, 0, 0.5}) || s.adv() != 200 {
		t.Errorf("got returns %v and ADV %v", s.returns(), s.adv())
	}
}

func TestWarnings(t *testing.T) {
	tests := map[string]struct {
		volume money.Quantity
		close  func(back int) float64
		want   string
	}{
		"sound":           {deep, swing, ""},
		"a crash":         {deep, until(5, 170), ""},
		"a split":         {deep, until(5, 404), "from 404.00 to 100.00 on 2026-02-24, as in a 4-for-1 split"},
		"a reverse split": {deep, until(5, 10), "1-for-10 split"},
		"three for two":   {deep, until(5, 150), "3-for-2 split"},
		"stale":           {deep, func(back int) float64 { return float64(min(back, 1)) }, "the last close is of 2026-02-27"},
		"new":             {deep, until(5, 0), "closes begin on 2026-02-24"},
		"patchy":          {deep, func(back int) float64 { return float64(1 - back%2) }, "126 of the window's 254 days have no close"},
		"no volume":       {0, swing, "assumes $1,000,000.00 a day"},
		"no price":        {0, flat(0), "valued at nothing"},
	}
	for name, test := range tests {
		m := marketOf([]listing{{equity("X", 0), test.volume, test.close}}, nil)
		got := m.Assess(firm, []Position{{Security: "X", Book: CNS, Quantity: 1}, {Security: "X", Book: SFT, Quantity: 1}}).Warnings
		if len(got) != min(len(test.want), 1) {
			t.Errorf("%s: got %v", name, got)
		}
		wantPhrases(t, fmt.Sprint(got), test.want)
	}
}

func TestWarningsOnTheLargestPositionsAreKept(t *testing.T) {
	var positions []Position
	for i := range 13 {
		positions = append(positions, Position{Security: security.ID(fmt.Sprint("X", i)), Book: CNS, Quantity: 1, Amount: usd(float64(i))})
	}
	if a := assess(positions...); len(a.Warnings) != 10 || a.MoreWarnings != 3 || a.Warnings[0].Security != "X12" {
		t.Errorf("got %v and %d more", a.Warnings, a.MoreWarnings)
	}
}

func BenchmarkAssess(b *testing.B) {
	all, positions := make([]listing, 10_000), make([]Position, 10_000)
	for i := range all {
		all[i] = listing{equity(security.ID(fmt.Sprint(i)), 1e9), deep, swing}
		positions[i] = Position{Security: all[i].ID, Book: CNS, Quantity: money.Quantity(i - 5000)}
	}
	m := marketOf(all, nil)
	for b.Loop() {
		m.Assess(firm, positions)
	}
}
