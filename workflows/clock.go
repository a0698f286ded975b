package workflows

import (
	"time"

	"go.temporal.io/sdk/workflow"

	"github.com/novate-clearing/novate/domain/calendar"
)

// SignalAdvance carries the calendar.Instant up to which a replay's driver has handed in the inputs.
const SignalAdvance = "advance"

// Clock says which time a workflow goes by. The zero Clock is the real one.
type Clock struct {
	// Replay has the workflow wait for SignalAdvance in place of a timer.
	Replay bool `json:"replay,omitempty"`
	// Offset is how far a sandbox's clock is ahead of the real one.
	Offset time.Duration `json:"offset,omitempty"`
}

// waiter waits by a clock.
type waiter struct {
	clock    Clock
	advanced calendar.Instant
}

// until returns once at has come: at once if it is past, as after an outage.
func (w *waiter) until(ctx workflow.Context, at calendar.Instant, summary string) error {
	if !w.clock.Replay {
		wait := at.Time().Sub(workflow.Now(ctx).Add(w.clock.Offset))
		if wait <= 0 {
			return nil
		}
		return workflow.NewTimerWithOptions(ctx, wait, workflow.TimerOptions{Summary: summary}).Get(ctx, nil)
	}
	for w.advanced < at {
		to, err := receive[calendar.Instant](ctx, SignalAdvance)
		if err != nil {
			return err
		}
		w.advanced = max(w.advanced, to)
	}
	return nil
}

// receive waits for a signal, or for the workflow to be cancelled.
func receive[T any](ctx workflow.Context, name string) (value T, err error) {
	signals := workflow.GetSignalChannel(ctx, name)
	for !signals.ReceiveAsync(&value) {
		if err := workflow.Await(ctx, func() bool { return signals.Len() > 0 }); err != nil {
			return value, err
		}
	}
	return value, nil
}
