package input

import (
	"bytes"
	"fmt"
	"iter"
	"regexp"
	"slices"

	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/tabular"
)

// The sizes, in bytes, of the largest files that are read into memory whole.
const (
	MaxUploadSize = 64 << 20
	MaxRulesSize  = 1 << 20
)

// Upload is rows of one kind that came in one piece: a table in any form, or a JSON array of objects.
type Upload struct {
	kind   Kind
	name   string
	reader *tabular.Reader
	// prices is nil for any other kind.
	prices *PriceFile
	// elements is the length of a JSON array, and -1 for a table.
	elements int
	suspects suspects
}

// jsonStart passes over a table whose title begins with a word in brackets.
var jsonStart = regexp.MustCompile(`^(\{|\[($|[^A-Za-z]))`)

// NewUpload reads the header of data, which messages call name. An error is a *tabular.Fault, or several.
func NewUpload(kind Kind, name string, data []byte) (u *Upload, err error) {
	u = &Upload{kind: kind, name: name, elements: -1, suspects: suspects{seen: map[security.Identifier]bool{}}}
	schema := kind.Schema()
	if text := bytes.TrimLeft(data, " \t\r\n\ufeff"); jsonStart.Match(text) {
		if data, u.elements, err = jsonTable(name, text); err != nil {
			return nil, err
		}
		// An object leaves out what a table leaves blank.
		schema = slices.Clone(schema)
		for i := range schema {
			schema[i].Required = false
		}
	}
	if err := checkKind(kind, name, data); err != nil {
		return nil, err
	}
	if kind != Prices {
		u.reader, err = tabular.NewReader(name, bytes.NewReader(data), schema)
	} else if u.prices, err = openPrices(name, bytes.NewReader(data), schema, "cusip"); err == nil {
		u.reader = u.prices.reader
	}
	return u, err
}

// telltales are the columns that give away events sent as members or securities. Those need
// only one column, so they would take such a file, and put all else back to its defaults.
var telltales = map[Kind]tabular.Schema{
	Members:    {{Name: "member", Required: true}, {Name: "amount"}, {Name: "cusip"}, {Name: "quantity"}},
	Securities: {{Name: "member", Required: true}, {Name: "quantity"}},
}

func checkKind(kind Kind, name string, data []byte) error {
	columns, ok := telltales[kind]
	if !ok {
		return nil
	}
	probe, err := tabular.NewReader(name, bytes.NewReader(data), columns)
	if err != nil {
		return nil //nolint:nilerr // it lacks them, or has a fault that reading it will name
	}
	defer probe.Close()
	for _, c := range columns[1:] {
		if probe.Has(c.Name) {
			return &tabular.Fault{File: name, Column: c.Name, Remedy: fmt.Sprintf(
				"a list of %s has no such column beside member; send the file as the kind that it holds, or leave the column out", kind)}
		}
	}
	return nil
}

// Rows yields the rows, once. A JSON element's line is its place in the array.
func (u *Upload) Rows() iter.Seq2[Row, error] {
	rows := u.numbered()
	if u.prices != nil {
		rows = u.prices.closes(rows)
	}
	return func(yield func(Row, error) bool) {
		none := true
		for row, err := range rows {
			if none = false; err == nil {
				u.suspects.see(row)
			}
			if !yield(row, err) {
				return
			}
		}
		if none && u.prices != nil && u.prices.Missing > 0 {
			yield(Row{}, &tabular.Fault{File: u.name, Remedy: "every close in it is missing or zero; send at least one above zero"})
		}
	}
}

// numbered yields the rows as the reader has them.
func (u *Upload) numbered() iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		count := 0
		for row, err := range Rows(u.kind, u.name, u.reader) {
			if count++; u.elements >= 0 {
				row.Line = count
			}
			if !yield(row, err) || err != nil {
				return
			}
		}
		if u.elements >= 0 && count != u.elements {
			yield(Row{}, &tabular.Fault{File: u.name, Remedy: fmt.Sprintf(
				"only %d of its %d elements read as rows; leave out the empty ones and any totals", count, u.elements)})
		}
	}
}

// Notes says what was ignored or assumed in the rows so far.
func (u *Upload) Notes() []string {
	if u.prices != nil {
		return u.prices.Notes()
	}
	return u.reader.Notes()
}

// UseHeadings has faults call each column what the upload calls it.
func (u *Upload) UseHeadings(faults tabular.Faults) {
	if u.prices != nil {
		u.prices.UseHeadings(faults)
		return
	}
	u.reader.UseHeadings(faults)
}

// Close frees what a workbook holds.
func (u *Upload) Close() error { return u.reader.Close() }

// MaxUploadRows is the most rows that one submission may hold.
const MaxUploadRows = 1_000_000
