package input

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/statement"
	"github.com/novate-clearing/novate/internal/tabular"
)

// IssuerFile is what an issuer's holdings file says of one fund.
type IssuerFile struct {
	// Date is zero if the file gives none.
	Date calendar.Date
	// Holdings has each security once, in the file's order.
	Holdings []IssuerLine
	// Others are the lines that no basket can hold, such as cash and derivatives.
	Others []statement.Omission
	// Notes say what was ignored, repaired or assumed.
	Notes []string
}

// IssuerLine is one security that a fund holds.
type IssuerLine struct {
	Line int
	security.Security
	Quantity decimal.Decimal
}

// String is that of a statement's line.
func (l IssuerLine) String() string {
	return statement.Line{Number: l.Line, CUSIP: string(l.ID), Symbol: l.Symbol, Name: l.Name, Quantity: l.Quantity}.String()
}

// FundOf takes one ETF's holdings from a file that was read for a statement.Fund. The error is a *tabular.Fault, or several.
func FundOf(file *statement.File, etf string) (*IssuerFile, error) {
	fund := issuerReader{file: file, places: map[security.ID]int{}}
	fund.Notes = file.Notes
	owns, err := fund.choose(etf)
	if err != nil {
		return nil, err
	}
	var faults tabular.Faults
	for _, line := range file.Lines {
		if owns(line.Owner) && len(faults) < tabular.MostFaults {
			faults = append(faults, fund.take(line)...)
		}
	}
	if err := file.Err(faults); err != nil {
		return nil, err
	}
	fund.Others = slices.DeleteFunc(slices.Clone(file.LeftOut), func(o statement.Omission) bool { return !owns(o.Owner) })
	if len(fund.Holdings) == 0 {
		return nil, NothingHeld(file.Name, fund.Others, "it lists no securities; give each a row with its ticker or CUSIP, and its shares")
	}
	fund.Date = cmp.Or(fund.Date, file.Date)
	return &fund.IssuerFile, nil
}

type issuerReader struct {
	IssuerFile
	file   *statement.File
	places map[security.ID]int
}

// choose returns a test for the owner of a line: the one fund of the file, or among several the one that goes by etf.
func (r *issuerReader) choose(etf string) (func(owner string) bool, error) {
	const mostShown = 10
	funds := r.file.OwnerNames()
	named := slices.DeleteFunc(slices.Clone(funds), func(fund string) bool {
		words := strings.FieldsFunc(fund, func(c rune) bool { return !unicode.IsLetter(c) && !unicode.IsDigit(c) })
		return !strings.EqualFold(fund, etf) && !slices.Contains(words, strings.ToUpper(etf))
	})
	switch {
	case len(funds) == 1 && len(named) == 0 && r.file.Owners == statement.Funds:
		r.Notes = append(r.Notes, fmt.Sprintf("%s: its rows are those of %.60q, and were taken for %s", r.file.Name, funds[0], etf))
		fallthrough
	case len(funds) < 2:
		return func(string) bool { return true }, nil
	case len(named) != 1:
		return nil, &tabular.Fault{File: r.file.Name, Remedy: fmt.Sprintf(
			"it has the holdings of %d funds or accounts, such as %.60q, and no single one goes by %s; name one of them as the ETF, or keep only its rows",
			len(funds), funds[:min(len(funds), mostShown)], etf)}
	}
	if i := slices.IndexFunc(r.file.Lines, func(l statement.Line) bool { return l.Owner == "" }); i >= 0 {
		return nil, &tabular.Fault{File: r.file.Name, Line: r.file.Lines[i].Number, Remedy: "the file has several funds, and this row names none; give its fund"}
	}
	r.Notes = append(r.Notes, fmt.Sprintf("%s: it has the holdings of %d funds, and only those of %s were read", r.file.Name, len(funds), named[0]))
	return func(owner string) bool { return owner == named[0] }, nil
}

func (r *issuerReader) take(line statement.Line) tabular.Faults {
	row := Row{Kind: issuerLines, File: r.file.Name, Row: tabular.Row{Line: line.Number, Cells: []string{line.Symbol, line.Date}}}
	f := read(row)
	id[string](&f, "symbol")
	s, note, err := declare(line)
	f.keep(err)
	date := f.date("as_of_date")
	if r.Date = cmp.Or(r.Date, date); date != 0 && date != r.Date {
		f.fail(reject.BadField, "as_of_date", "the rows above are of "+r.Date.String()+"; keep one day's holdings in the file")
	}
	if note != "" {
		r.Notes = append(r.Notes, fmt.Sprintf("%s line %d: %s", row.File, row.Line, note))
	}
	r.add(IssuerLine{line.Number, s, line.Quantity})
	return Faults(row, f.all())
}

// issuerColumns are the cells of a fund's line that are still to be checked.
var issuerColumns = tabular.Schema{{Name: "symbol"}, {Name: "as_of_date"}}

func (r *issuerReader) add(line IssuerLine) {
	i, seen := r.places[line.ID]
	if !seen {
		r.places[line.ID] = len(r.Holdings)
		r.Holdings = append(r.Holdings, line)
		return
	}
	r.Holdings[i].Quantity = r.Holdings[i].Quantity.Add(line.Quantity)
}
