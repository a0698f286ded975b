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
	"slices"
	"time"

	"github.com/novate-clearing/novate/internal/store"
)

const (
	pollInterval = 500 * time.Millisecond
	// mostPerRound bounds how long one connection, or one failure to connect, is relied on.
	mostPerRound = 1000

	firstWait, longestWait = time.Second, time.Minute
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
}

// New checks the settings. It contacts no server and creates no folder.
func New(c Config, books *store.Store, log *slog.Logger) (*Outbox, error) {
	server, badServer := c.server()
	from, badFrom := c.from()
	operators, badOperators := c.operators()
	if err := errors.Join(badServer, badFrom, badOperators); err != nil {
		return nil, err
	}
	return &Outbox{books: books, log: log, server: server, folder: folder(c.Folder), from: from, operators: operators}, nil
}

// Run sends mail until ctx ends. What fails is logged and tried again, for ever.
func (o *Outbox) Run(ctx context.Context) {
	failures := 0
	for {
		wait := pollInterval
		if err := o.round(ctx); err == nil {
			failures = 0
		} else if ctx.Err() == nil {
			o.log.Warn("cannot use the outbox", "error", err)
			wait = backOff(failures)
			failures++
		}
		select {
		case <-ctx.Done():
			return
		case <-time.After(wait):
		}
	}
}

// round attempts the mail that is due, over one connection. A mail that breaks
// the connection ends the round, and goes to the back of the queue.
func (o *Outbox) round(ctx context.Context) error {
	session := &session{server: o.server}
	defer session.close()
	booksCtx, cancel := outlive(ctx, commitGrace)
	defer cancel()

	for range mostPerRound {
		var claimed bool
		err := o.books.Update(booksCtx, func(tx *store.Tx) (err error) {
			var m store.Outgoing
			if m, claimed, err = tx.ClaimMail(booksCtx); !claimed {
				return err
			}
			reached, err := o.deliver(ctx, session, m)
			return o.record(booksCtx, tx, m, reached, err)
		})
		if err != nil || !claimed || session.broken || ctx.Err() != nil {
			return err
		}
	}
	return nil
}

// deliver returns the addresses that it reached, and an error unless that completes the mail.
func (o *Outbox) deliver(ctx context.Context, session *session, m store.Outgoing) (reached []string, err error) {
	letter := letter{Outgoing: m, from: o.from, to: o.audience(m)}
	if o.server == nil || len(letter.to) == 0 {
		return nil, o.folder.save(letter)
	}
	var waiting []string
	for _, to := range letter.to {
		if !slices.Contains(m.Reached, to.Address) && !slices.Contains(waiting, to.Address) {
			waiting = append(waiting, to.Address)
		}
	}
	if len(waiting) == 0 {
		return nil, nil // the operator who was left has since been taken off the list
	}
	return session.send(ctx, letter, waiting)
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

func (o *Outbox) record(ctx context.Context, tx *store.Tx, m store.Outgoing, reached []string, failure error) error {
	if failure == nil {
		return tx.MarkMailSent(ctx, m.ID, reached)
	}
	// A mail is retried for ever, so only news is logged.
	if failure.Error() != m.LastError {
		o.log.Warn("mail is delayed", "mail", m.ID, "member", m.To, "error", failure)
	}
	return tx.PostponeMail(ctx, m.ID, reached, failure, backOff(m.Attempts))
}

// backOff is the wait after a failure that follows so many others.
func backOff(earlier int) time.Duration {
	const mostDoublings = 16 // far past longestWait, and far from overflow
	return min(firstWait<<min(earlier, mostDoublings), longestWait)
}

// outlive returns a context that ends a grace period after ctx does.
func outlive(ctx context.Context, grace time.Duration) (context.Context, context.CancelFunc) {
	longer, cancel := context.WithCancel(context.WithoutCancel(ctx))
	stop := context.AfterFunc(ctx, func() { time.AfterFunc(grace, cancel) })
	return longer, func() {
		stop()
		cancel()
	}
}
