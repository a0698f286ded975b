package input

import (
	"bytes"
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/statement"
	"github.com/novate-clearing/novate/internal/tabular"
)

// SoleMember holds the positions of a file that names no members.
const SoleMember member.ID = "PORTFOLIO"

// Statement is a file of Positions or Proposals, whether in the house's own form or a broker's or an issuer's.
type Statement struct {
	*statement.File
	// Holder, unless blank, is the member of the rows that name none.
	Holder member.ID

	kind       Kind
	own        tabular.Schema
	securities Finder
	// held is the exact sum so far of each position that has had a fraction of a share.
	held     map[[2]string]decimal.Decimal
	restored bool
	faults   tabular.Faults
}

func newStatement(kind Kind, securities Finder) (*Statement, statement.Options) {
	s := &Statement{kind: kind, securities: securities, held: map[[2]string]decimal.Decimal{}}
	for _, c := range kind.Schema() {
		if !slices.ContainsFunc(statement.Columns, func(read tabular.Column) bool { return read.Name == c.Name }) {
			c.Aliases = slices.DeleteFunc(slices.Clone(c.Aliases), func(alias string) bool { return alias == "exchange" })
			s.own = append(s.own, c)
		}
	}
	declared := securities
	if catalog, ok := securities.(*Catalog); ok {
		declared = catalog.Securities()
	}
	return s, statement.Options{Own: s.own, Listed: func(name security.Identifier) bool {
		_, err := declared.Find("", name)
		return err == nil
	}}
}

// OpenPositions reads a file of Positions. Tick is called for each line, and may
// end the reading. Any error but its own or the system's is a *tabular.Fault, or several.
func OpenPositions(path string, securities Finder, tick func() error) (s *Statement, err error) {
	s, options := newStatement(Positions, securities)
	options.Tick = tick
	if s.File, err = statement.Open(path, options); err != nil {
		return nil, err
	}
	if s.Owners == statement.Sections {
		s.Holder = SoleMember // of any rows above the first label
	}
	if s.Owners != statement.Nobody {
		return s, nil
	}
	// Nothing but a forgotten column explains a file that is otherwise the house's own.
	if s.Heading("amount")+s.Heading("book")+s.Heading("age") != "" && s.Heading("name")+s.Heading("price") == "" {
		return nil, &tabular.Fault{File: s.Name, Line: s.HeaderLine(), Column: "member", Remedy: "the column is missing; add it to the header"}
	}
	s.Holder, s.Notes = SoleMember, append(s.Notes, fmt.Sprintf("%s has no member column, so all of it is taken for one member, %s", s.Name, SoleMember))
	return s, nil
}

// ReadProposals reads a table or a JSON array of Proposals, which messages call name. The error is a *tabular.Fault, or several.
func ReadProposals(name string, data []byte, securities Finder) (s *Statement, err error) {
	s, options := newStatement(Proposals, securities)
	options.Purpose, options.Undoes, options.Parties = statement.Trades, "reverses", []string{"buyer", "seller"}
	if text := bytes.TrimLeft(data, " \t\r\n\ufeff"); jsonStart.Match(text) {
		if data, _, err = jsonTable(name, text); err != nil {
			return nil, err
		}
		options.Elements = true
	}
	s.File, err = statement.Read(name, data, options)
	return s, err
}

// Rows yields each line as a row of the statement's kind, with the line that it was made from.
// Each row's Cells is reused by the next.
func (s *Statement) Rows() iter.Seq2[Row, *statement.Line] {
	return func(yield func(Row, *statement.Line) bool) {
		schema := s.kind.Schema()
		row := Row{Kind: s.kind, File: s.Name, Row: tabular.Row{Cells: make([]string, len(schema))}}
		set := func(column, text string) {
			if i := slices.IndexFunc(schema, func(c tabular.Column) bool { return c.Name == column }); i >= 0 {
				row.Cells[i] = text
			}
		}
		for i := 0; i < len(s.Lines) && len(s.faults) < tabular.MostFaults; i++ {
			line := &s.Lines[i]
			clear(row.Cells)
			row.Line = line.Number
			for j, text := range line.Own {
				set(s.own[j].Name, text)
			}
			s.fill(row, line, set)
			if !yield(row, line) {
				return
			}
		}
		if len(s.held) > 0 {
			s.Notes = append(s.Notes, fmt.Sprintf("%s: %d of the quantities were rounded to whole shares", s.Name, len(s.held)))
		}
	}
}

