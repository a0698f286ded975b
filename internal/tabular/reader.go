// Package tabular reads tables as people, vendors and spreadsheets save them,
// and writes them as plain CSV or as xlsx.
//
// A Reader takes delimited text, gzip or xlsx, finds the header, and returns
// each row in the order and the spelling that a Schema asks for. It never
// guesses silently: what it assumes or skips is in its Notes, a row that it
// cannot trust has a Fault, and a cell that it cannot read comes back as written.
package tabular

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
)

// Reader reads the rows of one table. It is not safe for concurrent use.
type Reader struct {
	name    string
	matcher *matcher
	table   table
	header  *header
	fields  []field
	cursor  cursor
	closers []func() error

	current record
	cells   []string
	remarks []record // rows of prose, held until it is known whether data follows
	queue   []record // rows to return before reading on
	err     error

	// What the file shows of its own habits.
	epoch    epoch
	order    dateOrder
	decimals decimals
	padding  padding
	notes    notes
}

// field is a column of the schema that the file has.
type field struct {
	Column
	index int // in the schema
	at    int // in the file
	// The last date that took work to read, since the next row tends to repeat it.
	written, meant string
}

// Open reads the header of the file at path. Messages use the file's base name.
func Open(path string, schema Schema) (*Reader, error) {
	file, src, err := openFile(path)
	if err != nil {
		return nil, err
	}
	r := newReader(filepath.Base(path), schema, file.Close)
	return r.orClose(r.start(src))
}

func openFile(path string) (*os.File, Source, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, nil, err
	}
	if !info.Mode().IsRegular() {
		return nil, nil, &Fault{File: filepath.Base(path), Remedy: "this is a folder, a pipe or a device; save the table in a file, and name that"}
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, nil, err
	}
	return file, io.NewSectionReader(file, 0, info.Size()), nil
}

// NewReader reads the header of src, which messages call name. A bad header
// gives Faults, and a file that cannot be a table gives a *Fault.
func NewReader(name string, src Source, schema Schema) (*Reader, error) {
	r := newReader(name, schema)
	return r.orClose(r.start(src))
}

func newReader(name string, schema Schema, closers ...func() error) *Reader {
	return &Reader{
		name: name, matcher: newMatcher(schema), closers: closers,
		cells: make([]string, len(schema)), epoch: epoch1900, notes: notes{file: name},
	}
}

// orClose returns the reader, unless err says that it could not start.
func (r *Reader) orClose(err error) (*Reader, error) {
	if err != nil {
		// Nothing was written, so a failure to close adds nothing to err.
		_ = r.Close()
		return nil, r.named(err)
	}
	return r, nil
}

func (r *Reader) start(src Source) error {
	if err := r.findHeader(src); err != nil {
		return err
	}
	defer r.noteColumns()
	return r.begin()
}

// begin readies the rows below the header.
func (r *Reader) begin() (err error) {
	if err := r.passTitles(); err != nil {
		return err
	}
	if r.cursor, err = r.table.open(r.header.lastLine, r.width()); err == nil {
		r.closers = append(r.closers, r.cursor.close)
	}
	return err
}

func (r *Reader) findHeader(src Source) error {
	if src.Size() > MaxFileSize {
		return tooLarge(r.name, MaxFileSize)
	}
	tables, err := r.tablesOf(src)
	if err != nil {
		return err
	}
	if r.table, r.header, err = r.matcher.locate(tables); err != nil {
		return err
	}
	r.takeHeader(len(tables))
	return nil
}

// takeHeader adopts the header, which was found in one of so many tables.
func (r *Reader) takeHeader(tables int) {
	r.fields = r.header.fields()
	if r.table.sheet != "" && tables > 1 {
		r.notes.add(otherSheets, r.header.line, "sheet %s has the header, and the other sheets were ignored", quote(r.table.sheet))
	}
}

func (r *Reader) tablesOf(src Source) ([]table, error) {
	if !startsWith(src, zipMagic) {
		return textTables(src)
	}
	book, err := openWorkbook(src)
	if err != nil {
		return nil, err
	}
	r.closers, r.epoch = append(r.closers, book.file.Close), book.epoch
	if book.uncomputed != "" {
		r.notes.add(formulas, 0, "formulas without a saved value, such as the one in %s, count as blank; save the file from a spreadsheet to compute them", book.uncomputed)
	}
	return book.tables(), nil
}

func (r *Reader) noteColumns() {
	for i := range r.width() {
		switch heading := r.header.cell(i); {
		case heading == "":
			r.notes.add(unknownColumn, r.header.line, "column %d has no heading and was ignored", i+1)
		case !slices.Contains(r.header.at, i):
			r.notes.add(unknownColumn, r.header.line, "column %s was ignored", quote(heading))
		}
	}
}

// Next returns the next row, or io.EOF after the last. The row's Cells is
// reused by the next call, but its strings are not. Any error is final.
func (r *Reader) Next() (Row, error) {
	if r.err != nil {
		return Row{}, r.err
	}
	rec, err := r.nextData()
	if err == nil {
		var row Row
		if row, err = r.row(rec); err == nil {
			return row, nil
		}
	}
	r.err = r.named(err)
	return Row{}, r.err
}

// Has reports whether the file has the schema's column of that name.
func (r *Reader) Has(column string) bool {
	return slices.ContainsFunc(r.fields, func(f field) bool { return f.Name == column })
}

// Heading returns what the file calls the schema's column of that name, or blank if it has none.
func (r *Reader) Heading(column string) string {
	if i := slices.IndexFunc(r.fields, func(f field) bool { return f.Name == column }); i >= 0 {
		return r.header.cell(r.fields[i].at)
	}
	return ""
}

// UseHeadings has those of the faults that are this file's call each column what the file calls it.
func (r *Reader) UseHeadings(faults Faults) {
	for _, fault := range faults {
		if fault.File == r.name {
			fault.Column = cmp.Or(r.Heading(fault.Column), fault.Column)
		}
	}
}

// ExpectOtherColumns withdraws the notes on ignored columns, for a kind of file that always has some.
func (r *Reader) ExpectOtherColumns() { r.notes.forget(unknownColumn) }

// Notes says what has been ignored or assumed so far, a sentence each.
func (r *Reader) Notes() []string { return r.notes.all() }

// Close releases the file. Notes and Has still work after it.
func (r *Reader) Close() error {
	var errs []error
	for _, release := range slices.Backward(r.closers) {
		errs = append(errs, release())
	}
	r.closers, r.err = nil, os.ErrClosed
	return errors.Join(errs...)
}

func (r *Reader) width() int { return len(r.header.keys) }

// survey makes a second pass over the rows, to learn how the file writes its cells.
func (r *Reader) survey(visit func(*record) bool) error {
	return r.table.scan(r.header.lastLine, r.width(), visit)
}

// named puts the file's name on an error.
func (r *Reader) named(err error) error {
	var (
		faults Faults
		fault  *Fault
	)
	switch {
	case errors.As(err, &faults):
		for _, f := range faults {
			f.File = r.name
		}
	case errors.As(err, &fault):
		fault.File = r.name
	case !errors.Is(err, io.EOF):
		return fmt.Errorf("read %s: %w", r.name, err)
	}
	return err
}
