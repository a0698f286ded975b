package workflows

import (
	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/workflow"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/closeout"
	"github.com/novate-clearing/novate/domain/member"
)

// Default is the input of Closeout.
type Default struct {
	Member   member.ID        `json:"member"`
	CeasedAt calendar.Instant `json:"ceased_at"`
	Clock    Clock            `json:"clock"`
}

// SearchAttributes returns those that the close-out's workflow starts with.
func (d Default) SearchAttributes() temporal.SearchAttributes {
	return aboutMember(d.CeasedAt.Date(), d.Member, "liquidating")
}

// Closeout follows a default from the ceasing to act, over the days in which
// the portfolio is sold, to the allocation of its loss.
func Closeout(ctx workflow.Context, in Default) (c closeout.Closeout, err error) {
	ctx = withActivities(ctx, in.Clock)
	if err := workflow.SetQueryHandler(ctx, QueryStatus, func() (closeout.Closeout, error) { return c, nil }); err != nil {
		return c, err
	}
	if err := workflow.ExecuteActivity(titled(ctx, "Review the positions taken over"), do.ReviewCloseout, in.Member).Get(ctx, &c); err != nil {
		return c, err
	}

	end := c.LossDay.End()
	wait := newVigil(ctx, in.Clock, end, "Liquidation, to the end of "+c.LossDay.String(), func() workflow.Future {
		return workflow.ExecuteActivity(titled(ctx, "Allocate the loss"), do.AllocateLoss, in.Member, end)
	})
	wait.on(SignalOutcome, func() workflow.Future {
		return workflow.ExecuteActivity(titled(ctx, "Review the loss as allocated"), do.ReviewCloseout, in.Member)
	})
	for !c.Allocated {
		if err := wait.next().Get(ctx, &c); err != nil {
			return c, err
		}
	}
	return c, setStatus(ctx, "allocated")
}
