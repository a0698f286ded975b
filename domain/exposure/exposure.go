// Package exposure gathers what the house guarantees for each member: its open
// CNS positions, its unsettled contracts and its securities financing.
package exposure

import (
	"cmp"
	"slices"

	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/netting"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settlement"
)

// Portfolios is every member's portfolio. It is kept by security, as the books
// are, so that a million positions are added and valued with few look-ups. The zero value is empty.
type Portfolios struct {
	members []member.ID
	places  map[member.ID]int32
	lines   map[lineKey]*line
}

type lineKey struct {
	security security.ID
	book     margin.Book
}

// line holds one security's positions in one book, in order of place.
type line struct {
	holdings []holding
}

type holding struct {
	place    int32
	failAge  int32
	quantity money.Quantity
	fail     money.Quantity
	amount   money.Amount
	// moved is what the member has received, less what it has delivered, since the last money settlement.
	moved money.Quantity
}

func (p *Portfolios) line(id security.ID, book margin.Book) *line {
	if p.lines == nil {
		p.lines, p.places = map[lineKey]*line{}, map[member.ID]int32{}
	}
	key := lineKey{id, book}
	if p.lines[key] == nil {
		p.lines[key] = &line{}
	}
	return p.lines[key]
}

func (p *Portfolios) add(l *line, id member.ID, quantity money.Quantity, amount money.Amount) *holding {
	place, ok := p.places[id]
	if !ok {
		place = int32(len(p.members))
		p.places[id], p.members = place, append(p.members, id)
	}
	i, found := slices.BinarySearchFunc(l.holdings, place, func(h holding, place int32) int { return int(h.place - place) })
	if !found {
		l.holdings = slices.Insert(l.holdings, i, holding{place: place})
	}
	h := &l.holdings[i]
	h.quantity, h.amount = h.quantity.Plus(quantity), h.amount.Plus(amount)
	return h
}

// Carry adds the positions of the last money settlement, at the value that they had there.
func (p *Portfolios) Carry(m settlement.Marked) {
	l := p.line(m.Security, margin.CNS)
	for i, position := range m.Positions {
		if h := p.add(l, position.Member, position.Quantity, m.Values[i]); position.Quantity < 0 {
			h.fail, h.failAge = -position.Quantity, position.Age
		}
	}
}

// AddContracts adds guaranteed contracts that have not settled.
func (p *Portfolios) AddContracts(nets netting.Line) {
	book := margin.CNS
	if nets.Route == contract.BalanceOrder {
		book = margin.BalanceOrder
	}
	l := p.line(nets.Security, book)
	for _, n := range nets.Nets {
		p.add(l, n.Member, n.Quantity, n.Amount)
	}
}

// AddFinancing adds a securities financing position, whose contract value is its market value.
func (p *Portfolios) AddFinancing(id member.ID, sec security.ID, quantity money.Quantity, value money.Amount) {
	p.add(p.line(sec, margin.SFT), id, quantity, value)
}

// ByMember returns each member's positions, in order of book and security.
func (p *Portfolios) ByMember() map[member.ID][]margin.Position {
	keys, counts := make([]lineKey, 0, len(p.lines)), make([]int, len(p.members))
	for key, l := range p.lines {
		keys = append(keys, key)
		for _, h := range l.holdings {
			counts[h.place]++
		}
	}
	slices.SortFunc(keys, func(a, b lineKey) int {
		return cmp.Or(cmp.Compare(a.book, b.book), cmp.Compare(a.security, b.security))
	})

	positions := make([][]margin.Position, len(p.members))
	for place, count := range counts {
		positions[place] = make([]margin.Position, 0, count)
	}
	for _, key := range keys {
		for _, h := range p.lines[key].holdings {
			if h.quantity != 0 || h.amount != 0 || h.fail != 0 {
				positions[h.place] = append(positions[h.place], margin.Position{
					Security: key.security, Book: key.book, Quantity: h.quantity, Amount: h.amount, Fail: h.fail, FailAge: h.failAge,
				})
			}
		}
	}
	byMember := make(map[member.ID][]margin.Position, len(p.members))
	for place, id := range p.members {
		byMember[id] = positions[place]
	}
	return byMember
}
