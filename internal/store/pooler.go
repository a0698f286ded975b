package store

import (
	"context"
	"errors"

	"github.com/jackc/pgx/v5"
)

var errSharedSessions = errors.New("its address leads to a pooler that shares sessions between clients, such as PgBouncer in transaction mode, " +
	"and Novate keeps locks and prepared statements in its sessions: set pool_mode = session, or connect to PostgreSQL directly")

// refuseSharedSessions finds out whether a connection keeps one session to itself.
func refuseSharedSessions(ctx context.Context, config *pgx.ConnConfig) error {
	first, err := pgx.ConnectConfig(ctx, config)
	if err != nil {
		return err
	}
	defer first.Close(ctx)
	own, err := backend(ctx, first)
	// A pooler makes up the process id that it greets a client with.
	if err != nil || own == first.PgConn().PID() {
		return err
	}
	second, err := pgx.ConnectConfig(ctx, config)
	if err != nil {
		return err
	}
	defer second.Close(ctx)
	// One that hands out the session used last gives it to the second client; one that takes turns gives the first another.
	for _, conn := range []*pgx.Conn{first, second, first, first, second, first} {
		pid, err := backend(ctx, conn)
		if err != nil {
			return err
		}
		if (pid == own) != (conn == first) {
			return errSharedSessions
		}
	}
	return nil
}

func backend(ctx context.Context, conn *pgx.Conn) (pid uint32, err error) {
	err = conn.QueryRow(ctx, `select pg_backend_pid()`, pgx.QueryExecModeExec).Scan(&pid)
	return pid, err
}
