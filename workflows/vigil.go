package workflows

import (
	"go.temporal.io/sdk/workflow"

	"github.com/novate-clearing/novate/domain/calendar"
)

// vigil waits for signals or a deadline, and answers each with an activity.
type vigil struct {
	ctx      workflow.Context
	selector workflow.Selector
	answer   workflow.Future
}

// newVigil answers the deadline with expire. A replay's driver advances only the
// day, so there the deadline never comes: the day's own step meets it, and signals the outcome.
func newVigil(ctx workflow.Context, clock Clock, deadline calendar.Instant, summary string, expire func() workflow.Future) *vigil {
	v := &vigil{ctx: ctx, selector: workflow.NewSelector(ctx)}
	passed, set := workflow.NewFuture(ctx)
	workflow.Go(ctx, func(ctx workflow.Context) {
		w := waiter{clock: clock}
		set.SetError(w.until(ctx, deadline, summary))
	})
	v.selector.AddFuture(passed, func(workflow.Future) {
		// The wait fails when the workflow is cancelled.
		if v.answer = passed; passed.Get(ctx, nil) == nil {
			v.answer = expire()
		}
	})
	return v
}

// on answers a signal. Nothing is decoded, so no payload can lose one.
func (v *vigil) on(signal string, answer func() workflow.Future) {
	v.selector.AddReceive(workflow.GetSignalChannel(v.ctx, signal), func(signals workflow.ReceiveChannel, _ bool) {
		signals.ReceiveAsync(nil)
		v.answer = answer()
	})
}

// next waits for something to happen, and returns its answer.
func (v *vigil) next() workflow.Future {
	v.selector.Select(v.ctx)
	return v.answer
}
