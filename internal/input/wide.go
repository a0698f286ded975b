package input

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/tabular"
)

const (
	// maxWideColumns leaves room for a broad index, or for six figures of 500 symbols.
	maxWideColumns = 5000
	// tallestHeader is a row of symbols, two of figures, and one that names the dates.
	tallestHeader = 4
	// sampleRows is how many rows are enough to show what a column holds.
	sampleRows = 20
)

// series is the columns that price one security, by their places in the schema. Zero is none.
type series struct {
	// security is blank where each row names its own.
	security security.Identifier
	columns  [volume + 1]int
}

// close prefers the plain one: a close that is adjusted for dividends is no price to value a position at.
func (s *series) close() int { return cmp.Or(s.columns[plainClose], s.columns[adjustedClose]) }

// wideTable has a row for each day, and a column or several for each security.
type wideTable struct {
	tabular.Layout
	series []series
	// ignored are the headings that are neither a symbol nor a figure.
	ignored []string
}

// planWide returns nil unless the rows begin a wide table.
func planWide(preview []tabular.Row) (*wideTable, error) {
	for body := 1; body < len(preview); body++ {
		if !holdsData(preview[body]) || holdsData(preview[body-1]) {
			continue
		}
		for first := max(0, body-tallestHeader); first < body; first++ {
			top := tableTop{header: preview[first:body], sample: preview[body:min(body+sampleRows, len(preview))]}
			if wide, err := top.plan(); wide != nil || err != nil {
				if wide != nil {
					wide.First, wide.Last = first, body-1
				}
				return wide, err
			}
		}
	}
	return nil, nil
}

// holdsData passes over whole numbers, which in a header are CUSIPs.
func holdsData(row tabular.Row) bool {
	return slices.ContainsFunc(row.Cells[:min(len(row.Cells), maxWideColumns)], func(cell string) bool {
		return tabular.Date.Fits(cell) || strings.ContainsAny(cell, ".,") && tabular.Number.Fits(cell)
	})
}

// tableTop is rows that may be a header, and the first below them.
type tableTop struct{ header, sample []tabular.Row }

// wideColumn is what the header says of one column.
type wideColumn struct {
	at              int
	heading, symbol string
	figure          figure
}

func cellAt(row tabular.Row, at int) string {
	if at >= len(row.Cells) {
		return ""
	}
	return row.Cells[at]
}

// filledAt returns the cells of a column that are not blank.
func filledAt(rows []tabular.Row, at int) (cells []string) {
	for _, row := range rows {
		if cell := cellAt(row, at); cell != "" {
			cells = append(cells, cell)
		}
	}
	return cells
}

func every(cells []string, is func(string) bool) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return !is(cell) })
}

func isLabel(heading string) bool {
	return dateHeadings.has(heading) || indexHeadings.has(heading) || figureLabels.has(heading) || symbolLabels.has(heading)
}

func (t tableTop) refuse(value, format string, args ...any) error {
	return wideFault{&tabular.Fault{Line: t.header[0].Line, Value: value, Remedy: fmt.Sprintf(format, args...)}}
}

// ErrWide is in the error of a table that has a column for each security, but a fault in its header.
var ErrWide = errors.New("a wide table cannot be read")

type wideFault struct{ *tabular.Fault }

func (f wideFault) Unwrap() []error { return []error{f.Fault, ErrWide} }

func (t tableTop) plan() (*wideTable, error) {
	width := len(slices.MaxFunc(t.header, func(a, b tabular.Row) int { return len(a.Cells) - len(b.Cells) }).Cells)
	dates := t.dateColumns(min(width, maxWideColumns))
	switch {
	case len(dates) == 0 || !every(filledAt(t.header, dates[0]), isLabel):
		return nil, nil
	case width > maxWideColumns:
		return nil, t.refuse("", "the header has over %d columns; split the table into several files", maxWideColumns)
	}
	var places []int
	for at := range width {
		if !slices.Contains(dates, at) && (at > dates[0] || !t.isIndex(at)) {
			places = append(places, at)
		}
	}
	columns := t.columns(dates[0], places)
	if !t.sift(columns) {
		return nil, nil
	}
	if len(dates) > 1 {
		return nil, t.refuse("", "columns %d and %d both hold dates; give all the securities one column of dates, or each a file of its own", dates[0]+1, dates[1]+1)
	}
	return t.assemble(width, dates[0], columns)
}

// dateColumns goes by the headings. Failing that it takes the labels of a data frame's rows, which need have none.
func (t tableTop) dateColumns(width int) (dates []int) {
	holdsDates := func(at int) bool { return slices.ContainsFunc(filledAt(t.sample, at), tabular.Date.Fits) }
	for at := range width {
		if slices.ContainsFunc(filledAt(t.header, at), dateHeadings.has) && (dates == nil || holdsDates(at)) {
			dates = append(dates, at)
		}
	}
	if at := slices.IndexFunc([]int{0, 1}, holdsDates); dates == nil && at >= 0 && at < width {
		return []int{at}
	}
	return dates
}

// isIndex reports whether a column only numbers the rows.
func (t tableTop) isIndex(at int) bool {
	headings, cells := filledAt(t.header, at), filledAt(t.sample, at)
	counts := len(cells) > 0 && (cells[0] == "0" || cells[0] == "1")
	for i, cell := range cells {
		n, err := strconv.Atoi(cell)
		if err != nil {
			return false
		}
		counts = counts && strconv.Itoa(n-i) == cells[0]
	}
	return every(headings, indexHeadings.has) || len(t.header) > 1 && every(headings, isLabel) || counts && (len(cells) > 1 || longHeadings.has(headings[0]))
}

