package settlement

import (
	"cmp"
	"maps"
	"slices"

	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/netting"
	"github.com/novate-clearing/novate/domain/security"
)

// Projected is a member's closing position, beside its net purchase that is due on the next settlement day.
type Projected struct {
	Member        member.ID
	Position, Due money.Quantity
}

// Projection gathers them by security.
type Projection map[security.ID][]Projected

// Carry adds closing positions.
func (p Projection) Carry(m Marked) {
	for _, position := range m.Positions {
		p[m.Security] = append(p[m.Security], Projected{Member: position.Member, Position: position.Quantity})
	}
}

// AddContracts adds contracts that are due.
func (p Projection) AddContracts(line netting.Line) {
	all := p[line.Security]
	for _, n := range line.Nets {
		all = append(all, Projected{Member: n.Member, Due: n.Quantity})
	}
	p[line.Security] = all
}

// Net leaves one entry a member, in order, and none that has neither figure.
func (p Projection) Net() {
	for id, all := range p {
		slices.SortFunc(all, func(a, b Projected) int { return cmp.Compare(a.Member, b.Member) })
		netted := all[:0]
		for _, e := range all {
			if n := len(netted) - 1; n >= 0 && netted[n].Member == e.Member {
				netted[n].Position, netted[n].Due = netted[n].Position.Plus(e.Position), netted[n].Due.Plus(e.Due)
			} else {
				netted = append(netted, e)
			}
		}
		p[id] = slices.DeleteFunc(netted, func(e Projected) bool { return e.Position == 0 && e.Due == 0 })
	}
	maps.DeleteFunc(p, func(_ security.ID, all []Projected) bool { return len(all) == 0 })
}
