// Package stack describes the two servers Novate runs on, PostgreSQL and
// Temporal, without saying where they come from. Code that takes an [Opener]
// builds in seconds because it does not link the Temporal server.
package stack

import (
	"context"
	"errors"
	"log/slog"
	"net/http"
	"slices"
	"sync"

	"go.temporal.io/sdk/client"

	"github.com/novate-clearing/novate/internal/telemetry"
)

// The variables that select outside servers.
const (
	EnvDatabaseURL       = "NOVATE_DATABASE_URL"
	EnvTemporalAddress   = "TEMPORAL_ADDRESS"
	EnvTemporalNamespace = "TEMPORAL_NAMESPACE"
)

// Options say where a stack keeps its state and what it must be able to do.
type Options struct {
	// StateDir is the state folder. Empty means a temporary one, removed on Close.
	StateDir string
	// SearchAttributes are the keyword attributes to register in the namespace.
	SearchAttributes []string
	// Live makes an embedded Temporal run its system workers, which Schedules
	// and batch operations need. A replay has no use for their polling.
	Live bool
	// UIPath, unless blank, asks for Temporal's web UI, to be served under that path.
	UIPath string
	// OutsideOnly is for a process that joins others. It starts neither server,
	// and shares the database's default schema even without a StateDir.
	OutsideOnly bool
}

// ErrNeedsOutside reports OutsideOnly in an environment that does not name both servers.
var ErrNeedsOutside = errors.New("an outside PostgreSQL and an outside Temporal are needed")

// Opener starts or connects to the servers. The context bounds only the
// opening: the stack then lives until Close.
type Opener func(context.Context, Options) (*Stack, error)

// Stack is a database and a Temporal namespace, both ready for use.
type Stack struct {
	// DatabaseURL holds a password. Do not log it.
	DatabaseURL string

	Temporal        client.Client
	TemporalAddress string
	Namespace       string
	// UI is Temporal's web UI, if it was asked for. It has no sign-in of its own.
	UI http.Handler

	// StateDir is the absolute path of the state folder, temporary or not.
	StateDir string
	// Log writes to novate.log in the state folder, or to standard error under
	// NOVATE_LOG, as the Temporal client does.
	Log *slog.Logger
	// Tracing is nil unless the environment asks for traces.
	Tracing *telemetry.Tracing

	mu       sync.Mutex
	cleanups []func() error
}

// OnClose adds a step to Close. Steps run last added first, like deferred calls.
func (s *Stack) OnClose(cleanup func() error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.cleanups = append(s.cleanups, cleanup)
}

// Close stops what was started and releases the state folder. Stop workers and
// close database pools first. Closing again does nothing.
func (s *Stack) Close() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	var errs []error
	for _, cleanup := range slices.Backward(s.cleanups) {
		errs = append(errs, cleanup())
	}
	s.cleanups = nil
	return errors.Join(errs...)
}
