package input

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/tabular"
)

// sendPrices checks an upload as the house does, and returns its closes as "DAY SECURITY CLOSE VOLUME".
func sendPrices(data string, symbols ...security.ID) (closes, notes []string, err error) {
	var known []security.Security
	for _, id := range append(symbols, "ZZA", "ZZB") {
		known = append(known, security.Security{ID: id})
	}
	u, err := NewUpload(Prices, "p.csv", []byte(data))
	if err != nil {
		return nil, nil, err
	}
	defer u.Close()
	catalog := NewCatalog(nil, security.NewMaster(known))
	var faults tabular.Faults
	for row, err := range u.Rows() {
		if err != nil {
			return nil, nil, err
		}
		c, found := catalog.CheckClose(row)
		faults = append(faults, found...)
		closes = append(closes, fmt.Sprint(strings.TrimPrefix(c.Date.String(), "2026-03-"), " ", c.Security, " ", c.Price, " ", c.Volume))
	}
	if u.UseHeadings(faults); faults != nil {
		return nil, nil, faults
	}
	return closes, u.Notes(), nil
}

const (
	twoCloses      = "02 ZZA 50.00 0|02 ZZB 20.25 0"
	twoWithVolumes = "02 ZZA 50.00 900|02 ZZB 20.25 700"
)

var wideTables = map[string]string{
	"date,ZZA,ZZB\n2026-03-02,50,20.25\n":                                                     twoCloses,
	"Date,zza,zzb\n3/2/2026,$50.00,$20.25\n":                                                  twoCloses,
	"Closing prices\nAs of,2026-03-03\n\nDate,ZZA,ZZB\n2026-03-02,50,20.25\nSource: a desk\n": twoCloses,
	"Date;ZZA;ZZB\n02.03.2026;50,00;20,25\n":                                                  twoCloses,
	"ZZA,ZZB,date\n50,20.25,2026-03-02\n":                                                     twoCloses,
	",ZZA,ZZB\n2026-03-02 00:00:00-05:00,50,20.25\n":                                          twoCloses,
	",Date,ZZA,ZZB\n7,2026-03-02,50,20.25\n":                                                  twoCloses,
	",Unnamed: 0,Date,ZZA,ZZB\n0,7,2026-03-02,50,20.25\n":                                     twoCloses,
	"id,date,ZZA,ZZB\n1,2026-03-02,50,20.25\n":                                                twoCloses,
	"Ticker,ZZA,ZZB\nDate,,\n2026-03-02,50,20.25\n":                                           twoCloses,
	"Date,ZZA,ZZB\n,USD,-\n2026-03-02,50,20.25\n":                                             twoCloses,
	"Date,ZZA US Equity,NYSE:ZZB\n2026-03-02,50,20.25\n":                                      twoCloses,
	"Date,Weekday,ZZA,ZZB,Volume\n2026-03-02,Mon,50,20.25,5\n":                                twoCloses,
	"date,ZZA,ZZB\n2026-03-02,50,20.25\ndate,ZZA,ZZB\n2026-03-03,,0\n":                        twoCloses,
	`[{"date": "2026-03-02", "ZZA": 50, "ZZB": 20.25}, {"date": "2026-03-03", "ZZA": null}]`:  twoCloses,

	",ZZA US Equity,ZZB US Equity\n,Last Price,Last Price\nDates,PX_LAST,PX_LAST\n3/2/2026,50,20.25\n":                       twoCloses,
	"Price,Date,Close,Close\nTicker,,ZZA,ZZB\n0,2026-03-02,50,20.25\n":                                                       twoCloses,
	",Adj Close,Adj Close,Close,Close\n,ZZA,ZZB,ZZA,ZZB\nDate,,,,\n2026-03-02,1,2,50,20.25\n":                                twoCloses,
	"Price,Close,Close,High,High,Volume,Volume\nTicker,ZZA,ZZB,ZZA,ZZB,ZZA,ZZB\nDate,,,,,,\n2026-03-02,50,20.25,1,2,900,700": twoWithVolumes,
	"Attributes,Low,,Close,,Volume,\nSymbols,ZZA,ZZB,ZZA,ZZB,ZZA,ZZB\nDate\n2026-03-02,1,2,50,20.25,900.0,700.0\n":           twoWithVolumes,
	"Ticker,ZZA,,,ZZB,,\nPrice,Open,Close,Volume,Open,Close,Volume\nDate,,,,,,\n2026-03-02,1,50,900,2,20.25,700\n":           twoWithVolumes,
	"Index,ZZA.Open,ZZA.Close,ZZA.Volume,ZZA.Adjusted,ZZB.Close,ZZB.Volume,mavg\n2026-03-02,1,50,900,2,20.25,700,3\n":        twoWithVolumes,
	"Date,Adj Close_ZZA,Close_ZZA,Close_ZZB,Volume_ZZA,Volume_ZZB\n2026-03-02,1,50,20.25,900,700\n":                          twoWithVolumes,
	"date,ZZA,ZZA volume,ZZB,ZZB volume\n2026-03-02,50,900,20.25,700\n":                                                      twoWithVolumes,
	"Date,\"('Close', 'ZZA')\",\"('Low', 'ZZA')\",ZZB Adj Close\n2026-03-02,50,1,20.25\n":                                    twoCloses,

	"date,LOW,OPEN,ZZA\n2026-03-02,1,2,3\n":                      "02 LOW 1.00 0|02 OPEN 2.00 0|02 ZZA 3.00 0",
	"date,UNIT,ZZA\n2026-03-02,1,2\n":                            "02 UNIT 1.00 0|02 ZZA 2.00 0",
	"date,LOW.Low,LOW.Close,Close_OPEN\n2026-03-02,1,2,3\n":      "02 LOW 2.00 0|02 OPEN 3.00 0",
	"Price,Close,Close\nTicker,LOW,OPEN\nDate\n2026-03-02,1,2\n": "02 LOW 1.00 0|02 OPEN 2.00 0",
	"date,ZZCB,ZZC-B\n2026-03-02,1,2\n":                          "02 ZZCB 1.00 0|02 ZZC.B 2.00 0",
	"date," + kiln + ",037833100\n2026-03-02,1,2\n":              "02 " + kiln + " 1.00 0|02 037833100 2.00 0",
}

