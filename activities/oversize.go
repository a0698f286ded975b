package activities

import (
	"context"
	"errors"

	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/internal/store"
)

// refuseOversize holds live trades to trades.max_value on the day of an upgrade, whose first-edition rules have no
// limit. Its refusals are recorded, so an audit tells them from the trades that the earlier release let in.
//
// It returns the end of the first run of rows that are all oversize, and so refused, or all not.
func (d *desk) refuseOversize(ctx context.Context, u *unpacked, from, end int) (int, *store.Refusal, error) {
	var refused bool
	for i := from; i < end; i++ {
		var err error
		if c := u.valid[i]; c != nil {
			d.check.Now = u.rows[i].ReceivedAt
			err = d.checkValue(ctx, c.Lot())
		}
		switch _, oversize := errors.AsType[*reject.Error](err); {
		case err != nil && !oversize:
			return 0, nil, err
		case i == from:
			refused = oversize
		case oversize != refused:
			end = i
		}
	}
	if !refused {
		return end, nil, nil
	}
	r := store.Refusal{
		First: from, Last: end - 1, Code: reject.TooLarge,
		Message: "this trade is worth more than trades.max_value, at its own price or the latest; check the quantity and the price, or send it in parts",
	}
	return end, &r, d.tx.SaveRefusal(ctx, u.id, r)
}
