// Package chart draws amounts over time as SVG. The picture is self-contained:
// it has no script, style sheet or font to fetch, so it can be saved, mailed or
// put inside a page as it is.
package chart

import (
	"bytes"
	"fmt"
	"html"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/money"
)

// Chart is panels, one above the other, that share their dates and their legend.
type Chart struct {
	Title  string
	Panels []Panel
}

// Panel has its own scale of dollars. Its series are drawn in order, the last on top.
type Panel struct {
	Title, Note string
	Series      []Series
}

// Series is points in order of date.
type Series struct {
	Name   string
	Style  Style
	Points []Point
}

// Point is an amount on a day.
type Point struct {
	Date   calendar.Date
	Amount money.Amount
}

// Style is how a series is drawn. Each has a colour of its own.
type Style int

// The styles. Marks show their date and amount under the pointer.
const (
	Line Style = iota
	Bars
	Marks
)

const (
	ink   = "#1f2933"
	muted = "#616e7c"
	rule  = "#e4e7eb"
)

var colours = map[Style]string{Line: "#1c5fb0", Bars: "#9aa5b1", Marks: "#d1242f"}

// The layout, in pixels.
const (
	width       = 960
	left, right = 72, width - 24
	header      = 64
	panelHeight = 240
	// A panel has its title above the plot, and its dates below.
	above, below = 36, 32
)

// SVG draws the chart.
func (c Chart) SVG() []byte {
	var out canvas
	height := header + len(c.Panels)*panelHeight
	out.printf(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" role="img" font-family="Helvetica, Arial, sans-serif">`, width, height)
	out.printf(`<title>%s</title>`, escape(c.Title))
	out.printf(`<rect width="%d" height="%d" fill="#fff"/>`, width, height)
	out.text(left, 28, 18, ink, "start", c.Title)
	out.legend(c.Panels)
	dates := c.dates()
	for i, p := range c.Panels {
		out.panel(p, dates, float64(header+i*panelHeight))
	}
	out.printf(`</svg>`)
	return out.Bytes()
}

type canvas struct{ bytes.Buffer }

func (c *canvas) printf(format string, args ...any) { fmt.Fprintf(c, format+"\n", args...) }

func escape(text string) string { return html.EscapeString(strings.ToValidUTF8(text, "\ufffd")) }

func (c *canvas) text(x, y float64, size int, colour, anchor, text string) {
	c.printf(`<text x="%.1f" y="%.1f" font-size="%d" fill="%s" text-anchor="%s">%s</text>`, x, y, size, colour, anchor, escape(text))
}

func (c *canvas) stroke(path, colour string, thickness float64) {
	c.printf(`<path d="%s" fill="none" stroke="%s" stroke-width="%.2f" stroke-linejoin="round"/>`, path, colour, thickness)
}

func (c *canvas) legend(panels []Panel) {
	const y, letter = 48.0, 6.5
	var named []string
	x := float64(left)
	for _, p := range panels {
		for _, s := range p.Series {
			if slices.Contains(named, s.Name) {
				continue
			}
			named = append(named, s.Name)
			switch s.Style {
			case Line:
				c.stroke(fmt.Sprintf("M%.1f %.1fh14", x, y), colours[Line], 2)
			case Bars:
				c.stroke(fmt.Sprintf("M%.1f %.1fh14", x, y), colours[Bars], 9)
			case Marks:
				c.printf(`<circle cx="%.1f" cy="%.1f" r="3.5" fill="%s"/>`, x+9, y, colours[Marks])
			}
			c.text(x+20, y+4, 12, muted, "start", s.Name)
			x += 40 + letter*float64(len(s.Name))
		}
	}
}

func (c *canvas) panel(p Panel, dates scale, top float64) {
	c.text(left, top+24, 14, ink, "start", p.Title)
	c.text(right, top+24, 12, muted, "end", p.Note)
	amounts, step := p.amounts(top+panelHeight-below, top+above)
	for tick := amounts.least; tick <= amounts.most; tick += step {
		c.stroke(fmt.Sprintf("M%d %.1fH%d", left, amounts.at(tick), right), rule, 1)
		c.text(left-8, amounts.at(tick)+4, 11, muted, "end", shortDollars(tick))
	}
	for _, tick := range dateTicks(calendar.Date(dates.least), calendar.Date(dates.most)) {
		x := dates.at(float64(tick.date))
		c.stroke(fmt.Sprintf("M%.1f %.1fV%.1f", x, amounts.to, amounts.from+4), rule, 1)
		c.text(x, amounts.from+17, 11, muted, "middle", tick.label)
	}
	for _, s := range p.Series {
		c.series(s, dates, amounts)
	}
}

func (c *canvas) series(s Series, dates, amounts scale) {
	var path []byte
	for _, p := range s.Points {
		x, y := dates.at(float64(p.Date)), amounts.at(float64(p.Amount))
		switch {
		case s.Style == Marks:
			c.printf(`<circle cx="%.1f" cy="%.1f" r="3.5" fill="%s"><title>%s: %s</title></circle>`, x, y, colours[Marks], p.Date, money.Grouped(p.Amount.String()))
		case s.Style == Bars:
			path = fmt.Appendf(path, "M%.1f %.1fV%.1f", x, amounts.at(0), y)
		case path == nil:
			path = fmt.Appendf(path, "M%.1f %.1f", x, y)
		default:
			path = fmt.Appendf(path, "L%.1f %.1f", x, y)
		}
	}
	thickness := 1.6
	if day := dates.at(1) - dates.at(0); s.Style == Bars {
		thickness = min(max(0.8*day, 0.7), 16)
	}
	if path != nil {
		c.stroke(string(path), colours[s.Style], thickness)
	}
}
