package cli

import (
	"bytes"
	"encoding/csv"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/novate-clearing/novate/internal/domaintest"
)

// Made-up holdings, in the three layouts that issuers use.
const (
	byAssetClass = `Kiln and Loom ETF
Fund Holdings as of,"Mar 02, 2026"
Inception Date,"May 15, 2001"

Ticker,Name,Asset Class,Weight (%),Quantity,Price
KILN,KILN CO,Equity,60,"1,000.00",20
USD,USD CASH,Cash,1,"5,000.00",100
CASH,CASH REGISTERS INC,Equity,39,255.00,30
ZZH6,INDEX MAR 26,Futures,0,4.00,3000
TINY,TINY CO,Equity,0,4.00,1
DOWN,DOWN CO,Equity,0,-70.00,1

Holdings may change at any time without notice.
`
	// With a zero before it, 12345674 would pass for a CUSIP too.
	byIdentifier = `Holdings:,As of 2-Mar-2026
Name,Ticker,Identifier,Shares Held
Kiln Co,KILN,00123456,1000.000
DUMMY,DUMMY,-,-
U.S. Dollar,CASH_USD,CASH_USD,5000.000
Loom Co,LOOM,12345674,255.000
`
	byDatedRows = `date,fund,company,ticker,cusip,shares,weight (%)
03/02/2026,ZZX,KILN CO,KILN,001234566,600,40%
03/02/2026,ZZX,SOME TRSY FUND,,X9USDZZZZ,"5,000",1%
03/02/2026,ZZX,KILN CO,KILN,001234566,400,20%
`
	basketHeader = "date,etf,component,quantity\n"
)

func importBasket(t *testing.T, status int, holdings string, flags ...string) (stdout, stderr string) {
	t.Helper()
	path := filepath.Join(folder(t, map[string]string{"fund.csv": holdings}), "fund.csv")
	return novate(t, status, append([]string{"import", "basket", path, "--etf", "ZZX", "--units", "10"}, flags...)...)
}

func TestImportBasket(t *testing.T) {
	for _, c := range []struct {
		name, holdings, rows string
		says                 []string
	}{
		{"by asset class", byAssetClass, "2026-03-02,ZZX,KILN,100\n2026-03-02,ZZX,CASH,26\n", []string{
			"money fund:\n  line 7, USD USD CASH, quantity 5,000\n", "derivative:\n  line 9, ZZH6", "shorts:\n  line 11, DOWN",
			"zero shares a unit:\n  line 10, TINY", "Rounding changed 1, and CASH most: from 25.5 shares to 26",
		}},
		{"by identifier", byIdentifier, "2026-03-02,ZZX,001234566,100\n2026-03-02,ZZX,123456741,26\n",
			[]string{"check digits were added", `"DUMMY" has a dash`, "line 5, CASH_USD"}},
		{"by dated rows", byDatedRows, "2026-03-02,ZZX,001234566,100\n", []string{"line 3, X9USDZZZZ"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			stdout, stderr := importBasket(t, exitOK, c.holdings)
			wantText(t, stdout, basketHeader+c.rows)
			wantPhrases(t, stderr, c.says...)
		})
	}
}

func TestImportAddsToAFolder(t *testing.T) {
	const others = "2026-02-27,ZZX,kiln,7,\n2026-03-02,ZZX,kiln,8,odd\n"
	dir := folder(t, map[string]string{
		"members.csv":    "member\nALDER\n",
		"securities.csv": "Ticker,Desk,type\r\nZZX,\"a, b\",etf\r\nKILN,,\r\n",
		"baskets.csv":    "Date,ETF,Component,Qty,basket\n" + others + "3/2/2026,zzx,KILN,9,\n",
	})
	for range 2 {
		_, stderr := importBasket(t, exitOK, byIdentifier, "--out", dir)
		wantPhrases(t, stderr, "It replaces the basket of that day", "an agent and a unit_size")
		wantText(t, readText(t, filepath.Join(dir, "securities.csv")),
			"Ticker,Desk,type,cusip,name\nZZX,\"a, b\",etf,,\nKILN,,,,\nLOOM,,equity,123456741,Loom Co\n")
		wantText(t, readText(t, filepath.Join(dir, "baskets.csv")),
			"Date,ETF,Component,Qty,basket\n"+others+"2026-03-02,ZZX,KILN,100,\n2026-03-02,ZZX,123456741,26,\n")
	}
	stdout, _ := novate(t, exitOK, "check", dir)
	wantPhrases(t, stdout, "no fault")
	novate(t, exitBadInput, "check", dir, "--strict")
}

