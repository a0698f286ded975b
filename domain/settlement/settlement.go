// Package settlement works out what each member pays or collects on a
// settlement day. Shares move free of payment, so a member pays for its trades
// and is credited with the market value of whatever it is still owed.
package settlement

import (
	"cmp"
	"slices"

	"github.com/novate-clearing/novate/domain/breach"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

// Line is one member's statement. A positive figure is one that the member pays.
type Line struct {
	Member member.ID
	// Opening is the market value in the member's previous statement.
	Opening money.Amount
	// Trades is bought less sold, over the day's CNS contracts.
	Trades        money.Amount
	Miscellaneous money.Amount
	// MarketValue is the closing longs less the closing shorts.
	MarketValue money.Amount
	Amount      money.Amount
}

// Item is a miscellaneous entry of a settlement day, such as a fee. Every one has its opposite.
type Item struct {
	Date   calendar.Date
	Member member.ID
	Amount money.Amount
	Reason string
}

// Marked is a security's open positions at the day's market price.
type Marked struct {
	Security  security.ID
	Price     money.Price
	Positions []cns.Position
	// Values has each position's value, rounded once.
	Values []money.Amount
}

// Statement gathers one day's figures. The zero Statement is empty.
type Statement struct {
	lines map[member.ID]*Line
	marks int
}

func (s *Statement) line(id member.ID) *Line {
	if s.lines == nil {
		s.lines = map[member.ID]*Line{}
	}
	if s.lines[id] == nil {
		s.lines[id] = &Line{Member: id}
	}
	return s.lines[id]
}

// Open carries the market values of the previous statement forward.
func (s *Statement) Open(previous []Line) {
	for _, l := range previous {
		line := s.line(l.Member)
		line.Opening = line.Opening.Plus(l.MarketValue)
	}
}

// Trade adds what a member bought less what it sold.
func (s *Statement) Trade(id member.ID, amount money.Amount) {
	l := s.line(id)
	l.Trades = l.Trades.Plus(amount)
}

// AddItem adds to a member's miscellaneous figure.
func (s *Statement) AddItem(item Item) {
	l := s.line(item.Member)
	l.Miscellaneous = l.Miscellaneous.Plus(item.Amount)
}

// Mark values the open positions in one security.
func (s *Statement) Mark(sec *security.Security, price money.Price, positions []cns.Position) Marked {
	marked := Marked{Security: sec.ID, Price: price, Positions: positions, Values: make([]money.Amount, len(positions))}
	for i, p := range positions {
		marked.Values[i] = price.Value(p.Quantity, sec.Type.Basis())
		l := s.line(p.Member)
		l.MarketValue = l.MarketValue.Plus(marked.Values[i])
	}
	s.marks += len(positions)
	return marked
}

// Close returns the lines that have a figure, by member. They sum to zero: the
// house's own line, which comes last, takes up the rounding of positions.
func (s *Statement) Close() ([]Line, error) {
	var lines []Line
	var total Line
	for id, l := range s.lines {
		l.Amount = l.Opening.Plus(l.Trades).Plus(l.Miscellaneous).Minus(l.MarketValue)
		if *l != (Line{Member: id}) {
			lines = append(lines, *l)
		}
		total.Trades = total.Trades.Plus(l.Trades)
		total.Miscellaneous = total.Miscellaneous.Plus(l.Miscellaneous)
		total.MarketValue = total.MarketValue.Plus(l.MarketValue)
		total.Amount = total.Amount.Plus(l.Amount)
	}
	// Each position is rounded by half a cent at most. The opening values passed this test in their day.
	if total.Trades != 0 || total.Miscellaneous != 0 || total.MarketValue.Abs() > money.Amount(s.marks/2) {
		return nil, breach.Errorf("money settlement does not sum to zero: trades $%s, miscellaneous $%s, market value $%s over %d positions",
			total.Trades, total.Miscellaneous, total.MarketValue, s.marks)
	}
	slices.SortFunc(lines, func(x, y Line) int { return cmp.Compare(x.Member, y.Member) })
	if total.Amount != 0 {
		lines = append(lines, Line{Member: member.House, Amount: -total.Amount})
	}
	return lines, nil
}
