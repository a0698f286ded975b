// Package portfolio answers questions about margin that change nothing: what
// given positions would require, what proposed trades would add, and how the
// volatility charge would have fared in the past.
package portfolio

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settings"
	"github.com/novate-clearing/novate/internal/input"
)

// Study is members' positions, with the market data to charge them by. Fill it
// with the Add methods, and call Complete before any other.
type Study struct {
	Rules settings.Rules
	// Proposal is nil when there are no trades to try.
	Proposal *Proposal
	// Notes say what was ignored, repaired or assumed, for the user to see.
	Notes []string

	calendar   *calendar.Calendar
	held       ledger
	members    member.Roll
	securities *security.Master
	baskets    []etf.Component
	closes     map[security.ID]*[]closing
	// first and last are the dates of the oldest and the newest close.
	first, last calendar.Date
}

// closing is a security.Close without its security, which would be most of its size.
type closing struct {
	date   calendar.Date
	price  money.Price
	volume money.Quantity
}

// NewStudy returns an empty study. Messages give file as the source of its positions.
func NewStudy(rules settings.Rules, file string) *Study {
	return &Study{Rules: rules, calendar: rules.NewCalendar(), held: newLedger(file), closes: map[security.ID]*[]closing{}}
}

// AddEntry adds a row of positions.
func (s *Study) AddEntry(e input.Entry) { s.held.add(e) }

// AddClose takes closes in any order.
func (s *Study) AddClose(c security.Close) {
	series := s.closes[c.Security]
	if series == nil {
		series = new([]closing)
		s.closes[c.Security] = series
	}
	*series = append(*series, closing{c.Date, c.Price, c.Volume})
	s.first, s.last = min(cmp.Or(s.first, c.Date), c.Date), max(s.last, c.Date)
}

// AddComponent adds a line of an ETF's basket. Only standard baskets count.
func (s *Study) AddComponent(c etf.Component) {
	if c.Basket == etf.Standard {
		s.baskets = append(s.baskets, c)
	}
}

// Complete gives the study its members and securities, and notes what looks like a slip.
// Strangers are the securities that were named but not declared.
func (s *Study) Complete(members member.Roll, declared, strangers []security.Security) {
	s.members, s.securities = members, security.NewMaster(slices.Concat(declared, strangers))
	if len(members) > 0 {
		unlisted := slices.DeleteFunc(s.Members(), func(id member.ID) bool { return members[id] != nil })
		s.Notes = appendList(s.Notes, "not in members.csv, and so taken to have no family and no capital premium", unlisted)
	}
	listed := security.NewMaster(declared)
	var equities, bonds []security.ID
	for _, id := range s.named() {
		switch {
		case listed.Get(id) != nil:
		case basis(s.securities, id) == money.PerHundred:
			bonds = append(bonds, id)
		default:
			equities = append(equities, id)
		}
	}
	switch {
	case len(declared) > 0:
		s.Notes = appendList(s.Notes, "not in securities.csv, and so taken for micro-cap equities", equities)
	case len(bonds) > 0:
		s.Notes = append(s.Notes, "there is no securities.csv, so every security but the bonds is taken for a micro-cap equity that is not diversified")
	default:
		s.Notes = append(s.Notes, "there is no securities.csv, so every security is taken for a micro-cap equity that is not diversified")
	}
	s.Notes = appendList(s.Notes, "taken for corporate or municipal bonds in par, as their rows show", bonds)
	s.Notes = appendList(s.Notes, s.held.file+": a short's amount is negative and a long's positive, but the signs differ on these lines", s.held.linesWhere(func(e *input.Entry) bool {
		return e.Amount != 0 && e.Quantity != 0 && (e.Amount < 0) != (e.Quantity < 0)
	}))
	s.Notes = appendList(s.Notes, s.held.file+": the row's own value is over twice or under half its quantity at the last close, "+
		"so check that the closes are of the same security, on these lines", s.held.linesWhere(s.isMisvalued))
}

// isMisvalued reports whether a row's own value is far from that at the last close, both in dollars and in thousands.
func (s *Study) isMisvalued(e *input.Entry) bool {
	series := s.closes[e.Security]
	if e.Stated == 0 || e.Quantity == 0 || series == nil {
		return false
	}
	last := slices.MaxFunc(*series, func(a, b closing) int { return cmp.Compare(a.date, b.date) })
	stated, _ := money.ImpliedPrice(e.Stated, e.Quantity.Abs(), basis(s.securities, e.Security))
	ratio := float64(stated) / float64(last.price)
	return !slices.ContainsFunc([]float64{ratio, 1000 * ratio}, func(r float64) bool { return r >= 0.5 && r <= 2 })
}

func appendList[T any](notes []string, what string, items []T) []string {
	const most = 5
	if len(items) == 0 {
		return notes
	}
	var shown []string
	for _, item := range items[:min(len(items), most)] {
		shown = append(shown, fmt.Sprint(item))
	}
	note := what + ": " + strings.Join(shown, ", ")
	if len(items) > most {
		note += fmt.Sprintf(" and %d more", len(items)-most)
	}
	return append(notes, note)
}

// Members returns those with positions or proposed trades, in order.
func (s *Study) Members() []member.ID {
	if s.Proposal == nil {
		return s.held.Members()
	}
	return union(s.held.Members(), s.Proposal.Members())
}

// named returns the securities that are held or proposed, in order.
func (s *Study) named() []security.ID {
	if s.Proposal == nil {
		return s.held.Securities()
	}
	return union(s.held.Securities(), s.Proposal.Securities())
}

func union[T cmp.Ordered](a, b []T) []T {
	all := slices.Concat(a, b)
	slices.Sort(all)
	return slices.Compact(all)
}

// Span returns the dates of the oldest and the newest close.
func (s *Study) Span() (first, last calendar.Date) { return s.first, s.last }

func (s *Study) member(id member.ID) *member.Member {
	return cmp.Or(s.members[id], &member.Member{ID: id})
}
