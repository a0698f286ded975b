package scenario

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"testing"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/formtest"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/tabular"
)

func TestEveryFormGivesTheSameRows(t *testing.T) {
	for _, name := range []string{"01-netting", "07-etf-pended", "09-bond-comparison"} {
		clean := filepath.Join("..", "..", "tests", "cases", name)
		want := resolved(t, mustOpen(t, clean), nil)
		for _, form := range slices.Sorted(maps.Keys(formtest.Forms)) {
			t.Run(name+"/"+form, func(t *testing.T) {
				dir, files := formtest.Rewrite(t, clean, func(input.Kind) []string { return []string{form} })
				got := resolved(t, mustOpen(t, dir), files)
				if len(got) != len(want) {
					t.Fatalf("got %d rows, want %d", len(got), len(want))
				}
				for i := range got {
					if got[i] != want[i] {
						t.Fatalf("got  %s\nwant %s", got[i], want[i])
					}
				}
			})
		}
	}
}

// resolved returns a scenario's rows as the house understands them, with their lines counted from the header.
func resolved(t *testing.T, s *Scenario, rewritten map[string]*formtest.File) (lines []string) {
	t.Helper()
	rows, err := collect(s)
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range rows {
		if f := rewritten[row.Kind.File()]; f != nil {
			row.Line -= len(f.Above)
		}
		for i, cell := range row.Cells {
			row.Cells[i] = resolvedCell(s, row, row.Kind.Schema()[i], cell)
		}
		lines = append(lines, fmt.Sprintf("%s line %d at %s: %q %s", row.Kind, row.Line, row.ReceivedAt, row.Cells, row.Fault))
	}
	return lines
}

func resolvedCell(s *Scenario, row input.Row, column tabular.Column, cell string) string {
	switch {
	case column.Type == tabular.Number:
		if n, err := decimal.NewFromString(cell); err == nil {
			return n.String()
		}
	case column.Name == "cusip" || column.Name == "etf" || column.Name == "component":
		if found, err := s.Securities.Find(column.Name, security.Identifier(cell)); err == nil {
			return string(found.ID)
		}
	case column.Name == "side" && row.Kind == input.BondTrades:
		if r, err := input.BondTrade(row); err == nil {
			return string(r.Terms.Side)
		}
	}
	return cell
}

func TestAFaultUsesTheFilesOwnHeading(t *testing.T) {
	refusal := mustRefuse(t, folderWith(t, files{"prices.csv": "Trade Date,Ticker,Last\n2026-02-27,KILN,high\n"}))
	wantLines(t, []string{refusal.Error()}, `prices.csv line 2, column Last, value "high"`)
}

func TestEightDigitsAmongCutCUSIPsAreRefused(t *testing.T) {
	refusal := mustRefuse(t, folderWith(t, files{"securities.csv": "cusip,symbol\n12345674,LOOM\n00123456,KILN\n"}))
	wantLines(t, []string{refusal.Error()}, `line 2, column cusip, value "12345674": this may have lost a leading zero, or its check digit as line 3 has`)
}
