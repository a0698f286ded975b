package workflows

import (
	"go.temporal.io/sdk/workflow"

	"github.com/novate-clearing/novate/domain/timetable"
)

// Cycle is the input of a cycle's workflow: the step that begins it.
type Cycle struct {
	Step  timetable.Step `json:"begins"`
	Clock Clock          `json:"clock"`
}

// CycleID returns the id of the cycle's workflow that a step is part of, or blank.
func CycleID(step timetable.Step) string {
	switch step.Name {
	case timetable.ETFCycleOpen, timetable.ETFCycleClose:
		return "etf/" + step.Date().String() + "/" + string(step.Cycle)
	case timetable.DayCycleOpen, timetable.DayCycleClose:
		return "cns/" + step.Settles.String() + "/day"
	case timetable.NightCycle:
		return "cns/" + step.Settles.String() + "/night"
	}
	return ""
}

// A cycle that stays open for hours runs beside its day's other steps. The day
// keeps the only clock, so that those steps stay in order: the cycle tells it
// when it has opened, and is told when to close.
const (
	signalOpened = "opened"
	signalClose  = "close"
)

// openCycle is the day's hold on such a cycle.
type openCycle struct {
	child workflow.ChildWorkflowFuture
}

// awaitOpening waits until a child has opened, or has failed to.
func awaitOpening(ctx workflow.Context, child workflow.ChildWorkflowFuture) (*openCycle, error) {
	opened := workflow.GetSignalChannel(ctx, signalOpened)
	for !opened.ReceiveAsync(nil) {
		if child.IsReady() {
			return nil, child.Get(ctx, nil)
		}
		if err := workflow.Await(ctx, func() bool { return opened.Len() > 0 || child.IsReady() }); err != nil {
			return nil, err
		}
	}
	return &openCycle{child}, nil
}

func (c *openCycle) close(ctx workflow.Context, step timetable.Step) error {
	if err := c.child.SignalChildWorkflow(ctx, signalClose, step).Get(ctx, nil); err != nil {
		return err
	}
	return c.child.Get(ctx, nil)
}

// stayOpen is the cycle's side: it returns the step that closes it.
func stayOpen(ctx workflow.Context) (timetable.Step, error) {
	if err := setStatus(ctx, "open"); err != nil {
		return timetable.Step{}, err
	}
	day := workflow.GetInfo(ctx).ParentWorkflowExecution
	if err := workflow.SignalExternalWorkflow(ctx, day.ID, day.RunID, signalOpened, nil).Get(ctx, nil); err != nil {
		return timetable.Step{}, err
	}
	return receive[timetable.Step](ctx, signalClose)
}
