package comparison_test

import (
	"testing"

	"github.com/novate-clearing/novate/domain/comparison"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
)

var reversal = marked(comparison.Marks{Reversal: true})

// sellBack and buyBack are A's and B's sides of a reversal of the usual trade.
func sellBack(xref comparison.Xref, changes ...change) comparison.Request {
	return side("A", comparison.Sell, "B", xref, append(changes, reversal))
}

func buyBack(xref comparison.Xref, changes ...change) comparison.Request {
	return side("B", comparison.Buy, "A", xref, append(changes, reversal))
}

func TestAReversalNeedsATradeToUndo(t *testing.T) {
	for name, tt := range map[string]struct {
		request comparison.Request
		want    reject.Code
	}{
		"the opposite side":       {sellBack("r"), ""},
		"the other party's":       {buyBack("r"), ""},
		"at the 20:00 tolerance":  {sellBack("r", amount(usual+10*money.Dollar)), ""},
		"a cent past it":          {sellBack("r", amount(usual+10*money.Dollar+1)), reject.UnknownOriginal},
		"the same side again":     {buy("r", reversal), reject.UnknownOriginal},
		"another quantity":        {sellBack("r", par(101_000)), reject.UnknownOriginal},
		"another security":        {sellBack("r", in("MUNI")), reject.UnknownOriginal},
		"another party":           {sellBack("r", naming("C")), reject.UnknownOriginal},
		"a modification into one": {buy("open", as(comparison.Modify), reversal), reject.UnknownOriginal},
	} {
		h := newHouse()
		h.take(t, buy("b"), sell("s"), buy("open"))
		if got := h.verdict(t, tt.request); got != tt.want {
			t.Errorf("%s: got %q, want %q", name, got, tt.want)
		}
	}
}

func TestAReversalComparesOnlyWithAnother(t *testing.T) {
	h := newHouse()
	if trade := h.take(t, buy("b"), sell("s"), sellBack("r"), side("B", comparison.Buy, "A", "new", nil)); trade != nil {
		t.Errorf("it compared with a new trade, as %+v", trade)
	}
}

func TestReversalsUndoTheEarliestTradeAndEachOnce(t *testing.T) {
	h := newHouse()
	h.take(t, buy("b1"), sell("s1"), buy("b2"), sell("s2"), sellBack("r1"), sellBack("r2"), sellBack("r3"))
	// These two would compare at 20:00, if there were anything left to undo.
	h.take(t, buyBack("late", amount(usual+5*money.Dollar)))
	for _, original := range []comparison.Xref{"s1", "s2"} {
		trade := h.take(t, buyBack("undoing "+original))
		if !trade.Reversal || trade.Undoes.Xref != original || trade.Route != contract.CNS {
			t.Errorf("got %+v undoing %s, want %s", trade.Contract, trade.Undoes.Xref, original)
		}
	}
	for _, r := range []comparison.Request{buyBack("again"), buyBack("r3", as(comparison.Accept)), buy("of a reversal", reversal)} {
		if got := h.verdict(t, r); got != reject.UnknownOriginal {
			t.Errorf("%s %s: got %q", r.Action, r.Xref, got)
		}
	}
	if trades := h.EndOfDay(); len(trades) > 0 {
		t.Errorf("20:00 compared %+v", trades[0].Contract)
	}
}