func (s *Statement) fill(row Row, line *statement.Line, set func(column, text string)) {
	name, quantity := s.identifier(line), s.wholeShares(line)
	set("cusip", name)
	set("amount", line.Amount)
	set("member", cmp.Or(line.Owner, string(s.Holder)))
	if s.kind == Proposals {
		set("price", line.Price)
		set("source", cmp.Or(row.Cell("source"), line.Exchange))
		// A side makes a trade of the row, whose quantity has no sign. Only a position has a book or an age.
		if line.Sided && quantity.Sign() != 0 && row.Cell("book")+row.Cell("age") == "" {
			set("side", map[int]string{1: "buy", -1: "sell"}[quantity.Sign()])
			quantity = quantity.Abs()
		}
	}
	switch {
	case name == "":
	case quantity.Exponent() == 0: // the usual case, and much the quicker
		set("quantity", strconv.FormatInt(quantity.CoefficientInt64(), 10))
	default:
		set("quantity", quantity.String())
	}
}

// wholeShares rounds a broker's fractions, so that the rows of a position add up to its rounded sum. A member's are a fault.
func (s *Statement) wholeShares(line *statement.Line) decimal.Decimal {
	if s.Owners == statement.Members || line.Quantity.IsInteger() {
		return line.Quantity
	}
	key := [2]string{line.Owner, line.CUSIP + line.Symbol}
	before := s.held[key]
	s.held[key] = before.Add(line.Quantity)
	return s.held[key].Round(0).Sub(before.Round(0))
}

// identifier returns the name by which to find a line's security. It first admits
// a stranger of which the line says more than that name does.
func (s *Statement) identifier(line *statement.Line) string {
	name := security.Identifier(cmp.Or(line.CUSIP, line.Symbol))
	catalog, admits := s.securities.(*Catalog)
	if line.Bond != "" || line.CUSIP != "" && line.Symbol != "" {
		switch described, _, err := declare(*line); {
		case err != nil, admits && catalog.Known(name) != nil:
		case admits:
			return s.check(line, catalog.Admit(described), name)
		default:
			if namesake, err := s.securities.Find("", security.Identifier(line.Symbol)); err == nil && !namesake.HasCUSIP() || !described.HasCUSIP() {
				name = security.Identifier(described.Symbol)
			}
		}
	}
	if line.Bond == "" && (s.restored || !name.MayBeDamaged()) {
		return string(name)
	}
	found, err := s.securities.Find("", name)
	if err != nil {
		return string(name) // for the row's decoder to refuse
	}
	return s.check(line, found, name)
}

// check holds a line against the security that it was found to be, and returns that one's ID.
func (s *Statement) check(line *statement.Line, found *security.Security, name security.Identifier) string {
	if line.Bond != "" && found.Type.Basis() != money.PerHundred {
		s.Fail(&tabular.Fault{
			File: s.Name, Line: line.Number, Column: "cusip", Value: string(name),
			Remedy: fmt.Sprintf("the row is a bond in par, but the security's type is %s; give it the type corporate_bond or municipal_bond in securities.csv", found.Type),
		})
	}
	if !s.restored && found.Restored(name) {
		s.restored, s.Notes = true, append(s.Notes, RestoredNote(s.Name, line.Number, name, found.ID))
	}
	return string(found.ID)
}

// Fail adds the faults of a row. Rows stops once there are enough.
func (s *Statement) Fail(faults ...*tabular.Fault) { s.faults = append(s.faults, faults...) }

// Err returns every fault so far in the order of the lines, or nil.
func (s *Statement) Err() error { return s.File.Err(s.faults) }

// AllNotes says what was left out, and what else was skipped or assumed in the rows so far.
func (s *Statement) AllNotes() []string { return slices.Concat(s.Notes, s.OmissionNotes()) }

// declare returns the security that a line describes. The rest is as for security.Declare.
func declare(line statement.Line) (s security.Security, note string, err error) {
	s = security.Security{Symbol: line.Symbol, Name: line.Name, Type: cmp.Or(line.Bond, security.Equity), Eligibility: security.CNS}
	if s.ID, note, err = security.Declare(line.CUSIP, line.Symbol); !s.HasCUSIP() {
		s.Symbol = cmp.Or(s.Symbol, string(s.ID))
		s.ID = security.ID(s.Symbol)
	}
	return s, note, err
}

// NothingHeld is the fault of a file without a security. It gives the remedy only if no row was left out.
func NothingHeld(name string, leftOut []statement.Omission, remedy string) *tabular.Fault {
	const mostShown = 5
	if len(leftOut) == 0 {
		return &tabular.Fault{File: name, Remedy: remedy}
	}
	var shown []string
	for _, o := range leftOut[:min(len(leftOut), mostShown)] {
		shown = append(shown, fmt.Sprintf("%s, as %s", o.Line, o.Reason))
	}
	return &tabular.Fault{File: name, Remedy: fmt.Sprintf("none of its rows is a US stock, fund or bond, and %d were left out: %s", len(leftOut), strings.Join(shown, "; "))}
}
