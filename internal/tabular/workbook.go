package tabular

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// workbook is an xlsx file.
type workbook struct {
	file  *excelize.File
	epoch epoch
	// uncomputed is the first cell whose formula has no saved value.
	uncomputed string
}

func openWorkbook(src Source) (_ *workbook, err error) {
	defer contain(&err)
	w := &workbook{epoch: epoch1900}
	if err := w.inspect(src); err != nil {
		return nil, err
	}
	w.file, err = excelize.OpenReader(io.NewSectionReader(src, 0, src.Size()), excelize.Options{UnzipSizeLimit: MaxWorkbookSize})
	if err != nil {
		if w.file != nil {
			err = errors.Join(err, w.file.Close())
		}
		return nil, damagedWorkbook(err)
	}
	props, err := w.file.GetWorkbookProps()
	if err != nil {
		return nil, damagedWorkbook(errors.Join(err, w.file.Close()))
	}
	if props.Date1904 != nil && *props.Date1904 {
		w.epoch = epoch1904
	}
	return w, nil
}

// inspect goes through the archive first, because excelize takes broken XML
// for the end of a sheet, and would lose the rows after it without a word.
func (w *workbook) inspect(src Source) error {
	archive, err := zip.NewReader(src, src.Size())
	if err != nil {
		return damagedWorkbook(err)
	}
	if !slices.ContainsFunc(archive.File, func(f *zip.File) bool { return strings.HasSuffix(f.Name, "workbook.xml") }) {
		return &Fault{Remedy: "the file is a zip archive but no xlsx workbook; unpack it, or save it as CSV or xlsx"}
	}
	room := uint64(MaxWorkbookSize)
	for _, part := range archive.File {
		if part.UncompressedSize64 > room || src.Size() > MaxWorkbookSize {
			return &Fault{Remedy: fmt.Sprintf("the workbook unpacks to over %d MiB; save it as CSV", MaxWorkbookSize>>20)}
		}
		room -= part.UncompressedSize64
	}
	for _, part := range archive.File {
		name := strings.ToLower(part.Name)
		if strings.HasSuffix(name, ".xml") && (strings.Contains(name, "worksheets") || strings.Contains(name, "sharedstrings")) {
			if err := w.inspectPart(part); err != nil {
				return damagedWorkbook(err)
			}
		}
	}
	return nil
}

func (w *workbook) inspectPart(part *zip.File) (err error) {
	content, err := part.Open()
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, content.Close()) }()
	var cell xml.StartElement
	var inside string
	var awaited bool // a formula's value
	for decoder := xml.NewDecoder(content); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return err
		}
		switch t := token.(type) {
		case xml.StartElement:
			if inside = t.Name.Local; inside == "c" {
				cell, awaited = t, false
			}
			awaited = awaited || inside == "f"
		case xml.CharData:
			awaited = awaited && inside != "v"
		case xml.EndElement:
			if t.Name.Local == "c" && awaited && w.uncomputed == "" && attribute(cell, "t") != "str" {
				w.uncomputed = attribute(cell, "r")
			}
			inside = ""
		}
	}
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func damagedWorkbook(cause any) error {
	return &Fault{Remedy: fmt.Sprintf("the workbook is damaged or cut short (%v); save it again, as xlsx or CSV", cause)}
}

// contain turns a panic of excelize on a malformed file into a fault.
func contain(err *error) {
	if cause := recover(); cause != nil {
		*err = damagedWorkbook(cause)
	}
}

func (w *workbook) tables() []table {
	var tables []table
	for _, name := range w.file.GetSheetList() {
		open := func(below, _ int) (cursor, error) {
			stored, err := w.file.Rows(name)
			if err != nil {
				return nil, damagedWorkbook(err)
			}
			shown, err := w.file.Rows(name)
			if err != nil {
				return nil, damagedWorkbook(errors.Join(err, stored.Close()))
			}
			return &sheet{stored: stored, shown: shown, below: below, epoch: w.epoch}, nil
		}
		tables = append(tables, table{sheet: name, open: open})
	}
	return tables
}

// sheet streams a worksheet twice over, as stored and as shown. That is the
// only way in which excelize tells of a cell's format without loading the sheet.
type sheet struct {
	stored, shown *excelize.Rows
	below, line   int
	epoch         epoch
}

func (s *sheet) close() error { return errors.Join(s.stored.Close(), s.shown.Close()) }

func (s *sheet) next(rec *record) (err error) {
	defer contain(&err)
	for s.stored.Next() && s.shown.Next() {
		stored, storedErr := s.stored.Columns(excelize.Options{RawCellValue: true})
		shown, shownErr := s.shown.Columns()
		if err := errors.Join(storedErr, shownErr); err != nil {
			return damagedWorkbook(err)
		}
		if s.line++; s.line <= s.below {
			continue
		}
		*rec = record{line: s.line, lastLine: s.line, cells: stored}
		shown = append(shown, make([]string, max(0, len(stored)-len(shown)))...)
		for i := range stored {
			stored[i] = rec.decode(s.value(stored[i], trim(shown[i])))
		}
		return nil
	}
	if err := errors.Join(s.stored.Error(), s.shown.Error()); err != nil {
		return damagedWorkbook(err)
	}
	return io.EOF
}

var (
	storedNumber = regexp.MustCompile(`^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$`)
	shownAsDate  = regexp.MustCompile(`(?i)\d:\d|\d[-/.]\d+[-/.]\d|\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)`)
)

// value gives what a cell holds, however few of its digits are shown.
func (s *sheet) value(stored, shown string) string {
	if stored == shown || !storedNumber.MatchString(stored) {
		return stored
	}
	if shown == "TRUE" || shown == "FALSE" || strings.TrimLeft(shown, "0") == stored {
		return shown
	}
	n, err := strconv.ParseFloat(stored, 64)
	if err != nil {
		return stored
	}
	if isPercent(n, shown) {
		return written(n*100) + "%"
	}
	// A date is spelt out, so that one in a column of numbers is refused.
	if shownAsDate.MatchString(shown) {
		m, ok := s.epoch.moment(n)
		if !ok {
			return shown
		}
		if m.clock == "" && strings.Contains(shown, ":") {
			m.clock = midnight
		}
		return m.String()
	}
	return written(n)
}

var shownDigits = regexp.MustCompile(`\d*\.?\d+(E[-+]\d+)?`)

// isPercent reports whether a format shows n a hundred times as large. The cell then
// reads as it does in a CSV file, and 99.25% cannot pass for a price of 0.9925.
// A format may also put the sign after a number that it leaves as it is.
func isPercent(n float64, shown string) bool {
	if !strings.ContainsAny(shown, "%％") {
		return false
	}
	seen, err := strconv.ParseFloat(shownDigits.FindString(strings.ReplaceAll(shown, ",", "")), 64)
	size := math.Abs(n)
	return err != nil || math.Abs(seen-100*size) <= max(1, 10*size)
}

// written leaves out the digits past the fifteenth, which are noise from binary arithmetic.
func written(n float64) string {
	rounded := strconv.FormatFloat(n, 'g', 15, 64)
	if plain, ok := readNumber(rounded, '.'); ok {
		return plain
	}
	return rounded
}