func TestWideTables(t *testing.T) {
	for data, want := range wideTables {
		got, _, err := sendPrices(data, "LOW", "OPEN", "UNIT", "ZZCB", "ZZC.B", kiln, "037833100")
		if err != nil || strings.Join(got, "|") != want {
			t.Errorf("%s\ngot  %q, %v\nwant %s", data, got, err, want)
		}
	}
}

func TestAWideTableOfAWholeIndex(t *testing.T) {
	const count = 3000
	var symbols []security.ID
	header := "date"
	for i := range count {
		symbols = append(symbols, security.ID(fmt.Sprint("S", i)))
		header += "," + string(symbols[i])
	}
	got, _, err := sendPrices(header+"\n2026-03-02"+strings.Repeat(",1.5", count)+"\n", symbols...)
	if err != nil || len(got) != count || got[count-1] != "02 S2999 1.50 0" {
		t.Errorf("got %d closes and %v", len(got), err)
	}
}

func TestMissingClosesAreSkippedAndCounted(t *testing.T) {
	for _, missing := range []string{
		"", "0", "0.00", "-0.0", "$0.00", "0E-9", "null", "NULL", "NaN", "N/A", "n.a.", "<NA>", "#N/A", "#N/A N/A", "-", "--", "—", "$ -", ".", "None", `\N`,
	} {
		for _, layout := range []string{
			"date,symbol,close,volume\n2026-03-02,ZZA,50,\n2026-03-03,ZZA,?,?\n2026-03-02,ZZB,20.25,N/A\n",
			"date,ZZA,ZZB\n2026-03-02,50,20.25\n2026-03-03,?,?\n",
		} {
			data := strings.ReplaceAll(layout, "?", missing)
			got, notes, err := sendPrices(data)
			want := fmt.Sprintf("p.csv line 3: a close that is missing or zero was skipped (%d in all)", 2-strings.Count(layout, "symbol"))
			if err != nil || strings.Join(got, "|") != twoCloses || len(notes) != 1 || !strings.HasPrefix(notes[0], want) {
				t.Errorf("%s\ngot %q, %q, %v", data, got, notes, err)
			}
		}
	}
}

