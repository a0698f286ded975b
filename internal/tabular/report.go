package tabular

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/domain/calendar"
)

// Report reads a file that was laid out for people: several tables, with titles,
// labels and totals between them. It skips only blank and ruled lines, and leaves
// it to the caller to say what the others are. It is not safe for concurrent use.
type Report struct {
	r     *Reader
	first *Table
	asOf  calendar.Date
	// tables are kept by line, so that every pass shows the same ones.
	tables map[int]*Table
}

// Table is one table of a Report.
type Table struct {
	// Line is that of the header.
	Line     int
	Headings []string
	// Fits says that the table has the schema's required columns. Only then do its rows have Cells.
	Fits bool
	// Unused are the places of the headings that no column of the schema took.
	Unused []int

	header *header
	fields []field
	// figures are the places of the required columns of numbers.
	figures []int
}

// Heading returns what the table calls the schema's column i, or blank if it has none.
func (t *Table) Heading(i int) string {
	if at := t.header.at[i]; at != absent {
		return t.Headings[at]
	}
	return ""
}

// ReportLine is a line of a Report. Its slices are reused by the next.
type ReportLine struct {
	Row
	// Table is the one that the line heads or is under, and nil above the first.
	Table *Table
	// Written are the cells as the file has them, trimmed, up to the last that is not blank.
	Written []string
}

// IsHeader reports whether the line is its table's header.
func (l *ReportLine) IsHeader() bool { return l.Table != nil && l.Table.Line == l.Line }

// SheetRank orders a workbook's sheets by their names and their first tables that fit. The lowest is read, and a tie is a fault.
type SheetRank func(sheet string, first *Table) int

// OpenReport is NewReport for the file at path. Messages use the file's base name.
func OpenReport(path string, schema Schema, rank SheetRank) (*Report, error) {
	file, src, err := openFile(path)
	if err != nil {
		return nil, err
	}
	return newReport(newReader(filepath.Base(path), schema, file.Close), src, rank)
}

// NewReport finds the first table of src that fits the schema. Rank may be nil. Errors are as for NewReader.
func NewReport(name string, src Source, schema Schema, rank SheetRank) (*Report, error) {
	return newReport(newReader(name, schema), src, rank)
}

func newReport(r *Reader, src Source, rank SheetRank) (*Report, error) {
	r.matcher.rank = rank
	if _, err := r.orClose(r.findHeader(src)); err != nil {
		return nil, err
	}
	return &Report{r: r, first: r.header.table(), tables: map[int]*Table{}}, nil
}

// Name is what messages call the file.
func (p *Report) Name() string { return p.r.name }

// AsOf returns the date in a title such as "Holdings as of Mar 2, 2026", or zero. It is known after a Scan.
func (p *Report) AsOf() calendar.Date { return p.asOf }

// Notes says how the cells were read.
func (p *Report) Notes() []string { return p.r.Notes() }

// Close releases the file.
func (p *Report) Close() error { return p.r.Close() }

// Scan shows visit each line from the top, until it returns an error. It may be called again.
func (p *Report) Scan(visit func(*ReportLine) error) error {
	p.r.notes.forget(longRow)
	pass := reportPass{Report: p, apart: true}
	var failed, stopped error
	err := p.r.table.scan(0, len(p.first.Headings), func(rec *record) bool {
		if rec.width() == 0 || !slices.ContainsFunc(rec.cells, func(cell string) bool { return trim(cell) != "" && isNotRule(trim(cell)) }) {
			pass.apart = true
			return true
		}
		if failed = pass.read(rec); failed == nil {
			stopped = visit(&pass.line)
		}
		return failed == nil && stopped == nil
	})
	if err = cmp.Or(failed, err); err != nil {
		return p.r.named(err)
	}
	return stopped
}

// reportPass is where one Scan stands.
type reportPass struct {
	*Report
	line ReportLine
	// fitting is the latest table that fits.
	fitting *Table
	// apart says that a blank line or a label came last.
	apart bool
}

