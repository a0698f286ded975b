// Package statement reads lists of positions, trades and funds' holdings as
// brokers and issuers export them.
//
// It finds the tables that matter and says of each row what it is: shares or a
// bond, long or short, and whose; or else something that the house cannot margin.
// Whatever it leaves out it names, and a row that contradicts itself is a fault.
package statement

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/tabular"
)

// Purpose is what a file is read for. It decides between a statement's tables.
type Purpose int

// The purposes.
const (
	Positions Purpose = iota
	Trades
	Fund
)

// Options say how to read a file.
type Options struct {
	Purpose Purpose
	// ETF, unless blank, is the symbol of the fund that is wanted. It shows which column names the funds, whatever its heading.
	ETF string
	// Own are the caller's further columns, which come back in Line.Own.
	Own tabular.Schema
	// Undoes names the column among Own, if any, with which a row needs no security and no quantity.
	Undoes string
	// Parties name the columns among Own, if any, that give a trade its direction without a side.
	Parties []string
	// Listed, unless nil, reports whether the user has declared a security. No guess from its name then leaves it out.
	Listed func(security.Identifier) bool
	// Tick, unless nil, is called for each row, and may end the reading with an error.
	Tick func() error
	// Elements says that the table was made from an array, whose first element is to be line 1.
	Elements bool
}

// File is what a statement says.
type File struct {
	Name string
	// Date is the one in the file's title, or zero.
	Date calendar.Date
	// Lines are the securities, in the file's order and without the lots that a position already counts.
	Lines   []Line
	LeftOut []Omission
	// Owners says what the lines' Owner is.
	Owners Owners
	// Notes say what else was skipped, repaired or assumed.
	Notes []string
	// Faults are those of rows. A file with any must not be used.
	Faults tabular.Faults

	schema tabular.Schema
	first  *table
}

// Owners is how a file says whose its rows are.
type Owners int

// The ways to name an owner.
const (
	// Nobody is for a file that is all one unnamed account's.
	Nobody Owners = iota
	Members
	Accounts
	// Funds and Sections may be only a title, where a file has one of them.
	Funds
	Sections
)

// Line is a holding or a trade.
type Line struct {
	Number int
	// Owner is a member, an account or a fund.
	Owner string
	// CUSIP may also be a US ISIN, or be damaged. Either it or Symbol may be blank.
	CUSIP, Symbol, Name string
	// Bond is the type of a row in par, and blank for shares.
	Bond security.Type
	// Quantity is below zero for a short or a sale.
	Quantity decimal.Decimal
	// Sided says that a word gave the quantity its sign.
	Sided bool
	// Terms are set in a File's Lines. Those that have none share them, which halves a large file's memory.
	*Terms

	layer layer
}

// Terms are what a line says besides whose it is, of what, and how many.
type Terms struct {
	// Price, Value, Amount and Date are canonical if they could be read, and otherwise as written.
	Price, Value, Amount, Date string
	Exchange                   string
	// Own is nil if all its cells are blank.
	Own []string
}

var noTerms = &Terms{}

// shared returns a lasting copy of t.
func (t Terms) shared() *Terms {
	if t.Own == nil && cmp.Or(t.Price, t.Value, t.Amount, t.Date, t.Exchange) == "" {
		return noTerms
	}
	kept := t
	return &kept
}

// String reads, for instance: line 7, USD US DOLLAR, quantity 1,200.
func (l Line) String() string {
	text := fmt.Sprintf("line %d, %s", l.Number, printable(cmp.Or(l.Symbol, l.CUSIP)+" "+l.Name))
	if l.Quantity.IsZero() {
		return text
	}
	return text + ", quantity " + money.Grouped(l.Quantity.String())
}

// printable makes a user's text short, and keeps it to one line.
func printable(text string) string {
	const most = 60
	words := []rune(strings.Join(strings.Fields(text), " "))
	if len(words) > most {
		return string(words[:most]) + "..."
	}
	return string(words)
}

// Reason is why a row is left out. It follows "left out as".
type Reason string

