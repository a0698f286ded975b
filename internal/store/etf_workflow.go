package store

import (
	"context"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/etf"
)

// WakeUp is news that a pended order's workflow has not had: that it should exist, or its outcome.
type WakeUp struct {
	etf.Key
	Deadline calendar.Instant
	Started  bool
	Status   etf.Status
	Decision etf.Decision
	// By, At and Reason describe a live decision.
	By     string
	At     calendar.Instant
	Reason string
	// OrderTrace and DecisionTrace are those of the requests that brought each.
	OrderTrace, DecisionTrace string
}

// WakeUps returns the news that is still to be sent.
func (t *Tx) WakeUps(ctx context.Context) ([]WakeUp, error) {
	return list(ctx, t, func(w *WakeUp) []any {
		return []any{&w.Agent, &w.ID, &w.Deadline, &w.Started, &w.Status, &w.Decision, &w.By, &w.At, &w.Reason,
			&w.OrderTrace, &w.DecisionTrace}
	}, `select agent, order_id, deadline, workflow_started, status, decision,
	           coalesce(s.role || ' ' || s.subject, ''), s.received_at, coalesce(s.reason, ''),
	           coalesce((select trace from submissions where id = (select submission from journal where id = o.batch)), ''),
	           coalesce(s.trace, '')
	    from etf_orders o
	    left join journal j on j.id = o.decision_batch
	    left join submissions s on s.id = j.submission
	    where deadline is not null and not workflow_told and (not workflow_started or status <> 'pended')
	    order by number`)
}

// AwaitingSignal returns the pended orders whose workflows are waiting.
func (t *Tx) AwaitingSignal(ctx context.Context) ([]etf.Key, error) {
	return list(ctx, t, func(k *etf.Key) []any { return []any{&k.Agent, &k.ID} }, `
		select agent, order_id from etf_orders
		where deadline is not null and not workflow_told and status = 'pended' order by number`)
}

// Woken records that an order's workflow has started, and whether it knows the outcome.
func (t *Tx) Woken(ctx context.Context, key etf.Key, told bool) error {
	return t.exec(ctx, `
		update etf_orders set workflow_started = true, workflow_told = workflow_told or $3 where (agent, order_id) = ($1, $2)`,
		key.Agent, key.ID, told)
}
