package tests

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
)

func TestOneScenarioAlwaysGivesTheSameBytes(t *testing.T) {
	t.Parallel()
	const firstDay, midweek, lastDay = "2026-03-02", "2026-03-05", "2026-03-06"
	market := generateScenario(t, "--trades", "4000", "--days", "4", "--seed", "7")
	want := replay(t, market)
	if days := want.days(); !slices.Contains(days, lastDay) || len(want.table(t, "positions")) == 0 {
		t.Fatalf("the scenario must reach %s and leave fails to carry over, but has the reports %v", lastDay, want.paths())
	}

	t.Run("run again", func(t *testing.T) {
		t.Parallel()
		replay(t, market).wantSame(t, want)
	})

	t.Run("with one state folder", func(t *testing.T) {
		t.Parallel()
		state, out := t.TempDir(), t.TempDir()
		run := func(scenario, through string) *process {
			return start(t, nil, "run", scenario, "--data", state, "--out", out, "--through", through)
		}

		t.Log("kill -9 once the first day has ended")
		victim := run(market, midweek)
		victim.awaitPath(t, filepath.Join(out, firstDay))
		victim.stop(t, os.Kill).wantStatus(t, killed)
		if slices.Contains(readReports(t, out).days(), midweek) {
			t.Fatal("the run had finished before it was killed")
		}

		t.Log("the same command goes on")
		run(market, midweek).wait().wantStatus(t, 0)
		readReports(t, out).wantSame(t, want.through(midweek))

		t.Log("another scenario is refused, and changes nothing")
		run(week, lastDay).wait().wantStatus(t, 2, state, "different scenario")
		readReports(t, out).wantSame(t, want.through(midweek))

		t.Log("a later --through goes on, and the books give back the reports of earlier days")
		must(t, os.RemoveAll(out))
		run(market, lastDay).wait().wantStatus(t, 0)
		readReports(t, out).wantSame(t, want.through(lastDay))
	})
}
