// Package formtest saves a clean scenario again in the forms that people's files come in.
package formtest

import (
	"bytes"
	"encoding/csv"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/tabular"
)

// File is a table on its way to being saved.
type File struct {
	// Name is the file's, and Above the lines before its header.
	Name  string
	Above [][]string

	tb       testing.TB
	kind     input.Kind
	columns  tabular.Schema
	header   []string
	rows     [][]string
	below    [][]string
	comma    rune
	lineEnd  string
	workbook bool
	encoders []func([]byte) ([]byte, error)
	// symbols has those of the scenario, by CUSIP.
	symbols map[string]string
}

// Rewrite copies a scenario to a new folder, with each table in the named Forms
// that choose returns for it. The files are listed by their clean names.
func Rewrite(tb testing.TB, from string, choose func(input.Kind) []string) (dir string, files map[string]*File) {
	tb.Helper()
	dir, files = tb.TempDir(), map[string]*File{}
	symbols := map[string]string{}
	for _, kind := range input.Sendable() {
		text, err := os.ReadFile(filepath.Join(from, kind.File()))
		if os.IsNotExist(err) {
			continue
		}
		must(tb, err)
		f := parse(tb, kind, text)
		if f.symbols = symbols; kind == input.Securities {
			for _, row := range f.rows {
				symbols[row[slices.Index(f.header, "cusip")]] = row[slices.Index(f.header, "symbol")]
			}
		}
		for _, form := range choose(kind) {
			Forms[form](f)
		}
		must(tb, os.WriteFile(filepath.Join(dir, f.Name), f.bytes(), 0o600))
		files[kind.File()] = f
	}
	if rules, err := os.ReadFile(filepath.Join(from, "rules.toml")); err == nil {
		must(tb, os.WriteFile(filepath.Join(dir, "rules.toml"), rules, 0o600))
	}
	return dir, files
}

func parse(tb testing.TB, kind input.Kind, text []byte) *File {
	records, err := csv.NewReader(bytes.NewReader(text)).ReadAll()
	must(tb, err)
	f := &File{Name: kind.File(), tb: tb, kind: kind, header: records[0], rows: records[1:], comma: ',', lineEnd: "\n"}
	schema := slices.Concat(kind.Schema(), tabular.Schema{input.ReceivedAt})
	for _, name := range f.header {
		f.columns = append(f.columns, schema[slices.IndexFunc(schema, func(c tabular.Column) bool { return c.Name == name })])
	}
	return f
}

// change rewrites the cells, other than blanks, of the columns that match.
func (f *File) change(match func(tabular.Column) bool, rewrite func(string) string) {
	for _, row := range f.rows {
		for i, column := range f.columns {
			if row[i] != "" && match(column) {
				row[i] = rewrite(row[i])
			}
		}
	}
}

func (f *File) bytes() []byte {
	records := slices.Concat(f.Above, [][]string{f.header}, f.rows, f.below)
	if f.workbook {
		return f.asWorkbook(records)
	}
	var text strings.Builder
	w := csv.NewWriter(&text)
	w.Comma = f.comma
	must(f.tb, w.WriteAll(records))
	data := []byte(strings.ReplaceAll(text.String(), "\n", f.lineEnd))
	for _, encode := range f.encoders {
		var err error
		data, err = encode(data)
		must(f.tb, err)
	}
	return data
}

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}
