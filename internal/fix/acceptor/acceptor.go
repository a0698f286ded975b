// Package acceptor takes trades over live FIX 4.4 sessions.
//
// QuickFIX/Go speaks the session protocol, but it reads messages of any size,
// and sets a session up before anyone has seen the password. So it never meets
// a sender. A connection that has shown a token gets an engine of its own on
// loopback, and this package stands between the two:
//
//	sender -> session.pumpIn  -> engine -> desk -> the journal
//	sender <- session.pumpOut <- engine <- desk <- the verdicts
//
// The engine's numbers and answers gather in a ledger, which pumpOut saves
// before it lets a byte out. That is one commit for many messages, and a
// sender never sees a number that a crash could take back.
package acceptor

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net"
	"sync"
	"time"

	"github.com/novate-clearing/novate/starter"
)

// CompID is the house's name in a session.
const CompID = "NOVATE"

const (
	mostConnections = 256
	mostPerToken    = 16
	logonPatience   = 10 * time.Second
)

type acceptor struct {
	house *starter.House
	log   *slog.Logger

	mu sync.Mutex
	// senders are those logged on, by token.
	senders map[int64]map[string]bool
}

// Serve accepts sessions until ctx ends. It then logs them out, and closes the listener.
func Serve(ctx context.Context, listener net.Listener, house *starter.House, log *slog.Logger) {
	a := &acceptor{house: house, log: log, senders: map[int64]map[string]bool{}}
	defer context.AfterFunc(ctx, func() { _ = listener.Close() })()
	var connections sync.WaitGroup
	defer connections.Wait()
	slots := make(chan struct{}, mostConnections)
	for {
		slots <- struct{}{}
		peer, err := listener.Accept()
		if errors.Is(err, net.ErrClosed) {
			return
		}
		connections.Go(func() {
			defer func() { <-slots }()
			if err != nil {
				log.Error("cannot accept a FIX connection", "error", err)
				pause(ctx, time.Second)
				return
			}
			defer peer.Close()
			a.serve(ctx, peer)
		})
	}
}

func (a *acceptor) serve(ctx context.Context, peer net.Conn) {
	log := a.log.With("from", peer.RemoteAddr().String())
	from := bufio.NewReaderSize(peer, longestMessage)
	l, err := a.admit(ctx, peer, from)
	if errors.Is(err, io.EOF) {
		return // as a probe of the port does
	}
	if err == nil {
		err = a.claim(l)
	}
	if err != nil {
		log.Warn("refused a FIX logon", "reason", err)
		l.refuse(peer, err)
		return
	}
	defer a.release(l)
	log = log.With("sender", l.sender, "token", l.caller.Token)
	log.Info("FIX session began")
	err = runSession(ctx, a.house, l, peer, from)
	log.Info("FIX session ended", "reason", err)
}

// claim keeps a session to one connection.
func (a *acceptor) claim(l logon) error {
	a.mu.Lock()
	defer a.mu.Unlock()
	switch senders := a.senders[l.caller.Token]; {
	case senders[l.sender]:
		return refusal{fmt.Errorf("%s is logged on already with this token: log that connection out first", l.sender)}
	case len(senders) >= mostPerToken:
		return refusal{fmt.Errorf("this token has %d sessions, which is the most: log one out first", mostPerToken)}
	case senders == nil:
		a.senders[l.caller.Token] = map[string]bool{}
	}
	a.senders[l.caller.Token][l.sender] = true
	return nil
}

func (a *acceptor) release(l logon) {
	a.mu.Lock()
	defer a.mu.Unlock()
	delete(a.senders[l.caller.Token], l.sender)
}

// refusal is a reason to end a connection that the sender may be told.
type refusal struct{ error }

// explain returns the text of the Logout that follows an error.
func explain(err error) string {
	if r, ok := errors.AsType[refusal](err); ok {
		return r.Error()
	}
	return "the house cannot go on now: log on again, and it will ask for what it lacks"
}

// pause reports whether ctx is still alive after d.
func pause(ctx context.Context, d time.Duration) bool {
	select {
	case <-ctx.Done():
		return false
	case <-time.After(d):
		return true
	}
}

// waitWhile returns when busy no longer holds, or ctx ends.
func waitWhile(ctx context.Context, busy func() bool) {
	for busy() {
		if !pause(ctx, tick) {
			return
		}
	}
}