// The reasons.
const (
	Cash       Reason = "cash or a money fund"
	Derivative Reason = "an option or other derivative"
	Foreign    Reason = "a foreign listing"
	NoSecurity Reason = "no security"
	Unnamed    Reason = "having no ticker or CUSIP"
	Unnumbered Reason = "a bond with no CUSIP"
	Misvalued  Reason = "not worth its quantity times its price"
	NoTrade    Reason = "no purchase or sale"
)

// Omission is a row that the house cannot margin.
type Omission struct {
	Line
	Reason Reason
}

// Open reads the file at path. The error is a *tabular.Fault or several, unless it is the system's or Tick's.
func Open(path string, o Options) (*File, error) {
	report, err := tabular.OpenReport(path, o.schema(), o.Purpose.rankSheet)
	if err != nil {
		return nil, err
	}
	return read(report, o)
}

// Read is Open for data, which messages call name.
func Read(name string, data []byte, o Options) (*File, error) {
	report, err := tabular.NewReport(name, bytes.NewReader(data), o.schema(), o.Purpose.rankSheet)
	if err != nil {
		return nil, err
	}
	return read(report, o)
}

// Heading returns what the file calls a column of Columns or of Options.Own, or blank if it has none.
func (f *File) Heading(name string) string {
	i := slices.IndexFunc(f.schema, func(c tabular.Column) bool { return c.Name == name })
	switch {
	case i < 0:
		return ""
	case column(i) == colCUSIP:
		return f.first.heading(f.first.idColumn())
	case column(i) == colMember:
		return cmp.Or(f.first.heading(colMember), f.first.heading(colAccount), f.first.heading(colFund))
	default:
		return f.first.Heading(i)
	}
}

// HeaderLine is the line of the first header that was read.
func (f *File) HeaderLine() int { return f.first.Line }

// Err returns the file's faults together with those that the caller found in its lines, or nil.
func (f *File) Err(more tabular.Faults) error {
	for _, fault := range more {
		fault.Column = cmp.Or(f.Heading(fault.Column), fault.Column)
	}
	all := slices.Concat(f.Faults, more)
	if len(all) == 0 {
		return nil
	}
	slices.SortStableFunc(all, func(a, b *tabular.Fault) int { return a.Line - b.Line })
	return all
}

// OwnerNames returns the owners of the lines, in the file's order.
func (f *File) OwnerNames() (names []string) {
	seen := map[string]bool{}
	f.eachLine(func(l *Line) {
		if l.Owner != "" && !seen[l.Owner] {
			names, seen[l.Owner] = append(names, l.Owner), true
		}
	})
	return names
}

// Disown makes all of the file one unnamed account's.
func (f *File) Disown() {
	f.Owners = Nobody
	f.eachLine(func(l *Line) { l.Owner = "" })
}

func (f *File) eachLine(visit func(*Line)) {
	for i := range f.Lines {
		visit(&f.Lines[i])
	}
	for i := range f.LeftOut {
		visit(&f.LeftOut[i].Line)
	}
}

// OmissionNotes names the rows that were left out: the first few for each reason, and a count of the rest.
func (f *File) OmissionNotes() []string {
	notes := remarks{file: f.Name}
	for _, o := range f.LeftOut {
		notes.add("left out as "+string(o.Reason), "%s %s, was left out as %s", f.Name, o.Line, o.Reason)
	}
	return notes.all()
}

var errEnoughFaults = errors.New("enough faults")

func read(report *tabular.Report, o Options) (f *File, err error) {
	defer func() { err = errors.Join(err, report.Close()) }()
	habits, err := survey(report, o)
	if err != nil {
		return nil, err
	}
	r := newReader(report.Name(), o, habits)
	if err := report.Scan(r.take); err != nil && !errors.Is(err, errEnoughFaults) {
		return nil, err
	}
	r.finish()
	r.file.Date, r.file.Notes = report.AsOf(), append(report.Notes(), r.notes.all()...)
	return r.file, nil
}
