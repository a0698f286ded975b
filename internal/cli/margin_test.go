package cli

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/margin"
)

const marginExample = "../../examples/margin"

func TestMarginExample(t *testing.T) {
	stdout, stderr := novate(t, exitOK, "margin", marginExample)
	wantPhrases(t, stdout, "ALDER   2,647,348.50      210,000.00  1,080,000.00  0.00        0.00  3,937,348.50", "At the closes of 2026-03-02")
	wantPhrases(t, stderr, "Warning: ZZN: closes begin on 2025-12-03")

	stdout, _ = novate(t, exitOK, "margin", marginExample, "--add", marginExample+"/proposed.csv", "--format", "csv")
	wantPhrases(t, stdout, "requirement,before,change\nALDER,", ",3742455.34,3937348.50,-194893.16\nCEDAR,")
}

func TestMarginExplains(t *testing.T) {
	stdout, _ := novate(t, exitOK, "margin", marginExample, "--explain", "ALDER", "--format", "json")
	var e margin.Explanation
	if err := json.Unmarshal([]byte(stdout), &e); err != nil || e.Since.String() != "2026-02-27" || e.Before.String() != "3788856.17" {
		t.Errorf("%v in\n%s", err, stdout)
	}
	stdout, _ = novate(t, exitOK, "margin", marginExample, "--explain", "CEDAR", "--add", marginExample+"/proposed.csv")
	wantPhrases(t, stdout, "up 1,739,908.45 (95.6%) from before", "ZZM went from a quantity of 250,000 to 450,000")
}

const kilnPrices = "date,symbol,close\n2026-02-27,KILN,20\n2026-03-03,KILN,99\n"

func TestMarginNeedsOnlyPositionsAndPrices(t *testing.T) {
	dir := folder(t, map[string]string{
		"positions.csv":  "member,symbol,quantity,amount\n0005,kiln,100000,\n0005,LOOM,-1000,-5000\n",
		"positions2.csv": "member,symbol,quantity\n0005,KILN,-100000\n",
		"prices.csv":     kilnPrices,
	})
	stdout, stderr := novate(t, exitOK, "margin", dir, "--date", "2026-03-02", "--add", filepath.Join(dir, "positions2.csv"), "--format", "json")
	wantPhrases(t, stdout, `"member": "0005"`, `"haircuts": "401000.00"`, `"requirement": "250000.00"`, `"change": "-151000.00"`)
	wantPhrases(t, stderr, "there is no securities.csv", "the last close is of 2026-02-27", "LOOM: there is no close, so it is valued at 5.00")
}

func TestMarginSaysWhatItPassedOver(t *testing.T) {
	_, stderr := novate(t, exitOK, "margin", folder(t, map[string]string{
		"positions.csv":       "Symbol,Name,Desk,Quantity\nKILN,Kiln Inc,East,10\nKILN,Kiln AG,West,5\n",
		"positions_desk2.csv": "member,symbol,quantity\nA,KILN,5\n",
		"prices.csv":          kilnPrices,
	}))
	wantPhrases(t, stderr, "positions_desk2.csv was ignored", `ignored: "Desk"`, "Kiln AG, quantity 5 was added to line 2, Kiln Inc")
}

func TestMarginOfAGeneratedMarket(t *testing.T) {
	dir := t.TempDir()
	novate(t, exitOK, "generate", dir, "--trades", "300", "--days", "2")
	if stdout, stderr := novate(t, exitOK, "margin", dir, "--add", filepath.Join(dir, "trades.csv")); strings.Contains(stderr, "ignored") || !strings.Contains(stdout, "M001\n  before") {
		t.Errorf("got\n%s%s", stdout, stderr)
	}
}

func TestCalculatorsRefuse(t *testing.T) {
	with := func(rows string) string {
		return folder(t, map[string]string{"positions.csv": "member,symbol,quantity\n" + rows, "prices.csv": kilnPrices})
	}
	for want, args := range map[string][]string{
		"there are no positions in":                          {"margin", week},
		"there are no prices in":                             {"margin", folder(t, map[string]string{"positions.csv": "member,symbol,quantity\nA,KILN,1\n"})},
		`positions.csv line 2, column quantity, value "ten"`: {"margin", with("A,KILN,ten\n")},
		`line 3, column cusip, value "KLIN": it has no`:      {"margin", with("A,KILN,1\nA,KLIN,1\n")},
		"the closes run from 2026-02-27 to 2026-03-03":       {"margin", with("A,KILN,1\n"), "--date", "2025-03-02"},
		"--date 2030-03-01: the closes run":                  {"margin", with("A,KILN,1\n"), "--date", "2030-03-01"},
		"name one that has, such as [A]":                     {"margin", with("A,KILN,1\n"), "--explain", "B"},
		"nowhere.csv: cannot be read":                        {"margin", with("A,KILN,1\n"), "--add", "nowhere.csv"},
		"too many digits":                                    {"margin", with(strings.Repeat("A,KILN,1000000000000\n", 1000))},
		"write table, csv or json":                           {"margin", week, "--format", "xml"},
		"an explanation is no table":                         {"margin", week, "--explain", "A", "--format", "csv"},
		"each needs 254 closes before it":                    {"backtest", with("A,KILN,1\n")},
		"it has no closes to test against":                   {"backtest", with("A,KLIN,1\n")},
		"swap them":                                          {"backtest", week, "--from", "2026-01-02", "--to", "2026-01-01"},
		"give a name that ends in .svg":                      {"backtest", week, "--chart", "chart.png"},
	} {
		_, stderr := novate(t, exitBadInput, args...)
		wantPhrases(t, stderr, want)
	}
}
