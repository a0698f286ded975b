package notify

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/novate-clearing/novate/internal/store"
)

const (
	firstWait, longestWait = time.Second, time.Minute
	// For a mail that the server puts off, RFC 5321, 4.5.4.1, has half an hour between tries, and gives up after
	// four or five days. The first tries come sooner, since a margin call is due within the hour.
	longestDeferral = 30 * time.Minute
	mostDeferrals   = 250
)

// attempt sends a letter to each address apart, so that none waits for another's answer.
// It returns when every delivery has ended or proved slow.
func (o *Outbox) attempt(ctx context.Context, l letter) {
	if o.server == nil || len(l.to) == 0 {
		o.conclude(ctx, l, o.folder.save(l))
		return
	}
	waiting := l.waiting()
	outcomes := make(chan error, len(waiting))
	o.claimed.Store(l.ID, nil)
	o.attempts.Go(func() {
		defer o.claimed.Delete(l.ID)
		o.conclude(ctx, l, o.await(ctx, l, outcomes))
	})
	for _, to := range waiting {
		ended := make(chan struct{})
		go func() {
			defer close(ended)
			outcomes <- o.deliver(ctx, l, to)
		}()
		select {
		case <-ended:
		case <-time.After(o.slow):
		}
	}
}

// await keeps other senders from a mail until all its deliveries have ended, and returns their failures.
func (o *Outbox) await(ctx context.Context, l letter, outcomes chan error) error {
	var failures []error
	for renew := time.Tick(o.claim / 4); len(failures) < cap(outcomes); {
		select {
		case err := <-outcomes:
			failures = append(failures, err)
		case <-renew:
			// The next turn tries again, and round tells of a database that is down.
			_ = o.books.Update(ctx, func(tx *store.Tx) error { return tx.RenewMailClaim(ctx, l.ID, o.claim) })
		}
	}
	return errors.Join(failures...)
}

// deliver returns an error if the address is to be tried again.
func (o *Outbox) deliver(ctx context.Context, l letter, to string) error {
	err := o.sessions.send(ctx, l, to)
	if err == nil {
		o.record(ctx, func(tx *store.Tx, ctx context.Context) error { return tx.MarkMailReached(ctx, l.ID, to) })
		return nil
	}
	failure, ok := errors.AsType[undelivered](err)
	if !ok || !failure.final() && l.Deferrals < mostDeferrals {
		return err
	}
	o.log.Error("mail is refused, and will not be tried again", "mail", l.ID, "member", l.To, "subject", l.Subject, "error", err)
	o.record(ctx, func(tx *store.Tx, ctx context.Context) error { return giveUp(ctx, tx, l, failure) })
	return nil
}

// giveUp records a refusal, and alerts the operators. The alert's words depend only on the address,
// so that it is raised once a day, even if it is their own mail that is refused.
func giveUp(ctx context.Context, tx *store.Tx, l letter, failure undelivered) error {
	if err := tx.MarkMailRefused(ctx, l.ID, failure.to, failure); err != nil {
		return err
	}
	books, err := tx.Books(ctx)
	if err != nil {
		return err
	}
	clock, err := tx.Clock(ctx)
	if err != nil {
		return err
	}
	whose, remedy := "the operators", envOperators
	if l.To != "" {
		whose, remedy = string(l.To), "the member's email"
	}
	now := max(clock.Now, l.At)
	return tx.RaiseAlert(ctx, store.Alert{Day: cmp.Or(books.Day, now.Date()), Subject: "Mail is refused", Message: fmt.Sprintf(
		"The mail server has refused a notice to %s, an address of %s, and it will not be sent again. "+
			"GET /v1/notices gives each such notice with its refusal: pass them on, and check %s.", failure.to, whose, remedy)}, now)
}

// conclude ends an attempt.
func (o *Outbox) conclude(ctx context.Context, l letter, failure error) {
	if failure != nil && failure.Error() != l.LastError && ctx.Err() == nil {
		o.log.Warn("mail is delayed", "mail", l.ID, "member", l.To, "error", failure)
	}
	o.record(ctx, func(tx *store.Tx, ctx context.Context) error {
		switch _, deferred := errors.AsType[undelivered](failure); {
		case failure == nil:
			return tx.FinishMail(ctx, l.ID)
		case deferred:
			return tx.DeferMail(ctx, l.ID, failure, backOff(l.Deferrals, longestDeferral))
		}
		return tx.PostponeMail(ctx, l.ID, failure, backOff(l.Attempts, longestWait))
	})
}

// record tries until the books have an outcome, since to lose it would send the mail again.
func (o *Outbox) record(ctx context.Context, write func(*store.Tx, context.Context) error) {
	ctx, cancel := outlive(ctx, commitGrace)
	defer cancel()
	for failures := 0; ; failures++ {
		err := o.books.Update(ctx, func(tx *store.Tx) error { return write(tx, ctx) })
		if err == nil {
			return
		}
		o.log.Warn("cannot record what became of a mail", "error", err)
		if !sleep(ctx, backOff(failures, o.claim/4)) {
			return
		}
	}
}

// backOff is the wait after a failure that follows so many others.
func backOff(earlier int, longest time.Duration) time.Duration {
	const mostDoublings = 16 // far past the longest wait, and far from overflow
	return min(firstWait<<min(earlier, mostDoublings), longest)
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
