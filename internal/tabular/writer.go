package tabular

import (
	"bufio"
	"encoding/csv"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"
)

// Writer writes a table as UTF-8 CSV that is safe to open in a spreadsheet.
type Writer struct {
	csv     *csv.Writer
	columns Schema
	record  []string
	started bool
}

// NewWriter returns a Writer of the given columns. Call Flush when done.
func NewWriter(w io.Writer, columns Schema) *Writer {
	return &Writer{csv: csv.NewWriter(bufio.NewWriterSize(w, bufferSize)), columns: columns, record: make([]string, len(columns))}
}

// Write writes one row, which has a cell for each column. A cell that a
// spreadsheet would run as a formula gets an apostrophe, which a Reader takes off.
func (w *Writer) Write(cells []string) error {
	if len(cells) != len(w.columns) {
		return fmt.Errorf("tabular: a row of %d cells for %d columns", len(cells), len(w.columns))
	}
	if err := w.start(); err != nil {
		return err
	}
	for i, cell := range cells {
		if !utf8.ValidString(cell) {
			cell = strings.ToValidUTF8(cell, "\ufffd")
		}
		if looksLikeFormula(cell) {
			if isNumber, _ := scanPlain(cell); !isNumber || w.columns[i].Type != Number {
				cell = "'" + cell
			}
		}
		w.record[i] = cell
	}
	return w.csv.Write(w.record)
}

// Flush writes out what is buffered. A table without rows still gets its header.
func (w *Writer) Flush() error {
	if err := w.start(); err != nil {
		return err
	}
	w.csv.Flush()
	return w.csv.Error()
}

func (w *Writer) start() error {
	if w.started {
		return nil
	}
	w.started = true
	for i, column := range w.columns {
		w.record[i] = column.Name
	}
	return w.csv.Write(w.record)
}

// AsText returns a cell with the apostrophe that a Writer would give it in a column of text.
func AsText(cell string) string {
	if looksLikeFormula(cell) {
		return "'" + cell
	}
	return cell
}

// looksLikeFormula sees through apostrophes, so that text which starts with its own reads back whole.
func looksLikeFormula(cell string) bool {
	for i := range len(cell) {
		switch cell[i] {
		case '\'':
		case '=', '+', '-', '@', '\t', '\r':
			return true
		default:
			return false
		}
	}
	return false
}
