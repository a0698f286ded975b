package comparison_test

import (
	"cmp"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/comparison"
	"github.com/novate-clearing/novate/domain/money"
)

// naive restates the rules with no index: it tries every pair.
type naive struct {
	sides  []*naiveSide
	trades []string
}

type naiveSide struct {
	comparison.Request
	status comparison.Status
}

func onReceipt(gap, seller money.Amount) bool { return gap <= 2_00 || gap*1_000_000 <= 2*seller }
func endOfDay(gap, seller money.Amount) bool  { return gap <= 10_00 || gap*1000_00 <= 4*seller }

// take reports whether the request is allowed. All of them come on one day.
func (n *naive) take(r comparison.Request) bool {
	if r.Action == comparison.New {
		n.sides = append(n.sides, &naiveSide{r, comparison.Uncompared})
		n.try(n.sides[len(n.sides)-1], onReceipt)
		return true
	}
	s := n.sides[slices.IndexFunc(n.sides, func(s *naiveSide) bool { return s.Xref == r.Xref })]
	switch open := s.status == comparison.Uncompared; {
	case open && r.Action == comparison.Cancel:
		s.status = comparison.Cancelled
	case open && r.Action == comparison.DK:
		s.status = comparison.DontKnow
	case open && r.Action == comparison.Accept:
		n.pair(s, s)
	case open && r.Action == comparison.Modify:
		s.Terms = r.Terms
		n.try(s, onReceipt)
	case s.status == comparison.DontKnow && r.Action == comparison.UnDK:
		s.status = comparison.Uncompared
		n.try(s, onReceipt)
	default:
		return false
	}
	return true
}

func (n *naive) try(s *naiveSide, tolerates func(gap, seller money.Amount) bool) {
	gap := func(c *naiveSide) money.Amount { return (c.Terms.Amount - s.Terms.Amount).Abs() }
	otherDate := func(c *naiveSide) int {
		if c.Terms.TradeDate == s.Terms.TradeDate {
			return 0
		}
		return 1
	}
	sellerFirst := func(c *naiveSide) (seller, buyer *naiveSide) {
		if c.Terms.Side == comparison.Sell {
			return c, s
		}
		return s, c
	}
	candidates := slices.DeleteFunc(slices.Clone(n.sides), func(c *naiveSide) bool {
		x, y := s.Terms, c.Terms
		seller, _ := sellerFirst(c)
		return c.status != comparison.Uncompared || x.Side == y.Side || x.Contra != c.Member || y.Contra != s.Member ||
			x.Quantity != y.Quantity || x.Marks != y.Marks || !tolerates(gap(c), seller.Terms.Amount)
	})
	if s.status == comparison.Uncompared && len(candidates) > 0 {
		// MinFunc takes the first of equals, which is the earliest received.
		n.pair(sellerFirst(slices.MinFunc(candidates, func(x, y *naiveSide) int {
			return cmp.Or(cmp.Compare(otherDate(x), otherDate(y)), cmp.Compare(gap(x), gap(y)))
		})))
	}
}

func (n *naive) pair(named, other *naiveSide) {
	named.status, other.status = comparison.Compared, comparison.Compared
	n.trades = append(n.trades, fmt.Sprint(named.Xref, named.Terms.Amount, min(named.Terms.TradeDate, other.Terms.TradeDate)))
}

// drawSide keeps to few terms, and to amounts around the tolerances, so that most sides have rivals.
func drawSide(t *rapid.T, xref comparison.Xref, base money.Amount) comparison.Request {
	gaps := []money.Amount{0, 1, -1, 2_00, -2_00, 2_01, 6_00, -6_01, 10_00, -10_01, 40_00, 120_00}
	r := rapid.SampledFrom([]comparison.Request{buy(xref), sell(xref)}).Draw(t, "side")
	r.Terms.Amount = base + rapid.SampledFrom(gaps).Draw(t, "gap")
	r.Terms.TradeDate = rapid.SampledFrom([]calendar.Date{monday, tuesday, wednesday}).Draw(t, "trade date")
	switch rapid.IntRange(0, 15).Draw(t, "slip") {
	case 12:
		r.Terms.Quantity += 1000
	case 13:
		r.Terms.Special = true
	case 14:
		r.Terms.Contra = "C"
	case 15:
		r.Member, r.Terms.Contra = r.Terms.Contra, r.Member
	}
	return r
}

func drawAction(t *rapid.T, on comparison.Request, base money.Amount) comparison.Request {
	on.Action = rapid.SampledFrom([]comparison.Action{
		comparison.Modify, comparison.DK, comparison.UnDK, comparison.Cancel, comparison.Accept,
	}).Draw(t, "action")
	if on.Action.ByContra() {
		on.Member, on.Terms.Contra = on.Terms.Contra, on.Member
	} else {
		fresh := drawSide(t, on.Xref, base).Terms
		fresh.Contra = on.Terms.Contra
		on.Terms = fresh
	}
	return on
}

func TestTheBookAgreesWithANaiveMatcher(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		base := rapid.SampledFrom([]money.Amount{usual, 250_000_00, 1_000_000_00, 3_000_000_00}).Draw(t, "base")
		h, model := newHouse(), new(naive)
		var trades []*comparison.Trade
		for i := range rapid.IntRange(1, 40).Draw(t, "rows") {
			r := drawSide(t, comparison.Xref(fmt.Sprint("x", i)), base)
			if i > 0 && rapid.IntRange(0, 2).Draw(t, "kind") == 2 {
				r = drawAction(t, model.sides[rapid.IntRange(0, len(model.sides)-1).Draw(t, "on")].Request, base)
			}
			trade, err := h.Take(r)
			if allowed := model.take(r); allowed != (err == nil) {
				t.Fatalf("%s %s: got %v, want allowed: %t", r.Action, r.Xref, err, allowed)
			}
			if trade != nil {
				trades = append(trades, trade)
			}
		}
		for _, s := range model.sides {
			model.try(s, endOfDay)
		}

		var got []string
		for _, trade := range append(trades, h.EndOfDay()...) {
			got = append(got, fmt.Sprint(trade.Ref.ID, trade.Amount, trade.TradeDate))
		}
		if !slices.Equal(got, model.trades) {
			t.Fatalf("got %q\nwant %q", got, model.trades)
		}
		for _, s := range model.sides {
			if got := h.submission(s.Xref).Status; got != s.status {
				t.Fatalf("%s is %s, want %s", s.Xref, got, s.status)
			}
		}
	})
}
