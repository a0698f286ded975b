package store_test

import (
	"testing"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/pgtest"
	"github.com/novate-clearing/novate/internal/store"
)

func TestOnlyAnUnbrokenRunOfFailuresMakesASubmissionStuck(t *testing.T) {
	t.Parallel()
	ctx, url := t.Context(), pgtest.URL(t)
	conn, err := pgx.Connect(ctx, url)
	check(t, err)
	defer conn.Close(ctx)
	// The test's server has only just started, which would break every run.
	_, err = conn.Exec(ctx, `
		create function public.pg_postmaster_start_time() returns timestamptz language sql as $$ select now() - interval '10 min' $$;
		set search_path = public, pg_catalog;
		alter database `+pgx.Identifier{conn.Config().Database}.Sanitize()+` set search_path = public, pg_catalog`)
	check(t, err)
	books, err := store.Open(ctx, url)
	check(t, err)
	defer books.Close()
	batch := store.Batch{ID: 1, ReceivedAt: monday.Start(), Rows: 2, Body: []byte{}}
	update(t, books, func(tx *store.Tx) {
		s, _, err := tx.Submit(ctx, store.Submission{ReceivedAt: batch.ReceivedAt, Kind: input.Trades, Sender: access.House, Digest: []byte{}})
		check(t, err)
		check(t, tx.Append(ctx, batch, s))
		check(t, tx.NoteAttempt(ctx, batch, "first", 0))
	})

	for _, tt := range []struct {
		name, earlier string
		unnoted       time.Duration
		stuck         bool
	}{
		{"a short run", `since = now() - interval '5 s', seen = now()`, 0, false},
		{"a long run", `since = now() - interval '40 s', seen = now()`, 0, true},
		{"an outage between two failures", `since = now() - interval '60 s', seen = now() - interval '50 s'`, 0, false},
		{"a restart of PostgreSQL", `since = now() - interval '1 h', seen = pg_postmaster_start_time() - interval '1 s'`, time.Hour, false},
		{"a long try of a step", `since = now() - interval '60 s', seen = now() - interval '50 s'`, 35 * time.Second, true},
		{"progress", `since = now() - interval '40 s', seen = now(), handled = 1`, 0, false},
	} {
		_, err := conn.Exec(ctx, `update attempts set `+tt.earlier)
		check(t, err)
		update(t, books, func(tx *store.Tx) {
			check(t, tx.NoteAttempt(ctx, batch, "again", tt.unnoted))
			if stuck, err := tx.Stuck(ctx); err != nil || (stuck.ID != 0) != tt.stuck {
				t.Errorf("after %s: got %+v, %v", tt.name, stuck, err)
			}
		})
	}
}
