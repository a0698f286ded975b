package activities

import (
	"context"
	"slices"

	"github.com/novate-clearing/novate/domain/comparison"
	"github.com/novate-clearing/novate/domain/timetable"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

func (d *desk) takeBondTrade(ctx context.Context, batch store.BatchID, row input.Row) error {
	if d.check.Now > d.Day.At(d.rules.Times.ComparisonCutoff) {
		d.parked = append(d.parked, store.Parked{Batch: batch, Row: row})
		return nil
	}
	r, err := input.BondTrade(row)
	if err != nil {
		return err
	}
	if d.bonds == nil {
		if err := d.loadBonds(ctx); err != nil {
			return err
		}
	}
	trade, err := d.bonds.Take(r)
	if trade == nil {
		return err
	}
	return d.bookBondTrade(ctx, trade)
}

func (d *desk) bookBondTrade(ctx context.Context, t *comparison.Trade) error {
	t.Named.Contract = d.LastContract + int64(len(d.contracts)) + 1
	if t.Reversal && !d.check.FirstEdition {
		t.Named.Undoes = t.Undoes.Contract
		d.undone[t.Undoes.Contract] = t.Named.Contract
	}
	return d.bookTrade(ctx, t.Contract, t.Reversal)
}

// loadBonds recalls, in a few queries, all that the rows in hand could name or compare with.
func (d *desk) loadBonds(ctx context.Context) error {
	var keys []comparison.Key
	var buckets []comparison.Bucket
	for _, row := range d.rows {
		if row.Kind != input.BondTrades {
			continue
		}
		r, err := input.BondTrade(row)
		if err != nil {
			continue
		}
		keys = append(keys, r.Target())
		if terms, _, err := r.Resolve(&d.check); err == nil {
			buckets = append(buckets, terms.Bucket(r.Member))
		}
	}
	named, err := d.tx.BondSubmissions(ctx, keys)
	if err != nil {
		return err
	}
	for _, s := range named {
		buckets = append(buckets, s.Bucket(s.Member))
	}
	open, err := d.tx.UncomparedIn(ctx, buckets)
	if err != nil {
		return err
	}
	return d.recallBonds(ctx, append(named, open...), buckets)
}

// recallBonds starts a book with some submissions, and with the trades that reversals in some buckets may undo.
func (d *desk) recallBonds(ctx context.Context, submissions []comparison.Submission, buckets []comparison.Bucket) error {
	last, err := d.tx.LastBondSubmission(ctx)
	if err != nil {
		return err
	}
	d.bonds = comparison.NewBook(d.rules.Comparison, d.checker(ctx), last)
	for i := range submissions {
		d.bonds.Recall(&submissions[i])
	}
	trades, err := d.tx.TradesIn(ctx, slices.DeleteFunc(buckets, func(b comparison.Bucket) bool { return !b.Reversal }))
	for i := range trades {
		d.bonds.RecallTrade(&trades[i])
	}
	return err
}

func (d *desk) saveBonds(ctx context.Context) error {
	if d.bonds == nil {
		return nil
	}
	return d.tx.SaveBondSubmissions(ctx, d.bonds.Changed())
}

// takeOvernightBonds handles, as a day opens, the rows that came after the last one's cut-off.
func (d *desk) takeOvernightBonds(ctx context.Context) error {
	parked, err := d.tx.Unpark(ctx, input.BondTrades)
	if err != nil {
		return err
	}
	return d.takeParked(ctx, parked, func(p store.Parked) error { return d.takeBondTrade(ctx, p.Batch, p.Row) })
}

// Compared sums up the end-of-day run.
type Compared struct {
	Trades     int `json:"trades_compared"`
	Uncompared int `json:"submissions_uncompared"`
}

// CompareBonds is the end-of-day run, which has a wider tolerance for money.
func (a *Activities) CompareBonds(ctx context.Context, step timetable.Step) (Compared, error) {
	return runStep(ctx, a, step, func(d *desk) (Compared, error) {
		open, err := d.tx.Uncompared(ctx)
		if err != nil {
			return Compared{}, err
		}
		buckets := make([]comparison.Bucket, len(open))
		for i, s := range open {
			buckets[i] = s.Bucket(s.Member)
		}
		if err := d.recallBonds(ctx, open, buckets); err != nil {
			return Compared{}, err
		}
		trades := d.bonds.EndOfDay()
		for _, trade := range trades {
			if err := d.bookBondTrade(ctx, trade); err != nil {
				return Compared{}, err
			}
		}
		return Compared{len(trades), len(open) - 2*len(trades)}, d.passTouched(ctx)
	})
}
