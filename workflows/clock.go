package workflows

import (
	"time"

	"go.temporal.io/sdk/workflow"

	"github.com/novate-clearing/novate/domain/calendar"
)

// The signals that move a workflow's clock.
const (
	// SignalAdvance carries the calendar.Instant up to which a driver has handed in the inputs.
	SignalAdvance = "advance"
	// SignalOffset carries the new Offset of a sandbox that has been set forward.
	SignalOffset = "offset"
)

// Clock says which time a workflow goes by. The zero Clock is the real one.
type Clock struct {
	// Replay and Paused, a sandbox's, have the workflow wait for SignalAdvance in place of a timer.
	Replay bool `json:"replay,omitempty"`
	Paused bool `json:"paused,omitempty"`
	// Offset is how far a sandbox's clock is ahead of the real one.
	Offset time.Duration `json:"offset,omitempty"`
}

func (c Clock) driven() bool { return c.Replay || c.Paused }

// waiter waits by a clock.
type waiter struct {
	clock    Clock
	advanced calendar.Instant
}

// passed reports whether at has come.
func (w *waiter) passed(ctx workflow.Context, at calendar.Instant) bool {
	if w.clock.driven() {
		return at <= w.advanced
	}
	return !workflow.Now(ctx).Add(w.clock.Offset).Before(at.Time())
}

// until returns once at has come: at once if it is past, as after an outage.
func (w *waiter) until(ctx workflow.Context, at calendar.Instant, summary string) error {
	for w.clock.driven() && w.advanced < at {
		to, err := receive[calendar.Instant](ctx, SignalAdvance)
		if err != nil {
			return err
		}
		w.advanced = max(w.advanced, to)
	}
	for !w.clock.driven() {
		if rang, err := w.sleep(ctx, at, summary); rang || err != nil {
			return err
		}
	}
	return nil
}

// sleep waits on a durable timer, and returns false if the clock is set before it rings.
func (w *waiter) sleep(ctx workflow.Context, at calendar.Instant, summary string) (rang bool, err error) {
	settings := workflow.GetSignalChannel(ctx, SignalOffset)
	w.adjust(settings)
	offset := w.clock.Offset
	wait := at.Time().Sub(workflow.Now(ctx).Add(offset))
	if wait <= 0 {
		return true, nil
	}
	timing, cancel := workflow.WithCancel(ctx)
	defer cancel()
	next := workflow.NewSelector(ctx).
		AddFuture(workflow.NewTimerWithOptions(timing, wait, workflow.TimerOptions{Summary: summary}), func(timer workflow.Future) {
			rang, err = true, timer.Get(ctx, nil)
		}).
		AddReceive(settings, func(workflow.ReceiveChannel, bool) { w.adjust(settings) })
	// A restarted server repeats the offset, which is no reason to give up a timer.
	for !rang && w.clock.Offset == offset {
		next.Select(ctx)
	}
	return rang, err
}

// adjust takes in the offsets that have come. A clock only goes forward, so the greatest is the latest.
func (w *waiter) adjust(settings workflow.ReceiveChannel) {
	var offset time.Duration
	for settings.ReceiveAsync(&offset) {
		w.clock.Offset = max(w.clock.Offset, offset)
	}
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
