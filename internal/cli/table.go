package cli

import (
	"io"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/novate-clearing/novate/domain/money"
)

// table lays out figures for a terminal: the first column to the left, the others to the right.
type table struct {
	rows [][]string
}

func newTable(headings ...string) *table { return &table{[][]string{headings}} }

func (t *table) add(cells ...string) { t.rows = append(t.rows, cells) }

func (t *table) write(w io.Writer) error {
	widths := make([]int, len(t.rows[0]))
	for _, row := range t.rows {
		for i, cell := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	var out strings.Builder
	for _, row := range t.rows {
		for i, cell := range row {
			padding := strings.Repeat(" ", widths[i]-utf8.RuneCountInString(cell))
			switch {
			case len(row) == 1:
				out.WriteString(cell)
			case i == 0:
				out.WriteString(cell + padding)
			default:
				out.WriteString("  " + padding + cell)
			}
		}
		out.WriteByte('\n')
	}
	_, err := io.WriteString(w, out.String())
	return err
}

// figure writes a whole number with separators.
func figure[N int | int64](n N) string { return money.Grouped(strconv.FormatInt(int64(n), 10)) }

func dollars(a money.Amount) string { return money.Grouped(a.String()) }

// count writes "1 row" or "2 rows".
func count[N int | int64](n N, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	if stem, ok := strings.CutSuffix(noun, "ty"); ok {
		noun = stem + "tie"
	}
	return figure(n) + " " + noun + "s"
}
