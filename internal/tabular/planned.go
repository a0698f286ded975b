package tabular

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
)

// previewRows is how many rows, not counting blank ones, a Planner is shown.
const previewRows = 100

// Layout places the columns of a table whose headings are not known beforehand.
type Layout struct {
	// First and Last are the rows of the preview that the header takes.
	First, Last int
	// Headings has what messages call each of the file's columns.
	Headings []string
	Schema   Schema
	// At has the place in the file of each column of the schema.
	At []int
}

// Planner works a Layout out from a table's first rows, whose cells are trimmed
// and otherwise as written. It returns nil for a table that is not of its kind.
type Planner func(preview []Row) (*Layout, error)

// ErrNoLayout says that a Planner did not know the table.
var ErrNoLayout = errors.New("the table has another layout")

// Fits reports whether cell is a number or a date of type t, in any file's spelling.
func (t Type) Fits(cell string) bool { return t.reads(cell) }

// NewPlannedReader is NewReader for a table whose columns plan finds.
func NewPlannedReader(name string, src Source, plan Planner) (*Reader, error) {
	r := &Reader{name: name, epoch: epoch1900, notes: notes{file: name}}
	if err := r.startPlanned(src, plan); err != nil {
		_ = r.Close() // nothing was written
		return nil, r.named(err)
	}
	return r, nil
}

func (r *Reader) startPlanned(src Source, plan Planner) error {
	if src.Size() > MaxFileSize {
		return tooLarge(r.name, MaxFileSize)
	}
	tables, err := r.tablesOf(src)
	if err != nil {
		return err
	}
	var failed error
	for _, t := range tables {
		h, err := t.planHeader(plan)
		switch failed = cmp.Or(failed, err); {
		case h == nil:
		case r.header == nil:
			r.table, r.header = t, h
		case t.sheet != "":
			return &Fault{Remedy: fmt.Sprintf("the sheets %s and %s each have such a table; keep one, or save the right one as CSV", quote(r.table.sheet), quote(t.sheet))}
		}
	}
	if r.header == nil {
		return cmp.Or(failed, ErrNoLayout)
	}
	r.matcher, r.cells = newMatcher(r.header.schema), make([]string, len(r.header.schema))
	return r.begin(len(tables))
}

// planHeader returns nil if plan does not know the table.
func (t table) planHeader(plan Planner) (*header, error) {
	var (
		preview   []Row
		lastLines []int
	)
	// What goes wrong below the header is reported when the reader gets there.
	unread := t.scan(0, 0, func(rec *record) bool {
		if cells := make([]string, rec.width()); len(cells) > 0 {
			for i := range cells {
				cells[i] = rec.cell(i)
			}
			preview, lastLines = append(preview, Row{Line: rec.line, Cells: cells}), append(lastLines, rec.lastLine)
		}
		return len(preview) < previewRows && rec.line < MaxHeaderLine
	})
	l, err := plan(preview)
	if l == nil {
		return nil, cmp.Or(err, unread)
	}
	h := newMatcher(nil).match(&record{line: preview[l.First].Line, lastLine: lastLines[l.Last], cells: l.Headings})
	h.schema, h.at, h.matched, h.complete = l.Schema, slices.Clone(l.At), len(l.At), true
	return h, nil
}

// begin readies the rows below the header, which was found in one of so many tables.
func (r *Reader) begin(tables int) (err error) {
	for i, at := range r.header.at {
		r.fields = append(r.fields, field{Column: r.header.schema[i], index: i, at: at})
	}
	if r.table.sheet != "" && tables > 1 {
		r.notes.add(otherSheets, r.header.line, "sheet %s has the table, and the other sheets were ignored", quote(r.table.sheet))
	}
	if err := r.passTitles(); err != nil {
		return err
	}
	if r.cursor, err = r.table.open(r.header.lastLine, r.width()); err == nil {
		r.closers = append(r.closers, r.cursor.close)
	}
	return err
}
