package acceptor

import (
	"context"
	"errors"
	"runtime"
	"strconv"
	"time"

	"github.com/quickfixgo/quickfix"

	"github.com/novate-clearing/novate/internal/fix"
)

const (
	// logoutPatience is how long a sender's Logout waits for the answers to its last reports.
	logoutPatience = 10 * time.Second
	// mostAhead bounds the bytes that the engine sets aside while it waits for a gap to be filled.
	mostAhead = 8 << 20
)

var errGap = refusal{errors.New("too much was sent past a gap in the sequence numbers: log on again, and answer the ResendRequest first")}

// application is the quickfix.Application of a session. The engine calls it with the messages that are in sequence.
type application struct{ *session }

func (a application) FromApp(m *quickfix.Message, _ quickfix.SessionID) quickfix.MessageRejectError {
	if m.IsMsgTypeOf(typeFlawed) {
		return a.rejectFlawed(m)
	}
	if !m.IsMsgTypeOf(fix.Report) {
		return quickfix.UnsupportedMessageType()
	}
	// The engine's own reading loses the repeating groups. screen has seen that this one succeeds.
	report, _ := fix.Parse(m.String())
	number := a.ledger.NextTargetMsgSeqNum()
	a.ledger.owe(number)
	a.backlog.Add(1)
	a.desk.take(number, report)
	return nil
}

// rejectFlawed gives the reason that a stand-in carries.
func (a application) rejectFlawed(standIn *quickfix.Message) quickfix.MessageRejectError {
	m, _ := fix.Parse(standIn.String())
	reason, _ := strconv.Atoi(m.Get(sessionRejectReason))
	a.rejecting = m.Get(refMsgType)
	return quickfix.NewMessageRejectError(echo(m.Get(fix.Tag(text))), reason, nil)
}

func (a application) FromAdmin(m *quickfix.Message, _ quickfix.SessionID) quickfix.MessageRejectError {
	if m.IsMsgTypeOf(typeLogon) {
		// A batch knows its reports by their numbers, so it must not span a reset.
		waitWhile(a.life, func() bool { return a.desk.waiting() > 0 })
	}
	if m.IsMsgTypeOf(typeLogout) {
		ctx, cancel := context.WithTimeout(a.life, logoutPatience)
		defer cancel()
		waitWhile(ctx, a.ledger.owes)
	}
	return nil
}

func (a application) ToAdmin(m *quickfix.Message, _ quickfix.SessionID) {
	if m.IsMsgTypeOf(typeLogout) && a.life.Err() != nil {
		m.Body.SetString(text, explain(context.Cause(a.life)))
	}
	if m.IsMsgTypeOf(typeReject) && a.rejecting != "" {
		m.Body.SetString(quickfix.Tag(refMsgType), a.rejecting)
		a.rejecting = ""
	}
}

func (a application) OnLogon(quickfix.SessionID) { a.logons.Add(1) }

func (application) ToApp(*quickfix.Message, quickfix.SessionID) error { return nil }
func (application) OnCreate(quickfix.SessionID)                       {}
func (application) OnLogout(quickfix.SessionID)                       {}

// watch is a quickfix.Log that writes nothing. It is the only view of the
// engine's two queues, neither of which has a bound of its own.
type watch struct {
	*session
	// ahead counts the bytes that have come past a gap, and furthest is their highest number.
	ahead, furthest int
}

func (w *watch) OnIncoming(message []byte) {
	w.hear()
	raw := string(message)
	number, _ := strconv.Atoi(fix.Peek(raw, fix.MsgSeqNum))
	switch next := w.ledger.NextTargetMsgSeqNum(); {
	case fix.Peek(raw, fix.MsgType) == typeLogon && w.logons.Load() > 0:
		w.resetInGap.Store(w.furthest > next)
		w.ahead, w.furthest = 0, 0
	case number > next:
		w.ahead, w.furthest = w.ahead+len(message), max(w.furthest, number)
	case next > w.furthest:
		w.ahead = 0
	}
	if w.ahead > mostAhead {
		w.end(errGap)
	}
}

func (w *watch) OnOutgoing(message []byte) {
	if raw := string(message); fix.Peek(raw, fix.MsgType) == fix.Ack && fix.Peek(raw, fix.PossDupFlag) != "Y" {
		w.backlog.Add(-1)
		w.queued.Add(-1)
	}
	// The engine spins until its writer has taken the message. On a busy
	// machine that costs a time slice each, unless the writer runs here and now.
	runtime.Gosched()
}

func (w *watch) OnEvent(string)          {}
func (w *watch) OnEventf(string, ...any) {}

func (w *watch) Create() (quickfix.Log, error)                             { return quickfix.NewNullLogFactory().Create() }
func (w *watch) CreateSessionLog(quickfix.SessionID) (quickfix.Log, error) { return w, nil }
