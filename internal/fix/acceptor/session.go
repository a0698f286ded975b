package acceptor

import (
	"bufio"
	"context"
	"errors"
	"io"
	"net"
	"sync"
	"sync/atomic"
	"time"

	"github.com/quickfixgo/quickfix"

	"github.com/novate-clearing/novate/internal/fix"
	"github.com/novate-clearing/novate/starter"
)

const (
	// mostBacklog is how many reports may be without an answer before the house stops reading.
	mostBacklog = 100_000
	// writePatience is how long a sender may leave its answers unread, and lastWords the same once the session is ending.
	writePatience = time.Minute
	lastWords     = 3 * time.Second
	// tick is how long work is left to gather, so that one commit serves much of it.
	tick = 5 * time.Millisecond
)

var (
	errClosed      = errors.New("the session was logged out, or fell silent")
	errSecondLogon = refusal{errors.New("the session is logged on already: to reset its numbers, connect again with 141=Y")}
)

// session is one connection that has been admitted.
type session struct {
	// life ends with the reason that end is first given.
	life context.Context
	end  context.CancelCauseFunc

	peer   net.Conn
	engine *engine
	ledger *ledger
	desk   *desk
	// backlog counts the reports whose answers have yet to leave the engine.
	backlog atomic.Int64
	// hear is called for each message that the engine reads.
	hear func()
}

// runSession returns why the session ended.
func runSession(ctx context.Context, house *starter.House, l logon, peer net.Conn, from *bufio.Reader) (err error) {
	heard := make(chan struct{})
	s := &session{peer: peer, desk: newDesk(house, l), hear: sync.OnceFunc(func() { close(heard) })}
	s.life, s.end = context.WithCancelCause(ctx)
	defer s.end(nil)
	if s.ledger, err = openLedger(ctx, house.Store, l); err == nil {
		s.engine, err = startEngine(ctx, s, l)
	}
	if err != nil {
		l.refuse(peer, err)
		return err
	}

	var pumps, clerks sync.WaitGroup
	pumps.Go(func() { s.end(s.pumpIn(l.message.String(), from)) })
	written := make(chan struct{})
	pumps.Go(func() {
		defer close(written)
		s.end(s.pumpOut())
		_ = s.engine.Close() // or it would wait for ever to write
	})
	clerks.Go(func() { s.end(s.desk.commit(s.life)) })
	clerks.Go(func() {
		s.end(s.desk.answer(s.life, func(m *quickfix.Message) error { return quickfix.SendToTarget(m, s.engine.id) }))
	})

	<-s.life.Done()
	defer time.AfterFunc(lastWords, func() { _, _ = peer.Close(), s.engine.Close() }).Stop()
	clerks.Wait()
	// An engine that is stopped before it has taken up its connection never lets go of it.
	select {
	case <-heard:
	case <-written:
	}
	s.engine.stop()
	<-written
	// The caller closes the connection last, so that a sender who sees that can log on again at once.
	_ = peer.SetReadDeadline(time.Now())
	pumps.Wait()
	return errors.Join(context.Cause(s.life), s.ledger.save())
}

// pumpIn passes the sender's messages to the engine, no faster than they are dealt with.
func (s *session) pumpIn(logon string, from *bufio.Reader) error {
	for raw := logon; ; {
		if _, err := io.WriteString(s.engine, raw); err != nil {
			return err
		}
		waitWhile(s.life, func() bool { return s.desk.full() || s.backlog.Load() >= mostBacklog })
		next, m, err := readMessage(from)
		if err != nil || s.life.Err() != nil {
			return err
		}
		if m.Get(fix.MsgType) == typeLogon {
			return errSecondLogon
		}
		raw = next
	}
}

// pumpOut passes the engine's messages to the sender, each only after the ledger has been saved with it.
func (s *session) pumpOut() error {
	buffer := make([]byte, 256<<10)
	for {
		n, err := s.engine.Read(buffer)
		if err != nil {
			return errClosed
		}
		if err := errors.Join(s.ledger.save(), s.peer.SetWriteDeadline(time.Now().Add(writePatience))); err != nil {
			return err
		}
		if _, err := s.peer.Write(buffer[:n]); err != nil {
			return err
		}
		if n < len(buffer) {
			time.Sleep(tick)
		}
	}
}
