package cli

import (
	"context"
	"fmt"
	"time"

	sdk "go.temporal.io/sdk/worker"

	"github.com/novate-clearing/novate/worker"
)

// workerRestartWait is how long a house stays without a worker before it tries another.
const workerRestartWait = 5 * time.Second

func (h *house) newWorker() (sdk.Worker, error) {
	w := worker.New(h.Temporal, h.Queue(), h.Activities, h.shared)
	if err := w.Start(); err != nil {
		return nil, fmt.Errorf("start the worker: %w", err)
	}
	return w, nil
}

// work runs a started worker until ctx ends, or until Temporal's SDK shuts it
// down, which it does after two minutes in which every poll is refused.
func work(ctx context.Context, w sdk.Worker) error {
	interrupt := make(chan any)
	defer context.AfterFunc(ctx, func() { close(interrupt) })()
	if err := w.Run(interrupt); err != nil {
		return fmt.Errorf("the worker has stopped, as Temporal keeps refusing it: %w; check the namespace, and any proxy before the server", err)
	}
	return nil
}

// startWorker keeps a worker running until the house closes. One that is shut
// down is replaced, so that the process can go on taking inputs meanwhile.
func (h *house) startWorker() error {
	w, err := h.newWorker()
	if err != nil {
		return err
	}
	h.background(func(ctx context.Context) {
		for err := work(ctx, w); err != nil; {
			h.stack.Log.Error("no worker is running; starting another", "error", err)
			select {
			case <-ctx.Done():
				return
			case <-time.After(workerRestartWait):
			}
			if w, err = h.newWorker(); err == nil {
				err = work(ctx, w)
			}
		}
	})
	return nil
}
