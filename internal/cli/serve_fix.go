package cli

import (
	"context"
	"fmt"
	"net"

	"github.com/novate-clearing/novate/internal/fix/acceptor"
)

// startFIX accepts FIX sessions until the house closes, if there is an address to do so on.
func (h *house) startFIX(address string) error {
	if address == "" {
		return nil
	}
	listener, err := net.Listen("tcp", address)
	if err != nil {
		return badInputf("--fix-listen %s: %w; choose another address", address, err)
	}
	h.fix = listener.Addr()
	h.background(func(ctx context.Context) { acceptor.Serve(ctx, listener, h.House, h.stack.Log) })
	return nil
}

// fixGreeting is one more line of addresses, if FIX is on.
func (h *house) fixGreeting() string {
	if h.fix == nil {
		return ""
	}
	return fmt.Sprintf("\n  FIX 4.4         %s, TargetCompID %s", h.fix, acceptor.CompID)
}
