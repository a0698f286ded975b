package statement

import (
	"errors"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func TestQuantitiesInOtherColumns(t *testing.T) {
	check(t, Positions, []example{
		{name: "long and short", text: "Symbol,Long Quantity,Short Quantity\nZZA,10,4\nZZB,,5\nZZC,0,-6\nZZD,7,--\n", want: "ZZA=6 ZZB=-5 ZZC=-6 ZZD=7"},
		{name: "a garbled short", text: "Symbol,Long,Short\nZZA,10,4\nZZB,10,four\n", fault: `value "four"`},
		{name: "a mark for a short", text: "Symbol,Quantity,Short\nZZA,10,N\nZZB,4,Y\n", want: "ZZA=10 ZZB=-4"},
		{name: "shares or face", text: "Symbol,Shares,Face Value\nZZA,10,\n99903CAA1,,20000\n", want: "ZZA=10 99903CAA1=20000par"},
		{name: "a table of bonds", text: "Symbol,Shares\nZZA,10\n\nCUSIP,Coupon,Face Amount\n99903CAA1,4.25,20000\n", want: "ZZA=10 99903CAA1=20000par"},
	})
	check(t, Trades, []example{
		{name: "bought and sold", text: "Symbol,Bought,Sold\nZZA,,4\nZZB,5,\n", want: "ZZA=-4 ZZB=5"},
		{name: "orders that are partly filled", text: "Symbol,Side,Quantity,Filled Qty\nZZA,Sell,10,4\nZZB,Buy,5,\n", want: "ZZA=-4 ZZB=5"},
		{name: "the same, with signs", text: "Symbol,Filled,Qty\nZZA,4,-10\n", want: "ZZA=-4"},
		{name: "orders", text: "Symbol,Side,Status,Filled,Total Qty\nZZA,Sell,Filled,4,4\nZZA,Buy,Cancelled,0,9\n", want: "ZZA=-4 3:idle"},
	})
}

func TestSidesWhereverTheyStand(t *testing.T) {
	check(t, Trades, []example{
		{name: "a heading of both words", text: "Symbol,Buy or Sell,Qty\nZZA,S,4\n", want: "ZZA=-4"},
		{name: "a letter under an unknown heading", text: "Symbol,Way,Qty\nZZA,S,4\n", fault: "column Way"},
		{name: "a type of order", text: "Symbol,Type,Qty\nZZA,Market Sell,4\nZZB,Limit Buy,5\n", want: "ZZA=-4 ZZB=5"},
		{name: "a description", text: "Symbol,Description,Qty\nZZA,SELL 4 ZINC,4\nZZB,Sell Side Inc,5\n", want: "ZZA=-4 ZZB=5"},
	})
}

func TestABondPricedByTheUnitIsQuotedForAHundred(t *testing.T) {
	f, err := Read("f.csv", []byte("CUSIP,Name,Qty,Price,Value\n99903CAA1,Zebu 4.25% 2031,20,995,19900\n"), Options{})
	if err != nil || len(f.Lines) != 1 || f.Lines[0].Price != "99.5" {
		t.Fatalf("got %+v and %v, want the price 99.5", f, err)
	}
}

func TestTheFundsColumnIsKnownByTheFund(t *testing.T) {
	f, err := Read("f.csv", []byte("Product,Ticker,Shares\nZZY,ZZA,7\nZZX,ZZA,5\n"), Options{Purpose: Fund, ETF: "ZZX"})
	if want := "ZZY/ZZA=7 ZZX/ZZA=5"; err != nil || summary(f) != want {
		t.Fatalf("got %+v and %v, want %s", f, err, want)
	}
}

func TestAFundsDate(t *testing.T) {
	const table, day = "Ticker,Shares\nZZA,5\n", "2026-03-02"
	for text, dated := range map[string]bool{
		"Daily Holdings (%)  03/02/2026\n" + table:                     true,
		"Zed ETF,As of Date: 03/02/2026\n" + table:                     true,
		table + "# as of 2026-03-02\n":                                 true,
		"TradeDate,Ticker,Shares,Market Value\n2026-03-02,ZZA,5,250\n": true,
		table + "The fee is that in force as of 2026-03-02\n":          false,
	} {
		f, err := Read("f.csv", []byte(text), Options{Purpose: Fund})
		if err != nil {
			t.Fatal(err)
		}
		if got := f.Date != 0 && f.Date.String() == day || f.Lines[0].Date == day; got != dated {
			t.Errorf("%q: dated is %v, want %v", text, got, dated)
		}
	}
}

func TestThePurposeChoosesTheSheet(t *testing.T) {
	for _, e := range []struct {
		sheets  string
		purpose Purpose
		want    string
	}{
		{"Transactions Holdings", Positions, "Holdings=5"},
		{"Holdings Transactions", Trades, "Transactions=5"},
		{"Lots Holdings Dividends", Positions, "Holdings=5"},
		{"Mine Yours", Positions, "each have the header"},
	} {
		book := excelize.NewFile()
		for sheet := range strings.FieldsSeq(e.sheets) {
			_, err := book.NewSheet(sheet)
			if err := errors.Join(err, book.SetSheetRow(sheet, "A1", &[]string{"Symbol", "Qty"}), book.SetSheetRow(sheet, "A2", &[]string{sheet, "5"})); err != nil {
				t.Fatal(err)
			}
		}
		data, err := book.WriteToBuffer()
		if err != nil {
			t.Fatal(err)
		}
		if f, err := Read("f.xlsx", data.Bytes(), Options{Purpose: e.purpose}); err != nil && !strings.Contains(err.Error(), e.want) || err == nil && summary(f) != e.want {
			t.Errorf("%s: got %+v and %v, want %s", e.sheets, f, err, e.want)
		}
	}
}

func TestAMembersNameSaysNothingOfItsPositions(t *testing.T) {
	check(t, Positions, []example{
		{name: "a name", text: "member,name,symbol,quantity\nM1,Zinc Futures,ZZA,10\nM2,Cash,ZZB,5\n", want: "M1/ZZA=10 M2/ZZB=5"},
		{name: "a description", text: "member,description,symbol,quantity\nM1,Zinc Futures,ZZA,10\nM1,Zebra,ZZB,5\n", want: "M1/ZZB=5 2:derivative"},
	})
}
