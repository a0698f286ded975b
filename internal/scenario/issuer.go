package scenario

import (
	"errors"
	"slices"

	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/portfolio"
	"github.com/novate-clearing/novate/internal/tabular"
)

// soleMember holds the positions of a file that names no members.
const soleMember member.ID = "PORTFOLIO"

// isIssuers reports whether a file of positions is an issuer's holdings: it has
// their header, and none of the columns that only positions have.
func (r *reader) isIssuers(name string) bool {
	own := slices.DeleteFunc(slices.Clone(input.Positions.Schema()), func(c tabular.Column) bool { return c.Name == "cusip" || c.Name == "quantity" })
	for i := range own {
		own[i].Required = false
	}
	has, err := r.hasAny(name, own)
	return err == nil && !has // a fault is reported when the file is read as positions
}

// hasAny reports whether a file with the header of an issuer's holdings has one of some other columns too.
func (r *reader) hasAny(name string, columns tabular.Schema) (bool, error) {
	source, err := tabular.Open(r.folder.path(name), slices.Concat(input.IssuerColumns, columns))
	if err != nil {
		return false, err
	}
	defer source.Close()
	return slices.ContainsFunc(columns, func(c tabular.Column) bool { return source.Has(c.Name) }), nil
}

func (r *reader) studyFund(study *portfolio.Study, name string) {
	var fund *input.IssuerFile
	source, err := tabular.Open(r.folder.path(name), input.IssuerColumns)
	if err == nil {
		fund, err = input.ReadIssuerFile(name, source)
		err = errors.Join(err, source.Close())
	}
	if err != nil {
		r.found.unreadable(name, err)
		return
	}
	r.found.notes = append(r.found.notes, fund.Notes...)
	r.found.note("%s has no member column, so all of it is taken for one member, %s", name, soleMember)
	if sided, _ := r.hasAny(name, tabular.Schema{{Name: "side", Aliases: []string{"long/short", "direction"}}}); sided {
		r.found.note("%s: its column of sides is not read, so a short needs a quantity below zero", name)
	}
	for _, line := range fund.Others {
		r.found.note("%s %s, was left out as cash or a derivative", name, line)
	}
	fractions := 0
	for _, line := range fund.Holdings {
		if !line.Quantity.IsInteger() {
			fractions++
		}
		study.AddEntry(input.Entry{
			Member: soleMember, Security: r.catalog.Admit(line.Security).ID, Book: margin.CNS,
			Quantity: money.Quantity(line.Quantity.Round(0).IntPart()), AtMarket: true, Line: line.Line,
		})
	}
	if fractions > 0 {
		r.found.note("%s: %d of the quantities were rounded to whole shares", name, fractions)
	}
}
