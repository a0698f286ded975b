package workflows

import (
	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/workflow"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/etf"
)

// The messages of PendedOrder.
const (
	// SignalConfirm and SignalReject are the agent's decisions. They may carry a reason, or nothing.
	SignalConfirm = string(etf.Confirm)
	SignalReject  = string(etf.Refuse)
	// SignalOutcome says that the books have ended the order without a decision.
	SignalOutcome = "outcome"
	// QueryStatus returns an activities.OrderStatus.
	QueryStatus = "status"
)

// Pended is the input of PendedOrder.
type Pended struct {
	etf.Key
	Deadline calendar.Instant `json:"deadline"`
	Clock    Clock            `json:"clock"`
}

// SearchAttributes returns those that the order's workflow starts with.
func (p Pended) SearchAttributes() temporal.SearchAttributes {
	return temporal.NewSearchAttributes(OnDay(p.Deadline.Date()).Copy(),
		memberKey.ValueSet(string(p.Agent)), statusKey.ValueSet(string(etf.Pended)))
}

// PendedOrder waits for an agent to confirm or reject an order, or for its
// deadline. Which of them reaches the workflow first decides nothing: each only
// has an activity ask the books, which go by times of receipt.
func PendedOrder(ctx workflow.Context, in Pended) (activities.OrderStatus, error) {
	ctx = withActivities(ctx, in.Clock)
	order := activities.OrderStatus{Status: etf.Pended, Deadline: in.Deadline}
	if err := workflow.SetQueryHandler(ctx, QueryStatus, func() (activities.OrderStatus, error) { return order, nil }); err != nil {
		return order, err
	}

	var next workflow.Future
	wait := workflow.NewSelector(ctx)
	for _, name := range []string{SignalConfirm, SignalReject, SignalOutcome} {
		wait.AddReceive(workflow.GetSignalChannel(ctx, name), func(signals workflow.ReceiveChannel, _ bool) {
			// Nothing is decoded, so no payload can lose a signal.
			signals.ReceiveAsync(nil)
			next = workflow.ExecuteActivity(titled(ctx, "Apply the signal "+name), do.RecordDecision, in.Key)
		})
	}
	wait.AddFuture(deadline(ctx, in), func(passed workflow.Future) {
		if next = passed; passed.Get(ctx, nil) == nil {
			next = workflow.ExecuteActivity(titled(ctx, "Reject the order unless it was confirmed in time"), do.ExpireOrder, in.Key, in.Deadline)
		}
	})

	for order.Status == etf.Pended {
		wait.Select(ctx)
		if err := next.Get(ctx, &order); err != nil {
			return order, err
		}
	}
	return order, setStatus(ctx, string(order.Status))
}

// deadline is ready when the order's time is up, or the workflow is cancelled.
// A replay's driver never advances an order: the day's own step expires it.
func deadline(ctx workflow.Context, in Pended) workflow.Future {
	passed, set := workflow.NewFuture(ctx)
	workflow.Go(ctx, func(ctx workflow.Context) {
		w := waiter{clock: in.Clock}
		set.SetError(w.until(ctx, in.Deadline, "Deadline, "+in.Deadline.Time().Format("15:04")))
	})
	return passed
}
