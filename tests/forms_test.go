package tests

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/internal/formtest"
	"github.com/novate-clearing/novate/internal/input"
)

// mixtures gives each kind of file several forms at once. The scenario package tries every form alone.
var mixtures = map[input.Kind][]string{
	input.Members:      {"titles", "capitals", "UTF-16", "CRLF"},
	input.Securities:   {"other headings", "pipes", "Windows-1252", "CR"},
	input.Prices:       {"decimal commas", "compact dates", "ISINs", "footers", "byte-order mark"},
	input.Baskets:      {"dollars", "month names", "no check digits", "reversed", "gzip"},
	input.Holdings:     {"tabs", "UTC", "symbols", "UTF-16 big-endian"},
	input.Trades:       {"other headings", "titles", "footers", "dollars", "US dates", "symbols", "CRLF", "gzip"},
	input.Instructions: {"serials", "xlsx"},
	input.ETFOrders:    {"capitals", "titles", "footers", "serials", "unknown column", "xlsx"},
	input.ETFDecisions: {"semicolons", "offsets", "reversed"},
	input.BondTrades:   {"other headings", "titles", "footers", "dollars", "B and S", "Y and N", "US dates", "ISINs", "tabs", "UTF-16"},
}

func TestCasesInOtherForms(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"01-netting", "07-etf-pended", "09-bond-comparison"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			clean := filepath.Join("cases", name)
			dir, files := formtest.Rewrite(t, clean, func(kind input.Kind) []string { return mixtures[kind] })
			must(t, os.CopyFS(filepath.Join(dir, "expected"), os.DirFS(filepath.Join(clean, "expected"))))

			// A rejection gives the name and the line that the user's file has.
			path := filepath.Join(dir, "expected", "rejects.csv")
			_, rejects := parseTable(t, readReports(t, filepath.Dir(path))["rejects.csv"])
			moved := []string{"date,file,line,code"}
			for _, r := range rejects {
				line, err := strconv.Atoi(r["line"])
				must(t, err)
				f := files[r["file"]]
				moved = append(moved, strings.Join([]string{r["date"], f.Name, strconv.Itoa(line + len(f.Above)), r["code"]}, ","))
			}
			must(t, os.WriteFile(path, []byte(lines(moved)), 0o600))
			checkCase(t, dir)
		})
	}
}
