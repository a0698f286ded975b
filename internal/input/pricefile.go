package input

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"regexp"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/tabular"
)

// downloadColumns are those of a vendor's file, in the places of priceColumns. Only
// the headings tell the layouts apart, so a vendor that is new needs no code.
var downloadColumns = tabular.Schema{
	{Name: "date", Type: tabular.Date, Required: true, Aliases: []string{"timestamp", "datetime", "time", "trade_date"}},
	{Name: "symbol", Aliases: []string{"ticker", "cusip", "isin"}},
	{Name: "close", Type: tabular.Number, Aliases: []string{"close/last", "closing_price", "close_price", "last", "last_price", "price"}},
	{Name: "volume", Type: tabular.Number, Aliases: []string{"vol"}},
	{Name: "adj_close", Type: tabular.Number, Aliases: []string{"adjusted_close"}},
}

// The places of the cells in a row of priceColumns or downloadColumns.
const (
	dateCell = iota
	securityCell
	closeCell
	volumeCell
	adjustedCell
)

// PriceFile reads closes in any layout: a row for each security and day, a
// vendor's file of one security, or a column for each security.
type PriceFile struct {
	name   string
	reader *tabular.Reader
	series []series
	// wide is nil unless each security has its own columns.
	wide *wideTable
	// tagged says that the symbols end in their country, as in the bulk files of Stooq.
	tagged bool
	// doubts are the first cells of a wide table that will be refused, for UseHeadings.
	doubts []doubt

	// Missing counts the closes so far that were blank, null or zero, and Early
	// those that were older than the calendar. Both kinds were skipped.
	Missing, Early int
	firstMissing   int
}

// doubt is a cell under its column of Prices, and under the file's own heading.
type doubt struct {
	line                   int
	column, value, heading string
}

// OpenPrices reads the header of a file that names its securities, which messages call name.
// An error is a *tabular.Fault, or several.
func OpenPrices(name string, src tabular.Source) (*PriceFile, error) {
	return openPrices(name, src, priceColumns, "cusip")
}

// OpenDownload is OpenPrices for a vendor's file, whose rows may leave their security unnamed.
func OpenDownload(name string, src tabular.Source) (*PriceFile, error) {
	return openPrices(name, src, downloadColumns, "close", "adj_close")
}

// openPrices takes a file for a wide table only if it fails as a long one, which has one of the telling columns.
func openPrices(name string, src tabular.Source, schema tabular.Schema, telling ...string) (*PriceFile, error) {
	reader, longErr := tabular.NewReader(name, src, schema)
	if longErr == nil && slices.ContainsFunc(telling, reader.Has) {
		return longPrices(name, reader), nil
	}
	switch p, err := widePrices(name, src); {
	case !errors.Is(err, tabular.ErrNoLayout):
		if reader != nil {
			_ = reader.Close() // nothing was written
		}
		return p, err
	case longErr != nil:
		return nil, offerWide(longErr)
	default:
		return longPrices(name, reader), nil
	}
}

func longPrices(name string, r *tabular.Reader) *PriceFile {
	var s series
	for f, place := range map[figure]int{plainClose: closeCell, adjustedClose: adjustedCell, volume: volumeCell} {
		if r.Has(downloadColumns[place].Name) {
			s.columns[f] = place
		}
	}
	return &PriceFile{name: name, reader: r, series: []series{s}, tagged: r.Heading("cusip")+r.Heading("symbol") == "<TICKER>"}
}

func widePrices(name string, src tabular.Source) (*PriceFile, error) {
	p := &PriceFile{name: name}
	reader, err := tabular.NewPlannedReader(name, src, func(preview []tabular.Row) (*tabular.Layout, error) {
		wide, err := planWide(preview)
		if wide == nil {
			return nil, err
		}
		p.wide = cmp.Or(p.wide, wide)
		return &wide.Layout, nil
	})
	if err != nil {
		return nil, err
	}
	p.reader, p.series = reader, p.wide.series
	return p, nil
}

