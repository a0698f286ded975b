package portfolio

import (
	"fmt"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/internal/chart"
	"github.com/novate-clearing/novate/internal/tabular"
)

// Backtest holds the members' positions through the study's closes, each at its
// contract value or else its value at the last close. Only the days from and to
// are observed; either may be zero. Errors are as for Day.Requirement.
func (s *Study) Backtest(members []member.ID, from, to calendar.Date) (results []margin.Backtest, warnings []margin.Warning, err error) {
	defer money.Catch(&err)
	history := margin.NewLongHistory(s.calendar, s.first, s.last)
	prices := s.fill(history, s.last)
	past := margin.NewPast(s.Rules.Margin, s.securities, history)
	warned := map[margin.Warning]bool{}
	for _, id := range members {
		for _, e := range s.held.entries[id] {
			if prices[e.Security] == 0 {
				return nil, nil, tabular.Faults{{
					File: s.held.file, Line: e.Line, Column: "cusip", Value: string(e.Security),
					Remedy: "it has no closes to test against; correct the identifier, add its prices, or leave the row out",
				}}
			}
		}
		positions, err := s.held.positions(id, s.securities, prices)
		if err != nil {
			return nil, nil, err
		}
		results = append(results, past.Backtest(s.member(id), positions, from, to))
		for _, p := range positions {
			for _, w := range past.Warnings(p.Security) {
				if !warned[w] {
					warnings, warned[w] = append(warnings, w), true
				}
			}
		}
	}
	return results, warnings, nil
}

// BacktestChart draws each member's volatility charge against its losses, and marks the exceptions.
func BacktestChart(results []margin.Backtest, days int) chart.Chart {
	c := chart.Chart{Title: fmt.Sprintf("Volatility charge against the %d-day loss", days)}
	for _, b := range results {
		loss := chart.Series{Name: "Loss (a gain is below zero)", Style: chart.Bars}
		charge := chart.Series{Name: "Volatility charge", Style: chart.Line}
		missed := chart.Series{Name: "Exception", Style: chart.Marks}
		for _, o := range b.Days {
			loss.Points = append(loss.Points, chart.Point{Date: o.Date, Amount: o.Loss})
			charge.Points = append(charge.Points, chart.Point{Date: o.Date, Amount: o.Charge})
			if o.IsException() {
				missed.Points = append(missed.Points, chart.Point{Date: o.Date, Amount: o.Loss})
			}
		}
		c.Panels = append(c.Panels, chart.Panel{
			Title:  string(b.Member),
			Note:   fmt.Sprintf("%.2f%% covered: exceptions on %d of %d days", 100*b.Coverage, b.Exceptions, b.Observations),
			Series: []chart.Series{loss, charge, missed},
		})
	}
	return c
}
