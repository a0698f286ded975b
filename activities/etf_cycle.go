package activities

import (
	"context"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/timetable"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

// Released counts the orders that were held for a cycle.
type Released struct {
	Orders int `json:"held_orders_released"`
}

// OpenETFCycle opens a cycle, and checks the orders that were held for it, in order of receipt.
func (a *Activities) OpenETFCycle(ctx context.Context, step timetable.Step) (Released, error) {
	return runStep(ctx, a, step, func(d *desk) (Released, error) {
		held, err := d.tx.Unpark(ctx, input.ETFOrders)
		if err != nil {
			return Released{}, err
		}
		if err := d.takeParked(ctx, held, func(p store.Parked) error { return d.release(ctx, p) }); err != nil {
			return Released{}, err
		}
		// Only settings far from the usual hold orders while the day cycle is open.
		return Released{len(held)}, d.passTouched(ctx)
	})
}

func (d *desk) release(ctx context.Context, p store.Parked) error {
	r, err := input.Order(p.Row)
	if err != nil {
		return err
	}
	o, err := d.tx.Order(ctx, r.Key)
	if err != nil || o.Status != etf.Held {
		return err
	}
	return d.checkOrder(ctx, p.Batch, o, r)
}

// Expired counts the pended orders that a deadline rejected.
type Expired struct {
	Orders int `json:"pended_orders_expired"`
}

// CutOffSameDayOrders rejects the pended orders that were to settle today.
func (a *Activities) CutOffSameDayOrders(ctx context.Context, step timetable.Step) (Expired, error) {
	return runStep(ctx, a, step, func(d *desk) (Expired, error) {
		err := d.expireOrders(ctx)
		if err != nil {
			return Expired{}, err
		}
		// An order's own timer may have come first.
		orders, err := d.ordersToday(ctx, etf.Rejected)
		var expired Expired
		for _, o := range orders {
			if o.Deadline == step.At && o.Decision == "" {
				expired.Orders++
			}
		}
		return expired, err
	})
}

// ETFCycle counts the orders that a cycle took in, as they stood when it closed.
type ETFCycle struct {
	Accepted int `json:"accepted"`
	Rejected int `json:"rejected"`
	Pended   int `json:"pended"`
}

// CloseETFCycle closes a cycle, and publishes its outputs to agents and participants.
func (a *Activities) CloseETFCycle(ctx context.Context, step timetable.Step) (ETFCycle, error) {
	return runStep(ctx, a, step, func(d *desk) (c ETFCycle, err error) {
		if err := d.expireOrders(ctx); err != nil {
			return c, err
		}
		orders, err := d.ordersToday(ctx, "")
		count := map[etf.Status]int{}
		for _, o := range orders {
			if o.Cycle == step.Cycle {
				count[o.Status]++
			}
		}
		d.notices = append(d.notices, etf.CycleNotices(d.Day, step.Cycle, orders)...)
		return ETFCycle{count[etf.Accepted], count[etf.Rejected], count[etf.Pended]}, err
	})
}

func (d *desk) ordersToday(ctx context.Context, status etf.Status) ([]etf.Order, error) {
	return d.tx.Orders(ctx, store.OrderFilter{Viewer: access.House, Day: d.Day, Status: status})
}

// expireOrders rejects the pended orders whose deadline has come.
func (d *desk) expireOrders(ctx context.Context) error {
	pended, err := d.ordersToday(ctx, etf.Pended)
	if err != nil {
		return err
	}
	for i := range pended {
		if o := &pended[i]; o.Deadline <= d.check.Now {
			o.Expire(d.Day)
			if err := d.tx.SaveOrder(ctx, o, 0); err != nil {
				return err
			}
		}
	}
	return nil
}