func (p *reportPass) read(rec *record) (err error) {
	l := &p.line
	l.Row, l.Written = Row{Line: rec.line}, l.Written[:0]
	for i := range rec.width() {
		l.Written = append(l.Written, rec.cell(i))
	}
	if l.Table, err = p.tableOf(rec); err != nil {
		return err
	}
	if len(p.tables) > MaxTables {
		return &Fault{Line: rec.line, Remedy: fmt.Sprintf("the file has over %d headers; keep one, at the top", MaxTables)}
	}
	p.apart = len(l.Written) == 1
	if rec.line < p.first.Line || p.apart && isDateLine(l.Written[0]) {
		p.asOf = cmp.Or(p.asOf, titleDate(rec))
	}
	switch {
	case l.Table == nil && p.first.heads(rec):
		return p.first.header.below(rec)
	case l.Table != nil && l.Table.Fits && !l.IsHeader():
		p.r.header, p.r.fields = l.Table.header, l.Table.fields
		l.Row, err = p.r.row(rec)
	}
	return err
}

// tableOf returns the table that rec starts or belongs to.
func (p *reportPass) tableOf(rec *record) (*Table, error) {
	current := p.line.Table
	if n := rec.width(); n < 2 || n > MaxColumns || current != nil && current.Fits && current.hasFigures(rec) {
		return current, nil
	}
	h := p.r.matcher.match(rec)
	switch {
	case h.complete:
		if faults := h.faults(); faults != nil {
			return nil, faults
		}
		p.fitting = p.table(h)
		return p.fitting, nil
	case p.isOtherHeader(h):
		return p.table(h), nil
	// A row that the other table has no room for shows that its header was only a remark.
	case p.fitting != nil && !current.Fits && current.header.matched < 2 && rec.width() > len(current.Headings) && p.fitting.heads(rec):
		return p.fitting, nil
	default:
		return current, nil
	}
}

// isOtherHeader reports whether h heads a table of something else. It must not take a faulty row for one.
func (p *reportPass) isOtherHeader(h *header) bool {
	filled := h.filled()
	if h.fault != "" || slices.ContainsFunc(filled, func(cell string) bool { return fold(cell) == "" || Number.reads(cell) || Date.reads(cell) }) {
		return false
	}
	switch {
	// Interactive Brokers marks each line of a statement as Header, Data or Total.
	case h.matched > 1 && len(filled) > 2, h.cell(1) == "Header":
		return true
	case !p.apart || len(filled) < 3:
		return false
	case p.fitting == nil:
		return true
	default:
		return !strings.ContainsAny(strings.Join(filled, ""), "0123456789:") && !strings.HasPrefix(h.cells[1], " ") &&
			(h.matched > 0 || len(h.keys) != len(p.fitting.Headings) && len(filled) == len(h.keys))
	}
}

func (p *Report) table(h *header) *Table {
	if p.tables[h.line] == nil {
		p.tables[h.line] = h.table()
	}
	return p.tables[h.line]
}

func (h *header) table() *Table {
	t := &Table{Line: h.line, Fits: h.complete, header: h, fields: h.fields()}
	for i, c := range h.schema {
		if c.Required && c.Type == Number && h.complete {
			t.figures = append(t.figures, h.standIn(i))
		}
	}
	for i := range h.keys {
		if t.Headings = append(t.Headings, h.cell(i)); h.cell(i) != "" && !slices.Contains(h.at, i) {
			t.Unused = append(t.Unused, i)
		}
	}
	return t
}

// hasFigures reports whether rec has a number in each required column of numbers.
func (t *Table) hasFigures(rec *record) bool {
	for _, at := range t.figures {
		cell := rec.cell(at)
		if plain, _ := scanPlain(cell); !plain && !Number.reads(cell) {
			return false
		}
	}
	return true
}

// heads reports whether rec could be a row of t.
func (t *Table) heads(rec *record) bool {
	h := t.header
	// A Flex query may start each line with its kind.
	if h.cell(0) == "HEADER" && rec.cell(0) != "DATA" {
		return false
	}
	for i, c := range h.schema {
		if c.Required && rec.cell(h.standIn(i)) == "" {
			return false
		}
	}
	return 2*len(rec.filled()) > len(h.keys) && t.hasFigures(rec)
}
