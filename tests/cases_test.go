package tests

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// TestCases runs each worked case in cases/. A case is a scenario with a folder
// expected/, which holds the last day in a file "through", and a CSV file for
// each report to check, with the rows of all days.
func TestCases(t *testing.T) {
	t.Parallel()
	cases, err := os.ReadDir("cases")
	must(t, err)
	for _, c := range cases {
		if c.IsDir() {
			t.Run(c.Name(), func(t *testing.T) {
				t.Parallel()
				checkCase(t, filepath.Join("cases", c.Name()))
			})
		}
	}
}

func checkCase(t *testing.T, dir string) {
	expected := readReports(t, filepath.Join(dir, "expected"))
	through := strings.TrimSpace(expected["through"])
	delete(expected, "through")
	if through == "" || len(expected) == 0 {
		t.Fatal(`expected/ needs a file "through" and at least one report`)
	}

	got := replay(t, dir, "--through", through).through(through)
	for _, file := range expected.paths() {
		report := strings.TrimSuffix(file, ".csv")
		t.Run(report, func(t *testing.T) { got.table(t, report).want(t, expected[file]) })
	}
}
