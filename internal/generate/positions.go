package generate

import (
	"iter"
	"slices"

	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/internal/input"
)

// positions has a quantity for every firm in every issue, by their ranks.
type positions struct {
	firms      int
	quantities []money.Quantity
}

// account is the place of one firm in one issue.
type account struct{ firm, issue int }

func (m *market) newPositions() positions {
	return positions{len(m.firms), make([]money.Quantity, len(m.firms)*len(m.issues))}
}

func (p positions) add(a account, q money.Quantity) { p.quantities[a.issue*p.firms+a.firm] += q }

func (p positions) transfer(issue, from, to int, q money.Quantity) {
	p.add(account{from, issue}, -q)
	p.add(account{to, issue}, q)
}

// open yields the quantities that are not zero.
func (p positions) open() iter.Seq2[account, money.Quantity] {
	return func(yield func(account, money.Quantity) bool) {
		for i, q := range p.quantities {
			if q != 0 && !yield(account{firm: i % p.firms, issue: i / p.firms}, q) {
				return
			}
		}
	}
}

// writePositions gives the margin calculators a day's net purchases, as if made at the close before.
func (m *market) writePositions(out *folder, bought positions) {
	table := out.create(input.Positions, "member", "cusip", "quantity", "amount")
	for a, q := range bought.open() {
		s, basis := &m.issues[a.issue], money.PerUnit
		if slices.Contains(m.bonds, a.issue) {
			basis = money.PerHundred
		}
		table.write(m.firms[a.firm].id, s.cusip, q.String(), s.previous.Value(q, basis).String())
	}
}
