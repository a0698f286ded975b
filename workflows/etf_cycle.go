package workflows

import (
	"go.temporal.io/sdk/workflow"

	"github.com/novate-clearing/novate/activities"
)

// ETFCycle is one of a day's three windows for creations and redemptions. It
// releases the orders that were held for it, and ends by publishing its outputs.
func ETFCycle(ctx workflow.Context, in Cycle) (result activities.ETFCycle, err error) {
	ctx = withActivities(ctx, in.Clock)
	if err := workflow.ExecuteActivity(titled(ctx, in.Step.Title()), do.OpenETFCycle, in.Step).Get(ctx, nil); err != nil {
		return result, err
	}
	closing, err := stayOpen(ctx)
	if err != nil {
		return result, err
	}
	if err := workflow.ExecuteActivity(titled(ctx, closing.Title()+", and publish its reports"), do.CloseETFCycle, closing).Get(ctx, &result); err != nil {
		return result, err
	}
	return result, setStatus(ctx, "closed")
}

func startETFCycle(ctx workflow.Context, in Cycle) (*openCycle, error) {
	day, cycle := in.Step.Date(), string(in.Step.Cycle)
	ctx = asChild(ctx, CycleID(in.Step), day, "The "+cycle+" ETF cycle of "+day.String())
	return awaitOpening(ctx, workflow.ExecuteChildWorkflow(ctx, ETFCycle, in))
}
