package activities

import (
	"context"

	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/trade"
	"github.com/novate-clearing/novate/internal/input"
)

// tradeDesk finds resends without asking about every id. Nearly all trades are
// new, so it assumes so and lets the unique index object. It looks the batch's
// ids up only after that, or when a row's outcome depends on an earlier trade.
type tradeDesk struct {
	// valid has the contracts of the rows in hand that were validated ahead, under validUnder.
	valid      []*contract.Contract
	validUnder *reference
	// wary is set when the index has objected to these rows, or is likely to.
	wary     bool
	lookedUp bool
	resent   bool
	// blotter is nil for as long as every trade is presumed new.
	blotter *trade.Blotter
}

// presumedNew returns the contract of a row in hand, if it can be booked without more ado.
func (d *desk) presumedNew(row int) *contract.Contract {
	if t := &d.trades; t.blotter == nil && !t.wary && t.validUnder == d.reference {
		return t.valid[row]
	}
	return nil
}

func (d *desk) takeTrade(ctx context.Context, row input.Row) error {
	s, err := input.Trade(row)
	if err != nil {
		return err
	}
	t := &d.trades
	if t.blotter == nil {
		t.blotter = trade.NewBlotter(len(d.rows))
		for _, c := range d.contracts {
			if c.Origin == contract.LockedIn {
				t.blotter.Recall(c)
			}
		}
	}
	if t.wary || s.Amends() {
		if err := d.lookUpTrades(ctx); err != nil {
			return err
		}
	}
	if s.Corrects != "" {
		return d.correctTrade(ctx, &s)
	}
	c, err := t.blotter.Take(&s, &d.check)
	if err != nil && !t.lookedUp {
		// It may be the resend of a trade that was valid when first sent.
		if err := d.lookUpTrades(ctx); err != nil {
			return err
		}
		c, err = t.blotter.Take(&s, &d.check)
	}
	if c == nil {
		t.resent = t.resent || err == nil
		return err
	}
	return d.bookTrade(ctx, c, c.Reverses != "")
}

func (d *desk) correctTrade(ctx context.Context, s *trade.Submission) error {
	mirror, replacement, err := d.trades.blotter.Correct(s, &d.check)
	if mirror == nil {
		return err
	}
	if err := d.bookTrade(ctx, mirror, true); err != nil {
		return err
	}
	return d.bookTrade(ctx, replacement, false)
}

// lookUpTrades recalls the earlier trades that the batch repeats or names.
func (d *desk) lookUpTrades(ctx context.Context) error {
	t := &d.trades
	if t.lookedUp {
		return nil
	}
	t.lookedUp = true
	var ids, originals []trade.Key
	for _, row := range d.rows {
		if row.Kind != input.Trades {
			continue
		}
		s, err := input.Trade(row)
		if err != nil {
			continue
		}
		ids = append(ids, s.Key)
		if s.Corrects != "" {
			ids = append(ids, s.Mirror())
		}
		if s.Amends() {
			ids, originals = append(ids, s.Original()), append(originals, s.Original())
		}
	}
	earlier, err := d.tx.Trades(ctx, ids, originals)
	for i := range earlier {
		t.blotter.Recall(&earlier[i])
	}
	return err
}
