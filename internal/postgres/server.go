package postgres

import (
	"context"
	"errors"
	"fmt"
	"net"
	"path/filepath"
	"strconv"
	"strings"
	"time"
)

// retryWindow is how long a start keeps trying past obstacles that go away.
const retryWindow = 30 * time.Second

// passingFailures are what the server says when another process took its port
// first, or when the processes of a killed run have yet to exit.
var passingFailures = []string{
	"could not create any TCP/IP sockets",
	"is still in use",
	`lock file "postmaster.pid" already exists`,
}

var errExited = errors.New("the server exited")

// serve starts the server on a port from pickPort and returns that port once it is ready.
func (c *Cluster) serve(ctx context.Context, pickPort func() (int, error)) (int, error) {
	deadline := time.Now().Add(retryWindow)
	for {
		port, err := pickPort()
		if err != nil {
			return 0, fmt.Errorf("find a port for PostgreSQL: %w", err)
		}
		args := []string{"-D", filepath.Join(c.account.view(c.dir), dataName), "-p", strconv.Itoa(port)}
		for _, setting := range settings(machineMemory(), c.temporary) {
			args = append(args, "-c", setting)
		}
		server, err := c.spawn("postgres", immediateShutdown, args...)
		if err != nil {
			return 0, err
		}
		err = c.awaitReady(ctx, server)
		if err == nil {
			c.server = server
			return port, nil
		}
		if !errors.Is(err, errExited) {
			server.abort(immediateShutdown)
			return 0, err
		}
		if output := server.output(); !isPassing(output) || time.Now().After(deadline) {
			return 0, fmt.Errorf("start PostgreSQL in %s: %w\n%s%s", c.dir, err, output, c.hint())
		}
		if err := pause(ctx, 100*time.Millisecond); err != nil {
			return 0, err
		}
	}
}

// awaitReady watches the status line of the pid file, as pg_ctl does. Only ctx
// limits the wait, because recovery after a large load can take minutes.
func (c *Cluster) awaitReady(ctx context.Context, server *process) error {
	for {
		if f := readPidFile(c.path(dataName)); f.ready && f.pid == server.cmd.Process.Pid {
			return nil
		}
		select {
		case <-server.exited:
			return errExited
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(pollInterval):
		}
	}
}

func isPassing(output string) bool {
	for _, failure := range passingFailures {
		if strings.Contains(output, failure) {
			return true
		}
	}
	return false
}

// settings suit one application that loads and aggregates tens of millions of
// rows. They are passed on each start, so they follow the machine and the release.
func settings(memory uint64, temporary bool) []string {
	// A backup needs the fuller log. Without one, a table filled by the transaction that creates it is written only once.
	walLevel := "replica"
	if temporary {
		walLevel = "minimal"
	}
	megabytes := func(name string, share, least, most uint64) string {
		return fmt.Sprintf("%s=%dMB", name, min(max(memory>>20/share, least), most))
	}
	return []string{
		"listen_addresses=" + loopback,
		"unix_socket_directories=", // a socket's path may be only about 100 bytes
		"max_connections=200",
		"dynamic_shared_memory_type=" + dynamicSharedMemory,

		megabytes("shared_buffers", 8, 128, 1024),
		megabytes("work_mem", 128, 4, 128),
		megabytes("maintenance_work_mem", 32, 64, 512),
		megabytes("effective_cache_size", 2, 512, 65536),
		"random_page_cost=1.1",
		"jit=off", // compiling costs more than it saves on short statements

		"wal_level=" + walLevel,
		"max_wal_senders=0",
		"max_wal_size=8GB",
		// The log's own process writes it while a batch is copied, which leaves little for the commit to wait for.
		"wal_buffers=64MB",
		"wal_writer_delay=10ms",
		"wal_init_zero=off",
		"checkpoint_timeout=15min",
		"log_checkpoints=off",
	}
}

func freePort() (int, error) {
	l, err := net.ListenTCP("tcp", &net.TCPAddr{IP: net.ParseIP(loopback)})
	if err != nil {
		return 0, err
	}
	return l.Addr().(*net.TCPAddr).Port, l.Close()
}

func pause(ctx context.Context, d time.Duration) error {
	select {
	case <-ctx.Done():
		return ctx.Err()
	case <-time.After(d):
		return nil
	}
}