var faultyPrices = map[string]string{
	"date,symbol,close\n2026-03-02,ZZA,-5\n":             `line 2, column close, value "-5": send a price above zero`,
	"date,symbol,close\n2026-03-02,ZZA,#REF!\n":          `column close, value "#REF!": write a number`,
	"date,symbol,close\n2026-03-02;ZZA;50\n":             `line 2, column date`,
	"date,symbol,close\n2026-03-02,ZZA,0\n":              "every close in it is missing or zero",
	"date,ZZA,ZZB\n2026-03-02,50,-5\n":                   `line 2, column ZZB, value "-5": send a price above zero`,
	"date,ZZA,ZZB\n2026-03-02,50,2o.25\n":                `line 2, column ZZB, value "2o.25": write a number`,
	"date,ZZA,ZZB\n2026-13-02,50,2.5\n2026-03-03,1,2\n":  `line 2, column date, value "2026-13-02"`,
	"date,ZZA,ZZB\n2026-03-02,1,050.00,20\n":             "line 2: the row has 4 cells",
	"date,ZZA,ZZQ\n2026-03-02,1,2\n2026-03-03,1,2\n":     "line 2, column ZZQ: no such security",
	"date,ZZA,ZZA\n2026-03-02,1,2\n":                     "columns 2 and 3 give the same figure",
	"Date,ZZA,Date,ZZB\n2026-03-02,1,2026-03-03,2\n":     "columns 1 and 3 both hold dates",
	"date,ZZA.Open,ZZA.Volume\n2026-03-02,1,2\n":         "none of them is a close",
	"Price,Open,Open\nTicker,ZZA,ZZB\n2026-03-02,1,2\n":  "none of them is a close",
	"date,ZZA.Close,ZZA.Volume\n2026-03-02,1,lots\n":     `column ZZA.Volume, value "lots"`,
	"date,ZZCB,ZZC-B\n2026-03-02,1,\n2026-03-03,,2\n":    "line 3, column ZZC-B: ZZCB has closes here too",
	"Date,Open,High,Low,Volume\n2026-03-02,1,2,3,4\n":    "column cusip: the column is missing",
	"DATE,OPEN,LOW\n2026-03-02,1,2\n":                    "a column of closes under each symbol",
	"Date,ZZA,Low\n2026-03-02,1,2\n":                     "column cusip: the column is missing",
	"Date,Close,Volume\n2026-03-02,1,2\n":                "column cusip: the column is missing",
	"date,symbol,cls\n2026-03-02,ZZA,2\n":                "column close",
	"date,issue,px\n2026-03-02,ZZA,2\n":                  "column cusip: the column is missing",
	"DATE,SYM,PX\n2026-03-02,ZZA,2\n":                    "column cusip: the column is missing",
	"date,permno,prc\n2026-03-02,14593,2\n":              "column cusip: the column is missing",
	"date,ZZA,CCY\n2026-03-02,2,EUR\n":                   "column cusip: the column is missing",
	"Symbol,2026-03-02,2026-03-03\nZZA,1.5,2\nZZB,2,3\n": "column date: the column is missing",
}

func TestFaultsOfPrices(t *testing.T) {
	for data, want := range faultyPrices {
		if _, _, err := sendPrices(data, "ZZC.B", "LOW", "OPEN"); err == nil || strings.Count(err.Error(), want) != 1 {
			t.Errorf("%s\ngot  %v\nwant %s", data, err, want)
		}
	}
}

// percent is a number that a sheet shows as one.
type percent float64

