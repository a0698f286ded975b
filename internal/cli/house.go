package cli

import (
	"context"
	"errors"
	"fmt"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/internal/stack"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/starter"
	"github.com/novate-clearing/novate/worker"
	"github.com/novate-clearing/novate/workflows"
)

// house is a running stack with its books open. Closing the stack closes everything.
type house struct {
	starter.House
	stack *stack.Stack
}

func openHouse(ctx context.Context, open stack.Opener, options stack.Options) (*house, error) {
	options.SearchAttributes = workflows.SearchAttributes()
	servers, err := open(ctx, options)
	if err != nil {
		return nil, err
	}
	books, err := store.Open(ctx, servers.DatabaseURL)
	if err != nil {
		return nil, errors.Join(err, servers.Close())
	}
	servers.OnClose(func() error {
		books.Close()
		return nil
	})
	return &house{House: starter.House{Store: books, Temporal: servers.Temporal}, stack: servers}, nil
}

func (h *house) startWorker() error {
	w := worker.New(h.Temporal, h.Queue(), activities.New(h.Store))
	if err := w.Start(); err != nil {
		return fmt.Errorf("start the worker: %w", err)
	}
	h.stack.OnClose(func() error {
		w.Stop()
		return nil
	})
	return nil
}
