package chart

import (
	"encoding/xml"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/money"
)

func TestStack(t *testing.T) {
	svg := Stack{Title: `"P&L"`, Names: []string{"<Low>", "Unused", "High"}, Columns: []Column{
		{monday, []money.Amount{1000 * money.Dollar, 0, 3000 * money.Dollar}},
		{monday + 1, []money.Amount{0, 0, 0}},
	}}.SVG()
	var picture struct {
		Texts []string `xml:"text"`
		Boxes []struct {
			Y      float64 `xml:"y,attr"`
			Height float64 `xml:"height,attr"`
			Title  string  `xml:"title"`
		} `xml:"rect"`
	}
	if err := xml.Unmarshal(svg, &picture); err != nil || len(picture.Boxes) != 4 {
		t.Fatalf("want two parts and their two keys (%v):\n%s", err, svg)
	}
	low, high := picture.Boxes[0], picture.Boxes[1]
	const rounding = 0.25
	if math.Abs(high.Y+high.Height-low.Y) > rounding || math.Abs(high.Height-3*low.Height) > rounding || low.Height <= 0 {
		t.Errorf("want %+v on top of %+v, and three times as tall", high, low)
	}
	if low.Title != "2026-03-02, <Low>: 1,000.00" {
		t.Errorf("the lower part is titled %q", low.Title)
	}
	if want := []string{"2 Mar", "3 Mar", "High", "<Low>"}; !slices.Equal(picture.Texts[len(picture.Texts)-len(want):], want) {
		t.Errorf("want the labels %q to end with %q", picture.Texts, want)
	}
}

func TestStackOfNothing(t *testing.T) {
	for _, columns := range [][]Column{nil, {{monday, []money.Amount{0}}}} {
		if svg := string(Stack{Names: []string{"A"}, Columns: columns}.SVG()); strings.Contains(svg, "NaN") || strings.Contains(svg, "<rect") {
			t.Errorf("%v is drawn as %s", columns, svg)
		}
	}
}
