// Package notify sends the mail that clearing has queued in the outbox: through
// an SMTP server where there is one, and otherwise into a folder.
//
// Delivery is at least once. A crash between the server's acceptance and the
// commit sends the mail again, with the same Message-ID.
package notify

import (
	"context"
	"errors"
	"log/slog"
	"net/mail"
	"sync"
	"time"

	"github.com/novate-clearing/novate/internal/store"
)

const (
	pollInterval = 500 * time.Millisecond
	// claimLength is how long a mail stays with a sender that has died.
	claimLength = 20 * time.Second
	// commitGrace is how long a stop waits to record a mail that has just gone out.
	commitGrace = time.Second
)

// Outbox sends queued mail. Several may run on the same books.
type Outbox struct {
	books     *store.Store
	log       *slog.Logger
	server    *server // nil sends everything to the folder
	folder    folder
	from      *mail.Address
	operators []*mail.Address

	sessions sessions
	// slow is how long a delivery may keep the next from starting. Until one takes longer, mail goes in order over one connection.
	slow, claim time.Duration
	// attempts waits for the mails that are under way, whose ids are the keys of claimed.
	attempts sync.WaitGroup
	claimed  sync.Map
}

// New checks the settings. It contacts no server and creates no folder.
func New(c Config, books *store.Store, log *slog.Logger) (*Outbox, error) {
	server, badServer := c.server()
	from, badFrom := c.from()
	operators, badOperators := c.operators()
	if err := errors.Join(badServer, badFrom, badOperators); err != nil {
		return nil, err
	}
	return &Outbox{
		books: books, log: log, server: server, folder: folder(c.Folder), from: from, operators: operators,
		sessions: sessions{server: server, busy: map[string]int{}}, slow: time.Second, claim: claimLength,
	}, nil
}

// Run sends mail until ctx ends.
func (o *Outbox) Run(ctx context.Context) {
	defer o.sessions.closeIdle()
	defer o.attempts.Wait()
	failures := 0
	for {
		wait := pollInterval
		if err := o.round(ctx); err == nil {
			failures = 0
		} else if ctx.Err() == nil {
			o.log.Warn("cannot use the outbox", "error", err)
			wait = backOff(failures, longestWait)
			failures++
		}
		if !sleep(ctx, wait) {
			return
		}
	}
}

// round starts an attempt at each mail that is due, and leaves the slow ones running.
func (o *Outbox) round(ctx context.Context) error {
	defer o.sessions.closeIdle()
	for ctx.Err() == nil {
		var m store.Outgoing
		var due bool
		err := o.books.Update(ctx, func(tx *store.Tx) (err error) {
			m, due, err = tx.ClaimMail(ctx, o.claim, o.underWay())
			return err
		})
		if err != nil || !due {
			return err
		}
		o.attempt(ctx, letter{Outgoing: m, from: o.from, to: o.audience(m)})
	}
	return nil
}

func (o *Outbox) underWay() (ids []int64) {
	for id := range o.claimed.Range {
		ids = append(ids, id.(int64))
	}
	return ids
}

// audience leaves out a contact that is not an address, which no retry would mend.
func (o *Outbox) audience(m store.Outgoing) []*mail.Address {
	if m.To == "" {
		return o.operators
	}
	var audience []*mail.Address
	for _, contact := range m.Addresses {
		address, err := mail.ParseAddress(contact)
		if err != nil {
			o.log.Warn("a member's contact is not an email address", "member", m.To, "contact", contact)
			continue
		}
		audience = append(audience, address)
	}
	return audience
}

// sleep reports whether the time passed before ctx ended.
func sleep(ctx context.Context, d time.Duration) bool {
	select {
	case <-ctx.Done():
		return false
	case <-time.After(d):
		return true
	}
}
