package cli

import (
	"context"

	"github.com/novate-clearing/novate/internal/stack"
	"github.com/novate-clearing/novate/workflows"
)

// headStart starts a replay's temporary servers on one core while a heavy
// scenario is still being read on another. A state folder is not touched until the scenario has passed.
type headStart struct {
	opener stack.Opener
	// begin is nil once it has been called, or if it must not be.
	begin  func()
	cancel context.CancelFunc
	// opened is nil unless servers are on their way and nobody has taken them.
	opened chan struct{}
	stack  *stack.Stack
	err    error
}

func newHeadStart(ctx context.Context, open stack.Opener, stateDir string) *headStart {
	h := &headStart{opener: open}
	if ctx, h.cancel = context.WithCancel(ctx); stateDir != "" {
		return h
	}
	h.begin = func() {
		opened := make(chan struct{})
		h.begin, h.opened = nil, opened
		go func() {
			defer close(opened)
			h.stack, h.err = open(ctx, stack.Options{SearchAttributes: workflows.SearchAttributes()})
		}()
	}
	return h
}

// follow is told how many rows have been read.
func (h *headStart) follow(rows int64) {
	const heavy = 300_000
	if rows >= heavy && h.begin != nil {
		h.begin()
	}
}

// open is a stack.Opener.
func (h *headStart) open(ctx context.Context, o stack.Options) (*stack.Stack, error) {
	if h.opened == nil {
		return h.opener(ctx, o)
	}
	<-h.opened
	h.opened = nil
	return h.stack, h.err
}

// abandon stops the servers if nobody took them.
func (h *headStart) abandon() error {
	if h.cancel(); h.opened == nil {
		return nil
	}
	if <-h.opened; h.err != nil {
		return nil // they were not needed, and the caller has the reason why
	}
	return h.stack.Close()
}
