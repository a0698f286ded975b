package workflows

import (
	"go.temporal.io/sdk/workflow"

	"github.com/novate-clearing/novate/activities"
)

// DayCycle opens a settlement day with a pass in every security, and stays open
// until the afternoon. The passes in between follow the inputs that cause
// them, in the same transaction: there may be more than a history could hold.
func DayCycle(ctx workflow.Context, in Cycle) (result activities.DayCycle, err error) {
	ctx = withActivities(ctx, in.Clock)
	if _, err := pass(ctx, in.Step); err != nil {
		return result, err
	}
	if err := workflow.ExecuteActivity(titled(ctx, "Deliver as shares arrive"), do.OpenDayCycle, in.Step).Get(ctx, nil); err != nil {
		return result, err
	}
	closing, err := stayOpen(ctx)
	if err != nil {
		return result, err
	}
	if err := workflow.ExecuteActivity(titled(ctx, closing.Title()), do.CloseDayCycle, closing).Get(ctx, &result); err != nil {
		return result, err
	}
	return result, setStatus(ctx, "closed")
}

func startDayCycle(ctx workflow.Context, in Cycle) (*openCycle, error) {
	ctx = asChild(ctx, CycleID(in.Step), in.Step.Date(), "CNS day cycle for "+in.Step.Settles.String())
	return awaitOpening(ctx, workflow.ExecuteChildWorkflow(ctx, DayCycle, in))
}
