package cli

import (
	"encoding/csv"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// The folders here are made up, in the shapes of brokers', issuers' and vendors' files.
const exports = "testdata/exports"

// columnsOf returns two columns of a CSV table, as "a=1 b=2".
func columnsOf(t *testing.T, table, key, value string) string {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(table)).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	var pairs []string
	for _, row := range rows[1:] {
		pairs = append(pairs, row[slices.Index(rows[0], key)]+"="+row[slices.Index(rows[0], value)])
	}
	return strings.Join(pairs, " ")
}

func TestMarginOfExports(t *testing.T) {
	for _, c := range []struct{ folder, add, volatility, says string }{
		{folder: "accounts-netted", volatility: "X00000001=10000.00 X00000002=6000.00"},
		{folder: "bond-par-valued-as-shares", volatility: "X00000001=10796.00", says: "bonds in par, as their rows show: 99903CAA1"},
		{folder: "class-share-without-mark", volatility: "PORTFOLIO=12000.00"},
		{folder: "fidelity-statement-sections", volatility: "PORTFOLIO=12000.00", says: "is a total"},
		{folder: "ibkr-lots-counted-twice", volatility: "PORTFOLIO=12000.00", says: "line 3, ZZA, quantity 400, was skipped as a lot"},
		{folder: "puts-read-as-shares", volatility: "PORTFOLIO=12000.00", says: "line 3, ZZA ZINC ARCH INC, quantity 4,000, was left out as an option"},
		{folder: "schwab-account-total", volatility: "PORTFOLIO=12000.00", says: "line 6, Cash & Cash Investments, was left out as cash"},
		{folder: "schwab-qty-heading", volatility: "PORTFOLIO=12000.00"},
		{folder: "sell-added-as-buy", add: "blotter.csv", volatility: "ALDER=6000.00"},
		{folder: "vanguard-transactions-below", volatility: "10000001=12000.00", says: "starts a table of something else"},
		{folder: "wide-price-table", volatility: "ALDER=12000.00"},
		{folder: "zero-close-stops-all", volatility: "ALDER=10000.00"},
	} {
		t.Run(c.folder, func(t *testing.T) {
			args := []string{"margin", filepath.Join(exports, c.folder), "--format", "csv"}
			if c.add != "" {
				args = append(args, "--add", filepath.Join(exports, c.folder, c.add))
			}
			stdout, stderr := novate(t, exitOK, args...)
			wantText(t, columnsOf(t, stdout, "member", "volatility"), c.volatility)
			wantPhrases(t, stderr, c.says)
		})
	}
}

func TestBasketsOfExports(t *testing.T) {
	for _, c := range []struct{ folder, basket, says string }{
		{"dollars-kept-as-shares", "99901A109=100 99902B106=50", "money fund:\n  line 4, CASHUSD00"},
		{"foreign-ticker-taken-for-us", "ZZA=100", "foreign listing:\n  line 6, ZZA ZAUBER ANLAGEN AG, quantity 9,000\n  line 7, ZZB"},
		{"funds-merged-in-one-basket", "ZZA=100 ZZB=50", "only those of ZZX were read"},
		{"sedol-taken-for-cusip", "99901A109=100", "foreign listing:\n  line 3, 9991 ZUIKO KOGYO KK, quantity 2,000\n  line 4, ZZT"},
	} {
		t.Run(c.folder, func(t *testing.T) {
			stdout, stderr := importBasket(t, exitOK, readText(t, filepath.Join(exports, c.folder, "holdings.csv")))
			wantText(t, columnsOf(t, stdout, "component", "quantity"), c.basket)
			wantPhrases(t, stderr, c.says)
		})
	}
}

