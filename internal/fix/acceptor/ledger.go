package acceptor

import (
	"context"
	"slices"
	"sync"
	"time"

	"github.com/quickfixgo/quickfix"

	"github.com/novate-clearing/novate/internal/fix"
	"github.com/novate-clearing/novate/internal/store"
)

const (
	// keepAnswers is how long a sender can have an answer sent again.
	keepAnswers = 7 * 24 * time.Hour
	// storePatience bounds a call on the books, which goes on when the session ends so that its Logout is saved.
	storePatience = 30 * time.Second
)

// ledger is the engine's quickfix.MessageStore. The engine changes it in
// memory, and save commits those changes. What is saved as the next incoming
// number stops at the first report without an answer, so that after a crash
// the sender is asked for that report and all that followed.
type ledger struct {
	books *store.Store

	// saving puts the saves in order, and guards saved.
	saving sync.Mutex
	saved  store.FIXSession
	// broken is the error of a save. What that one held is lost, so no later one may succeed.
	broken error

	mu      sync.Mutex
	current store.FIXSession
	// unanswered are the numbers of reports, which are answered in order. Those from before a reset are zero.
	unanswered []int
	unsaved    store.FIXMessages
	wasReset   bool
}

func openLedger(ctx context.Context, books *store.Store, l logon) (*ledger, error) {
	var s store.FIXSession
	err := books.Update(ctx, func(tx *store.Tx) (err error) {
		s, err = tx.OpenFIXSession(ctx, l.caller.Token, l.sender, keepAnswers)
		return err
	})
	return &ledger{books: books, saved: s, current: s}, err
}

// save commits all that the engine has done so far.
func (l *ledger) save() error {
	l.saving.Lock()
	defer l.saving.Unlock()

	l.mu.Lock()
	s, sent, reset := l.current, l.unsaved, l.wasReset
	if i := slices.IndexFunc(l.unanswered, func(number int) bool { return number > 0 }); i >= 0 {
		s.NextIn = l.unanswered[i]
	}
	l.unsaved, l.wasReset = store.FIXMessages{}, false
	l.mu.Unlock()

	if l.broken != nil || s == l.saved && !reset {
		return l.broken
	}
	ctx, cancel := context.WithTimeout(context.Background(), storePatience)
	defer cancel()
	l.saved, l.broken = s, l.books.Update(ctx, func(tx *store.Tx) error { return tx.SaveFIXSession(ctx, s, sent, reset) })
	return l.broken
}

// change never fails. It returns an error for the methods that must.
func (l *ledger) change(do func()) error {
	l.mu.Lock()
	defer l.mu.Unlock()
	do()
	return nil
}

func (l *ledger) numbers() store.FIXSession {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.current
}

// owe notes that a report awaits its answer.
func (l *ledger) owe(number int) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.unanswered = append(l.unanswered, number)
}

func (l *ledger) owes() bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	return len(l.unanswered) > 0
}

// SaveMessage keeps what is worth sending again. An answer and the release of its report's number are saved together.
func (l *ledger) SaveMessage(number int, message []byte) error {
	return l.change(func() { l.keep(number, message) })
}

func (l *ledger) SaveMessageAndIncrNextSenderMsgSeqNum(number int, message []byte) error {
	return l.change(func() {
		l.keep(number, message)
		l.current.NextOut++
	})
}

func (l *ledger) keep(number int, message []byte) {
	switch fix.Peek(string(message), fix.MsgType) {
	case fix.Ack:
		l.unanswered = l.unanswered[1:]
	case typeBusinessReject:
	default:
		return
	}
	l.unsaved.Numbers = append(l.unsaved.Numbers, number)
	l.unsaved.Messages = append(l.unsaved.Messages, message)
}

// IterateMessages reads a run at a time, and holds no transaction open while a slow sender reads.
func (l *ledger) IterateMessages(from, to int, resend func([]byte) error) error {
	if err := l.save(); err != nil {
		return err
	}
	for from <= to {
		run, err := l.sent(from)
		if err != nil {
			return err
		}
		if len(run.Numbers) == 0 {
			break
		}
		for i, number := range run.Numbers {
			if number > to {
				return resend(filler(to))
			}
			if number < from {
				continue
			}
			if err := resend(run.Messages[i]); err != nil || number == to {
				return err
			}
			from = number + 1
		}
	}
	return resend(filler(to))
}

// filler stands in for a message that was not kept: the engine fills a gap only up to the last that it is shown.
func filler(number int) []byte { return []byte(newMessage(typeHeartbeat, number).String()) }

func (l *ledger) sent(from int) (store.FIXMessages, error) {
	ctx, cancel := context.WithTimeout(context.Background(), storePatience)
	defer cancel()
	return store.Get(ctx, l.books, func(tx *store.Tx, ctx context.Context) (store.FIXMessages, error) {
		return tx.FIXSent(ctx, l.numbers().ID, from)
	})
}

func (l *ledger) GetMessages(from, to int) (messages [][]byte, err error) {
	err = l.IterateMessages(from, to, func(message []byte) error {
		messages = append(messages, message)
		return nil
	})
	return messages, err
}

// Reset keeps the reports in hand owed, but they can no longer be asked for again.
func (l *ledger) Reset() error {
	return l.change(func() {
		l.current.NextIn, l.current.NextOut, l.wasReset = 1, 1, true
		l.unsaved = store.FIXMessages{}
		clear(l.unanswered)
	})
}

func (l *ledger) NextSenderMsgSeqNum() int { return l.numbers().NextOut }
func (l *ledger) NextTargetMsgSeqNum() int { return l.numbers().NextIn }

func (l *ledger) IncrNextSenderMsgSeqNum() error { return l.change(func() { l.current.NextOut++ }) }
func (l *ledger) IncrNextTargetMsgSeqNum() error { return l.change(func() { l.current.NextIn++ }) }

func (l *ledger) SetNextSenderMsgSeqNum(n int) error {
	return l.change(func() { l.current.NextOut = n })
}
func (l *ledger) SetNextTargetMsgSeqNum(n int) error {
	return l.change(func() { l.current.NextIn = n })
}

// A session has no hours, so the time of its creation decides nothing.
func (l *ledger) CreationTime() time.Time   { return time.Time{} }
func (l *ledger) SetCreationTime(time.Time) {}

func (l *ledger) Refresh() error { return nil }
func (l *ledger) Close() error   { return nil }

// Create makes the ledger its own quickfix.MessageStoreFactory, since its engine has one session.
func (l *ledger) Create(quickfix.SessionID) (quickfix.MessageStore, error) { return l, nil }
