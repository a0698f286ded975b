package basket

import (
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/tabular"
)

// sheet is a CSV file to add to. It keeps the user's cells as they were written,
// with the columns that mean nothing to the house.
type sheet struct {
	kind   input.Kind
	header []string
	// places says where in the header each column of the kind is.
	places  map[string]int
	records []record
}

type record struct {
	cells []string
	// row is the cells as the house reads them. A remark has none, and a new record only its kind.
	row input.Row
}

func newSheet(kind input.Kind) *sheet { return &sheet{kind: kind, places: map[string]int{}} }

// openSheet returns an empty sheet if dir has no file of the kind.
func openSheet(dir string, kind input.Kind) (*sheet, error) {
	entries, err := os.ReadDir(dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	s := newSheet(kind)
	for _, entry := range entries {
		name := entry.Name()
		stem, format, _ := strings.Cut(strings.TrimSuffix(strings.ToLower(name), ".gz"), ".")
		switch {
		case name == kind.File():
			data, err := tabular.ReadFile(filepath.Join(dir, name), input.MaxUploadSize)
			if err == nil {
				err = s.read(data)
			}
			if err != nil {
				return nil, err
			}
		case stem == string(kind) && slices.Contains([]string{"csv", "tsv", "txt", "xlsx"}, format):
			return nil, notPlain(name, kind)
		}
	}
	return s, nil
}

func notPlain(name string, kind input.Kind) error {
	return &tabular.Fault{File: name, Remedy: "rows can be added only to " + kind.File() +
		" in UTF-8, with commas and its header on the first line; save it so, or write to another folder"}
}

func (s *sheet) read(data []byte) (err error) {
	name := s.kind.File()
	source, err := tabular.NewReader(name, bytes.NewReader(data), s.kind.Schema())
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, source.Close()) }()
	rows := map[int]input.Row{}
	for row, err := range input.Rows(s.kind, name, source) {
		if err != nil {
			return err
		}
		row.Cells = slices.Clone(row.Cells)
		rows[row.Line] = row
	}

	raw := csv.NewReader(bytes.NewReader(bytes.TrimPrefix(data, []byte("\ufeff"))))
	raw.FieldsPerRecord = -1
	if s.header, err = raw.Read(); err != nil || !utf8.Valid(data) {
		return notPlain(name, s.kind)
	}
	for _, column := range s.kind.Schema() {
		if !source.Has(column.Name) {
			continue
		}
		at := slices.IndexFunc(s.header, func(cell string) bool { return strings.TrimSpace(cell) == source.Heading(column.Name) })
		if at < 0 {
			return notPlain(name, s.kind)
		}
		s.places[column.Name] = at
	}
	for {
		cells, err := raw.Read()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return notPlain(name, s.kind)
		}
		line, _ := raw.FieldPos(0)
		s.records = append(s.records, record{cells, rows[line]})
	}
}

// add puts a record below the last row of data. The header gains any column that a value needs.
func (s *sheet) add(values map[string]string) {
	for _, column := range s.kind.Schema() {
		if _, has := s.places[column.Name]; !has && values[column.Name] != "" {
			s.places[column.Name], s.header = len(s.header), append(s.header, column.Name)
		}
	}
	cells := make([]string, len(s.header))
	for column, at := range s.places {
		cells[at] = tabular.AsText(values[column])
	}
	end := len(s.records)
	for end > 0 && !s.records[end-1].isData() {
		end--
	}
	s.records = slices.Insert(s.records, end, record{cells, input.Row{Kind: s.kind}})
}

func (r record) isData() bool { return r.row.Kind != "" }

func (s *sheet) write(w io.Writer) error {
	all := [][]string{s.header}
	for _, r := range s.records {
		if r.isData() {
			r.cells = append(r.cells, make([]string, max(0, len(s.header)-len(r.cells)))...)
		}
		all = append(all, r.cells)
	}
	return csv.NewWriter(w).WriteAll(all)
}

// save replaces the file only once the new one is whole.
func (s *sheet) save(dir string) error {
	var text bytes.Buffer
	if err := s.write(&text); err != nil {
		return err
	}
	partial := filepath.Join(dir, "."+s.kind.File())
	if err := os.WriteFile(partial, text.Bytes(), 0o666); err != nil {
		return err
	}
	return os.Rename(partial, filepath.Join(dir, s.kind.File()))
}
