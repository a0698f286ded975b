package tests

import "testing"

// Whether a buy-in or an ETF decision is sound depends on the books, so only a replay can tell.
func TestAGeneratedMarketHasSomeOfEverythingAndNoRejects(t *testing.T) {
	t.Parallel()
	got := replay(t, generateScenario(t, "--trades", "14000", "--days", "5", "--seed", "3"))
	if rejects := got.table(t, "rejects"); len(rejects) > 0 {
		t.Errorf("%d rows were rejected, the first with %v", len(rejects), rejects[0])
	}
	for _, want := range []struct{ report, column, value string }{
		{"comparison", "differences", "money"},
		{"comparison", "status", "dk"},
		{"comparison", "status", "deleted"},
		{"etf_orders", "pended", "yes"},
		{"etf_orders", "action", "correction"},
		{"balance_orders", "kind", "netted"},
		{"deliver_orders", "status", "night"},
		{"buy_ins", "status", "filled"},
		{"buy_ins", "status", "executed"},
	} {
		if len(got.table(t, want.report).where(want.column, want.value)) == 0 {
			t.Errorf("no row of %s has the %s %s", want.report, want.column, want.value)
		}
	}
}