func TestBrokersFilesTogether(t *testing.T) {
	const (
		prices = "date,symbol,close\n2026-03-02,ZZA,50\n"
		held   = "Symbol,Quantity\nZZA,1000\n"
		bond   = "Symbol,Quantity,Price,Value\n99903CAA1,20000,99.5,19900\n"
	)
	for _, c := range []struct {
		name, positions, blotter, securities string
		// want is the volatility, or else a part of the refusal.
		want   string
		status int
	}{
		{name: "fractions add up before they are rounded", positions: "Symbol,Shares\nZZA,0.4\nZZA,0.4\nZZA,99.4\n", want: "PORTFOLIO=1000.00"},
		{name: "a bond without a close", positions: bond, want: "PORTFOLIO=796.00"},
		{name: "a listed warrant", positions: "member,symbol,quantity,amount\nA,ZZA.WS,100,500\n", securities: "symbol\nZZA.WS\n", want: "A=100.00"},
		{name: "a blotter without a member", positions: held, blotter: "Action,Symbol,Quantity,Price\nSell Short,ZZA,400,50\n", want: "PORTFOLIO=6000.00"},
		{name: "a blotter of the one account", positions: held, blotter: "Account,Side,Symbol,Qty\nX1,SLD,ZZA,-400\n", want: "PORTFOLIO=6000.00"},
		{name: "a blotter of another account", positions: "Account,Symbol,Qty\nX1,ZZA,1000\n", blotter: "Account,Side,Symbol,Qty\nX2,SLD,ZZA,400\n", want: "X2=4000.00"},
		{name: "JSON", positions: held, blotter: `[{"action": "Sell", "symbol": "ZZA", "qty": 100}]`, want: "PORTFOLIO=9000.00"},

		{name: "a fault in JSON", positions: held, blotter: `[{"action": "Lend", "symbol": "ZZA", "qty": 100}]`, status: exitBadInput, want: `line 1, column action, value "Lend"`},
		{name: "a member's fraction", positions: "member,symbol,quantity\nA,ZZA,1.5\n", status: exitBadInput, want: "send a whole number"},
		{name: "a bond listed as shares", positions: bond, securities: "cusip\n99903CAA1\n", status: exitBadInput, want: "the row is a bond in par"},
		{name: "only options", positions: "Symbol,Qty\nZZA260320C00050000,2\n", status: exitBadInput, want: "none of its rows is a US stock, fund or bond"},
	} {
		t.Run(c.name, func(t *testing.T) {
			files := map[string]string{"positions.csv": c.positions, "prices.csv": prices}
			if c.securities != "" {
				files["securities.csv"] = c.securities + "ZZA\n"
			}
			args := []string{"margin", folder(t, files), "--format", "csv"}
			if c.blotter != "" {
				args = append(args, "--add", filepath.Join(folder(t, map[string]string{"blotter.csv": c.blotter}), "blotter.csv"))
			}
			if stdout, stderr := novate(t, c.status, args...); c.status == exitOK {
				wantText(t, columnsOf(t, stdout, "member", "volatility"), c.want)
			} else {
				wantPhrases(t, stderr, c.want)
			}
		})
	}
}

func TestAValueIsHeldAgainstTheClose(t *testing.T) {
	_, stderr := novate(t, exitOK, "margin", folder(t, map[string]string{
		"positions.csv": "Ticker,Shares,Value\nZZA,1000,52000\nZZA,1000,50\nZZA,1000,3000\n",
		"prices.csv":    "date,symbol,close\n2026-03-02,ZZA,50\n2026-02-27,ZZA,3\n",
	}))
	wantPhrases(t, stderr, "are of the same security, on these lines: 4\n")
}

func TestImportChoosesAFund(t *testing.T) {
	const (
		first  = "Fund Name:,Zinc Fund\nTicker Symbol:,ZZY\nHoldings:,As of 2-Mar-2026\nName,Ticker,Shares Held\nZinc Arch,ZZA,7000\n\n"
		second = "Fund Name:,Zebu Fund\nTicker Symbol:,ZZX\nHoldings:,As of 2-Mar-2026\nName,Ticker,Shares Held\nZinc Arch,ZZA,1000\n"
	)
	stdout, _ := importBasket(t, exitOK, first+second)
	wantText(t, columnsOf(t, stdout, "component", "quantity"), "ZZA=100")
	_, stderr := importBasket(t, exitBadInput, first+second, "--etf", "ZZW")
	wantPhrases(t, stderr, `2 funds or accounts, such as ["ZZY" "ZZX"]`)
	_, stderr = importBasket(t, exitBadInput, "Fund,Ticker,Shares\nZZX,ZZA,10\n,ZZB,10\nZZY,ZZA,10\n")
	wantPhrases(t, stderr, "line 3: the file has several funds, and this row names none")
}
