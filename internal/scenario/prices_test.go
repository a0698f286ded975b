package scenario

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/security"
)

// pricesOf returns a scenario's closes as "SECURITY CLOSE", in order.
func pricesOf(t *testing.T, s *Scenario) []string {
	t.Helper()
	closes := describeCloses(t, s, func(c security.Close) string { return fmt.Sprint(c.Security, " ", c.Price) })
	slices.Sort(closes)
	return closes
}

func TestLayoutsOfPrices(t *testing.T) {
	const (
		wide    = "Date,KILN,LOOMB\n2026-02-26,0,\n2026-02-27,20,30\n"
		stacked = "Price,Close,Close,Open,Open\nTicker,KILN,LOOM-B,KILN,LOOM-B\nDate,,,,\n2026-02-27,20,30,1,2\n"
		kiln    = "Date,Close\n2026-02-27,20\n"
	)
	for name, test := range map[string]struct {
		files files
		notes []string
	}{
		"wide":               {files{"prices.csv": wide}, []string{"prices.csv line 2: a close that is missing or zero was skipped (2 in all)", "LOOMB was taken for LOOM.B"}},
		"wide in the folder": {files{"prices/closes.csv": wide, "prices/volumes.csv": wide}, []string{"LOOMB was", "volumes.csv was ignored", "(2 in all)"}},
		"stacked":            {files{"prices/high_yield.csv": stacked}, nil},
		"stacked and named":  {files{"prices/KILN.csv": stacked}, nil},
		"with an index":      {files{"prices/all.csv": "Date,KILN,LOOM.B,^GSPC\n2026-02-27,20,30,6000\n"}, []string{`the closes of "^GSPC" were ignored`}},
		"long in the folder": {files{"prices/all.csv": "date,ticker,close\n2026-02-27,KILN,20\n2026-02-27,LOOM.B,30\n"}, nil},
		"a vendor's symbol":  {files{"prices/KILN.csv": "<TICKER>,<DATE>,<CLOSE>\nKILN.N,20260227,20\n", "prices/LOOM_B.csv": "Index,LOOM.B.Close\n2026-02-27,30\n"}, nil},
		"a name without its mark": {
			files{"prices/KILN.csv": kiln + "2026-02-26,0.00\n", "prices/LOOMb Historical Data.csv": "Date,Price\n2026-02-27,30\n"},
			[]string{"LOOMB was taken for LOOM.B", "was read as the prices of LOOM.B", "(1 in all)"},
		},
		"two securities": {
			files{"prices/KILN.csv": kiln, "prices/LOOMB.csv": kiln, "prices/LOOM-B.csv": "Date,Close\n2026-02-27,30\n"},
			[]string{"taken for two securities", "prices/LOOMB.csv was ignored"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			test.files["securities.csv"] = "symbol\nKILN\nLOOM.B\n"
			s := mustOpen(t, folderWith(t, test.files))
			wantLines(t, pricesOf(t, s), "KILN 20.00", "LOOM.B 30.00")
			wantLines(t, s.Notes, test.notes...)
		})
	}
}

func TestPricesThatAreRefused(t *testing.T) {
	for want, changes := range map[string]files{
		`prices/all.csv line 2, column KILN, value "-1"`:   {"prices/all.csv": "date,KILN\n2026-02-27,-1\n"},
		"prices/all.csv line 1: the table has columns for": {"prices/all.csv": "date,KILN.Open\n2026-02-27,1\n"},
		"prices/KILN.csv line 1, column close: add this":   {"prices/KILN.csv": "Date,Settle\n2026-02-27,1\n"},
		"prices.csv line 2, column LOOM: no such security": {"prices.csv": "date,KILN,LOOM\n2026-02-26,1,2\n2026-02-27,1,2\n"},
	} {
		wantLines(t, strings.Split(mustRefuse(t, folderWith(t, changes)).Error(), "\n"), want)
	}
}

// With no history, a share is charged a fifth of its close.
func TestShareClassesInAStudy(t *testing.T) {
	const (
		marked = "date,symbol,close\n2026-03-02,ZZC-B,400\n"
		both   = marked + "2026-03-02,ZZCB,70\n"
	)
	for name, test := range map[string]struct {
		held  string
		files files
		want  string
	}{
		"the prices have the mark":    {"ZZCB", files{"prices.csv": marked}, "80.00"},
		"the position has it":         {"ZZC/B", files{"prices.csv": "date,ZZCB\n2026-03-02,400\n"}, "80.00"},
		"a file's name has it":        {"ZZCB", files{"prices/ZZC-B.csv": "Date,Close\n2026-03-02,400\n"}, "80.00"},
		"both are priced":             {"ZZCB", files{"prices.csv": both}, "14.00"},
		"both, and the other is held": {"ZZC.B", files{"prices.csv": both}, "80.00"},
		"both, and one is declared":   {"ZZCB", files{"prices.csv": both, "securities.csv": "symbol\nZZC.B\n"}, "14.00"},
		"several fit":                 {"ZZCB", files{"prices.csv": marked, "securities.csv": "symbol\nZZC.B\nZZC-B\n"}, "could be ZZC-B or ZZC.B"},
		"a preferred share":           {"ZZCPB", files{"prices.csv": "date,symbol,close\n2026-03-02,ZZC-PB,400\n"}, "no close"},
	} {
		t.Run(name, func(t *testing.T) {
			all := files{"securities.csv": absent, "positions.csv": "member,symbol,quantity\nA," + test.held + ",1\n"}
			maps.Copy(all, test.files)
			if got := volatilityOf(t, folderWith(t, all)); !strings.Contains(got, test.want) {
				t.Errorf("got %s, want %s", got, test.want)
			}
		})
	}
}

// volatilityOf returns the charge of a study's member A, or why there is none.
func volatilityOf(t *testing.T, dir string) string {
	t.Helper()
	study, err := OpenStudy(t.Context(), dir, "", nil)
	if err != nil {
		return err.Error()
	}
	_, last := study.Span()
	r, err := study.On(last).Requirement("A")
	if err != nil {
		return err.Error()
	}
	return r.Charges.Volatility.String()
}
