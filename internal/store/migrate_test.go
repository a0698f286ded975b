package store_test

import (
	"errors"
	"testing"

	"github.com/jackc/pgx/v5"
	"golang.org/x/sync/errgroup"

	"github.com/novate-clearing/novate/internal/pgtest"
	"github.com/novate-clearing/novate/internal/store"
)

func TestProcessesThatStartTogetherAllGetTheSchema(t *testing.T) {
	t.Parallel()
	url := pgtest.URL(t)
	var processes errgroup.Group
	for range 3 {
		processes.Go(func() error {
			books, err := store.Open(t.Context(), url)
			if err != nil {
				return err
			}
			defer books.Close()
			_, err = store.Get(t.Context(), books, (*store.Tx).Books)
			return err
		})
	}
	check(t, processes.Wait())
}

func TestANewerSchemaIsRefused(t *testing.T) {
	t.Parallel()
	ctx, url := t.Context(), pgtest.URL(t)
	books, err := store.Open(ctx, url)
	check(t, err)
	books.Close()

	conn, err := pgx.Connect(ctx, url)
	check(t, err)
	defer conn.Close(ctx)
	_, err = conn.Exec(ctx, `insert into schema_versions (version_id, is_applied) select max(version_id) + 1, true from schema_versions`)
	check(t, err)

	if _, err := store.Open(ctx, url); !errors.Is(err, store.ErrNewerSchema) {
		t.Errorf("got %v", err)
	}
}
