package tabular

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// formatted is a cell's value with a number format.
type formatted struct {
	value  any
	format string
}

type formula string

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

// xlsx makes a workbook whose sheets are Sheet1, Sheet2 and so on.
func xlsx(tb testing.TB, date1904 bool, sheets ...[][]any) string {
	tb.Helper()
	f := excelize.NewFile()
	must(tb, f.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &date1904}))
	for i, rows := range sheets {
		name := "Sheet" + strconv.Itoa(i+1)
		_, err := f.NewSheet(name)
		must(tb, err)
		for y, row := range rows {
			for x, value := range row {
				setCell(tb, f, name, string(rune('A'+x))+strconv.Itoa(y+1), value)
			}
		}
	}
	content, err := f.WriteToBuffer()
	must(tb, errors.Join(err, f.Close()))
	return content.String()
}

func setCell(tb testing.TB, f *excelize.File, sheet, cell string, value any) {
	tb.Helper()
	switch v := value.(type) {
	case formula:
		must(tb, f.SetCellFormula(sheet, cell, string(v)))
	case formatted:
		style, err := f.NewStyle(&excelize.Style{CustomNumFmt: &v.format})
		must(tb, errors.Join(err, f.SetCellValue(sheet, cell, v.value), f.SetCellStyle(sheet, cell, cell, style)))
	default:
		must(tb, f.SetCellValue(sheet, cell, v))
	}
}

// repack rewrites the parts of a zip archive.
func repack(tb testing.TB, content string, edit *strings.Replacer) string {
	tb.Helper()
	archive, err := zip.NewReader(strings.NewReader(content), int64(len(content)))
	must(tb, err)
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for _, part := range archive.File {
		in, err := part.Open()
		must(tb, err)
		text, err := io.ReadAll(in)
		must(tb, errors.Join(err, in.Close()))
		out, err := w.Create(edit.Replace(part.Name))
		must(tb, err)
		_, err = edit.WriteString(out, string(text))
		must(tb, err)
	}
	must(tb, w.Close())
	return b.String()
}

func TestWorkbookCells(t *testing.T) {
	for _, c := range []struct {
		columnType Type
		value      any
		want       string
	}{
		{Number, 63.875, "63.875"},
		{Number, 0.30000000000000004, "0.3"},
		{Number, 1e-7, "0.0000001"},
		{Number, formatted{1234.5678, "$#,##0.00"}, "1234.5678"},
		{Number, formatted{-1234567.0, "#,##0;(#,##0)"}, "-1234567"},
		{Number, formatted{0.12, "0%"}, "12%"},
		{Number, formatted{0.9925, "0%"}, "99.25%"},
		{Number, formatted{0.004, "0%"}, "0.4%"},
		{Number, formatted{1, "0.00%"}, "100%"},
		{Number, formatted{12.5, "#,##0.0 %"}, "1250%"},
		{Number, formatted{-0.07, "0.0%;[Red](0.0%)"}, "-7%"},
		{Number, formatted{0.9925, `0.00%" of par"`}, "99.25%"},
		{Number, formatted{99.25, `0.00"%"`}, "99.25"},
		{Number, formatted{99.25, `0.0\%`}, "99.25"},
		{Number, formatted{46083, "d-mmm"}, "2026-03-02"},
		{Number, "$1,234.50", "1234.50"},
		{Number, true, "TRUE"},
		{Text, formatted{5, "0000"}, "0005"},
		{Text, formatted{5, "0.00"}, "5"},
		{Text, 37833100, "37833100"},
		{Text, "0005", "0005"},
		{Text, "87612E106", "87612E106"},
		{Text, "12345678901234567890", "12345678901234567890"},
		{Text, formatted{"87612E106", "@"}, "87612E106"},
		{Text, formatted{"12345678901234567890", "0.00"}, "12345678901234567890"},
		{Mark, false, "no"},
		{Date, formatted{46083, "dd/mm/yyyy"}, "2026-03-02"},
		{Date, formatted{46083, "yyyy-mm-dd hh:mm"}, "2026-03-02"},
		{Date, 20260302, "2026-03-02"},
		{Time, formatted{46083.604166666664, "m/d/yy"}, "2026-03-02 14:30:00"},
		{Time, formatted{46083.5 + 0.25/86400, "m/d/yy h:mm"}, "2026-03-02 12:00:00.25"},
		{Time, formatted{46083, "m/d/yy h:mm"}, "2026-03-02 00:00:00"},
		{Time, formatted{46083, "m/d/yy"}, "2026-03-02"},
	} {
		got := read(t, xlsx(t, false, [][]any{{"id", "cell"}, {"x", c.value}}), Schema{{Name: "id"}, {Name: "cell", Type: c.columnType}})
		if got.err != nil || len(got.rows) != 1 || got.rows[0] != "2:x|"+c.want || got.notes != nil {
			t.Errorf("%v: got %v, want %q", c.value, got, c.want)
		}
	}
}

func TestWorkbooks(t *testing.T) {
	heading, row := []any{"Date", "ID", "Price"}, []any{"2026-03-02", "A", 1}
	data := [][]any{heading, row}
	whole := xlsx(t, false, data)
	check(t, []example{
		{name: "title and gaps", content: xlsx(t, false, [][]any{{"Trades"}, {}, heading, {}, {}, row, {"Total", nil, 1}}), rows: list("6" + gotA), notes: list("line 1", "line 7")},
		{name: "second sheet", content: xlsx(t, false, [][]any{{"Date", "Cover"}}, data), rows: list("2" + gotA), notes: list(`sheet "Sheet2"`)},
		{name: "two sheets", content: xlsx(t, false, data, data), err: `"Sheet1" and "Sheet2" each have the header`},
		{name: "no sheet", content: xlsx(t, false, nil, [][]any{{"date", "id"}}), err: "column price"},
		{name: "1904", content: xlsx(t, true, [][]any{heading, {formatted{44621, "m/d/yy"}, "A", 1}}), rows: list("2" + gotA)},
		{name: "stray cell", content: xlsx(t, false, [][]any{heading, {"2026-03-02", "A", 1, "?"}}), rows: list("2" + gotA + " ! no heading")},
		{
			name: "formula without a value", content: repack(t, xlsx(t, false, [][]any{heading, {"2026-03-02", "A", formula("1+1")}}), strings.NewReplacer(` t="str"`, "")),
			rows: list("2:2026-03-02|A"), notes: list("in C2"),
		},
		{name: "cut short", content: whole[:len(whole)/2], err: "damaged"},
		{name: "broken XML", content: repack(t, whole, strings.NewReplacer(`<row r="2"`, `&<row r="2"`)), err: "damaged"},
		{name: "other archive", content: repack(t, whole, strings.NewReplacer("workbook", "document")), err: "no xlsx workbook"},
	})
}

func TestWorkbookTooLarge(t *testing.T) {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	_, err := w.CreateRaw(&zip.FileHeader{Name: "xl/workbook.xml", Method: zip.Deflate, UncompressedSize64: MaxWorkbookSize + 1})
	must(t, errors.Join(err, w.Close()))
	check(t, []example{{name: "declared", content: b.String(), err: "unpacks to over 1024 MiB"}})
}
