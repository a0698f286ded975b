package tests

import (
	"context"
	"path/filepath"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/postgres"
	"github.com/novate-clearing/novate/internal/statedir"
)

// connectToBooks goes behind the back of the server that runs in a state folder.
func connectToBooks(t testing.TB, state string) *pgx.Conn {
	t.Helper()
	conn, err := pgx.Connect(t.Context(), booksURL(t, state))
	must(t, err)
	t.Cleanup(func() { _ = conn.Close(context.Background()) }) // the server may have gone first
	return conn
}

func booksURL(t testing.TB, state string) string {
	t.Helper()
	cluster, err := postgres.Attach(filepath.Join(state, statedir.ClusterDir))
	must(t, err)
	return cluster.URL(statedir.BooksDatabase)
}

// stepHold keeps a step from recording that it is done.
type stepHold struct {
	testing.TB
	conn *pgx.Conn
}

func holdStep(t testing.TB, url string, step api.Step) stepHold {
	t.Helper()
	conn, err := pgx.Connect(t.Context(), url)
	must(t, err)
	_, err = conn.Exec(t.Context(), `begin`)
	must(t, err)
	held, err := conn.Exec(t.Context(), `select from steps where due_at = $1 and name = $2 and done_at is null for update`, step.DueAt.Time(), string(step.Name))
	if must(t, err); held.RowsAffected() != 1 {
		t.Fatalf("%s is not to come", step.Title)
	}
	return stepHold{t, conn}
}

func (h stepHold) awaitCaught() {
	eventually(h, "the step is caught", func() (caught bool) {
		must(h, h.conn.QueryRow(h.Context(), `select exists (select from pg_locks where not granted and pg_backend_pid() = any(pg_blocking_pids(pid)))`).Scan(&caught))
		return caught
	})
}

// release has no error, as the database may have been killed.
func (h stepHold) release() { _ = h.conn.Close(h.Context()) }
