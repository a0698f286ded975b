package tabular

import (
	"errors"
	"io"
	"strings"
)

// record is a row as the file has it, before its cells are given a meaning.
type record struct {
	line, lastLine int
	cells          []string // untrimmed, and reused for the next record
	fault          string
	ascii          bool // known to need no Unicode normalisation
	recoded        bool // some bytes were not UTF-8
	unended        bool // the file stops without a line end
}

// cell returns the trimmed cell at i, or blank if the record is shorter.
func (rec *record) cell(i int) string {
	if i >= len(rec.cells) {
		return ""
	}
	return trim(rec.cells[i])
}

// filled returns the cells that are not blank, trimmed.
func (rec *record) filled() []string {
	var cells []string
	for i := range rec.cells {
		if cell := rec.cell(i); cell != "" {
			cells = append(cells, cell)
		}
	}
	return cells
}

// width counts the cells up to the last that is not blank.
func (rec *record) width() int {
	n := len(rec.cells)
	for n > 0 && rec.cell(n-1) == "" {
		n--
	}
	return n
}

// String quotes the record for a message.
func (rec *record) String() string { return quote(strings.Join(rec.filled(), ", ")) }

// cursor is one pass over the records of a table.
type cursor interface {
	// next fills rec, or returns io.EOF.
	next(rec *record) error
	close() error
}

// table is one way to see a file as records: a sheet, or text split at one delimiter.
type table struct {
	delimiter byte // 0 for a sheet
	sheet     string
	// open starts a pass below the given line. The header's width is 0 until it is known.
	open func(below, width int) (cursor, error)
}

// scan shows visit each record below the given line, for as long as it returns true.
func (t table) scan(below, width int, visit func(*record) bool) error {
	c, err := t.open(below, width)
	if err != nil {
		return err
	}
	var rec record
	for err = c.next(&rec); err == nil && visit(&rec); {
		err = c.next(&rec)
	}
	if closeErr := c.close(); err == nil || errors.Is(err, io.EOF) {
		return closeErr
	}
	return err
}
