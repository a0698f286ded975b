package activities

import (
	"context"

	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/internal/input"
)

func (d *desk) takeDeliverOrder(ctx context.Context, row input.Row) error {
	r, err := input.DeliverOrder(row)
	if err != nil {
		return err
	}
	if err := d.lookUpDeliverOrders(ctx); err != nil {
		return err
	}
	o, err := r.Validate(&d.check, d.deliverOrders[r.DeliverOrderKey])
	if o == nil {
		return err
	}
	d.deliverOrders[o.DeliverOrderKey] = o
	d.ordered = append(d.ordered, o)
	if o.Date != d.Day || !d.DayCycleOpen {
		return nil
	}
	book, err := d.touch(ctx, o.Security)
	if err != nil {
		return err
	}
	book.Orders = append(book.Orders, o)
	return nil
}

// lookUpDeliverOrders finds the resends among all the rows in hand with one query.
func (d *desk) lookUpDeliverOrders(ctx context.Context) (err error) {
	if d.deliverOrders != nil {
		return nil
	}
	var keys []cns.DeliverOrderKey
	for _, row := range d.rows {
		if row.Kind != input.DeliverOrders {
			continue
		}
		if r, err := input.DeliverOrder(row); err == nil {
			keys = append(keys, r.DeliverOrderKey)
		}
	}
	d.deliverOrders, err = d.tx.DeliverOrders(ctx, keys)
	return err
}
