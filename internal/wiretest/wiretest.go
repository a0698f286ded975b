// Package wiretest carries a test's connections to a server of its own, and breaks them as networks do.
package wiretest

import (
	"io"
	"net"
	"sync"
	"sync/atomic"
	"testing"
)

// Wire is a TCP proxy on a free loopback port.
type Wire struct {
	listener net.Listener
	mu       sync.Mutex
	down     bool
	ends     []*end
}

// New returns a wire to an address, which lasts as long as the test.
func New(t testing.TB, to string) *Wire {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	w := &Wire{listener: listener}
	t.Cleanup(func() {
		_ = listener.Close()
		w.Cut(true)
	})
	go func() {
		for {
			near, err := listener.Accept()
			if err != nil {
				return
			}
			w.carry(near, to)
		}
	}()
	return w
}

// Address is where to connect.
func (w *Wire) Address() string { return w.listener.Addr().String() }

func (w *Wire) carry(near net.Conn, to string) {
	w.mu.Lock()
	defer w.mu.Unlock()
	far, err := net.Dial("tcp", to)
	if err != nil {
		_ = near.Close()
		return
	}
	client, server := &end{conn: near}, &end{conn: far}
	if w.ends = append(w.ends, client, server); w.down {
		w.hangUp()
	}
	go client.feed(far)
	go server.feed(near)
}

// Cut closes every connection, and each new one while the wire is down.
func (w *Wire) Cut(down bool) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.down = down; down {
		w.hangUp()
	}
}

// Silence has the present connections carry nothing more, not even a close. New ones work.
func (w *Wire) Silence() {
	w.mu.Lock()
	defer w.mu.Unlock()
	for _, e := range w.ends {
		e.silent.Store(true)
	}
}

func (w *Wire) hangUp() {
	for _, e := range w.ends {
		_ = e.conn.Close()
	}
	w.ends = nil
}

// end is the wire's connection to one of the two parties.
type end struct {
	conn   net.Conn
	silent atomic.Bool
}

func (e *end) feed(from io.Reader) {
	_, _ = io.Copy(e, from)
	if !e.silent.Load() {
		_ = e.conn.Close()
	}
}

func (e *end) Write(p []byte) (int, error) {
	if e.silent.Load() {
		return len(p), nil
	}
	return e.conn.Write(p)
}
