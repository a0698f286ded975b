package activities

import (
	"cmp"
	"context"
	"fmt"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

// takeCloses keeps each close from being used before its market has closed, however early it is sent.
func (d *desk) takeCloses(ctx context.Context, batch store.BatchID, rows []input.Row) error {
	highest := map[security.ID]money.Price{}
	read := func(row input.Row) (known store.KnownClose, err error) {
		if known.Close, err = input.Close(row, d.securities); err != nil {
			return known, err
		}
		if d.scripted || !d.check.FirstEdition {
			known.KnownAt = known.Date.At(d.rules.Times.MarketClose)
		}
		// A later one is admitted when its day opens.
		if known.Date > d.Day {
			return known, nil
		}
		if fits, err := d.admitClose(ctx, known.Close, highest); !fits {
			return known, cmp.Or[error](err, tooHigh("close", known.Security, known.Price))
		}
		return known, nil
	}
	return saveRows(ctx, d, batch, rows, read, d.tx.SaveCloses)
}

// admitClose takes up a close's room, and reports whether there is enough. highest has
// the closes that were admitted since the reference data was loaded, and gains this one.
func (d *desk) admitClose(ctx context.Context, c security.Close, highest map[security.ID]money.Price) (bool, error) {
	id := c.Security
	if d.hasMarketPrice(id) && c.Date < d.closes[id][0].Date || c.Price <= highest[id] {
		return true, nil
	}
	from, err := d.pricesOf(ctx, id)
	if err != nil {
		return false, err
	}
	from.Close = max(from.Close, highest[id])
	to := from
	to.Close = max(from.Close, c.Price)
	fits, err := d.reprice(ctx, id, from, to)
	if fits {
		highest[id] = to.Close
	}
	return fits, err
}

// admitClosesThrough rejects the closes that were sent ahead, up to a day that is about
// to open, and for which there is no room now. It returns them, for an alert.
func (d *desk) admitClosesThrough(ctx context.Context, day calendar.Date) (dropped []string, err error) {
	if len(d.openQuantities) == 0 {
		return nil, nil
	}
	closes, err := d.tx.ClosesBetween(ctx, d.Day+1, day)
	if err != nil {
		return nil, err
	}
	highest := map[security.ID]money.Price{}
	for _, c := range closes {
		if fits, err := d.admitClose(ctx, c, highest); err != nil {
			return nil, err
		} else if fits {
			continue
		}
		refusal := tooHigh("close of "+c.Date.String(), c.Security, c.Price)
		d.rejects = append(d.rejects, store.Reject{File: input.Prices.File(), Code: refusal.Code, Message: refusal.Error()})
		dropped = append(dropped, fmt.Sprintf("%s at %s on %s", c.Security, c.Price, c.Date))
		if err := d.tx.DeleteClose(ctx, c); err != nil {
			return nil, err
		}
	}
	return dropped, nil
}
