package postgres

import (
	"context"
	"errors"
	"fmt"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantError(t *testing.T, err error, text string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), text) {
		t.Fatalf("got error %v, want one that says %q", err, text)
	}
}

func start(t *testing.T, o Options) *Cluster {
	t.Helper()
	c, err := Start(t.Context(), o)
	must(t, err)
	t.Cleanup(func() { must(t, c.Stop()) })
	return c
}

// query runs statements and returns the first value of the last one, if any.
func query(t *testing.T, url, statements string) string {
	t.Helper()
	conn, err := pgx.Connect(t.Context(), url)
	must(t, err)
	results, err := conn.PgConn().Exec(t.Context(), statements).ReadAll()
	must(t, errors.Join(err, conn.Close(t.Context())))
	if rows := results[len(results)-1].Rows; len(rows) > 0 {
		return string(rows[0][0])
	}
	return ""
}

func TestRestartKeepsData(t *testing.T) {
	t.Parallel()
	// Too long for a Unix socket, and awkward for a shell.
	o := Options{Dir: filepath.Join(t.TempDir(), strings.Repeat("it's long ", 20)+"é")}
	c := start(t, o)
	must(t, c.EnsureDatabase(t.Context(), "books"))
	query(t, c.URL("books"), "CREATE TABLE kept AS SELECT 42")
	must(t, c.Stop())

	c = start(t, o)
	must(t, c.EnsureDatabase(t.Context(), "books"))
	if got := query(t, c.URL("books"), "TABLE kept"); got != "42" {
		t.Errorf("read back %q, want 42", got)
	}
}

func TestClusterIsPrivateAndSafe(t *testing.T) {
	t.Parallel()
	c := start(t, Options{Dir: t.TempDir(), Temporary: true})
	for expression, want := range map[string]string{
		"current_setting('listen_addresses')":        "127.0.0.1",
		"current_setting('unix_socket_directories')": "",
		"current_setting('fsync')":                   "on",
		"current_setting('server_encoding')":         "UTF8",
		"min(datcollate) FROM pg_database":           "C",
	} {
		if got := query(t, c.URL("postgres"), "SELECT "+expression); got != want {
			t.Errorf("%s = %q, want %q", expression, got, want)
		}
	}
	info, err := os.Stat(c.path(passwordName))
	must(t, err)
	if info.Mode() != 0o600 {
		t.Errorf("the password file has mode %v", info.Mode())
	}
	_, err = pgx.Connect(t.Context(), strings.Replace(c.URL("postgres"), c.Password(), "wrong", 1))
	wantError(t, err, "password authentication failed")
}

func TestTakenPortIsRetried(t *testing.T) {
	t.Parallel()
	c := start(t, Options{Dir: t.TempDir(), Temporary: true})
	must(t, c.Stop())
	rival, err := net.Listen("tcp", loopback+":0")
	must(t, err)
	defer func() { must(t, rival.Close()) }()

	picks := 0
	c.port, err = c.serve(t.Context(), func() (int, error) {
		if picks++; picks == 1 {
			return rival.Addr().(*net.TCPAddr).Port, nil
		}
		return freePort()
	})
	must(t, err)
	if got := query(t, c.URL("postgres"), "SELECT 1"); got != "1" || picks < 2 {
		t.Errorf("got %q after %d picks", got, picks)
	}
}

func TestFailureQuotesTheServer(t *testing.T) {
	t.Parallel()
	o := Options{Dir: t.TempDir(), Temporary: true}
	c := start(t, o)
	must(t, c.Stop())
	must(t, os.WriteFile(filepath.Join(c.path(dataName), "postgresql.auto.conf"), []byte("nonsense = 1\n"), 0o600))
	_, err := Start(t.Context(), o)
	wantError(t, err, `unrecognized configuration parameter "nonsense"`)
}

func TestOtherMajorVersionIsRefused(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	must(t, os.Mkdir(filepath.Join(dir, dataName), 0o700))
	must(t, os.WriteFile(filepath.Join(dir, dataName, "PG_VERSION"), []byte("99\n"), 0o600))
	_, err := Start(t.Context(), Options{Dir: dir})
	wantError(t, err, "made by PostgreSQL 99")
	wantError(t, err, installCommand(99))
}

func TestCancelledStartLeavesNothingRunning(t *testing.T) {
	t.Parallel()
	o := Options{Dir: t.TempDir(), Temporary: true}
	ctx, cancel := context.WithCancel(t.Context())
	go func() {
		defer cancel()
		for !initdbIsUnderWay(o.Dir) && pause(ctx, time.Millisecond) == nil {
			continue
		}
	}()
	if _, err := Start(ctx, o); !errors.Is(err, context.Canceled) {
		t.Fatalf("cancelled during initdb: got %v", err)
	}
	wantNoProcessIn(t, o.Dir)

	c := start(t, o)
	must(t, c.Stop())
	if _, err := c.serve(ctx, freePort); !errors.Is(err, context.Canceled) {
		t.Fatalf("cancelled as the server starts: got %v", err)
	}
	wantNoProcessIn(t, o.Dir)
}

func initdbIsUnderWay(dir string) bool {
	found, err := filepath.Glob(filepath.Join(dir, draftPrefix+"*", "global", "pg_control"))
	return err == nil && len(found) > 0
}

// wantNoProcessIn checks only where there is a /proc.
func wantNoProcessIn(t *testing.T, dir string) {
	t.Helper()
	links, err := filepath.Glob("/proc/[0-9]*/cwd")
	must(t, err)
	for _, link := range links {
		if target, err := os.Readlink(link); err == nil && strings.HasPrefix(target, dir) {
			t.Errorf("%s is still %s", link, target)
		}
	}
}

func TestMemorySettings(t *testing.T) {
	t.Parallel()
	for memory, want := range map[uint64]int{0: 128, 4 << 30: 512, 256 << 30: 1024} {
		got := strings.Join(settings(memory, false), " ")
		if !strings.Contains(got, fmt.Sprintf("shared_buffers=%dMB", want)) {
			t.Errorf("%d bytes: want %d MB of buffers in %s", memory, want, got)
		}
	}
}
