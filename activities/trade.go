package activities

import (
	"context"

	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/trade"
	"github.com/novate-clearing/novate/internal/input"
)

// tradeDesk finds resends without asking about every id. Nearly all trades are
// new, so it assumes so and lets the unique index object. Until it does, only
// the rows whose outcome may depend on an earlier trade are looked up.
type tradeDesk struct {
	// valid has the contracts of the rows in hand that were validated ahead, under validUnder.
	valid      []*contract.Contract
	validUnder *reference
	// wary is set when the index has objected to these rows, or is likely to.
	wary     bool
	lookedUp scope
	// known counts the earlier trades that the latest look-up found.
	known int
	// blotter is nil for as long as every trade is presumed new.
	blotter *trade.Blotter
}

// scope is a part of the rows in hand: none if it is zero. Each includes those before it.
type scope int

const (
	// doubtfulRows are the reversals, the corrections and the rows with a fault.
	doubtfulRows scope = iota + 1
	allRows
)

// presumedNew returns the contract of a row in hand, if it can be booked without more ado.
func (d *desk) presumedNew(row int) *contract.Contract {
	if t := &d.trades; t.blotter == nil && !t.wary && t.validUnder == d.reference {
		return t.valid[row]
	}
	return nil
}

// takeTrade takes one of the rows in hand.
func (d *desk) takeTrade(ctx context.Context, place int) error {
	s, err := input.Trade(d.rows[place])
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
	own := doubtfulRows
	if t.wary || t.valid[place] != nil {
		own = allRows
	}
	if t.wary || s.Amends() {
		if err := d.lookUpTrades(ctx, own); err != nil {
			return err
		}
	}
	if s.Corrects != "" {
		return d.correctTrade(ctx, &s)
	}
	c, err := t.blotter.Take(&s, d.checker(ctx))
	if err != nil && t.lookedUp < own {
		// It may be the resend of a trade that was valid when first sent.
		if err := d.lookUpTrades(ctx, own); err != nil {
			return err
		}
		c, err = t.blotter.Take(&s, d.checker(ctx))
	}
	if c == nil {
		return err
	}
	return d.bookTrade(ctx, c, c.Reverses != "")
}

func (d *desk) correctTrade(ctx context.Context, s *trade.Submission) error {
	mirror, replacement, err := d.trades.blotter.Correct(s, d.checker(ctx))
	if mirror == nil {
		return err
	}
	if err := d.bookTrade(ctx, mirror, true); err != nil {
		return err
	}
	return d.bookTrade(ctx, replacement, false)
}

// lookUpTrades recalls the earlier trades that some of the rows in hand repeat or name.
func (d *desk) lookUpTrades(ctx context.Context, wanted scope) error {
	t := &d.trades
	if t.lookedUp >= wanted {
		return nil
	}
	t.lookedUp = wanted
	var ids, originals []trade.Key
	for i, row := range d.rows {
		if row.Kind != input.Trades || wanted == doubtfulRows && t.valid[i] != nil {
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
	t.known = len(earlier)
	for i := range earlier {
		t.blotter.Recall(&earlier[i])
	}
	return err
}
