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
	r := newReader(name, nil)
	return r.orClose(r.startPlanned(src, plan))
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
	r.takeHeader(len(tables))
	return r.begin()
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
