package chart

import (
	"encoding/xml"
	"slices"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/money"
)

var monday = calendar.NewDate(2026, 3, 2)

func TestSVG(t *testing.T) {
	tests := map[string]struct {
		points []Point
		labels []string
	}{
		"no points": {nil, []string{"$0"}},
		"one point": {[]Point{{monday, 0}}, []string{"$0", "2026-03-02"}},
		"years":     {[]Point{{monday, -400_000 * money.Dollar}, {monday + 3000, 2_400_000 * money.Dollar}}, []string{"-$500k", "$1.5m", "$2.5m", "2030"}},
		"months":    {[]Point{{monday, 5 * money.Dollar}, {monday + 200, 90 * money.Dollar}}, []string{"$100", "Jun 2026"}},
	}
	for name, test := range tests {
		series := []Series{{"Loss", Bars, test.points}, {"Charge", Line, test.points}, {"Exception", Marks, test.points}}
		svg := Chart{Title: "P&L", Panels: []Panel{{Title: "<A&B>", Series: series}}}.SVG()
		var picture struct {
			Texts []string `xml:"text"`
			Marks []string `xml:"circle>title"`
		}
		if err := xml.Unmarshal(svg, &picture); err != nil || strings.Contains(string(svg), "NaN") || len(picture.Marks) != len(test.points) {
			t.Fatalf("%s: %v in\n%s", name, err, svg)
		}
		for _, label := range append(test.labels, "P&L", "<A&B>", "Charge") {
			if !slices.Contains(picture.Texts, label) {
				t.Errorf("%s: no %q among %q", name, label, picture.Texts)
			}
		}
	}
}
