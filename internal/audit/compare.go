package audit

import (
	"context"
	"encoding/json"
	"errors"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/internal/store"
)

// mostUnmatched bounds the memory of one report's comparison, which gives up beyond it.
const mostUnmatched = 10_000

// Difference is the rows of one report that only one side has, each joined by commas.
type Difference struct {
	Report             string
	Columns            string
	Stored, Recomputed []string
	// Cut says that there are too many to list.
	Cut bool
}

func (f *Finding) compare(ctx context.Context, stored, recomputed *store.Tx) error {
	for _, name := range store.Reports() {
		if err := f.compareReport(ctx, name, stored, recomputed); err != nil {
			return err
		}
	}
	var totals [2]string
	for i, tx := range []*store.Tx{stored, recomputed} {
		sums, err := tx.Totals(ctx, f.Day)
		if err != nil {
			return err
		}
		text, err := json.Marshal(sums)
		if totals[i] = string(text); err != nil {
			return err
		}
	}
	if totals[0] != totals[1] {
		f.Differences = append(f.Differences, Difference{Report: "the day's totals", Stored: totals[:1], Recomputed: totals[1:]})
	}
	return nil
}

// compareReport reads both sides in step, so that only the rows without a match so far are in memory.
func (f *Finding) compareReport(ctx context.Context, name string, stored, recomputed *store.Tx) (err error) {
	left, err := stored.Report(ctx, name, f.Day, access.House, store.Page{})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, left.Close()) }()
	right, err := recomputed.Report(ctx, name, f.Day, access.House, store.Page{})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, right.Close()) }()

	surplus := tally{}
	for len(surplus) < mostUnmatched {
		l, r := left.Next(), right.Next()
		if l == nil && r == nil {
			break
		}
		if l != nil {
			f.Rows++
		}
		if !slices.Equal(l, r) {
			surplus.add(l, 1)
			surplus.add(r, -1)
		}
	}
	if len(surplus) == 0 {
		return nil
	}
	var columns []string
	for _, c := range left.Columns {
		columns = append(columns, c.Name)
	}
	f.Differences = append(f.Differences, Difference{name, strings.Join(columns, ","), surplus.rows(1), surplus.rows(-1), len(surplus) >= mostUnmatched})
	return nil
}

// tally counts how many more of each row are stored than recomputed.
type tally map[string]int

func (t tally) add(cells []string, n int) {
	if cells == nil {
		return
	}
	row := strings.Join(cells, ",")
	if t[row] += n; t[row] == 0 {
		delete(t, row)
	}
}

// rows returns, in order, those whose count has a sign.
func (t tally) rows(sign int) (rows []string) {
	for row, n := range t {
		for range max(n*sign, 0) {
			rows = append(rows, row)
		}
	}
	slices.Sort(rows)
	return rows
}
