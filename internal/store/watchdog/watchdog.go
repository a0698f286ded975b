// Package watchdog keeps a frozen process, or a connection that was cut and
// never closed, from holding the books' locks or its own caller for long.
//
// No timeout of PostgreSQL's can do that. The kernel of a frozen process answers
// keepalives, as a proxy does; a session in a COPY is not idle; and one that is
// idle may belong to a worker that is computing. So each process gives its
// sessions a name, shows in pg_stat_activity that it is alive, and ends the
// sessions of those that do not.
package watchdog

import (
	"context"
	"crypto/rand"
	"errors"
	"log/slog"
	"sync"
	"sync/atomic"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
)

const (
	// patience is how long a process or a connection may give no sign of life.
	patience = 20 * time.Second
	interval = 2 * time.Second
	// timeout bounds a round, so that several fit in another watchdog's patience.
	timeout = 5 * time.Second
	// longestGap between two rounds is exceeded only if this process was frozen itself.
	longestGap = timeout + 2*interval
)

// Watchdog watches one process's connections to a database, and the other processes there.
type Watchdog struct {
	config  *pgx.ConnConfig
	process string
	serial  atomic.Int64
	log     atomic.Pointer[slog.Logger]

	mu      sync.Mutex
	sockets map[*socket]struct{}

	// The rest belongs to the rounds.
	conn      *pgx.Conn
	lastRound time.Time
	peers     map[string]progress
	waiting   map[*socket]progress
}

// progress is a count that rises while something is alive, and when it was last seen to.
type progress struct {
	count int64
	at    time.Time
}

func (p progress) seen(count int64, now time.Time) progress {
	if p.at.IsZero() || count > p.count {
		return progress{count, now}
	}
	return p
}

func (p progress) stopped(now time.Time) bool { return now.Sub(p.at) >= patience }

// New returns a watchdog that will make one connection of its own.
func New(config *pgx.ConnConfig) *Watchdog {
	w := &Watchdog{config: config.Copy(), process: rand.Text()[:processLength], sockets: map[*socket]struct{}{}}
	w.LogTo(slog.New(slog.DiscardHandler))
	return w
}

// LogTo says where to tell of what the watchdog ends.
func (w *Watchdog) LogTo(log *slog.Logger) { w.log.Store(log) }

// Start connects, and watches until stop is called. It calls lost when a
// connection has failed, since the idle ones have probably failed with it.
func (w *Watchdog) Start(ctx context.Context, lost func()) (stop func(), err error) {
	if err := w.connect(ctx); err != nil {
		return nil, err
	}
	ctx, cancel := context.WithCancel(context.Background())
	var running sync.WaitGroup
	running.Go(func() {
		defer w.disconnect()
		for {
			select {
			case <-ctx.Done():
				return
			case <-time.After(interval):
			}
			if sound := w.round(ctx, time.Now()); !sound {
				lost()
			}
		}
	})
	return func() {
		cancel()
		running.Wait()
	}, nil
}

// round gives a sign of life, and ends what has given none. It reports whether this process's connections are sound.
func (w *Watchdog) round(ctx context.Context, now time.Time) (sound bool) {
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	// Only time spent watching counts against anyone.
	if now.Sub(w.lastRound) > longestGap {
		w.peers, w.waiting = nil, nil
	}
	w.lastRound = now

	sessions, err := w.beat(ctx)
	if err != nil {
		w.disconnect()
		w.peers = nil
		// A server that turns this connection away may be at work on the others.
		if _, answered := errors.AsType[*pgconn.PgError](err); answered {
			w.waiting = nil
			return true
		}
		w.closeStalled(nil, now)
		return false
	}
	sound = !w.closeStalled(sessions, now)
	for _, s := range append(w.abandoned(sessions), w.ofSilentPeers(sessions, now)...) {
		if err := w.terminate(ctx, s); err != nil {
			w.log.Load().Warn("cannot end a database session that nobody uses", "pid", s.pid, "error", err)
		}
	}
	return sound
}

// closeStalled closes each socket that waits in vain: its session waits too, or is not to be found.
func (w *Watchdog) closeStalled(sessions []session, now time.Time) (closed bool) {
	waits := map[name]waitType{}
	for _, s := range sessions {
		waits[s.name] = s.waitsFor
	}
	var stalled, queued []*socket
	waiting := map[*socket]progress{}
	for _, s := range w.openSockets() {
		switch wait, found := waits[s.name]; {
		case !s.awaitsServer():
		case wait == lockWait:
			queued = append(queued, s)
		case wait == clientWait, !found:
			if waiting[s] = w.waiting[s].seen(s.bytes.Load(), now); waiting[s].stopped(now) {
				stalled = append(stalled, s)
			}
		}
	}
	if w.waiting = waiting; len(stalled) == 0 {
		return false
	}
	// Those that queue for a lock were probably cut too, and would each hold it in turn for as long.
	for _, s := range append(stalled, queued...) {
		w.log.Load().Warn("closing a connection that gets no answer from the database", "connection", s.name.String())
		_ = s.Close() // its user gets the error that matters
	}
	return true
}

// abandoned returns the sessions whose connections this process has closed, unknown to the server.
func (w *Watchdog) abandoned(sessions []session) (abandoned []session) {
	open := map[name]bool{}
	for _, s := range w.openSockets() {
		open[s.name] = true
	}
	for _, s := range sessions {
		if s.process == w.process && !open[s.name] {
			abandoned = append(abandoned, s)
		}
	}
	return abandoned
}

// ofSilentPeers returns the sessions of the processes that have stopped taking new names.
func (w *Watchdog) ofSilentPeers(sessions []session, now time.Time) (silent []session) {
	peers := map[string]progress{}
	for _, s := range sessions {
		if s.process == w.process {
			continue
		}
		p, ok := peers[s.process]
		if !ok {
			p = w.peers[s.process]
		}
		peers[s.process] = p.seen(s.serial, now)
	}
	w.peers = peers
	for _, s := range sessions {
		if p, ok := peers[s.process]; ok && p.stopped(now) {
			w.log.Load().Warn("ending a database session of a process that gives no sign of life", "session", s.application, "client", s.client)
			silent = append(silent, s)
		}
	}
	return silent
}
