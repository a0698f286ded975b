package acceptor

import (
	"bufio"
	"context"
	"errors"
	"io"
	"net"
	"regexp"
	"strconv"
	"time"

	"github.com/quickfixgo/quickfix"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/internal/fix"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/starter"
)

const longestHeartbeat = 3600

var (
	errToken = refusal{errors.New("the token in tag 554 is missing, unknown or revoked: ask an operator for one")}
	compID   = regexp.MustCompile(`^[ -~]{1,64}$`)
)

// logon is a connection's first message, and who sent it.
type logon struct {
	// message lacks the token.
	message fix.Message
	sender  string
	caller  access.Caller
}

// admit reads a Logon, and decides on it without touching any session.
func (a *acceptor) admit(ctx context.Context, peer net.Conn, from *bufio.Reader) (l logon, err error) {
	reading, cancel := context.WithTimeout(ctx, logonPatience)
	defer cancel()
	defer context.AfterFunc(reading, func() { _ = peer.SetReadDeadline(time.Now()) })()
	raw, err := readFrame(from, longestMessage)
	if err != nil {
		return l, err
	}
	m, flawed := screen(raw)
	l.message, l.sender = m, m.Get(fix.SenderCompID)
	if flawed != nil {
		return l, refusal{flawed.cause}
	}
	if err := checkLogon(m); err != nil {
		return l, refusal{err}
	}
	whole, _ := fix.Parse(raw) // screen has seen that this succeeds
	var known bool
	if l.caller, known, err = a.house.Store.Authenticate(ctx, whole.Get(password)); err != nil {
		return l, err
	}
	if !known {
		return l, errToken
	}
	if err := starter.MaySend(l.caller, input.Trades); err != nil {
		return l, refusal{err}
	}
	if a.house.Installation.Replay() {
		return l, refusal{starter.ErrReplay}
	}
	return l, nil
}

func checkLogon(m fix.Message) error {
	heartbeat, _ := strconv.Atoi(m.Get(heartBtInt))
	switch {
	case m.Get(fix.MsgType) != typeLogon:
		return fix.MsgType.Refuse(m.Get(fix.MsgType), "begin with a Logon")
	case m.Get(fix.TargetCompID) != CompID:
		return fix.TargetCompID.Refuse(m.Get(fix.TargetCompID), "address the session to "+CompID)
	case !compID.MatchString(m.Get(fix.SenderCompID)):
		return fix.SenderCompID.Refuse(m.Get(fix.SenderCompID), "name the sender in at most 64 characters of ASCII")
	case heartbeat < 1 || heartbeat > longestHeartbeat:
		return heartBtInt.Refuse(m.Get(heartBtInt), "send a heartbeat interval from 1 to "+strconv.Itoa(longestHeartbeat)+" seconds")
	}
	return nil
}

// refuse answers with a Logout that belongs to no session, and so uses up no number.
func (l logon) refuse(peer net.Conn, reason error) {
	m := newMessage(typeLogout, 1)
	m.Header.SetString(quickfix.Tag(fix.SenderCompID), CompID)
	m.Header.SetField(quickfix.Tag(fix.SendingTime), quickfix.FIXUTCTimestamp{Time: time.Now().UTC()})
	if compID.MatchString(l.sender) {
		m.Header.SetString(quickfix.Tag(fix.TargetCompID), l.sender)
	}
	m.Body.SetString(text, explain(reason))
	_ = peer.SetWriteDeadline(time.Now().Add(time.Second))
	_, _ = io.WriteString(peer, m.String()) // the connection is closed either way
}
