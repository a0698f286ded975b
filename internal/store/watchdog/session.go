package watchdog

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"
)

// name begins a session's application_name. Unlike a backend's process id, that passes through a pooler.
type name struct {
	process string
	serial  int64
}

const (
	nameSetting = "application_name"
	nameFormat  = "novate %s %d"
	// processLength is that of the random text that stands for a process.
	processLength = 10
)

func (n name) String() string { return fmt.Sprintf(nameFormat, n.process, n.serial) }

// nextName returns a name that is newer than all of this process's others, and the application_name that has it.
func (w *Watchdog) nextName() (n name, application string) {
	n = name{w.process, w.serial.Add(1)}
	return n, strings.TrimSpace(n.String() + " " + w.config.RuntimeParams[nameSetting])
}

// session is the server's end of a connection.
type session struct {
	name
	application, client string
	pid                 int32
	waitsFor            waitType
}

// waitType is a wait_event_type of PostgreSQL's.
type waitType string

const (
	clientWait waitType = "Client"
	lockWait   waitType = "Lock"
)

var errNameLost = errors.New("something between Novate and PostgreSQL drops application_name, by which a frozen process's locks are found: " +
	"connect to PostgreSQL directly, or through PgBouncer in session mode")

func (w *Watchdog) connect(ctx context.Context) error {
	config := w.config.Copy()
	n, application := w.nextName()
	config.RuntimeParams[nameSetting] = application
	conn, err := pgx.ConnectConfig(ctx, config)
	if err != nil {
		return err
	}
	w.conn = conn
	err = conn.QueryRow(ctx, `select current_setting($1)`, nameSetting).Scan(&application)
	if err == nil && !strings.HasPrefix(application, n.String()) {
		err = errNameLost
	}
	if err != nil {
		w.disconnect()
	}
	return err
}

func (w *Watchdog) disconnect() {
	if w.conn == nil {
		return
	}
	ctx, cancel := context.WithTimeout(context.Background(), timeout)
	defer cancel()
	_ = w.conn.Close(ctx) // it is of no more use either way
	w.conn = nil
}

// beat renames the watchdog's own session, which needs no lock and no room on
// the disk. It returns the others that it has the right to end.
func (w *Watchdog) beat(ctx context.Context) ([]session, error) {
	if w.conn == nil {
		if err := w.connect(ctx); err != nil {
			return nil, err
		}
	}
	_, application := w.nextName()
	if _, err := w.conn.Exec(ctx, `select set_config($1, $2, false)`, nameSetting, application); err != nil {
		return nil, err
	}
	rows, err := w.conn.Query(ctx, `
		select application_name, coalesce(host(client_addr), 'local'), pid, coalesce(wait_event_type, '')
		from pg_stat_activity
		where datname = current_database() and usename = session_user and backend_type = 'client backend' and pid <> pg_backend_pid()`)
	if err != nil {
		return nil, err
	}
	sessions, err := pgx.CollectRows(rows, func(row pgx.CollectableRow) (s session, err error) {
		err = row.Scan(&s.application, &s.client, &s.pid, &s.waitsFor)
		s.name = parseName(s.application)
		return s, err
	})
	return slices.DeleteFunc(sessions, func(s session) bool { return s.name == name{} }), err
}

// parseName returns the zero name for a session of another program.
func parseName(application string) (n name) {
	if _, err := fmt.Sscanf(application, nameFormat, &n.process, &n.serial); err != nil || len(n.process) != processLength {
		return name{}
	}
	return n
}

// terminate checks the name again, since a pooler may have given the session to another client.
func (w *Watchdog) terminate(ctx context.Context, s session) error {
	_, err := w.conn.Exec(ctx, `select pg_terminate_backend(pid) from pg_stat_activity where pid = $1 and application_name = $2`, s.pid, s.application)
	return err
}