func workbook(t *testing.T, rows ...[]any) string {
	t.Helper()
	const sheet, percentFormat = "Sheet1", 10
	f := excelize.NewFile()
	style, err := f.NewStyle(&excelize.Style{NumFmt: percentFormat})
	for y, row := range rows {
		for x, value := range row {
			cell := fmt.Sprintf("%c%d", 'A'+x, y+1)
			if p, ok := value.(percent); ok {
				value, err = float64(p), errors.Join(err, f.SetCellStyle(sheet, cell, cell, style))
			}
			err = errors.Join(err, f.SetCellValue(sheet, cell, value))
		}
	}
	content, writeErr := f.WriteToBuffer()
	if err := errors.Join(err, writeErr, f.Close()); err != nil {
		t.Fatal(err)
	}
	return content.String()
}

func TestPricesInAWorkbook(t *testing.T) {
	header := [][]any{{"Price", "Close", nil, "Volume"}, {"Ticker", "ZZA", "ZZB", "ZZA", "ZZB"}, {"Date"}}
	got, notes, err := sendPrices(workbook(t, append(header, []any{46083, 50, 20.25, 900, 700}, []any{46084, "#N/A", 0, 0, 0})...))
	if err != nil || strings.Join(got, "|") != twoWithVolumes || !strings.Contains(strings.Join(notes, ""), "(2 in all)") {
		t.Errorf("got %q, %q, %v", got, notes, err)
	}
}

func TestACellShownAsPercentIsOnlyAFraction(t *testing.T) {
	sale := firstRow(t, Trades, workbook(t,
		[]any{"source", "trade_id", "trade_date", "cusip", "buyer", "seller", "quantity", "price"},
		[]any{"X", "T1", "2026-03-02", "YARD", "A", "B", 100000, percent(0.9925)}))
	if _, err := Trade(sale); verdict(t, err) != "BAD_FIELD price" || !strings.Contains(err.Error(), "99.25%") {
		t.Errorf("a price of 99.25%% gave %v", err)
	}
	for _, table := range []string{workbook(t, []any{"symbol", "haircut"}, []any{"YARD", percent(0.125)}), "symbol,haircut\nYARD,12.5%\n"} {
		if s, _, err := Security(firstRow(t, Securities, table)); err != nil || s.Haircut.Decimal.String() != "0.125" {
			t.Errorf("a haircut of 12.5%% gave %v, %v", s.Haircut.Decimal, err)
		}
	}
}

// FuzzPriceFile holds that any file gives faults that can be printed, or rows of
// Prices in which no sound close is missing or zero, and no symbol is a day's high or volume.
func FuzzPriceFile(f *testing.F) {
	for data := range wideTables {
		f.Add(data, false)
	}
	for data := range faultyPrices {
		f.Add(data, true)
	}
	f.Fuzz(func(t *testing.T, data string, download bool) {
		open := OpenPrices
		if download {
			open = OpenDownload
		}
		p, err := open("p.csv", strings.NewReader(data))
		if err != nil {
			wantPrintableFaults(t, err)
			return
		}
		defer p.Close()
		if slices.ContainsFunc(p.Symbols(), func(s security.Identifier) bool { return s == "High" || s == "Volume" }) {
			t.Errorf("the symbols are %q", p.Symbols())
		}
		for row, err := range p.Rows() {
			if err != nil {
				wantPrintableFaults(t, err)
				break
			}
			closing := row.Cell("close")
			if len(row.Cells) != len(priceColumns) || (closing == "" || closing == "0") && len(Faults(row, errOf(Close(row, listed)))) == 0 {
				t.Errorf("the row is %+v", row)
			}
		}
	})
}

func errOf[T any](_ T, err error) error { return err }

func TestStooqsSymbolsLoseTheirCountry(t *testing.T) {
	closes, _, err := sendPrices("<TICKER>,<DATE>,<CLOSE>\nZZA.US,20260302,50\nZZB.US,20260302,20.25\n")
	if got := strings.Join(closes, "|"); err != nil || got != twoCloses {
		t.Errorf("got %q and %v, want %q", got, err, twoCloses)
	}
}
