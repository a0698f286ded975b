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
	errSecondLogon = refusal{errors.New("the session is logged on already: to reset its numbers, send a Logon with 141=Y and 34=1")}
	errResetInGap  = refusal{errors.New("the numbers were reset while messages were missing: log on again, and send again the reports that have no answer")}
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

	// answering is held while an answer is handed to the engine, and through a reset of the numbers.
	answering sync.Mutex
	// queued counts the answers that the engine has been handed and has yet to write.
	queued atomic.Int64
	// logons counts those that the engine has answered, and resetInGap says that one came while it awaited a resend.
	logons     atomic.Int64
	resetInGap atomic.Bool
	// rejecting is the type of the message whose stand-in the engine is rejecting. Only the engine's goroutine uses it.
	rejecting string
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
	pumps.Go(func() { s.end(s.pumpIn(l, from)) })
	written := make(chan struct{})
	pumps.Go(func() {
		defer close(written)
		s.end(s.pumpOut())
		_ = s.engine.Close() // or it would wait for ever to write
	})
	clerks.Go(func() { s.end(s.desk.commit(s.life)) })
	clerks.Go(func() { s.end(s.desk.answer(s.life, s.send)) })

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

// send hands an answer to the engine.
func (s *session) send(answer *quickfix.Message) error {
	s.answering.Lock()
	defer s.answering.Unlock()
	s.queued.Add(1)
	return quickfix.SendToTarget(answer, s.engine.id)
}

// pass hands a message of the sender's to the engine.
func (s *session) pass(m fix.Message) error {
	_, err := io.WriteString(s.engine, m.String())
	return err
}

// pumpIn passes the sender's messages to the engine, no faster than they are dealt with.
func (s *session) pumpIn(l logon, from *bufio.Reader) error {
	err := s.pass(l.message)
	for err == nil {
		waitWhile(s.life, func() bool { return s.desk.waiting() >= fullTray || s.backlog.Load() >= mostBacklog })
		var raw string
		if raw, err = readFrame(from, longestFrame); err != nil || s.life.Err() != nil {
			break
		}
		switch m, flawed := screen(raw); {
		case flawed != nil:
			if m, err = flawed.standIn(m); err == nil {
				err = s.pass(m)
			}
		case m.Get(fix.MsgType) == typeLogon:
			err = s.reset(l, m)
		default:
			err = s.pass(m)
		}
	}
	return err
}

// reset passes on a Logon that starts both sides' numbers again. The answers that are still owed follow under the new ones.
func (s *session) reset(first logon, m fix.Message) error {
	if m.Get(resetSeqNumFlag) != "Y" || m.Get(fix.SenderCompID) != first.sender {
		return errSecondLogon
	}
	if err := checkLogon(m); err != nil {
		return refusal{err}
	}
	// The engine drops what it has yet to write when it answers a Logon.
	s.answering.Lock()
	defer s.answering.Unlock()
	waitWhile(s.life, func() bool { return s.queued.Load() > 0 || s.logons.Load() == 0 })
	before := s.logons.Load()
	if err := s.pass(m); err != nil {
		return err
	}
	waitWhile(s.life, func() bool { return s.logons.Load() == before })
	if s.resetInGap.Load() {
		// The engine would go on waiting for the old numbers. The new ones are saved, so the next logon succeeds.
		return errResetInGap
	}
	return nil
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
