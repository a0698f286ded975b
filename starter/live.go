package starter

import (
	"context"
	"log/slog"
	"sync"
	"time"

	"github.com/novate-clearing/novate/internal/store"
)

// Relay handles the inputs that had to wait for a step, and sends the wake-ups
// that a crash or an outage left unsent, until ctx ends. It also raises the alarm
// over what has come to a stop. Any number may run.
func (h *House) Relay(ctx context.Context, log *slog.Logger) {
	var watchers sync.WaitGroup
	defer watchers.Wait()
	watchers.Go(func() { h.watchDay(ctx, log) })

	var last string
	for pause := time.Duration(0); sleep(ctx, pause) == nil; {
		err := h.relay(ctx)
		if err == nil {
			last, pause = "", 250*time.Millisecond
			continue
		}
		// A fault that lasts is logged once, and tried less often: each try may redo a whole batch.
		if ctx.Err() == nil && err.Error() != last {
			log.Error("cannot relay inputs and wake-ups; trying again", "error", err)
		}
		last, pause = err.Error(), 2*time.Second
	}
}

func (h *House) relay(ctx context.Context) error {
	clock, err := store.Get(ctx, h.Store, (*store.Tx).Clock)
	if err != nil {
		return err
	}
	if err := h.Activities.HandleInputs(ctx, clock.Now); err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(ctx, 5*time.Second)
	defer cancel()
	if clock.SetTo != 0 {
		if err := h.tellTime(ctx); err != nil {
			return err
		}
	}
	return courier{h}.Wake(ctx)
}
