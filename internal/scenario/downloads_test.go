package scenario

import (
	"fmt"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/domaintest"
	"github.com/novate-clearing/novate/internal/input"
)

// closesOf returns a scenario's closes as "date price volume".
func closesOf(t *testing.T, s *Scenario) []string {
	t.Helper()
	return describeCloses(t, s, func(c security.Close) string { return fmt.Sprint(c.Date, " ", c.Price, " ", c.Volume) })
}

func describeCloses(t *testing.T, s *Scenario, describe func(security.Close) string) (closes []string) {
	t.Helper()
	rows, err := collect(s)
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range rows {
		if row.Kind != input.Prices {
			continue
		}
		c, err := input.Close(row, s.Securities)
		if err != nil {
			t.Fatal(err)
		}
		closes = append(closes, describe(c))
	}
	return closes
}

func TestDownloads(t *testing.T) {
	const plain = "Date,Close,Volume\n2026-02-27,20.5,1500\n"
	tests := []struct {
		name, text string
		notes      []string
	}{
		{"KILN.csv", "Date,Open,Close,Adj Close,Volume\n2026-02-26,null,null,null,null\n2026-02-27,1,20.5,19,1500\n",
			[]string{"Close was used, and not Adj Close, in 1", "skipped in prices/ (1 in all)"}},
		{"KILN.csv", "Date,Adj Close,Volume\n2026-02-27,20.5,1500\n", []string{"Adj Close was used"}},
		{"KILN.csv", "Date,Close/Last,Volume,Open\n02/27/2026, $20.50,\"1,500\", $1\n", nil},
		{"KILN.csv", "Date,Close,Volume,Dividends\n2026-02-27 00:00:00-05:00,20.5,1500,0\n", nil},
		{"KILN.csv", "Price,Close,High,Volume\nTicker,KILN,KILN,KILN\nDate,,,\n2026-02-27,20.5,21,1500\n", nil},
		{"KILN Historical Data.csv", "Date,Price,Vol.,Change %\n\"Feb 27, 2026\",20.50,1.50K,0.28%\n", []string{"was read as the prices of 001234566"}},
		{"KILN.csv", plain + "1962-01-02,1.5,10\n12/31/1970,2,10\n", []string{"2 of the closes in prices/ were left out"}},
		{"kiln_us_d.csv", plain, nil},
		{"001234566.csv", plain, nil},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			s := mustOpen(t, folderWith(t, files{"prices/" + test.name: test.text, "positions.csv": "member,cusip,quantity\n"}))
			wantLines(t, closesOf(t, s), "2026-02-27 20.50 1500")
			wantLines(t, s.Notes, test.notes...)
		})
	}
}

func TestDownloadsThatAreNotTaken(t *testing.T) {
	const plain = "Date,Close\n2026-02-27,20\n"
	s := mustOpen(t, folderWith(t, files{"prices/KILN_PRA.csv": plain, "prices/KILN.pdf": ""}))
	wantLines(t, s.Notes, "prices/KILN.pdf was ignored", "prices/KILN_PRA.csv was ignored")
	if with := mustOpen(t, folderWith(t, files{"prices/KILN_PRA.csv": plain + "\n"})); with.Fingerprint == s.Fingerprint {
		t.Error("the fingerprint leaves out the files in prices/")
	}
	for want, changes := range map[string]files{
		"prices/KILN.csv holds the prices of 001234566 too":             {"prices/KILN.csv": plain, "prices/kiln.us.txt": plain},
		"prices.csv line 2 gives its close of 2026-02-27 with other":    {"prices/KILN.csv": plain, "prices.csv": "date,cusip,close\n2026-02-27,KILN,21\n"},
		`value "Close (€)": did you mean close`:                         {"prices/KILN.csv": "Date,Close (€)\n2026-02-27,20\n"},
		"prices/KILN.csv line 1, column close: add this column":         {"prices/KILN.csv": "Date,Open\n2026-02-27,20\n"},
		`prices/KILN.csv line 2, column Volume, value "M": write a num`: {"prices/KILN.csv": "Date,Close,Volume\n2026-02-27,20,M\n"},
	} {
		wantLines(t, strings.Split(mustRefuse(t, folderWith(t, changes)).Error(), "\n"), want)
	}
}

func TestVendorsOwnFiles(t *testing.T) {
	for name, want := range map[string]struct {
		rows  int
		first string
	}{
		"yahoo_AAPL.csv":                      {1258, "2012-09-04 96.424286 91973000"},
		"nasdaqcom_AAPL_HistoricalQuotes.csv": {2518, "2020-02-28 273.36 106721200"},
		"stooq_dia_us_d.csv":                  {5300, "2005-02-25 88.0903 6125395"},
		"investing_SPY.csv":                   {2519, "2020-11-27 363.67 28510000"},
		"yfinance_multirow_SPY.csv":           {6503, "2000-01-03 145.4375 8164300"},
	} {
		t.Run(name, func(t *testing.T) {
			data := domaintest.PublicData(t, "vendor-prices/"+name)
			closes := closesOf(t, mustOpen(t, folderWith(t, files{"securities.csv": "symbol\nAAPL\nDIA\nSPY\n", "prices/" + name: string(data)})))
			if len(closes) != want.rows || closes[0] != want.first {
				t.Errorf("got %d closes, from %v; want %+v", len(closes), closes[:min(len(closes), 1)], want)
			}
		})
	}
}
