package watchdog

import (
	"context"
	"errors"
	"io"
	"net"
	"net/url"
	"os"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/novate-clearing/novate/internal/pgtest"
	"github.com/novate-clearing/novate/internal/wiretest"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// database has a row to lock. Its watchdogs go by a clock that the test moves.
type database struct {
	*testing.T
	url string
	// outsider is another program's connection, which no watchdog may end.
	outsider *pgx.Conn
	now      time.Time
}

func newDatabase(t *testing.T) *database {
	t.Parallel()
	d := &database{T: t, url: pgtest.URL(t), now: time.Now()}
	var err error
	d.outsider, err = pgx.Connect(t.Context(), d.url)
	must(t, err)
	t.Cleanup(func() { _ = d.outsider.Close(context.Background()) })
	_, err = d.outsider.Exec(t.Context(), `create table books (n int); insert into books values (1)`)
	must(t, err)
	return d
}

// process returns a watchdog, and the wire of the connections that it watches.
func (d *database) process() (*Watchdog, *wiretest.Wire) {
	config, err := pgx.ParseConfig(d.url)
	must(d.T, err)
	address, err := url.Parse(d.url)
	must(d.T, err)
	w := New(config)
	d.Cleanup(w.disconnect)
	return w, wiretest.New(d, address.Host)
}

func (d *database) connect(w *Watchdog, wire *wiretest.Wire) *pgx.Conn {
	config := w.config.Copy()
	config.DialFunc = func(context.Context, string, string) (net.Conn, error) { return net.Dial("tcp", wire.Address()) }
	must(d.T, w.Watch(d.Context(), config))
	conn, err := pgx.ConnectConfig(d.Context(), config)
	must(d.T, err)
	return conn
}

const lock = `begin; select from books for update`

func (d *database) lock(w *Watchdog, wire *wiretest.Wire) *pgx.Conn {
	conn := d.connect(w, wire)
	_, err := conn.Exec(d.Context(), lock)
	must(d.T, err)
	return conn
}

// pass lets time go by, in which only these watchdogs run.
func (d *database) pass(span time.Duration, running ...*Watchdog) {
	for end := d.now.Add(span); d.now.Before(end); d.now = d.now.Add(interval) {
		for _, w := range running {
			w.round(d.Context(), d.now)
		}
	}
}

func (d *database) eventually(what string, holds func() bool) {
	d.Helper()
	for deadline := time.Now().Add(time.Minute); !holds(); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			d.Fatalf("gave up waiting until %s", what)
		}
	}
}

func (d *database) await(query string, arguments ...any) {
	d.Helper()
	d.eventually(query, func() (found bool) {
		must(d.T, d.outsider.QueryRow(d.Context(), `select exists (`+query+`)`, arguments...).Scan(&found))
		return found
	})
}

func (d *database) awaitUnlocked() { d.await(`select from books for update skip locked`) }

func (d *database) awaitWait(conn *pgx.Conn, state, event string) {
	d.await(`select from pg_stat_activity where pid = $1 and state = $2 and wait_event = $3`, conn.PgConn().PID(), state, event)
}

func (d *database) wantCommit(conn *pgx.Conn) {
	d.Helper()
	_, err := conn.Exec(d.Context(), `commit`)
	must(d.T, err)
}

func inBackground(conn *pgx.Conn, sql string) <-chan error {
	ended := make(chan error, 1)
	go func() {
		_, err := conn.Exec(context.Background(), sql)
		ended <- err
	}()
	return ended
}

// pauses are the places where a holder of the lock can stop. Each returns how to go on.
var pauses = map[string]func(*database, *pgx.Conn) (resume func() error){
	"between statements": func(*database, *pgx.Conn) func() error { return func() error { return nil } },
	"with a result unread": func(d *database, conn *pgx.Conn) func() error {
		rows, err := conn.Query(d.Context(), `select repeat('x', 1000) from generate_series(1, 50000)`)
		must(d.T, err)
		d.awaitWait(conn, "active", "ClientWrite")
		return func() error {
			rows.Close()
			return rows.Err()
		}
	},
	"in a long statement": func(d *database, conn *pgx.Conn) func() error {
		_, err := d.outsider.Exec(d.Context(), `select pg_advisory_lock(1)`)
		must(d.T, err)
		ended := inBackground(conn, `do $$ begin while not pg_try_advisory_lock(1) loop perform pg_sleep(0.05); end loop; end $$`)
		d.awaitWait(conn, "active", "PgSleep")
		return func() error {
			_, err := d.outsider.Exec(d.Context(), `select pg_advisory_unlock(1)`)
			return errors.Join(err, <-ended)
		}
	},
}

