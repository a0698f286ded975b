package portfolio

import (
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

// Day is a study at the closes of one date. It is safe for concurrent use.
type Day struct {
	study  *Study
	date   calendar.Date
	prices map[security.ID]money.Price
	market *margin.Market
}

// On returns the study at the closes of date, or the latest before it.
func (s *Study) On(date calendar.Date) *Day { return s.on(date, nil) }

// Previous returns the study one trading day earlier. A security that had no price yet keeps that of d.
func (d *Day) Previous() *Day {
	return d.study.on(d.study.calendar.AddTradingDays(d.date+1, -2), d.prices)
}

func (s *Study) on(date calendar.Date, fallback map[security.ID]money.Price) *Day {
	history := margin.NewHistory(s.calendar, s.Rules.Margin, date)
	prices := s.fill(history, date)
	for id, price := range fallback {
		if prices[id] == 0 {
			prices[id] = price
		}
	}
	s.held.FillPrices(prices, s.securities)
	if s.Proposal != nil {
		s.Proposal.FillPrices(prices, s.securities)
	}
	return &Day{s, date, prices, margin.NewMarket(s.Rules.Margin, s.securities, history, s.basketsOn(date), prices)}
}

// fill adds the closes to a history, and returns each security's latest as of date.
func (s *Study) fill(history *margin.History, date calendar.Date) map[security.ID]money.Price {
	prices := make(map[security.ID]money.Price, len(s.closes))
	for id, series := range s.closes {
		var latest closing
		for _, c := range *series {
			history.Add(security.Close{Security: id, Date: c.date, Price: c.price, Volume: c.volume})
			if latest.date < c.date && c.date <= date {
				latest = c
			}
		}
		if latest.date != 0 {
			prices[id] = latest.price
		}
	}
	return prices
}

// basketsOn returns each ETF's newest basket as of date. A line that was given twice counts once.
func (s *Study) basketsOn(date calendar.Date) (lines []etf.Component) {
	newest, seen := map[security.ID]calendar.Date{}, map[etf.Component]bool{}
	for _, c := range s.baskets {
		if c.Date <= date {
			newest[c.ETF] = max(newest[c.ETF], c.Date)
		}
	}
	for _, c := range s.baskets {
		if c.Date == newest[c.ETF] && !seen[c] {
			lines, seen[c] = append(lines, c), true
		}
	}
	return lines
}

// Requirement returns a member's requirement for the positions that it holds.
// The error is tabular.Faults if some cannot be valued, or else money.ErrOverflow.
func (d *Day) Requirement(id member.ID) (margin.Requirement, error) { return d.require(id, nil) }

// Proposed is Requirement with the study's proposal added.
func (d *Day) Proposed(id member.ID) (margin.Requirement, error) {
	return d.require(id, d.study.Proposal)
}

func (d *Day) require(id member.ID, proposal *Proposal) (r margin.Requirement, err error) {
	defer money.Catch(&err)
	s := d.study
	positions, err := s.held.positions(id, s.securities, d.prices)
	if err == nil && proposal != nil {
		positions, err = proposal.Apply(id, positions, s.securities, d.prices)
	}
	if err != nil {
		return r, err
	}
	who := s.member(id)
	return margin.WhatIf(s.Rules.Margin, who, d.date, d.market.Assess(who, positions)), nil
}

// Warnings returns what is suspect in the data of all that is held or proposed, in order of security.
func (d *Day) Warnings() (all []margin.Warning) {
	for _, id := range d.study.named() {
		all = append(all, d.market.Warnings(id)...)
	}
	return all
}
