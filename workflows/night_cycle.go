package workflows

import (
	"fmt"

	"go.temporal.io/sdk/workflow"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/timetable"
)

// NightCycle runs the one pass of the evening before a settlement day.
func NightCycle(ctx workflow.Context, in Cycle) (cns.Tally, error) {
	ctx = withActivities(ctx, in.Clock)
	tally, err := pass(ctx, in.Step)
	if err != nil {
		return tally, err
	}
	if err := workflow.ExecuteActivity(titled(ctx, "Net the balance orders"), do.IssueBalanceOrders, in.Step).Get(ctx, nil); err != nil {
		return tally, err
	}
	if err := workflow.ExecuteActivity(titled(ctx, "Record the night's result"), do.FinishNightCycle, in.Step, tally).Get(ctx, nil); err != nil {
		return tally, err
	}
	return tally, setStatus(ctx, "closed")
}

func runNightCycle(ctx workflow.Context, in Cycle) error {
	ctx = asChild(ctx, CycleID(in.Step), in.Step.Date(), "CNS night cycle for "+in.Step.Settles.String())
	return workflow.ExecuteChildWorkflow(ctx, NightCycle, in).Get(ctx, nil)
}

// pass nets and allocates every security, in groups that any number of workers can share.
func pass(ctx workflow.Context, step timetable.Step) (total cns.Tally, err error) {
	var groups []activities.Group
	if err := workflow.ExecuteActivity(titled(ctx, "Find the securities to settle"), do.GroupSecurities, step).Get(ctx, &groups); err != nil {
		return total, err
	}
	passes := make([]workflow.Future, len(groups))
	for i, group := range groups {
		title := fmt.Sprintf("Net and allocate %s to %s", group.From, group.To)
		passes[i] = workflow.ExecuteActivity(titled(ctx, title), do.NetAndAllocate, step, group)
	}
	for _, future := range passes {
		var tally cns.Tally
		if err := future.Get(ctx, &tally); err != nil {
			return total, err
		}
		total.Add(tally)
	}
	return total, nil
}
