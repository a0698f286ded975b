package starter

import (
	"context"
	"sync"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/workflows"
)

// promptMoves is how many moves of a running clock a day's workflows hear of at once, so
// that their timers are true. A run takes only 10,000 signals, so they hear of later ones when a step falls due.
const promptMoves = 100

// told is the last setting of a sandbox's clock that this process passed on.
type told struct {
	sync.Mutex
	day   calendar.Date
	clock store.Clock
	// moves counts the settings passed on to that day.
	moves int
	// A new run of the day has heard nothing, so a step that stays due is told again, after ever longer pauses.
	at    time.Time
	pause time.Duration
}

func (t *told) forget() {
	t.Lock()
	defer t.Unlock()
	t.day = 0
}

// news reports whether the workflow that waits for a step has to be told the time, and the pause before it is told the same again.
func (t *told) news(step store.TimedStep, clock store.Clock) (needed bool, pause time.Duration) {
	const firstPause = 2 * time.Second
	// Inputs may still come at a paused clock's very instant, so its own steps wait.
	due, sameDay := step.At < clock.Now, t.day == step.Date()
	heard := t.clock.Now
	if !clock.Paused {
		heard = clock.Now.Add(t.clock.Offset - clock.Offset)
	}
	switch {
	case !clock.Paused && clock.Offset == t.clock.Offset:
		// A running clock's new runs read the offset as they start.
		return false, 0
	case !due:
		return !clock.Paused && (!sameDay || t.moves < promptMoves), firstPause
	case !sameDay || heard <= step.At:
		return true, firstPause
	default:
		return time.Since(t.at) > t.pause, 2 * t.pause
	}
}

// tellTime tells the open workflows that a sandbox's clock has been set, if they need to know.
func (h *House) tellTime(ctx context.Context) error {
	t := &h.told
	t.Lock()
	defer t.Unlock()
	step, clock, err := h.nextStep(ctx)
	if err != nil || step.At == 0 {
		return err
	}
	needed, pause := t.news(step, clock)
	if !needed {
		return nil
	}
	if err := h.signalTime(ctx, step.Date(), clock); err != nil {
		return unlessGone(err)
	}
	if t.day != step.Date() {
		t.moves = 0
	}
	t.day, t.clock, t.moves, t.at, t.pause = step.Date(), clock, t.moves+1, time.Now(), pause
	return nil
}

func (h *House) signalTime(ctx context.Context, day calendar.Date, clock store.Clock) error {
	if clock.Paused {
		return h.Temporal.SignalWorkflow(ctx, workflows.DayID(day), "", workflows.SignalAdvance, clock.Now-1)
	}
	if err := h.Temporal.SignalWorkflow(ctx, workflows.DayID(day), "", workflows.SignalOffset, clock.Offset); err != nil {
		return err
	}
	ids, err := h.waiting(ctx)
	for _, id := range ids {
		if err := unlessGone(h.Temporal.SignalWorkflow(ctx, id, "", workflows.SignalOffset, clock.Offset)); err != nil {
			return err
		}
	}
	return err
}
