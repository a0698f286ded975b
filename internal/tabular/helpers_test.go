package tabular

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
)

var (
	trades = Schema{
		{Name: "date", Type: Date, Required: true},
		{Name: "id", Required: true, Aliases: []string{"isin", "symbol"}},
		{Name: "price", Type: Number, Required: true},
		{Name: "settlement_date", Type: Date},
	}
	members = Schema{{Name: "member", Required: true}, {Name: "name"}, {Name: "capital", Type: Number}}
)

// result is all that a reader had to say. A row is "line:cell|cell", then " ! " and any fault.
type result struct {
	rows  []string
	notes []string
	err   error
}

func read(tb testing.TB, content string, schema Schema) result {
	tb.Helper()
	r, err := NewReader("t.csv", strings.NewReader(content), schema)
	if err != nil {
		return result{err: err}
	}
	var got result
	for {
		row, err := r.Next()
		if err != nil {
			if !errors.Is(err, io.EOF) {
				got.err = err
			}
			break
		}
		text := fmt.Sprintf("%d:%s", row.Line, strings.TrimRight(strings.Join(row.Cells, "|"), "|"))
		if row.Fault != "" {
			text += " ! " + row.Fault
		}
		got.rows = append(got.rows, text)
	}
	if err := r.Close(); err != nil {
		tb.Fatal(err)
	}
	got.notes = r.Notes()
	return got
}

// example is a file and what reading it gives. Faults, notes and errors are matched by a part of their text.
type example struct {
	name    string
	schema  Schema // trades if nil
	content string
	rows    []string
	notes   []string
	err     string
}

func check(t *testing.T, examples []example) {
	t.Helper()
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) {
			if e.schema == nil {
				e.schema = trades
			}
			got := read(t, e.content, e.schema)
			if (got.err == nil) != (e.err == "") || got.err != nil && !strings.Contains(got.err.Error(), e.err) {
				t.Errorf("error = %v, want %q", got.err, e.err)
			}
			if !slices.EqualFunc(got.rows, e.rows, sameRow) {
				t.Errorf("rows = %q, want %q", got.rows, e.rows)
			}
			if !slices.EqualFunc(got.notes, e.notes, strings.Contains) {
				t.Errorf("notes = %q, want %q", got.notes, e.notes)
			}
		})
	}
}

func sameRow(got, want string) bool {
	gotCells, gotFault, gotBad := strings.Cut(got, " ! ")
	wantCells, wantFault, wantBad := strings.Cut(want, " ! ")
	return gotCells == wantCells && gotBad == wantBad && strings.Contains(gotFault, wantFault)
}

func list(items ...string) []string { return items }

// readCell reads text as the only cell of its type in a comma-separated file.
func readCell(tb testing.TB, columnType Type, text string) (value, fault string) {
	tb.Helper()
	content := "id,cell\nx,\"" + strings.ReplaceAll(text, `"`, `""`) + "\"\n"
	r, err := NewReader("t.csv", strings.NewReader(content), Schema{{Name: "id", Required: true}, {Name: "cell", Type: columnType}})
	if err != nil {
		tb.Fatal(err)
	}
	row, err := r.Next()
	if err != nil {
		tb.Fatal(err)
	}
	return row.Cells[1], row.Fault
}

// checkCells takes the spellings of each value, and those that must come back as written.
func checkCells(t *testing.T, columnType Type, spellings map[string][]string, refused ...string) {
	t.Helper()
	for want, texts := range spellings {
		for _, text := range append(texts, want) {
			if got, fault := readCell(t, columnType, text); got != want || fault != "" {
				t.Errorf("%q = %q (fault %q), want %q", text, got, fault, want)
			}
		}
	}
	for _, text := range refused {
		if got, _ := readCell(t, columnType, text); got != text {
			t.Errorf("%q = %q, want it as written", text, got)
		}
	}
}
