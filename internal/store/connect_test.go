package store_test

import (
	"context"
	"fmt"
	"net"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/novate-clearing/novate/internal/pgtest"
	"github.com/novate-clearing/novate/internal/store"
)

func TestPoolSize(t *testing.T) {
	t.Parallel()
	address := pgtest.URL(t)
	for option, size := range map[string]int{"": 12, "&pool_max_conns=4": 4, "&pool_max_conns=13": 13} {
		books, err := store.Open(t.Context(), address+option)
		check(t, err)
		var begun, ended sync.WaitGroup
		release := make(chan struct{})
		for range size {
			begun.Add(1)
			ended.Go(func() {
				_ = books.View(t.Context(), func(*store.Tx) error {
					begun.Done()
					<-release
					return nil
				})
			})
		}
		begun.Wait()
		ctx, cancel := context.WithTimeout(t.Context(), 200*time.Millisecond)
		if _, err := store.Get(ctx, books, (*store.Tx).Books); err == nil {
			t.Errorf("%q: more than %d transactions ran at once", option, size)
		}
		cancel()
		close(release)
		ended.Wait()
		books.Close()
	}
	if _, err := store.Open(t.Context(), address+"&pool_max_conns=3"); err == nil || !strings.Contains(err.Error(), "at least 4") {
		t.Errorf("a pool of 3 gave %v", err)
	}
}

func TestPgBouncerInSessionMode(t *testing.T) {
	t.Parallel()
	ctx, direct := t.Context(), pgtest.URL(t)
	conn, err := pgx.Connect(ctx, direct)
	check(t, err)
	defer conn.Close(ctx)
	_, err = conn.Exec(ctx, `create schema mine`)
	check(t, err)

	pooled := startPgBouncer(t, direct, "pool_mode = session") + "&search_path=mine"
	books, err := store.Open(ctx, pooled)
	check(t, err)
	defer books.Close()
	write := func(tx *store.Tx) error { return tx.SaveBooks(ctx, store.Books{Day: monday}) }
	check(t, books.Update(ctx, write))
	_, err = conn.Exec(ctx, `select from mine.books`)
	check(t, err)

	reader, err := store.OpenToRead(ctx, pooled)
	check(t, err)
	defer reader.Close()
	if err := reader.Update(ctx, write); err == nil || !strings.Contains(err.Error(), "read-only") {
		t.Errorf("a reader's write gave %v", err)
	}
}

func TestPgBouncerThatSharesSessionsIsRefused(t *testing.T) {
	t.Parallel()
	for _, settings := range []string{"pool_mode = transaction", "pool_mode = statement", "pool_mode = transaction\nserver_round_robin = 1\nmin_pool_size = 3"} {
		_, err := store.Open(t.Context(), startPgBouncer(t, pgtest.URL(t), settings))
		if err == nil || !strings.Contains(err.Error(), "set pool_mode = session") {
			t.Errorf("%q gave %v", settings, err)
		}
	}
}

// startPgBouncer returns the address of a database through a PgBouncer on a free loopback port.
func startPgBouncer(t *testing.T, direct, settings string) string {
	t.Helper()
	program, err := exec.LookPath("pgbouncer")
	if err != nil {
		t.Skip("PgBouncer is not on PATH")
	}
	address, err := url.Parse(direct)
	check(t, err)
	free, err := net.Listen("tcp", "127.0.0.1:0")
	check(t, err)
	check(t, free.Close())
	if os.Geteuid() == 0 {
		settings += "\nuser = nobody" // it refuses to run as root
	}
	password, _ := address.User.Password()
	file := filepath.Join(t.TempDir(), "pgbouncer.ini")
	check(t, os.WriteFile(file, fmt.Appendf(nil, `[databases]
* = host=%s port=%s user=%s password=%s
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = %d
unix_socket_dir =
auth_type = any
%s
`, address.Hostname(), address.Port(), address.User.Username(), password, free.Addr().(*net.TCPAddr).Port, settings), 0o600))

	cmd := exec.Command(program, file)
	var said strings.Builder
	cmd.Stderr = &said
	check(t, cmd.Start())
	t.Cleanup(func() {
		_ = cmd.Process.Kill()
		if _ = cmd.Wait(); t.Failed() {
			t.Log(said.String())
		}
	})
	address.Host = free.Addr().String()
	for deadline := time.Now().Add(time.Minute); ; time.Sleep(20 * time.Millisecond) {
		conn, err := net.Dial("tcp", address.Host)
		if err == nil || time.Now().After(deadline) {
			check(t, err)
			check(t, conn.Close())
			return address.String()
		}
	}
}