func TestABusyProcessKeepsItsLockAndAFrozenOneLosesIt(t *testing.T) {
	for where, pause := range pauses {
		t.Run("busy "+where, func(t *testing.T) {
			d := newDatabase(t)
			busy, wire := d.process()
			other, _ := d.process()
			conn := d.lock(busy, wire)
			resume := pause(d, conn)
			d.pass(3*patience, busy, other)
			must(t, resume())
			d.wantCommit(conn)
		})
		t.Run("frozen "+where, func(t *testing.T) {
			d := newDatabase(t)
			frozen, wire := d.process()
			other, _ := d.process()
			pause(d, d.lock(frozen, wire))
			d.pass(interval, frozen, other)
			d.pass(patience, other)
			d.awaitUnlocked()
		})
	}
}

func TestASlowCopyGoesOnUntilItsProcessFreezes(t *testing.T) {
	d := newDatabase(t)
	w, wire := d.process()
	other, _ := d.process()
	conn := d.lock(w, wire)
	rows, source := io.Pipe()
	defer source.Close()
	go func() { _, _ = conn.PgConn().CopyFrom(t.Context(), rows, `copy books from stdin`) }()
	for sent := 1; sent <= 4; sent++ {
		_, err := io.WriteString(source, "2\n")
		must(t, err)
		d.await(`select from pg_stat_progress_copy where datname = current_database() and tuples_processed = $1`, sent)
		d.pass(patience/2, w, other)
	}
	d.awaitWait(conn, "active", "ClientRead")
	d.pass(patience, other)
	d.awaitUnlocked()
}

func TestAShortFreezeCostsNothing(t *testing.T) {
	d := newDatabase(t)
	w, wire := d.process()
	other, _ := d.process()
	conn := d.lock(w, wire)
	d.pass(interval, w, other)
	d.pass(patience-interval, other)
	d.pass(interval, w, other)

	t.Log("the machine sleeps, and the other wakes first")
	d.now = d.now.Add(time.Hour)
	d.pass(2*interval, other, w)
	d.wantCommit(conn)
}

func TestAReadLeftInTheBackgroundIsNoStall(t *testing.T) {
	d := newDatabase(t)
	w, wire := d.process()
	conn := d.lock(w, wire)
	s := w.openSockets()[0]
	go func() { _, _ = s.Read(make([]byte, 1)) }()
	d.eventually("the read waits", func() bool { return s.blocked.Load() > 0 })
	d.pass(2*patience, w)
	d.awaitWait(conn, "idle in transaction", "ClientRead")
	if len(w.openSockets()) == 0 {
		t.Error("the connection was closed")
	}
}

func TestACutConnectionIsClosedAtBothEnds(t *testing.T) {
	d := newDatabase(t)
	w, wire := d.process()
	holder, next := d.lock(w, wire), d.connect(w, wire)
	queued := inBackground(next, lock)
	d.awaitWait(next, "active", "transactionid")
	wire.Silence()
	committed := inBackground(holder, `commit`)
	d.eventually("both wait for an answer", func() bool {
		sockets := w.openSockets()
		return sockets[0].awaitsServer() && sockets[1].awaitsServer()
	})

	d.pass(patience+2*interval, w)
	// pgx dials again to cancel what was under way, and the session is ended once that is over.
	d.eventually("nothing is open", func() bool { return len(w.openSockets()) == 0 })
	d.pass(interval, w)
	d.awaitUnlocked()
	if <-committed == nil || <-queued == nil {
		t.Error("a statement that got no answer succeeded")
	}
}

func TestAProcessThatCannotReachTheDatabaseStopsWaiting(t *testing.T) {
	d := newDatabase(t)
	w, wire := d.process()
	conn := d.lock(w, wire)
	wire.Silence()
	w.config.DialFunc = func(context.Context, string, string) (net.Conn, error) { return nil, errors.New("no route") }
	committed := inBackground(conn, `commit`)
	d.eventually("it waits for an answer", w.openSockets()[0].awaitsServer)
	d.pass(patience+2*interval, w)
	d.eventually("it has an answer", func() bool { return len(committed) > 0 })
	if <-committed == nil {
		t.Error("a commit that got no answer succeeded")
	}
}

func TestParseName(t *testing.T) {
	for application, want := range map[string]name{
		"novate ABCDEFGHIJ 12":                  {"ABCDEFGHIJ", 12},
		"novate ABCDEFGHIJ 12 east":             {"ABCDEFGHIJ", 12},
		"novate ABCDEFGHIJ 12 - 127.0.0.1:4100": {"ABCDEFGHIJ", 12},
		"novate reports 2":                      {},
		"novate":                                {},
		"psql":                                  {},
	} {
		if got := parseName(application); got != want {
			t.Errorf("%q: got %+v, want %+v", application, got, want)
		}
	}
}
