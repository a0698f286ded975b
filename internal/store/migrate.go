package store

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"io/fs"

	"github.com/jackc/pgx/v5/stdlib"
	"github.com/pressly/goose/v3"
	"github.com/pressly/goose/v3/lock"
)

//go:embed migrations/*.sql
var migrations embed.FS

// ErrNewerSchema reports books that a later release has written.
var ErrNewerSchema = errors.New("the books were written by a newer version of Novate")

// migrate runs the forward migrations. Processes that start together take turns.
func (s *Store) migrate(ctx context.Context) (err error) {
	db := stdlib.OpenDB(*s.pool.Config().ConnConfig, stdlib.OptionBeforeConnect(s.watchdog.Watch))
	defer func() { err = errors.Join(err, db.Close()) }()

	files, err := fs.Sub(migrations, "migrations")
	if err != nil {
		return err
	}
	const retrySeconds, retries = 1, 600
	locker, err := lock.NewPostgresSessionLocker(lock.WithLockTimeout(retrySeconds, retries))
	if err != nil {
		return err
	}
	provider, err := goose.NewProvider(goose.DialectPostgres, db, files,
		goose.WithSessionLocker(locker), goose.WithTableName("schema_versions"))
	if err != nil {
		return err
	}
	if _, err := provider.Up(ctx); err != nil {
		return fmt.Errorf("migrate the books: %w", err)
	}
	stored, known, err := provider.GetVersions(ctx)
	if err != nil {
		return fmt.Errorf("read the schema's version: %w", err)
	}
	return refuseNewer(stored, known)
}

func refuseNewer(stored, known int64) error {
	if stored > known {
		return fmt.Errorf("%w: their schema is version %d, and this one knows %d; upgrade novate", ErrNewerSchema, stored, known)
	}
	return nil
}

// checkCurrent refuses books whose schema is not this version's.
func (s *Store) checkCurrent(ctx context.Context) error {
	var stored int64
	if err := s.pool.QueryRow(ctx, `select max(version_id) from schema_versions`).Scan(&stored); err != nil {
		return fmt.Errorf("the database holds no books: %w", err)
	}
	files, err := migrations.ReadDir("migrations")
	if err != nil {
		return err
	}
	known, err := goose.NumericComponent(files[len(files)-1].Name())
	if err != nil {
		return err
	}
	if stored < known {
		return fmt.Errorf("the books have version %d of the schema, and this novate has %d: serve them once, which upgrades them", stored, known)
	}
	return refuseNewer(stored, known)
}
