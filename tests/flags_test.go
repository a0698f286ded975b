package tests

import (
	"strings"
	"testing"
)

func TestSkipAndStrict(t *testing.T) {
	t.Parallel()
	// Tuesday has the week's first rejected row.
	const through = "2026-03-03"
	out := t.TempDir()
	run := novate(t, "run", week, "--out", out, "--through", through, "--strict", "--skip", "contracts,trade_summary")

	run.wantStatus(t, 1, "--strict: rejected 1 row")
	if !strings.Contains(run.stdout, "rejects.csv says why") {
		t.Errorf("the summary does not lead to the rejected row: %v", run)
	}
	want := weekReports(t).through(through)
	for name := range want {
		if strings.HasSuffix(name, "/contracts.csv") || strings.Contains(name, "/trade_summary") {
			delete(want, name)
		}
	}
	readReports(t, out).wantSame(t, want)
}
