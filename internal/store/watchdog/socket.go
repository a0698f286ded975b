package watchdog

import (
	"context"
	"maps"
	"net"
	"slices"
	"sync/atomic"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/multitracer"
)

// Watch has the watchdog watch the one connection that config is about to make.
func (w *Watchdog) Watch(_ context.Context, config *pgx.ConnConfig) error {
	n, application := w.nextName()
	config.RuntimeParams = maps.Clone(config.RuntimeParams)
	config.RuntimeParams[nameSetting] = application

	call, dial := new(call), config.DialFunc
	tracers := []pgx.QueryTracer{call}
	if config.Tracer != nil {
		tracers = append(tracers, config.Tracer)
	}
	config.Tracer = multitracer.New(tracers...)
	config.DialFunc = func(ctx context.Context, network, address string) (net.Conn, error) {
		conn, err := dial(ctx, network, address)
		if err != nil {
			return nil, err
		}
		s := &socket{Conn: conn, name: n, call: call, watchdog: w}
		w.mu.Lock()
		defer w.mu.Unlock()
		w.sockets[s] = struct{}{}
		return s, nil
	}
	return nil
}

func (w *Watchdog) openSockets() []*socket {
	w.mu.Lock()
	defer w.mu.Unlock()
	return slices.Collect(maps.Keys(w.sockets))
}

// socket is this process's end of a connection.
type socket struct {
	net.Conn
	name     name
	call     *call
	watchdog *Watchdog

	// blocked counts the reads and writes that are under way, and bytes what they have all carried.
	blocked, bytes atomic.Int64
}

func (s *socket) Read(p []byte) (int, error) { return s.carry(s.Conn.Read, p) }

func (s *socket) Write(p []byte) (int, error) {
	s.call.open.Store(true)
	// A large write goes in parts, so that a slow link is seen to make progress.
	const part = 64 << 10
	written := 0
	for chunk := range slices.Chunk(p, part) {
		n, err := s.carry(s.Conn.Write, chunk)
		if written += n; err != nil {
			return written, err
		}
	}
	return written, nil
}

func (s *socket) carry(move func([]byte) (int, error), p []byte) (int, error) {
	s.blocked.Add(1)
	defer s.blocked.Add(-1)
	n, err := move(p)
	s.bytes.Add(int64(n))
	return n, err
}

func (s *socket) awaitsServer() bool { return s.call.open.Load() && s.blocked.Load() > 0 }

func (s *socket) Close() error {
	s.watchdog.mu.Lock()
	delete(s.watchdog.sockets, s)
	s.watchdog.mu.Unlock()
	return s.Conn.Close()
}

// call knows whether an answer is still expected. A read that is under way does
// not tell, because after a slow write the driver leaves one running in the background.
type call struct {
	open atomic.Bool
}

func (*call) TraceQueryStart(ctx context.Context, _ *pgx.Conn, _ pgx.TraceQueryStartData) context.Context {
	return ctx
}

func (*call) TraceBatchStart(ctx context.Context, _ *pgx.Conn, _ pgx.TraceBatchStartData) context.Context {
	return ctx
}

func (*call) TraceBatchQuery(context.Context, *pgx.Conn, pgx.TraceBatchQueryData) {}

func (c *call) TraceQueryEnd(context.Context, *pgx.Conn, pgx.TraceQueryEndData) { c.open.Store(false) }
func (c *call) TraceBatchEnd(context.Context, *pgx.Conn, pgx.TraceBatchEndData) { c.open.Store(false) }
