package tests

import (
	"io"
	"net"
	"sync"
	"testing"
)

// wire carries connections to a server of the test's own, and can be cut.
type wire struct {
	net.Listener
	mu    sync.Mutex
	down  bool
	conns []net.Conn
}

func newWire(t *testing.T, to string) *wire {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	w := &wire{Listener: listener}
	t.Cleanup(func() {
		must(t, listener.Close())
		w.cut(true)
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

func (w *wire) address() string { return w.Addr().String() }

func (w *wire) carry(near net.Conn, to string) {
	w.mu.Lock()
	defer w.mu.Unlock()
	far, err := net.Dial("tcp", to)
	if err != nil {
		_ = near.Close()
		return
	}
	if w.conns = append(w.conns, near, far); w.down {
		w.hangUp()
	}
	for from, to := range map[net.Conn]net.Conn{near: far, far: near} {
		go func() {
			_, _ = io.Copy(to, from)
			_ = to.Close()
		}()
	}
}

func (w *wire) cut(down bool) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.down = down; down {
		w.hangUp()
	}
}

func (w *wire) hangUp() {
	for _, conn := range w.conns {
		_ = conn.Close()
	}
	w.conns = nil
}