func TestImportRefuses(t *testing.T) {
	const plain = "Ticker,Shares\nKILN,100\n"
	out := func(name, text string) []string { return []string{"--out", folder(t, map[string]string{name: text})} }
	for _, c := range []struct {
		says, holdings string
		flags          []string
	}{
		{"give it with --date", plain, nil},
		{`--units "0"`, byDatedRows, []string{"--units", "0"}},
		{"not of the fund's shares", byDatedRows, []string{"--units", "500000"}},
		{"its own basket", byDatedRows, []string{"--etf", "KILN"}},
		{`line 3, column Shares, value "many"`, plain + "LOOM,many\n", nil},
		{"a spreadsheet turned this CUSIP", "Ticker,CUSIP,Shares\n,8.76E+110,5\n", nil},
		{"keep one day's holdings", byDatedRows + "03/03/2026,ZZX,LOOM CO,LOOM,,5,1%\n", nil},
		{"or one headed symbol", "Name,Shares\nKiln,5\n", nil},
		{"securities.xlsx: rows can be added only", byDatedRows, out("securities.xlsx", "")},
		{"securities.csv: rows can be added only", byDatedRows, out("securities.csv", "symbol;name\nKILN;Kiln\n")},
	} {
		t.Run(c.says, func(t *testing.T) {
			stdout, stderr := importBasket(t, exitBadInput, c.holdings, c.flags...)
			wantText(t, stdout, "")
			wantPhrases(t, stderr, c.says)
		})
	}
}

func TestHoldingsAsPositions(t *testing.T) {
	const prices = "date,cusip,close\n2026-03-02,KILN,20\n2026-03-02,123456741,30\n"
	margin := func(positions, prices string) (stdout, stderr string) {
		return novate(t, exitOK, "margin", folder(t, map[string]string{"positions.csv": positions, "prices.csv": prices}), "--format", "csv")
	}
	want, _ := margin("member,cusip,quantity\nPORTFOLIO,KILN,1000\nPORTFOLIO,123456741,255\n", prices)
	got, stderr := margin(byIdentifier, prices)
	wantText(t, got, want)
	wantPhrases(t, stderr, "no member column", "CASH_USD U.S. Dollar, quantity 5,000, was left out")

	for positions, says := range map[string]string{
		"membr,cusip,quantity\nA,KILN,5\n":  "did you mean member?",
		"cusip,quantity,amount\nKILN,5,9\n": "column member: the column is missing",
	} {
		_, stderr := novate(t, exitBadInput, "margin", folder(t, map[string]string{"positions.csv": positions, "prices.csv": prices}))
		wantPhrases(t, stderr, says)
	}
}

// TestIssuersOwnFiles takes what it expects from each file's own lines, so that none of them is copied here.
func TestIssuersOwnFiles(t *testing.T) {
	for name, want := range map[string]struct {
		components, others int
		date               string
	}{
		"ARK_ARKK_HOLDINGS.csv":                  {35, 1, "2024-06-04"},
		"IShares_IVV_holdings_20221230_resp.csv": {503, 5, "2022-12-30"},
		"SSGA_SPY_holdings_20230110_resp.xlsx":   {503, 1, "2023-01-10"},
	} {
		t.Run(name, func(t *testing.T) {
			data := domaintest.PublicData(t, "holdings/"+name)
			dir := folder(t, map[string]string{"members.csv": "member\nALDER\n"})
			_, stderr := novate(t, exitOK, "import", "basket", domaintest.PublicPath("holdings/"+name),
				"--etf", "ZZX", "--units", "1", "--agent", "ALDER", "--unit-size", "50000", "--out", dir)
			rows := strings.Fields(readText(t, filepath.Join(dir, "baskets.csv")))[1:]
			if others := strings.Count(stderr, "\n  line "); len(rows) != want.components || others != want.others {
				t.Fatalf("got %d components and %d other lines, want %+v", len(rows), others, want)
			}
			lines, prices := plainLines(t, name, data), "date,cusip,close\n"
			for _, row := range rows {
				cells := strings.Split(row, ",")
				written := cells[2][:min(len(cells[2]), 8)] // without any check digit
				if cells[0] != want.date || !hasLine(lines, written, cells[3]) {
					t.Errorf("%s is not in the file", row)
				}
				prices += want.date + "," + cells[2] + ",10\n"
			}
			novate(t, exitOK, "check", dir)

			study := folder(t, map[string]string{"prices.csv": prices})
			if err := os.WriteFile(filepath.Join(study, "positions"+filepath.Ext(name)), data, 0o600); err != nil {
				t.Fatal(err)
			}
			stdout, _ := novate(t, exitOK, "margin", study, "--format", "csv")
			wantPhrases(t, stdout, "\nPORTFOLIO,")
		})
	}
}

// plainLines reads a table without the product's reader, and drops its thousands separators and decimals.
func plainLines(t *testing.T, name string, data []byte) (lines [][]string) {
	t.Helper()
	var err error
	if filepath.Ext(name) == ".csv" {
		r := csv.NewReader(bytes.NewReader(data))
		r.FieldsPerRecord, r.LazyQuotes = -1, true
		lines, err = r.ReadAll()
	} else if book, openErr := excelize.OpenReader(bytes.NewReader(data)); openErr == nil {
		lines, err = book.GetRows(book.GetSheetName(0))
		err = errors.Join(err, book.Close())
	}
	if err != nil || lines == nil {
		t.Fatalf("cannot read %s: %v", name, err)
	}
	for _, line := range lines {
		for i := range line {
			line[i], _, _ = strings.Cut(strings.ReplaceAll(line[i], ",", ""), ".0")
		}
	}
	return lines
}

func hasLine(lines [][]string, prefix, quantity string) bool {
	return slices.ContainsFunc(lines, func(line []string) bool {
		return slices.Contains(line, quantity) && slices.ContainsFunc(line, func(cell string) bool { return strings.HasPrefix(cell, prefix) })
	})
}