// columns reads the headings at the given places. It returns nil if the rows are no header.
func (t tableTop) columns(date int, places []int) []wideColumn {
	var symbols, kinds []tabular.Row
	for _, row := range t.header {
		var cells []string
		for _, at := range places {
			cells = append(cells, filledAt([]tabular.Row{row}, at)...)
		}
		switch {
		case every(cells, saysNothing):
		case figureLabels.has(cellAt(row, date)) || areFigures(cells):
			kinds = append(kinds, row)
		default:
			symbols = append(symbols, row)
		}
	}
	switch {
	case len(symbols) != 1:
		return nil
	case len(kinds) > 0:
		return stackedColumns(symbols[0], kinds[len(kinds)-1], places)
	}
	columns := make([]wideColumn, len(places))
	for i, at := range places {
		columns[i] = wideColumn{at: at, heading: cellAt(symbols[0], at)}
		columns[i].symbol, columns[i].figure = splitHeading(columns[i].heading)
	}
	return columns
}

var dollarUnit = regexp.MustCompile(`^(?i)[(\[]?(usd|us\$|\$)[)\]]?$`)

// saysNothing knows a cell from a row of units.
func saysNothing(cell string) bool {
	return strings.Trim(cell, "-") == "" || dollarUnit.MatchString(cell)
}

func areFigures(headings []string) bool {
	return slices.ContainsFunc(headings, func(h string) bool { return figureOf(h) == plainClose || figureOf(h) == adjustedClose }) ||
		every(headings, func(h string) bool { return figureOf(h) != unstated }) && !every(headings, isAlsoTicker)
}

// stackedColumns reads a header of two rows. A spreadsheet merges the upper one's repeats, which leaves blanks.
func stackedColumns(symbols, kinds tabular.Row, places []int) (columns []wideColumn) {
	var symbol, kind string
	for _, at := range places {
		if symbols.Line < kinds.Line {
			symbol, kind = cmp.Or(cellAt(symbols, at), symbol), cellAt(kinds, at)
		} else {
			symbol, kind = cellAt(symbols, at), cmp.Or(cellAt(kinds, at), kind)
		}
		if symbol != "" && kind != "" {
			columns = append(columns, wideColumn{at, symbol + " " + kind, symbol, cmp.Or(figureOf(kind), otherFigure)})
		}
	}
	return columns
}

// sift leaves a symbol only in the columns that belong to a security, and reports whether the table is a wide one.
func (t tableTop) sift(columns []wideColumn) bool {
	stated := slices.ContainsFunc(columns, func(c wideColumn) bool { return c.figure == plainClose || c.figure == adjustedClose })
	capitals := slices.ContainsFunc(columns, func(c wideColumn) bool {
		return isTicker(c.symbol) && !isAlsoTicker(c.symbol)
	})
	wide := false
	for i := range columns {
		c := &columns[i]
		cells := slices.DeleteFunc(filledAt(t.sample, c.at), isNull)
		text := len(cells) > 0 && !slices.ContainsFunc(cells, tabular.Number.Fits)
		switch bare := figureOf(c.heading); {
		case c.figure != unstated:
			wide = wide || isSymbol(c.symbol)
		case longHeadings.has(c.heading) && !isAlsoTicker(c.heading), text && (!capitals || every(cells, isTicker)):
			return false
		case bare != unstated && bare != volume && (!isAlsoTicker(c.heading) || isUpper(c.heading) != capitals):
			return false // one security's own file, perhaps without its close
		case stated, bare == volume, text && !isTicker(c.heading):
			c.symbol = ""
		default:
			c.figure = plainClose
			wide = wide || isSymbol(c.symbol) && bare == unstated
		}
	}
	return wide
}

func (t tableTop) assemble(width, date int, columns []wideColumn) (*wideTable, error) {
	w := &wideTable{}
	w.Headings = make([]string, width)
	add := func(at int, c tabular.Column) int {
		w.Headings[at], w.Schema, w.At = c.Name, append(w.Schema, c), append(w.At, at)
		return len(w.At) - 1
	}
	labels := append(filledAt(t.header, date), "date")
	add(date, tabular.Column{Name: labels[slices.IndexFunc(labels, dateHeadings.has)], Type: tabular.Date, Required: true})
	places := map[security.Identifier]int{}
	for _, c := range columns {
		w.Headings[c.at] = c.heading
		if c.symbol == "" && len(filledAt(t.sample, c.at)) > 0 {
			w.ignored = append(w.ignored, cmp.Or(c.heading, fmt.Sprint("column ", c.at+1)))
		}
		if c.symbol == "" || c.figure == otherFigure {
			continue
		}
		name := symbolOf(c.symbol)
		if _, seen := places[name]; !seen {
			places[name], w.series = len(w.series), append(w.series, series{security: name})
		}
		column := &w.series[places[name]].columns[c.figure]
		if *column != 0 {
			return nil, t.refuse(c.heading, "columns %d and %d give the same figure of %.64q; remove one", w.At[*column]+1, c.at+1, name)
		}
		*column = add(c.at, tabular.Column{Name: c.heading, Type: tabular.Number})
	}
	for _, s := range w.series {
		if s.close() == 0 {
			w.ignored = append(w.ignored, w.Schema[s.columns[volume]].Name)
		}
	}
	if w.series = slices.DeleteFunc(w.series, func(s series) bool { return s.close() == 0 }); len(w.series) == 0 {
		return nil, t.refuse("", "the table has columns for each security, but none of them is a close; add Close or Adj Close")
	}
	return w, nil
}
