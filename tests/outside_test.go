package tests

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/workflows"
)

func TestOutsideServers(t *testing.T) {
	t.Parallel()
	const through = "2026-03-03"
	s, state, out := startServers(t), t.TempDir(), t.TempDir()

	start(t, s.outside(), "run", week, "--data", state, "--out", out, "--through", through).wait().wantStatus(t, 0)

	t.Run("the books are in that database", func(t *testing.T) {
		if _, err := os.Stat(filepath.Join(state, "postgres")); err == nil {
			t.Error("the run started a PostgreSQL of its own")
		}
		books, err := store.Open(t.Context(), s.DatabaseURL)
		must(t, err)
		defer books.Close()
		installation, err := store.Get(t.Context(), books, (*store.Tx).Installation)
		must(t, err)
		if installation.FirstDay.String() != "2026-03-02" {
			t.Errorf("the database holds %+v", installation)
		}
	})

	t.Run("the workflows ran in that Temporal", func(t *testing.T) {
		const completed = "ExecutionStatus = 'Completed' AND "
		// A night cycle is named for the day it settles, and belongs to the day on which it runs.
		s.awaitWorkflows(t, completed+"BusinessDate = '2026-03-02'", "day/2026-03-02", "cns/2026-03-02/day", "cns/2026-03-03/night")
		s.awaitWorkflows(t, completed+"BusinessDate = '2026-03-03'", "day/2026-03-03", "cns/2026-03-03/day", "cns/2026-03-04/night")
		s.awaitWorkflows(t, completed+"ClearingStatus = 'ended'", "day/2026-03-02", "day/2026-03-03")
		s.awaitWorkflows(t, completed+"ClearingStatus = 'closed'", "cns/2026-03-03/night", "cns/2026-03-03/day")
		if later := s.find(t, "BusinessDate > '"+through+"'"); len(later) > 0 {
			t.Errorf("workflows ran after --through: %v", later)
		}
	})

	t.Run("every search attribute can be typed without quotes", func(t *testing.T) {
		for _, name := range workflows.SearchAttributes() {
			if found := s.find(t, name+" = 'no such value'"); len(found) > 0 {
				t.Errorf("%s does not filter: %v", name, found)
			}
		}
	})

	t.Run("the reports are the same", func(t *testing.T) {
		readReports(t, out).wantSame(t, weekReports(t).through(through))
	})
}
