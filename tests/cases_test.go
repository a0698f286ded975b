package tests

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/shopspring/decimal"
)

// Figures that rest on floating point may differ by a few cents with the order of its sums.
var (
	statisticalReports = []string{"margin", "margin_calls", "losses"}
	statisticalSlack   = decimal.RequireFromString("0.25")
)

// TestCases runs each worked case in cases/. A case is a scenario with a folder
// expected/, which holds the last day in a file "through", and a CSV file for
// each report to check, with the rows of all days. A what-if has a file "date"
// in place of "through", and what novate margin prints in what_if.csv.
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
	if date := strings.TrimSpace(expected["date"]); date != "" {
		result := novate(t, "margin", dir, "--date", date, "--format", "csv")
		result.wantStatus(t, 0)
		_, got := parseTable(t, result.stdout)
		got.wantWithin(t, statisticalSlack, expected["what_if.csv"])
		return
	}
	through := strings.TrimSpace(expected["through"])
	delete(expected, "through")
	if through == "" || len(expected) == 0 {
		t.Fatal(`expected/ needs a file "through" and at least one report`)
	}

	got := replay(t, dir, "--through", through).through(through)
	for _, file := range expected.paths() {
		report := strings.TrimSuffix(file, ".csv")
		t.Run(report, func(t *testing.T) {
			if slices.Contains(statisticalReports, report) {
				got.table(t, report).wantWithin(t, statisticalSlack, expected[file])
			} else {
				got.table(t, report).want(t, expected[file])
			}
		})
	}
}
