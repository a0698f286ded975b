package activities

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/notice"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/internal/store"
)

// errSetAside ends an attempt at a submission that an operator has set aside meanwhile.
var errSetAside = errors.New("the submission has been set aside")

// attempt is one transaction's try at the next batch.
type attempt struct {
	by  calendar.Instant
	how care

	mu sync.Mutex
	// batch is zero until the attempt has come to one.
	batch store.Batch
	sever func()
}

// hold says which batch is in hand. The transaction can be severed until release is called.
func (at *attempt) hold(batch store.Batch, tx *store.Tx) (release func()) {
	at.mu.Lock()
	defer at.mu.Unlock()
	at.batch, at.sever = batch, tx.Severer()
	return func() {
		at.mu.Lock()
		defer at.mu.Unlock()
		at.sever = nil
	}
}

func (at *attempt) inHand() store.Batch {
	at.mu.Lock()
	defer at.mu.Unlock()
	return at.batch
}

func (at *attempt) abandon() {
	at.mu.Lock()
	defer at.mu.Unlock()
	if at.sever != nil {
		at.sever()
	}
}

// supervise makes an attempt, and records it if it fails or lasts. It does not wait for one that has been called off.
func (a *Activities) supervise(ctx context.Context, at *attempt) (bool, error) {
	const interval = 2 * time.Second
	type outcome struct {
		handled bool
		err     error
	}
	running, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	done := make(chan outcome, 1)
	go func() {
		var o outcome
		o.err = guarded(func() (err error) {
			o.handled, err = a.handleBatch(running, at)
			return err
		})
		done <- o
	}()
	ticker := time.NewTicker(interval)
	defer ticker.Stop()
	for {
		select {
		case o := <-done:
			retried := errors.Is(o.err, errRowFault) || errors.Is(o.err, store.ErrKnownTrade) && at.how == presuming
			if o.err != nil && !retried {
				a.noteAttempt(ctx, at.inHand(), o.err, 0)
			}
			return o.handled, o.err
		case <-ticker.C:
			if setAside := a.noteAttempt(ctx, at.inHand(), nil, 0); setAside {
				stop(errSetAside)
			}
		case <-running.Done():
			select {
			case <-done:
			case <-time.After(interval):
				at.abandon()
			}
			return false, context.Cause(running)
		}
	}
}

// noteAttempt records an attempt that has failed or, with no failure, is still running. It mails the operators
// once the submission is stuck, and reports whether one has since set it aside. If the note cannot be
// made, the database is in trouble, which is no submission's fault.
func (a *Activities) noteAttempt(ctx context.Context, batch store.Batch, failure error, unnoted time.Duration) (setAside bool) {
	if batch.Submission == 0 || store.DiskFull(failure) {
		return false
	}
	var cause string
	if failure != nil {
		cause = causeOf(failure)
	}
	ctx, cancel := context.WithTimeout(ctx, 5*time.Second)
	defer cancel()
	_ = a.store.Update(ctx, func(tx *store.Tx) (err error) {
		if _, setAside, err = tx.SetAsideOrder(ctx, batch.Submission); err != nil {
			return err
		}
		if err := tx.NoteAttempt(ctx, batch, cause, unnoted); err != nil {
			return err
		}
		stuck, err := tx.Stuck(ctx)
		if err != nil || stuck.ID == 0 {
			return err
		}
		if first, err := tx.FirstMailOf(ctx, stuck.ID); err != nil || !first {
			return err
		}
		clock, err := tx.Clock(ctx)
		if err != nil {
			return err
		}
		return tx.Queue(ctx, clock.Now.Date(), clock.Now, []notice.Notice{{
			Subject: fmt.Sprintf("Submission %d is stuck", stuck.ID), Body: fmt.Sprintf("Clearing has stopped, since %s.\n\n%s\n", stuck, stuck.Remedy()),
		}})
	})
	return setAside && !batch.SetAside
}

// setAside carries out an operator's order. refuse marks the rows, which are then rejected in their turn, and counts them.
func (d *desk) setAside(ctx context.Context, id store.SubmissionID, refuse func(store.Refusal) (int64, error)) error {
	order, _, err := d.tx.SetAsideOrder(ctx, id)
	if err != nil {
		return err
	}
	s, _, err := d.tx.Submission(ctx, id, access.House)
	if err != nil {
		return err
	}
	if err := d.tx.FreeKey(ctx, id); err != nil {
		return err
	}
	rows, err := refuse(store.Refusal{
		Code: reject.SetAside, Message: fmt.Sprintf("an operator set this submission aside (%s); the row may be sent again, and then counts as new", order.Reason),
	})
	if err != nil {
		return err
	}
	n := notice.Notice{
		Subject: fmt.Sprintf("Submission %d was set aside", id),
		Body: fmt.Sprintf("Submission %d (%s, from %s, received %s) could not be handled, and an operator has set it aside: %s\n\n"+
			"Rows rejected as %s: %d. /v1/submissions/%[1]d lists them. They may be sent again, and then count as new. Its other rows stand.\n",
			id, s.Kind, s.Sender, s.ReceivedAt, order.Reason, reject.SetAside, rows),
	}
	notices := []notice.Notice{n}
	if n.To = s.Sender.Member(); n.To != "" {
		notices = append(notices, n)
	}
	return d.tx.Queue(ctx, order.ReceivedAt.Date(), order.ReceivedAt, notices)
}
