package cli

import (
	"context"
	"errors"
	"net"
	"os"
	"sync"

	"github.com/novate-clearing/novate/internal/stack"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/starter"
	"github.com/novate-clearing/novate/workflows"
)

// house is a running stack with its books open. Closing the stack closes everything.
type house struct {
	*starter.House
	stack *stack.Stack
	// shared says that this process joins others.
	shared bool
	// fix is where FIX sessions are accepted, or nil.
	fix net.Addr
}

// openHouse starts the servers and opens the books, which install checks or starts.
func openHouse(ctx context.Context, open stack.Opener, options stack.Options, install func(*store.Tx) (store.Installation, error)) (*house, error) {
	if info, err := os.Stat(options.StateDir); err == nil && !info.IsDir() {
		return nil, badInputf("--data %s is a file: name a folder, or a path that does not exist yet", options.StateDir)
	}
	options.SearchAttributes = workflows.SearchAttributes()
	servers, err := open(ctx, options)
	if err != nil {
		return nil, err
	}
	books, err := store.Open(ctx, servers.DatabaseURL)
	if err != nil {
		return nil, errors.Join(err, servers.Close())
	}
	books.LogTo(servers.Log)
	servers.OnClose(func() error {
		books.Close()
		return nil
	})
	var installation store.Installation
	err = books.Update(ctx, func(tx *store.Tx) (err error) {
		installation, err = install(tx)
		return err
	})
	if err != nil {
		return nil, errors.Join(err, servers.Close())
	}
	return &house{House: starter.NewHouse(books, servers.Temporal, installation), stack: servers, shared: options.OutsideOnly}, nil
}

// background runs work until the house closes.
func (h *house) background(work func(context.Context)) {
	ctx, cancel := context.WithCancel(context.Background())
	var running sync.WaitGroup
	running.Go(func() { work(ctx) })
	h.stack.OnClose(func() error {
		cancel()
		running.Wait()
		return nil
	})
}

func (h *house) startRelay() {
	h.background(func(ctx context.Context) { h.Relay(ctx, h.stack.Log) })
}
