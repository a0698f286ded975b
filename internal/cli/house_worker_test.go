package cli

import (
	"context"
	"log/slog"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"go.temporal.io/api/serviceerror"
	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/log"
	"google.golang.org/grpc"

	"github.com/novate-clearing/novate/internal/stack"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/starter"
)

// fickleProxy answers a Temporal client in place of a server, so that the SDK's minutes can pass on a test's clock.
type fickleProxy struct {
	refusing atomic.Bool
	// polls counts those that it has accepted.
	polls atomic.Int32
}

func (p *fickleProxy) answer(ctx context.Context, method string, _, _ any, _ *grpc.ClientConn, _ grpc.UnaryInvoker, _ ...grpc.CallOption) error {
	if !strings.Contains(method, "/Poll") {
		return nil
	}
	if p.refusing.Load() {
		return serviceerror.ToStatus(serviceerror.NewNamespaceNotFound("default")).Err()
	}
	p.polls.Add(1)
	select {
	case <-ctx.Done():
	case <-time.After(time.Second):
	}
	return nil
}

func (p *fickleProxy) house(t *testing.T) *house {
	quiet := slog.New(slog.DiscardHandler)
	temporal, err := client.DialContext(t.Context(), client.Options{
		HostPort: "passthrough:///never-dialled", Logger: log.NewStructuredLogger(quiet),
		ConnectionOptions: client.ConnectionOptions{DialOptions: []grpc.DialOption{grpc.WithChainUnaryInterceptor(p.answer)}},
	})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(temporal.Close)
	return &house{House: starter.NewHouse(nil, temporal, store.Installation{ID: "test"}), stack: &stack.Stack{Log: quiet}}
}

func TestAWorkerThatIsShutDownSaysWhy(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var proxy fickleProxy
		proxy.refusing.Store(true)
		w, err := proxy.house(t).newWorker()
		if err != nil {
			t.Fatal(err)
		}
		ctx, cancel := context.WithTimeout(t.Context(), 5*time.Minute)
		defer cancel()
		if err := work(ctx, w); err == nil || !strings.Contains(err.Error(), "Namespace default is not found") {
			t.Errorf("got %v", err)
		}
		time.Sleep(time.Minute) // for the SDK to finish stopping it
	})
}

func TestAServersWorkerComesBackWithTemporal(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var proxy fickleProxy
		proxy.refusing.Store(true)
		h := proxy.house(t)
		if err := h.startWorker(); err != nil {
			t.Fatal(err)
		}
		time.Sleep(5 * time.Minute)
		proxy.refusing.Store(false)
		time.Sleep(time.Minute)
		if proxy.polls.Load() == 0 {
			t.Error("no worker polls")
		}
		if err := h.stack.Close(); err != nil {
			t.Error(err)
		}
		time.Sleep(time.Minute)
	})
}
