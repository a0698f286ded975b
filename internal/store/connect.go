package store

import (
	"cmp"
	"context"
	"fmt"
	"log/slog"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/novate-clearing/novate/internal/store/watchdog"
	"github.com/novate-clearing/novate/internal/telemetry/sqltrace"
)

const (
	poolSizeOption  = "pool_max_conns"
	defaultPoolSize = 12
	// smallestPool leaves a connection for requests while a step runs and an input waits for it.
	smallestPool = 4
	// startTimeout bounds the first connections, which a pooler that is full would keep waiting.
	startTimeout = time.Minute
)

// Store is a pool of connections to one installation's books.
type Store struct {
	pool         *pgxpool.Pool
	watchdog     *watchdog.Watchdog
	stopWatching func()
}

// Open connects to the books, and brings their schema up to date.
func Open(ctx context.Context, url string) (*Store, error) {
	return open(ctx, url, map[string]string{}, (*Store).migrate)
}

// OpenToRead connects to books that another process may be using, and changes nothing in them.
func OpenToRead(ctx context.Context, url string) (*Store, error) {
	return open(ctx, url, map[string]string{"default_transaction_read_only": "on"}, (*Store).checkCurrent)
}

func open(ctx context.Context, url string, settings map[string]string, prepare func(*Store, context.Context) error) (*Store, error) {
	config, err := configure(url, settings)
	if err != nil {
		return nil, err
	}
	s, err := connect(ctx, config)
	if err != nil {
		return nil, fmt.Errorf("connect to the database: %w", err)
	}
	if err := prepare(s, ctx); err != nil {
		s.Close()
		return nil, err
	}
	return s, nil
}

func configure(url string, settings map[string]string) (*pgxpool.Config, error) {
	// The pool's parser does not tell a size that was given from its default, which is the machine's count of cores.
	given, notConn := pgconn.ParseConfig(url)
	config, notPool := pgxpool.ParseConfig(url)
	if err := cmp.Or(notConn, notPool); err != nil {
		return nil, fmt.Errorf("read the database's address: %w", err)
	}
	if _, sized := given.RuntimeParams[poolSizeOption]; !sized {
		config.MaxConns = defaultPoolSize
	}
	if config.MaxConns < smallestPool {
		return nil, fmt.Errorf("the database's address has %s=%d: give at least %d, or leave it out for %d",
			poolSizeOption, config.MaxConns, smallestPool, defaultPoolSize)
	}

	conn := config.ConnConfig
	// Reports are read as text.
	conn.RuntimeParams["DateStyle"] = "ISO"
	// PgBouncer turns away a connection that begins with these settings, so they follow it.
	if path, ok := conn.RuntimeParams["search_path"]; ok {
		settings["search_path"] = path
		delete(conn.RuntimeParams, "search_path")
	}
	conn.AfterConnect = func(ctx context.Context, conn *pgconn.PgConn) error {
		for name, value := range settings {
			set := conn.ExecParams(ctx, `select set_config($1, $2, false)`, [][]byte{[]byte(name), []byte(value)}, nil, nil, nil)
			if _, err := set.Close(); err != nil {
				return err
			}
		}
		return nil
	}
	conn.Tracer = sqltrace.Tracer{}
	config.AfterConnect = func(_ context.Context, conn *pgx.Conn) error {
		registerTypes(conn.TypeMap())
		return nil
	}
	return config, nil
}

func connect(ctx context.Context, config *pgxpool.Config) (s *Store, err error) {
	starting, cancel := context.WithTimeout(ctx, startTimeout)
	defer cancel()
	if err := refuseSharedSessions(starting, config.ConnConfig); err != nil {
		return nil, err
	}
	s = &Store{watchdog: watchdog.New(config.ConnConfig)}
	config.BeforeConnect = s.watchdog.Watch
	if s.pool, err = pgxpool.NewWithConfig(ctx, config); err != nil {
		return nil, err
	}
	if s.stopWatching, err = s.watchdog.Start(starting, s.pool.Reset); err != nil {
		s.pool.Close()
		return nil, err
	}
	return s, nil
}

// LogTo says where to tell of connections that have had to be ended.
func (s *Store) LogTo(log *slog.Logger) { s.watchdog.LogTo(log) }

// Close waits for the transactions under way.
func (s *Store) Close() {
	s.pool.Close()
	s.stopWatching()
}
