package tests

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestInterruptLeavesNothingBehind(t *testing.T) {
	t.Parallel()
	out := t.TempDir()
	run := start(t, nil, "run", week, "--out", out, "--through", "2026-12-31")
	run.awaitPath(t, filepath.Join(out, "2026-03-02"))
	if len(processesIn(t, run.tmp)) == 0 {
		t.Fatal("cannot see the run's PostgreSQL, so would not see it stay")
	}

	run.stop(t, os.Interrupt).wantStatus(t, 1, "novate: interrupted")

	if left := processesIn(t, run.tmp); len(left) > 0 {
		t.Errorf("processes left behind: %v", left)
	}
	left, err := os.ReadDir(run.tmp)
	must(t, err)
	if len(left) > 0 {
		t.Errorf("temporary files left behind: %v", left)
	}
	for _, name := range readReports(t, out).paths() {
		if filepath.Ext(name) != ".csv" {
			t.Errorf("half a report left behind: %s", name)
		}
	}
}

func TestInterruptStopsServeCleanly(t *testing.T) {
	t.Parallel()
	s := serve(t, nil, t.TempDir(), "--clock", "2026-03-02 10:00:00")
	if len(processesIn(t, s.state)) == 0 {
		t.Fatal("cannot see the server's PostgreSQL, so would not see it stay")
	}

	// The morning's steps are still under way.
	s.stop(t, os.Interrupt).wantStatus(t, 0)

	if left := processesIn(t, s.state); len(left) > 0 {
		t.Errorf("processes left behind: %v", left)
	}
}

// processesIn finds the processes that work under dir, as each of PostgreSQL's does in its data folder.
func processesIn(t *testing.T, dir string) (found []string) {
	t.Helper()
	dir, err := filepath.EvalSymlinks(dir)
	must(t, err)
	processes, err := filepath.Glob("/proc/[0-9]*")
	must(t, err)
	for _, process := range processes {
		if folder, err := os.Readlink(process + "/cwd"); err == nil && strings.HasPrefix(folder, dir+"/") {
			found = append(found, process)
		}
	}
	return found
}
