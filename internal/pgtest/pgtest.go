// Package pgtest gives tests empty databases on a real PostgreSQL server.
//
//	func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }
//
//	func TestSomething(t *testing.T) {
//		t.Parallel()
//		pool, err := pgxpool.New(t.Context(), pgtest.URL(t))
//		...
//	}
package pgtest

import (
	"context"
	"errors"
	"fmt"
	"os"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/novate-clearing/novate/internal/postgres"
)

// shared is the test binary's one cluster, set by Main.
var shared *lazyCluster

// lazyCluster starts on first use, so tests that need no database pay nothing.
type lazyCluster struct {
	once      sync.Once
	dir       string
	cluster   *postgres.Cluster
	err       error
	databases atomic.Int64
}

// Main runs the tests, removes the cluster they used, and returns the exit code.
func Main(m *testing.M) int {
	shared = new(lazyCluster)
	code := m.Run()
	if err := shared.remove(); err != nil {
		fmt.Fprintln(os.Stderr, "pgtest:", err)
		return max(code, 1)
	}
	return code
}

// URL returns the connection string of a new, empty database that lasts until
// Main returns. Parallel tests may call it.
func URL(tb testing.TB) string {
	tb.Helper()
	if shared == nil {
		tb.Fatal("pgtest: add func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }")
	}
	shared.once.Do(shared.start)
	if shared.err != nil {
		tb.Fatalf("pgtest: %v", shared.err)
	}
	name := fmt.Sprintf("test_%d", shared.databases.Add(1))
	if err := shared.cluster.EnsureDatabase(tb.Context(), name); err != nil {
		tb.Fatalf("pgtest: %v", err)
	}
	return shared.cluster.URL(name)
}

func (l *lazyCluster) start() {
	if l.dir, l.err = os.MkdirTemp("", "novate-pgtest-"); l.err == nil {
		l.cluster, l.err = postgres.Start(context.Background(), postgres.Options{Dir: l.dir, Temporary: true})
	}
}

func (l *lazyCluster) remove() error {
	var err error
	if l.cluster != nil {
		err = l.cluster.Stop()
	}
	return errors.Join(err, os.RemoveAll(l.dir))
}
