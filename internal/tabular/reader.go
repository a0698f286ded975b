// Package tabular reads tables as people and spreadsheets save them, and writes them as plain CSV.
package tabular

import (
	"encoding/csv"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Source is a file's content. A *bytes.Reader is one.
type Source interface {
	io.ReaderAt
	Size() int64
}

// Reader reads the rows of one table.
type Reader struct {
	name   string
	schema Schema
	csv    *csv.Reader
	at     []int
	cells  []string
	file   io.Closer
}

// Open reads the header of the file at path. Messages use the file's base name.
func Open(path string, schema Schema) (*Reader, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	info, err := file.Stat()
	if err != nil {
		return nil, errors.Join(err, file.Close())
	}
	r, err := NewReader(filepath.Base(path), io.NewSectionReader(file, 0, info.Size()), schema)
	if err != nil {
		return nil, errors.Join(err, file.Close())
	}
	r.file = file
	return r, nil
}

// NewReader reads the header of src, which messages call name.
func NewReader(name string, src Source, schema Schema) (*Reader, error) {
	r := &Reader{name: name, schema: schema, cells: make([]string, len(schema))}
	r.csv = csv.NewReader(io.NewSectionReader(src, 0, src.Size()))
	r.csv.FieldsPerRecord = -1
	header, err := r.csv.Read()
	if err != nil {
		return nil, Faults{{File: name, Remedy: "start the file with a header"}}
	}
	var faults Faults
	for _, column := range schema {
		at := -1
		for _, known := range append([]string{column.Name}, column.Aliases...) {
			if at < 0 {
				at = slices.IndexFunc(header, func(h string) bool { return fold(h) == fold(known) })
			}
		}
		if at < 0 && column.Required {
			faults = append(faults, &Fault{File: name, Line: 1, Column: column.Name, Remedy: "add this column"})
		}
		r.at = append(r.at, at)
	}
	if faults != nil {
		return nil, faults
	}
	return r, nil
}

// Next returns the next row, or io.EOF. The row's Cells is reused by the next call.
func (r *Reader) Next() (Row, error) {
	record, err := r.csv.Read()
	if err != nil {
		return Row{}, err
	}
	for i, at := range r.at {
		r.cells[i] = ""
		if at >= 0 && at < len(record) {
			r.cells[i] = strings.TrimSpace(record[at])
		}
	}
	line, _ := r.csv.FieldPos(0)
	return Row{Line: line, Cells: r.cells}, nil
}

// Has reports whether the file has the schema's column of that name.
func (r *Reader) Has(column string) bool {
	i := slices.IndexFunc(r.schema, func(c Column) bool { return c.Name == column })
	return i >= 0 && r.at[i] >= 0
}

// Notes says what has been ignored or assumed so far.
func (r *Reader) Notes() []string { return nil }

// Close releases the file.
func (r *Reader) Close() error {
	if r.file == nil {
		return nil
	}
	return r.file.Close()
}
