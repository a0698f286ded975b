package embedded

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/novate-clearing/novate/internal/stack"
)

const (
	// connectTimeout is how long an outside server has to answer.
	connectTimeout = 5 * time.Second
	// dropTimeout bounds a wait for the locks of a session that was left open.
	dropTimeout = time.Minute
)

// useOutsideDatabase checks that the database answers. A temporary run gets a
// schema of its own there, so that it neither sees nor leaves any data.
func useOutsideDatabase(ctx context.Context, s *stack.Stack, url string, temporary bool) error {
	// The pool's parser also accepts pool_max_conns and the like. Its error
	// quotes the string, and an @ in the host or database name is the end of a
	// password that was not escaped, so neither may reach a message.
	pool, err := pgxpool.ParseConfig(url)
	if err != nil || strings.Contains(pool.ConnConfig.Host+pool.ConnConfig.Database, "@") {
		return fmt.Errorf("%s is not a valid connection string: write postgres://USER:PASSWORD@HOST:PORT/DATABASE, "+
			"percent-encode any punctuation in the password, and check the files and options it names", stack.EnvDatabaseURL)
	}
	config := pool.ConnConfig
	if config.ConnectTimeout == 0 {
		config.ConnectTimeout = connectTimeout
	}
	if !temporary {
		s.DatabaseURL = url
		return execute(ctx, config, "SELECT 1")
	}

	schema := "novate_" + strings.ToLower(rand.Text())
	if err := execute(ctx, config, "CREATE SCHEMA "+schema); err != nil {
		return err
	}
	s.DatabaseURL = withSearchPath(url, schema)
	s.OnClose(func() error {
		ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), dropTimeout)
		defer cancel()
		return execute(ctx, config, "DROP SCHEMA IF EXISTS "+schema+" CASCADE")
	})
	return nil
}

func execute(ctx context.Context, config *pgx.ConnConfig, statement string) error {
	conn, err := pgx.ConnectConfig(ctx, config)
	if err != nil {
		return fmt.Errorf("cannot use the database named by %s (correct it, or unset it to use a private one): %w", stack.EnvDatabaseURL, err)
	}
	_, err = conn.Exec(ctx, statement)
	if err := errors.Join(err, conn.Close(ctx)); err != nil {
		return fmt.Errorf("run %s in the database named by %s: %w", statement, stack.EnvDatabaseURL, err)
	}
	return nil
}

// withSearchPath adds the setting to a connection string of either form, where
// the last mention of a key wins.
func withSearchPath(url, schema string) string {
	separator := "?"
	switch {
	case !strings.HasPrefix(url, "postgres://") && !strings.HasPrefix(url, "postgresql://"):
		separator = " "
	case strings.HasSuffix(url, "?"), strings.HasSuffix(url, "&"):
		separator = ""
	case strings.Contains(url, "?"):
		separator = "&"
	}
	return url + separator + "search_path=" + schema
}