// offerWide tells of the other layout, where a header has nothing of the long one but its date.
func offerWide(err error) error {
	faults, _ := errors.AsType[tabular.Faults](err)
	if len(faults) == 2 && faults[0].Column == "cusip" && faults[1].Column == "close" && faults[0].Value+faults[1].Value == "" {
		faults[1].Remedy += ", or have only a date and a column of closes under each symbol"
	}
	return err
}

// Symbols returns the securities that have columns of their own, which are none unless the table is wide.
func (p *PriceFile) Symbols() (names []security.Identifier) {
	for _, s := range p.series {
		if s.security != "" {
			names = append(names, s.security)
		}
	}
	return names
}

// NamesSecurities reports whether the header or the rows say whose prices these are.
func (p *PriceFile) NamesSecurities() bool {
	return p.wide != nil || p.reader.Has("cusip") || p.reader.Has("symbol")
}

// Columns says which closes the file has. The plain one is used where there are both.
func (p *PriceFile) Columns() (plain, adjusted bool) {
	has := func(f figure) bool {
		return slices.ContainsFunc(p.series, func(s series) bool { return s.columns[f] != 0 })
	}
	return has(plainClose), has(adjustedClose)
}

// Rows yields the closes as rows of Prices. An error is the last thing yielded. Each row's Cells is reused by the next.
func (p *PriceFile) Rows() iter.Seq2[Row, error] { return p.closes(Rows(Prices, p.name, p.reader)) }

// closes turns the reader's rows into a row for each close.
func (p *PriceFile) closes(rows iter.Seq2[Row, error]) iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		if p.series[0].close() == 0 {
			yield(Row{}, NoCloses(p.name))
			return
		}
		cells := make([]string, len(priceColumns))
		for row, err := range rows {
			if err != nil {
				yield(Row{}, err)
				return
			}
			read := row.Cells
			// A fault of the whole row is told once, whether or not it has a close. A lone close's date is checked later.
			lone := p.wide == nil && !isMissing(read[p.series[0].close()])
			faulty := row.Fault != "" || !lone && !isDateOrProse(read[dateCell])
			for i := range p.series {
				s := &p.series[i]
				if s.fill(cells, read); p.tagged {
					cells[securityCell] = strings.TrimSuffix(cells[securityCell], ".US")
				}
				if row.Cells = cells; !faulty && p.skip(row) {
					continue
				}
				if p.wide != nil {
					p.watch(s, row)
				}
				if !yield(row, nil) {
					return
				}
				if faulty {
					break
				}
			}
		}
	}
}

// NoCloses is the fault of a vendor's file in which no column is known for a close.
func NoCloses(file string) error {
	return tabular.Faults{{File: file, Line: 1, Column: "close", Remedy: "add this column, or one headed Close/Last or Price"}}
}

// fill makes the cells of a row of Prices from those that were read.
func (s *series) fill(cells, read []string) {
	cells[dateCell], cells[securityCell], cells[closeCell], cells[volumeCell] = read[dateCell], string(s.security), read[s.close()], ""
	if s.security == "" {
		cells[securityCell] = read[securityCell]
	}
	if at := s.columns[volume]; at != 0 {
		cells[volumeCell] = unlessNull(read[at])
	}
}

// isDateOrProse is false for a date that is garbled, as by a row whose cells have run together.
func isDateOrProse(cell string) bool {
	_, err := calendar.ParseDate(cell)
	return err == nil || beforeCalendar.MatchString(cell) || !strings.ContainsAny(cell, "0123456789")
}

// skip counts a row that has no close to give.
func (p *PriceFile) skip(row Row) bool {
	switch date, closing := row.Cells[dateCell], row.Cells[closeCell]; {
	case date < "1971" && beforeCalendar.MatchString(date):
		p.Early++
	case isMissing(closing):
		p.Missing++
		p.firstMissing = cmp.Or(p.firstMissing, row.Line)
	default:
		return false
	}
	return true
}

