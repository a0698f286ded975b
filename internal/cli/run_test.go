package cli

import (
	"slices"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/settlement"
	"github.com/novate-clearing/novate/internal/store"
)

func TestSummary(t *testing.T) {
	monday := calendar.NewDate(2026, 3, 2)
	days := []settlement.Totals{
		{Date: monday, Trades: 1_042_557, Rejects: 2, GrossValue: 1_234_567_890_12},
		{Date: monday + 1, Rejects: 1, GrossDue: 8_000_00, NetToPay: 750_50, Fails: 14},
	}
	summary := func(o runOptions) string {
		var out strings.Builder
		if rejects, err := summarize(&out, days, o); rejects != 3 || err != nil {
			t.Fatalf("got %d rejects, and %v", rejects, err)
		}
		return out.String()
	}

	wantPhrases(t, summary(runOptions{out: "reports"}), `
2026-03-02  1,042,557        2  1,234,567,890.12       0.00       -        0.00      0
2026-03-03          0        1              0.00   8,000.00  100.0%      750.50     14
`, "Rejected 3 rows; each day's rejects.csv says why", "The reports are in reports/<date>/")

	if got := summary(runOptions{skip: []string{"rejects"}}); strings.Contains(got, "rejects.csv") {
		t.Errorf("the summary points to a report that was skipped:\n%s", got)
	}
}

func TestSkipAllowsSpaces(t *testing.T) {
	got, err := reportsWithout([]string{"contracts", " positions"})
	if err != nil || len(got) != len(store.Reports())-2 || slices.Contains(got, "contracts") || slices.Contains(got, "positions") {
		t.Errorf("got %v, %v", got, err)
	}
}
