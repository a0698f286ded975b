package tabular

import (
	"bytes"
	"errors"
	"strconv"
	"testing"

	"github.com/xuri/excelize/v2"
)

func TestWorkbookWriterMakesNumbersOnlyOfFigures(t *testing.T) {
	const text, number = excelize.CellTypeInlineString, excelize.CellTypeUnset
	cells := []struct {
		column        Type
		written, want string
		kind          excelize.CellType
	}{
		{Text, "037833100", "037833100", text},
		{Text, "12345E108", "12345E108", text},
		{Text, "=1+1", "=1+1", text},
		{Text, "-5", "-5", text},
		{Text, "<a> & b", "<a> & b", text},
		{Number, "-1234.50", "-1234.5", number},
		{Number, "100", "100", number},
		{Number, "9999999999999.99", "9999999999999.99", number},
		{Number, "92233720368547758.07", "92233720368547758.07", text},
		{Number, "=1+1", "=1+1", text},
		{Number, "", "", number},
	}
	var columns Schema
	var row []string
	for i, c := range cells {
		columns, row = append(columns, Column{Name: strconv.Itoa(i), Type: c.column}), append(row, c.written)
	}
	var out bytes.Buffer
	w := NewWorkbookWriter(&out, columns)
	must(t, w.Write(row))
	must(t, w.Flush())

	book, err := excelize.OpenReader(&out)
	must(t, err)
	defer book.Close()
	for i, c := range cells {
		sheet, at := book.GetSheetName(0), string(rune('A'+i))+"2"
		got, err := book.GetCellValue(sheet, at, excelize.Options{RawCellValue: true})
		must(t, err)
		kind, err := book.GetCellType(sheet, at)
		must(t, err)
		formula, err := book.GetCellFormula(sheet, at)
		must(t, err)
		if got != c.want || kind != c.kind || formula != "" {
			t.Errorf("%q became %q of type %d, with the formula %q", c.written, got, kind, formula)
		}
	}
}

func TestWorkbookWriterWritesNothingIfTheSheetOverflows(t *testing.T) {
	var out bytes.Buffer
	w := NewWorkbookWriter(&out, Schema{{Name: "id"}})
	w.rows = excelize.TotalRows - 1
	must(t, w.Write([]string{"the last"}))
	if err := w.Write([]string{"one more"}); !errors.Is(err, ErrSheetFull) {
		t.Errorf("Write: %v", err)
	}
	if err := w.Flush(); !errors.Is(err, ErrSheetFull) || out.Len() > 0 {
		t.Errorf("Flush wrote %d bytes: %v", out.Len(), err)
	}
}
