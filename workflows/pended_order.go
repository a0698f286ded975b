package workflows

import (
	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/workflow"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/etf"
)

// The messages of PendedOrder. Closeout has the last two as well, and BusinessDay the last.
const (
	// SignalConfirm and SignalReject are the agent's decisions. They may carry a reason, or nothing.
	SignalConfirm = string(etf.Confirm)
	SignalReject  = string(etf.Reject)
	// SignalOutcome says that the books have ended the matter by themselves.
	SignalOutcome = "outcome"
	// QueryStatus returns where the matter stands.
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
	return aboutMember(p.Deadline.Date(), p.Agent, string(etf.Pended))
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

	wait := newVigil(ctx, in.Clock, in.Deadline, "Deadline, "+in.Deadline.HourMinute(), func() workflow.Future {
		return workflow.ExecuteActivity(titled(ctx, "Reject the order unless it was confirmed in time"), do.ExpireOrder, in.Key, in.Deadline)
	})
	for _, name := range []string{SignalConfirm, SignalReject, SignalOutcome} {
		wait.on(name, func() workflow.Future {
			return workflow.ExecuteActivity(titled(ctx, "Apply the signal "+name), do.RecordDecision, in.Key)
		})
	}
	for order.Status == etf.Pended {
		if err := wait.next().Get(ctx, &order); err != nil {
			return order, err
		}
	}
	return order, setStatus(ctx, string(order.Status))
}
