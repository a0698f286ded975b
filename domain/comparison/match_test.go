package comparison_test

import (
	"fmt"
	"strconv"
	"testing"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/comparison"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
)

// outcome hands in two sides, and says when they compare.
func outcome(t *testing.T, first, second comparison.Request) string {
	t.Helper()
	switch h := newHouse(); {
	case h.take(t, first, second) != nil:
		return "on receipt"
	case len(h.EndOfDay()) == 1:
		return "at 20:00"
	}
	return "never"
}

func TestEachToleranceAtItsBound(t *testing.T) {
	for _, tt := range []struct{ seller, onReceipt, endOfDay money.Amount }{
		{1000_00, 2_00, 10_00},
		{250_000_00, 2_00, 10_00},
		// A tolerance is not rounded up, so it gains a cent only once that is whole.
		{250_249_99, 2_00, 10_00},
		{250_250_00, 2_00, 10_01},
		{1_000_000_00, 2_00, 40_00},
		// The buyer's amount falls on both sides of this step, and must not count.
		{1_004_999_99, 2_00, 40_19},
		{1_005_000_00, 2_01, 40_20},
		{2_500_000_00, 5_00, 100_00},
		// Multiplied out, this passes 64 bits.
		{100_000_000_000_00, 200_000_00, 4_000_000_00},
	} {
		for gap, want := range map[money.Amount]string{
			tt.onReceipt: "on receipt", tt.onReceipt + 1: "at 20:00", tt.endOfDay: "at 20:00", tt.endOfDay + 1: "never",
		} {
			for _, buyer := range []money.Amount{tt.seller - gap, tt.seller + gap} {
				b, s := buy("b", amount(buyer)), sell("s", amount(tt.seller))
				if got, turned := outcome(t, b, s), outcome(t, s, b); got != want || turned != want {
					t.Errorf("%s against the seller's %s compares %s, or %s if the seller is first; want %s", buyer, tt.seller, got, turned, want)
				}
			}
		}
	}
}

func TestWhatMustAgree(t *testing.T) {
	for name, tt := range map[string]struct {
		change change
		want   string
	}{
		"the side":                 {func(r *comparison.Request) { r.Terms.Side = comparison.Buy }, "never"},
		"the contra":               {naming("C"), "never"},
		"the submitter":            {by("C"), "never"},
		"the security":             {in("MUNI"), "never"},
		"the quantity":             {par(101_000), "never"},
		"the settlement date":      {due(thursday + 1), "never"},
		"the mark special":         {marked(comparison.Marks{Special: true}), "never"},
		"the mark comparison_only": {marked(comparison.Marks{ComparisonOnly: true}), "never"},
		"the trade date":           {traded(monday), "on receipt"},
		"the market":               {func(r *comparison.Request) { r.Terms.Market = "OTC" }, "on receipt"},
		"regular way left blank":   {due(0), "on receipt"},
	} {
		if got := outcome(t, buy("b"), sell("s", tt.change)); got != tt.want {
			t.Errorf("with a difference in %s they compare %s, want %s", name, got, tt.want)
		}
	}
}

func TestChoiceAmongCandidates(t *testing.T) {
	off := func(cents money.Amount) change { return amount(usual + cents) }
	for name, sales := range map[string][]comparison.Request{
		"the trade date before money":      {sell("other", traded(tuesday)), sell("best", off(200))},
		"another date if money rules out":  {sell("other", off(201)), sell("best", traded(tuesday))},
		"money before receipt, above":      {sell("other", off(-2)), sell("best", off(1))},
		"money before receipt, below":      {sell("other", off(2)), sell("best", off(-1))},
		"money among other dates":          {sell("other", traded(tuesday), off(2)), sell("best", traded(monday), off(1))},
		"receipt among equals":             {sell("best"), sell("other")},
		"receipt among equals below":       {sell("best", off(-1)), sell("other", off(-1))},
		"receipt either side, lower first": {sell("best", off(-1)), sell("other", off(1))},
		"receipt either side, upper first": {sell("best", off(1)), sell("other", off(-1))},
		"a modified one keeps its place":   {sell("best", off(900)), sell("other"), sell("best", as(comparison.Modify))},
	} {
		h := newHouse()
		h.take(t, sales...)
		if trade := h.take(t, buy("b")); trade == nil || trade.Ref.ID != "best" || h.submission("other").Status != comparison.Uncompared {
			t.Errorf("%s: got %+v", name, trade)
		}
	}
}

