package chart

import (
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/money"
)

// Stack is a column for each of some days, made of parts that are zero or more.
type Stack struct {
	// Title is for screen readers.
	Title string
	// Names are those of each column's parts, from the bottom.
	Names   []string
	Columns []Column
}

// Column is one day of a Stack.
type Column struct {
	Date  calendar.Date
	Parts []money.Amount
}

// The last is pale, for a part that only fills up.
var partColours = [...]string{"#1c5fb0", "#e0862b", "#b81f2a", "#2a9d8f", "#7cb0ea", "#7b52ab", "#c9578f", "#7a6a4f", "#d4b21f", "#d5dae0"}

// SVG draws the stack, with a legend of the parts that occur.
func (s Stack) SVG() []byte {
	const width, height, plotLeft, plotRight, top, bottom = 760, 230, 56, 610, 10, 205
	var totals Series
	for _, c := range s.Columns {
		total := Point{Date: c.Date}
		for _, part := range c.Parts {
			total.Amount += part
		}
		totals.Points = append(totals.Points, total)
	}
	amounts, step := Panel{Series: []Series{totals}}.amounts(bottom, top)

	var out canvas
	out.printf(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" role="img" aria-label="%s">`, width, height, escape(s.Title))
	for tick := amounts.least; tick <= amounts.most; tick += step {
		out.printf(`<path d="M%d %.1fH%d" stroke="%s"/>`, plotLeft, amounts.at(tick), plotRight, rule)
		out.text(plotLeft-8, amounts.at(tick)+4, 11, muted, "end", shortDollars(tick))
	}
	slot := float64(plotRight-plotLeft) / float64(len(s.Columns))
	used := make([]bool, len(s.Names))
	for i, c := range s.Columns {
		centre, thickness := plotLeft+slot*(float64(i)+0.5), min(0.75*slot, 48)
		var below money.Amount
		for j, part := range c.Parts {
			if part == 0 {
				continue
			}
			y := amounts.at(float64(below + part))
			out.printf(`<rect x="%.1f" y="%.1f" width="%.1f" height="%.1f" fill="%s"><title>%s, %s: %s</title></rect>`, centre-thickness/2, y, thickness,
				amounts.at(float64(below))-y, partColours[j%len(partColours)], c.Date, escape(s.Names[j]), money.Grouped(part.String()))
			below, used[j] = below+part, true
		}
		const mostLabels = 10
		if i%(1+(len(s.Columns)-1)/mostLabels) == 0 {
			out.text(centre, bottom+17, 11, muted, "middle", c.Date.Time().Format("2 Jan"))
		}
	}
	y := float64(top + 6)
	for j := len(s.Names) - 1; j >= 0; j-- {
		if used[j] {
			out.printf(`<rect x="%d" y="%.1f" width="10" height="10" fill="%s"/>`, plotRight+18, y, partColours[j%len(partColours)])
			out.text(plotRight+34, y+9, 12, muted, "start", s.Names[j])
			y += 19
		}
	}
	out.printf(`</svg>`)
	return out.Bytes()
}
