package tabular

import (
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// ErrSheetFull reports more rows than a worksheet has.
var ErrSheetFull = fmt.Errorf("a worksheet holds %d rows: take this report as CSV", excelize.TotalRows)

// WorkbookWriter writes a table as xlsx. Only Number cells are numbers, so that
// identifiers keep their zeros and no text is ever a formula.
type WorkbookWriter struct {
	out     io.Writer
	file    *excelize.File
	sheet   *excelize.StreamWriter
	columns Schema
	rows    int

	text, cents int
	err         error
}

// NewWorkbookWriter starts a workbook of one sheet. Flush writes it to w, and must be called.
func NewWorkbookWriter(w io.Writer, columns Schema) *WorkbookWriter {
	x := &WorkbookWriter{out: w, file: excelize.NewFile(), columns: columns}
	x.err = x.start()
	return x
}

func (x *WorkbookWriter) start() (err error) {
	const asText, withCents, width = 49, 4, 17
	if x.text, err = x.file.NewStyle(&excelize.Style{NumFmt: asText}); err != nil {
		return err
	}
	if x.cents, err = x.file.NewStyle(&excelize.Style{NumFmt: withCents}); err != nil {
		return err
	}
	if x.sheet, err = x.file.NewStreamWriter(x.file.GetSheetName(0)); err != nil {
		return err
	}
	if err := x.sheet.SetColWidth(1, len(x.columns), width); err != nil {
		return err
	}
	if err := x.sheet.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}); err != nil {
		return err
	}
	header := make([]any, len(x.columns))
	for i, c := range x.columns {
		header[i] = c.Name
	}
	return x.row(header)
}

// Write adds a row.
func (x *WorkbookWriter) Write(cells []string) error {
	values := make([]any, len(cells))
	for i, cell := range cells {
		values[i] = x.cell(x.columns[i].Type, cell)
	}
	if x.err == nil {
		x.err = x.row(values)
	}
	return x.err
}

func (x *WorkbookWriter) cell(kind Type, text string) any {
	if text == "" {
		return nil
	}
	// A spreadsheet's numbers have 15 digits. A longer figure stays exact as text.
	const mostDigits = 15
	whole, fraction, _ := strings.Cut(strings.TrimPrefix(text, "-"), ".")
	number, err := strconv.ParseFloat(text, 64)
	switch {
	case kind != Number || err != nil || len(whole)+len(fraction) > mostDigits:
		return excelize.Cell{StyleID: x.text, Value: text}
	case len(fraction) == 2:
		return excelize.Cell{StyleID: x.cents, Value: number}
	default:
		return number
	}
}

func (x *WorkbookWriter) row(values []any) error {
	if x.rows++; x.rows > excelize.TotalRows {
		return ErrSheetFull
	}
	return x.sheet.SetRow("A"+strconv.Itoa(x.rows), values)
}

// Flush writes the workbook, unless a row failed, and frees it.
func (x *WorkbookWriter) Flush() error {
	if x.err == nil {
		x.err = x.sheet.Flush()
	}
	if x.err == nil {
		x.err = x.file.Write(x.out)
	}
	return errors.Join(x.err, x.file.Close())
}