func TestTheEndOfDayRunGoesInOrderOfReceipt(t *testing.T) {
	h := newHouse()
	h.take(t, buy("early", amount(usual+900)), buy("nearer", amount(usual+300)), sell("s"))
	if trades := h.EndOfDay(); len(trades) != 1 || h.submission("early").Status != comparison.Compared {
		t.Errorf("got %d trades, and the first submission is %s", len(trades), h.submission("early").Status)
	}
}

func TestTheContractHasTheSellersAmountAndTheEarlierDate(t *testing.T) {
	for want, tt := range map[string]struct {
		buyer, seller []change
		tradeDate     calendar.Date
	}{
		"":           {nil, nil, wednesday},
		"money":      {[]change{amount(usual + 1)}, nil, wednesday},
		"date":       {nil, []change{traded(tuesday)}, tuesday},
		"money+date": {[]change{amount(usual - 1), traded(monday)}, nil, monday},
	} {
		h := newHouse()
		got := h.take(t, sell("s", tt.seller...), buy("b", tt.buyer...)).Contract
		if *got != (contract.Contract{
			Origin: contract.Compared, Ref: contract.Ref{Source: "B", ID: "s"}, Amount: usual, SettlementDate: thursday, Route: contract.CNS,
			Terms: contract.Terms{
				Buyer: "A", Seller: "B", Security: "CORP", Quantity: 100_000, Price: 99 * money.DollarPrice, TradeDate: tt.tradeDate, AgreedDate: thursday,
			},
		}) {
			t.Errorf("%q: got %+v", want, got)
		}
		if b, s := h.submission("b").Differences, h.submission("s").Differences; b != want || s != want {
			t.Errorf("the differences are %q and %q, want %q", b, s, want)
		}
	}
}

func TestRoutes(t *testing.T) {
	for name, tt := range map[string]struct {
		seller member.ID
		terms  change
		want   contract.Route
	}{
		"a municipal":                     {"B", in("MUNI"), contract.CNS},
		"a unit trust":                    {"B", in("UNIT"), contract.CNS},
		"comparison-only beats special":   {"B", marked(comparison.Marks{ComparisonOnly: true, Special: true}), contract.ComparisonOnly},
		"settling on its trade date":      {"B", due(wednesday), contract.ComparisonOnly},
		"not eligible":                    {"B", in("AWAY"), contract.ComparisonOnly},
		"special":                         {"B", marked(comparison.Marks{Special: true}), contract.TradeForTrade},
		"not eligible for CNS":            {"B", in("THIN"), contract.TradeForTrade},
		"an odd lot":                      {"B", par(999), contract.TradeForTrade},
		"a comparison-only member":        {"ONLY", in("MUNI"), contract.TradeForTrade},
		"a standing instruction":          {"APART", in("MUNI"), contract.TradeForTrade},
		"which does not cover corporates": {"APART", in("CORP"), contract.CNS},
	} {
		b, s := buy("b", tt.terms, naming(tt.seller)), sell("s", tt.terms, by(tt.seller))
		if got := newHouse().take(t, b, s); got.Route != tt.want {
			t.Errorf("%s: got %s, want %s", name, got.Route, tt.want)
		}
	}
}

func TestATradeIsLateByWhenItCompares(t *testing.T) {
	cutoff := wednesday.At(calendar.Clock(11, 30))
	for now, want := range map[calendar.Instant]calendar.Date{cutoff: wednesday, cutoff + 1: thursday} {
		h := newHouse()
		h.take(t, buy("b", traded(monday), due(0)))
		h.check.Now = now
		if got := h.take(t, sell("s", traded(monday), due(0))).SettlementDate; got != want {
			t.Errorf("compared at %s, it settles on %s, want %s", now, got, want)
		}
	}
}

// BenchmarkSameTerms is the worst case for a matcher that scans: every purchase is open before the first sale.
func BenchmarkSameTerms(b *testing.B) {
	for _, trades := range []int{45_000, 450_000} {
		b.Run(fmt.Sprint(trades), func(b *testing.B) {
			for b.Loop() {
				h := newHouse()
				for i := range trades {
					h.take(b, buy(comparison.Xref(strconv.Itoa(i))))
				}
				for i := range trades {
					if h.take(b, sell(comparison.Xref(strconv.Itoa(i)))) == nil {
						b.Fatalf("sale %d did not compare", i)
					}
				}
			}
		})
	}
}
