package cli

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/internal/domaintest"
)

func TestBacktestExample(t *testing.T) {
	path := filepath.Join(t.TempDir(), "chart.svg")
	stdout, _ := novate(t, exitOK, "backtest", marginExample, "--chart", path)
	wantPhrases(t, stdout, "BIRCH   2024-03-05  2026-02-26           497           2       5.0    99.60%    0.1280    consistent", "WORST DAYS")
	svg, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	wantPhrases(t, string(svg), "99.60% covered: exceptions on 2 of 497 days")

	stdout, _ = novate(t, exitOK, "backtest", marginExample, "--member", "BIRCH", "--from", "2026-02-02", "--to", "2026-02-08", "--format", "json")
	wantPhrases(t, stdout, `"observations": 5,`, `"coverage": 1,`)
}

func TestBacktestOnTenYearsOfRealPrices(t *testing.T) {
	expected := domaintest.PublicData(t, "backtest/expected.csv")
	stdout, _ := novate(t, exitOK, "backtest", domaintest.PublicPath("backtest"), "--format", "csv")
	var got strings.Builder
	for line := range strings.Lines(stdout) {
		got.WriteString(strings.Join(strings.Split(line, ",")[:3], ",") + "\n")
	}
	wantText(t, got.String(), strings.ReplaceAll(string(expected), "\r", ""))
}
