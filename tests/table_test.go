package tests

import (
	"encoding/csv"
	"slices"
	"strings"
	"testing"

	"github.com/shopspring/decimal"
)

// textColumns are compared letter for letter, even where they look like numbers: member 0005 is not 5.
var textColumns = []string{
	"date", "time", "member", "buyer", "seller", "deliverer", "receiver", "originator",
	"defaulter", "agent", "cusip", "xref", "order_id", "ref",
}

// table is the rows of a CSV text, each by the names of its columns.
type table []map[string]string

// parseTable does without the program's own reader, which forgives too much.
func parseTable(t *testing.T, text string) (columns []string, rows table) {
	t.Helper()
	records, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	if err != nil || len(records) == 0 {
		t.Fatalf("not CSV with a header (%v):\n%s", err, text)
	}
	for _, record := range records[1:] {
		row := map[string]string{}
		for i, column := range records[0] {
			row[column] = record[i]
		}
		rows = append(rows, row)
	}
	return records[0], rows
}

// where keeps the rows that have one of the values in a column.
func (rows table) where(column string, values ...string) table {
	return slices.DeleteFunc(slices.Clone(rows), func(row map[string]string) bool { return !slices.Contains(values, row[column]) })
}

// want checks that the rows are those of a CSV text, in any order. Only the
// text's columns count, and numbers are compared by value.
func (rows table) want(t *testing.T, text string) {
	t.Helper()
	columns, want := parseTable(t, unindent(text))
	wantText(t, strings.Join(columns, ","), rows.canonical(t, columns), want.canonical(t, columns))
}

// wantWithin is want, but lets each number be off by up to slack.
func (rows table) wantWithin(t *testing.T, slack decimal.Decimal, text string) {
	t.Helper()
	_, unmatched := parseTable(t, unindent(text))
	rows = slices.Clone(rows)
	for i, row := range rows {
		if j := slices.IndexFunc(unmatched, func(want map[string]string) bool { return near(row, want, slack) }); j >= 0 {
			rows[i] = unmatched[j]
			unmatched = slices.Delete(unmatched, j, j+1)
		}
	}
	rows.want(t, text)
}

func near(got, want map[string]string, slack decimal.Decimal) bool {
	for column, cell := range want {
		a, errA := decimal.NewFromString(got[column])
		b, errB := decimal.NewFromString(cell)
		numbers := errA == nil && errB == nil && !slices.Contains(textColumns, column)
		if got[column] != cell && (!numbers || a.Sub(b).Abs().GreaterThan(slack)) {
			return false
		}
	}
	return true
}

func (rows table) canonical(t *testing.T, columns []string) string {
	t.Helper()
	var records []string
	for _, row := range rows {
		var cells []string
		for _, column := range columns {
			cell, ok := row[column]
			if !ok {
				t.Fatalf("no column %s in %v", column, row)
			}
			if number, err := decimal.NewFromString(cell); err == nil && !slices.Contains(textColumns, column) {
				cell = number.String()
			}
			cells = append(cells, cell)
		}
		records = append(records, strings.Join(cells, ","))
	}
	slices.Sort(records)
	return lines(records)
}