// beforeCalendar matches 1900 to 1970. Vendors have old firms' prices from 1962.
var beforeCalendar = regexp.MustCompile(`^19([0-6]\d|70)-\d\d-\d\d$`)

// null matches the ways in which vendors, databases and spreadsheets say that they have no figure.
var null = regexp.MustCompile(`^(?i)(|\.|\$? *\p{Pd}+|\\N|<?n[./]?a\.?>?|#n/?a\b.*|-?nan|null|\(null\)|none|nil|n/?d|no data|missing)$`)

func isNull(cell string) bool {
	return (cell == "" || cell[0] < '0' || cell[0] > '9') && null.MatchString(cell)
}

// unlessNull blanks a cell that says that there is no figure.
func unlessNull(cell string) string {
	if isNull(cell) {
		return ""
	}
	return cell
}

// isMissing reports whether a close is null or zero.
func isMissing(cell string) bool {
	if isNull(cell) {
		return true
	}
	if strings.ContainsAny(cell, "123456789") {
		return false
	}
	price, err := money.ParseClose(cell)
	return err == nil && price == 0
}

// watch keeps the heading of a cell that will be refused, since a row of Prices has no place for it.
func (p *PriceFile) watch(s *series, row Row) {
	if len(p.doubts) >= tabular.MostFaults {
		return
	}
	f := read(row)
	f.closeAndVolume()
	for _, fault := range f.faults {
		if at := map[string]int{"close": s.close(), "volume": s.columns[volume]}[fault.Field]; at != 0 {
			p.doubts = append(p.doubts, doubt{row.Line, fault.Field, row.Cell(fault.Field), p.wide.Schema[at].Name})
		}
	}
}

// UseHeadings has those of the faults that are this file's call each column what the file calls it.
func (p *PriceFile) UseHeadings(faults tabular.Faults) {
	if p.wide == nil {
		p.reader.UseHeadings(faults)
		return
	}
	for _, fault := range faults {
		if fault.File != p.name {
			continue
		}
		if i := slices.IndexFunc(p.doubts, func(d doubt) bool {
			return d.line == fault.Line && d.column == fault.Column && strings.HasPrefix(d.value, strings.TrimSuffix(fault.Value, "..."))
		}); i >= 0 {
			fault.Column = p.doubts[i].heading
			p.doubts = slices.Delete(p.doubts, i, i+1)
		} else if fault.Column == "cusip" {
			fault.Column, fault.Value = fault.Value, ""
		}
	}
}

// ExpectOtherColumns withdraws the notes on the columns that a vendor's file always has to spare.
func (p *PriceFile) ExpectOtherColumns() { p.reader.ExpectOtherColumns() }

// LayoutNotes says what has been ignored or assumed so far, apart from what Columns, Missing and Early tell.
func (p *PriceFile) LayoutNotes() []string {
	notes := p.reader.Notes()
	if p.wide != nil && len(p.wide.ignored) > 0 {
		notes = append(notes, fmt.Sprintf("%s: the column %.64q was ignored, as it holds no security's closes (%d in all).", p.name, p.wide.ignored[0], len(p.wide.ignored)))
	}
	return notes
}

// Notes says all that has been ignored or assumed so far.
func (p *PriceFile) Notes() []string {
	notes := p.LayoutNotes()
	switch plain, adjusted := p.Columns(); {
	case plain && adjusted:
		notes = append(notes, p.name+": Close was used, and not Adj Close: positions are valued at the price that traded.")
	case adjusted:
		notes = append(notes, p.name+": Adj Close was used, as there is no Close: it understates older prices by the dividends since.")
	}
	if p.Missing > 0 {
		notes = append(notes, fmt.Sprintf("%s line %d: a close that is missing or zero was skipped (%d in all), so the close before stands for that day.", p.name, p.firstMissing, p.Missing))
	}
	if p.Early > 0 {
		notes = append(notes, fmt.Sprintf("%s: closes from before 1971 were left out (%d in all).", p.name, p.Early))
	}
	return notes
}

// Close frees what a workbook holds.
func (p *PriceFile) Close() error { return p.reader.Close() }
