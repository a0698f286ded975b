package input

import (
	"iter"
	"regexp"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/tabular"
)

// DownloadColumns are those of one security's prices, as vendors write them. Only
// the headings tell the layouts apart, so a vendor that is new needs no code.
var DownloadColumns = tabular.Schema{
	{Name: "date", Type: tabular.Date, Required: true, Aliases: []string{"timestamp", "datetime", "time"}},
	{Name: "close", Type: tabular.Number, Aliases: []string{"close/last", "closing_price", "close_price", "last", "last_price", "price"}},
	{Name: "adj_close", Type: tabular.Number, Aliases: []string{"adjusted_close"}},
	{Name: "volume", Type: tabular.Number, Aliases: []string{"vol"}},
}

// Download is a vendor's file of one security's prices.
type Download struct {
	name     string
	security security.ID
	reader   *tabular.Reader
	// Blanks counts the rows so far that had a date and no close, which were skipped.
	Blanks int
	// Early counts those that were skipped for being older than the calendar.
	Early int
}

// NewDownload takes a reader of DownloadColumns, which messages call name.
func NewDownload(name string, of security.ID, r *tabular.Reader) *Download {
	r.ExpectOtherColumns()
	return &Download{name: name, security: of, reader: r}
}

// Columns says which closes the file has. The plain one is used where there are
// both: a close that is adjusted for dividends is no price to value a position at.
func (d *Download) Columns() (plain, adjusted bool) {
	return d.reader.Has("close"), d.reader.Has("adj_close")
}

// Notes says what has been ignored or assumed so far.
func (d *Download) Notes() []string { return d.reader.Notes() }

// Rows yields the closes as rows of Prices. An error is the last thing yielded.
func (d *Download) Rows() iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		column := "close"
		switch plain, adjusted := d.Columns(); {
		case !plain && !adjusted:
			yield(Row{}, tabular.Faults{{File: d.name, Line: 1, Column: column, Remedy: "add this column, or one headed Close/Last, Price or Adj Close"}})
			return
		case !plain:
			column = "adj_close"
		}
		var cells []string
		for row, err := range Rows(Prices, d.name, d.reader) {
			if err != nil {
				yield(Row{}, err)
				return
			}
			f := fields{schema: DownloadColumns, cells: row.Cells}
			if beforeCalendar.MatchString(f.text("date")) {
				d.Early++
				continue
			}
			closing := unlessNull(f.text(column))
			if closing == "" && row.Fault == "" {
				d.Blanks++
				continue
			}
			cells = append(cells[:0], f.text("date"), string(d.security), closing, unlessNull(f.text("volume")))
			if row.Cells = cells; !yield(row, nil) {
				return
			}
		}
	}
}

// beforeCalendar matches 1900 to 1970. Vendors have old firms' prices from 1962.
var beforeCalendar = regexp.MustCompile(`^19([0-6]\d|70)-`)

var nulls = []string{"null", "n/a", "#n/a", "na", "nan", "-", "--"}

// unlessNull blanks the ways in which vendors say that they have no figure.
func unlessNull(cell string) string {
	if slices.Contains(nulls, strings.ToLower(cell)) {
		return ""
	}
	return cell
}
