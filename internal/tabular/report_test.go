package tabular

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestReportShowsEveryLineUnderItsTable(t *testing.T) {
	const text = `Holdings as of 2 Mar 2026
Account,Opening,Closing
A1,5,6

Ticker,Qty,Size
KILN,"1,200",large
-----,-----,-----
Total,1200

Payer,Paid,Rate,Kind
KILN,3,0.5,cash
qty,cusip
7,001234566
`
	schema := Schema{
		{Name: "cusip", Required: true, Or: []string{"ticker"}}, {Name: "ticker"},
		{Name: "qty", Type: Number, Required: true}, {Name: "side", Incidental: true},
	}
	report, err := NewReport("t.csv", strings.NewReader(text), schema, nil)
	if err != nil {
		t.Fatal(err)
	}
	defer report.Close()
	want := list("1 under 0 ", "2 under 2 ", "3 under 2 ", "5 under 5 ", "6 under 5 |KILN|1200|", "8 under 5 |Total|1200|",
		"10 under 10 ", "11 under 10 ", "12 under 12 ", "13 under 12 001234566||7|")
	for range 2 {
		var got []string
		err := report.Scan(func(l *ReportLine) error {
			under := 0
			if l.Table != nil {
				under = l.Table.Line
			}
			got = append(got, fmt.Sprintf("%d under %d %s", l.Line, under, strings.Join(l.Cells, "|")))
			return nil
		})
		if err != nil || !slices.Equal(got, want) || report.AsOf().String() != "2026-03-02" {
			t.Errorf("got %q as of %s, and %v", got, report.AsOf(), err)
		}
	}
}

func TestATotalMayHaveAPercentage(t *testing.T) {
	check(t, []example{{name: "weights", content: "date,id,price,weight\n2026-03-02,A,5,100%\nTotal,,5,100%\n", rows: list("2:2026-03-02|A|5"), notes: list("weight", "is a total")}})
}
