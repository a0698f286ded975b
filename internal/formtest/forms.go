package formtest

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/tabular"
)

// Forms are the changes that must not alter what a file means. Several may be
// made to one file, but only one to each type of cell, and gzip comes last.
var Forms = map[string]func(*File){
	"byte-order mark":   encoded(unicode.UTF8BOM),
	"UTF-16":            encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
	"UTF-16 big-endian": encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)),
	"Windows-1252":      func(f *File) { f.addColumn("Café", "€ – naïve"); encoded(charmap.Windows1252)(f) },
	"CRLF":              func(f *File) { f.lineEnd = "\r\n" },
	"CR":                func(f *File) { f.lineEnd = "\r" },
	"semicolons":        func(f *File) { f.comma = ';' },
	"tabs":              func(f *File) { f.comma, f.Name = '\t', string(f.kind)+".tsv" },
	"pipes":             func(f *File) { f.comma, f.Name = '|', string(f.kind)+".txt" },
	"xlsx":              func(f *File) { f.workbook, f.Name = true, string(f.kind)+".xlsx" },
	"gzip":              func(f *File) { f.encoders, f.Name = append(f.encoders, zip), f.Name+".gz" },

	"titles":         func(f *File) { f.Above = [][]string{{"Daily extract"}, {"Printed", "March 2, 2026"}, {""}} },
	"footers":        (*File).addFooters,
	"unknown column": func(f *File) { f.addColumn("Desk", "west, upstairs") },
	"reversed":       (*File).reverse,
	"capitals":       headed(func(c tabular.Column) string { return " " + strings.ToUpper(strings.ReplaceAll(c.Name, "_", " ")) }),
	"other headings": headed(func(c tabular.Column) string { return append(slices.Clone(c.Aliases), c.Name)[0] }),

	"dollars": typed(tabular.Number, func(n string) string {
		if digits, negative := strings.CutPrefix(n, "-"); negative {
			return "(" + money.Grouped(digits) + ")"
		}
		return "$" + money.Grouped(n)
	}),
	"decimal commas": func(f *File) {
		f.comma = ';'
		typed(tabular.Number, func(n string) string { return strings.Replace(n, ".", ",", 1) })(f)
	},
	"Y and N":        marked("Y", "N"),
	"TRUE and FALSE": marked("TRUE", "FALSE"),
	"1 and 0":        marked("1", "0"),
	"B and S":        typed(tabular.Word, func(w string) string { return cmp.Or(map[string]string{"buy": "B", "sell": "S"}[w], w) }),

	"compact dates": dated("20060102", "20060102 15:04:05"),
	"US dates":      dated("1/2/2006", "1/2/2006 3:04:05 PM"),
	"month names":   dated("Jan 2, 2006", "02-Jan-06 15:04:05"),
	"offsets":       dated("2006-01-02", "2006-01-02T15:04:05-07:00"),
	"UTC":           inUTC,
	"serials":       serials,

	"ISINs":           named(func(_ *File, cusip string) string { return isin(cusip) }),
	"symbols":         named(func(f *File, cusip string) string { return strings.ToLower(f.symbols[cusip]) }),
	"no check digits": named(func(_ *File, cusip string) string { return cusip[:8] }),
}

func encoded(e encoding.Encoding) func(*File) {
	return func(f *File) { f.encoders = append(f.encoders, e.NewEncoder().Bytes) }
}

func zip(data []byte) ([]byte, error) {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, err := w.Write(data)
	err = errors.Join(err, w.Close())
	return packed.Bytes(), err
}

// asWorkbook stores the figures as numbers, as a spreadsheet does.
func (f *File) asWorkbook(records [][]string) []byte {
	book := excelize.NewFile()
	for i, record := range records {
		cells := make([]any, len(record))
		for j, cell := range record {
			cells[j] = cell
			if n, err := strconv.ParseFloat(cell, 64); err == nil && f.columns[j].Type != tabular.Text {
				cells[j] = n
			}
		}
		must(f.tb, book.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), &cells))
	}
	saved, err := book.WriteToBuffer()
	must(f.tb, errors.Join(err, book.Close()))
	return saved.Bytes()
}

func (f *File) addFooters() {
	f.below = [][]string{{""}}
	// Where no figure is needed, a total cannot be told from data.
	if at := slices.IndexFunc(f.columns, func(c tabular.Column) bool { return c.Required && c.Type == tabular.Number }); at > 0 {
		total := make([]string, len(f.columns))
		total[0], total[at] = "Total", "1000"
		f.below = append(f.below, total)
	}
	f.below = append(f.below, []string{"This extract is confidential and may change without notice."})
}

func (f *File) addColumn(heading, cell string) {
	f.header, f.columns = append(f.header, heading), append(f.columns, tabular.Column{Name: heading})
	for i := range f.rows {
		f.rows[i] = append(f.rows[i], cell)
	}
}

func (f *File) reverse() {
	slices.Reverse(f.columns)
	slices.Reverse(f.header)
	for _, row := range f.rows {
		slices.Reverse(row)
	}
}

func headed(heading func(tabular.Column) string) func(*File) {
	return func(f *File) {
		for i, column := range f.columns {
			f.header[i] = heading(column)
		}
	}
}

func typed(t tabular.Type, rewrite func(string) string) func(*File) {
	return func(f *File) { f.change(func(c tabular.Column) bool { return c.Type == t }, rewrite) }
}

func marked(yes, no string) func(*File) {
	return typed(tabular.Mark, strings.NewReplacer("yes", yes, "no", no).Replace)
}

// named rewrites the references to securities, and not the rows that declare them.
func named(rewrite func(f *File, cusip string) string) func(*File) {
	return func(f *File) {
		f.change(func(c tabular.Column) bool {
			return f.kind != input.Securities && slices.Contains([]string{"cusip", "etf", "component"}, c.Name)
		}, func(cusip string) string { return rewrite(f, cusip) })
	}
}

func isin(cusip string) string {
	var digits string
	for _, c := range "US" + cusip {
		value, _ := strconv.ParseInt(string(c), 36, 0)
		digits += strconv.FormatInt(value, 10)
	}
	sum := 0
	for i := range len(digits) {
		n := int(digits[len(digits)-1-i]-'0') * (2 - i%2)
		sum += n/10 + n%10
	}
	return "US" + cusip + strconv.Itoa((10-sum%10)%10)
}
