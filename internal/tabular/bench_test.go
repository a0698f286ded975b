package tabular

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
)

var nineColumns = Schema{
	{Name: "received_at", Type: Time},
	{Name: "source"},
	{Name: "trade_id"},
	{Name: "trade_date", Type: Date},
	{Name: "cusip"},
	{Name: "buyer"},
	{Name: "seller"},
	{Name: "quantity", Type: Number},
	{Name: "price", Type: Number},
}

const cleanRow = "2026-03-02 10:%02d:%02d.%06d,XNYS,T%[3]d,2026-03-02,99XYZ0103,ALFA,BRAV,100,63.%[3]d\n"

func manyRows(format string) string {
	var b strings.Builder
	b.WriteString("received_at,source,trade_id,trade_date,cusip,buyer,seller,quantity,price\n")
	for i := range 200_000 {
		fmt.Fprintf(&b, format, i/60%60, i%60, i)
	}
	return b.String()
}

// nextRow returns a function that reads a row of content, and starts again at the end.
func nextRow(tb testing.TB, content string) func() {
	var r *Reader
	return func() {
		var err error
		if r == nil {
			if r, err = NewReader("trades.csv", strings.NewReader(content), nineColumns); err != nil {
				tb.Fatal(err)
			}
		}
		if row, err := r.Next(); errors.Is(err, io.EOF) {
			r = nil
		} else if err != nil || row.Fault != "" {
			tb.Fatal(err, row.Fault)
		}
	}
}

func TestCleanRowAllocatesOnce(t *testing.T) {
	if n := testing.AllocsPerRun(100_000, nextRow(t, manyRows(cleanRow))); n > 1 {
		t.Errorf("%v allocations a row", n)
	}
}

func BenchmarkReader(b *testing.B) {
	for _, form := range []struct{ name, content string }{
		{"clean", manyRows(cleanRow)},
		{"gzip", gzipped(b, manyRows(cleanRow))},
		{"quoted", manyRows(`"` + strings.NewReplacer(",", `","`, "\n", "\"\r\n").Replace(cleanRow))},
		{"formatted", manyRows("3/2/2026 10:%02d:%02d AM,XNYS,T%d,3/2/2026,99XYZ0103,ALFA,BRAV,\"1,000\",$63.50\n")},
	} {
		b.Run(form.name, func(b *testing.B) {
			b.ReportAllocs()
			next := nextRow(b, form.content)
			for b.Loop() {
				next()
			}
			b.ReportMetric(float64(b.N)/b.Elapsed().Seconds(), "rows/s")
		})
	}
}

func BenchmarkWriter(b *testing.B) {
	b.ReportAllocs()
	w := NewWriter(io.Discard, nineColumns)
	row := list("2026-03-02 10:00:00", "XNYS", "T123456", "2026-03-02", "99XYZ0103", "ALFA", "BRAV", "-100", "63.875")
	for b.Loop() {
		if err := w.Write(row); err != nil {
			b.Fatal(err)
		}
	}
	b.ReportMetric(float64(b.N)/b.Elapsed().Seconds(), "rows/s")
}
