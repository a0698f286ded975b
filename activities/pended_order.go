package activities

import (
	"context"
	"fmt"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/internal/store"
)

// Courier carries news between the books and the workflows of pended orders and close-outs.
type Courier interface {
	// Wake starts the workflows of new ones, and tells the others their outcomes.
	Wake(ctx context.Context) error
	// Collect enters in the journal the decisions that were signalled straight
	// to those workflows, each as of the time at which Temporal received it.
	Collect(ctx context.Context) error
}

type noCourier struct{}

func (noCourier) Wake(context.Context) error    { return nil }
func (noCourier) Collect(context.Context) error { return nil }

// OrderStatus is where a pended order stands.
type OrderStatus struct {
	Status   etf.Status       `json:"status"`
	Code     reject.Code      `json:"code,omitempty"`
	Value    money.Amount     `json:"value,omitempty"`
	Deadline calendar.Instant `json:"deadline"`
}

// RecordDecision follows a signal to a pended order. The books decide: the
// order stays pended if they have not yet reached the signal's time.
func (a *Activities) RecordDecision(ctx context.Context, key etf.Key) (OrderStatus, error) {
	clock, err := store.Get(ctx, a.store, (*store.Tx).Clock)
	if err != nil {
		return OrderStatus{}, err
	}
	if clock.Now != 0 {
		if err := a.courier.Collect(ctx); err != nil {
			return OrderStatus{}, err
		}
		if err := a.HandleInputs(ctx, clock.Now); err != nil {
			return OrderStatus{}, outlast(err)
		}
	}
	return a.orderStatus(ctx, key)
}

// ExpireOrder follows a pended order's timer. A decision that was received in
// time still counts. If the books are behind, as after an outage, the order
// stays pended until their own step at the deadline.
func (a *Activities) ExpireOrder(ctx context.Context, key etf.Key, deadline calendar.Instant) (OrderStatus, error) {
	if err := a.atDeadline(ctx, deadline, (*desk).expireOrders); err != nil {
		return OrderStatus{}, outlast(err)
	}
	return a.orderStatus(ctx, key)
}

func (a *Activities) orderStatus(ctx context.Context, key etf.Key) (status OrderStatus, err error) {
	err = a.store.Update(ctx, func(tx *store.Tx) error {
		o, err := tx.Order(ctx, key)
		if err != nil {
			return err
		}
		if o == nil {
			return fmt.Errorf("the books have no order %s", key)
		}
		status = OrderStatus{o.Status, o.Code, o.Shares.Amount, o.Deadline}
		return tx.Woken(ctx, key, o.Status != etf.Pended)
	})
	return status, err
}
