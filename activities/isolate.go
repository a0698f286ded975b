package activities

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

// errPanic is in the chain of a panic that was caught.
var errPanic = errors.New("a fault in Novate")

func guarded(do func() error) (err error) {
	defer func() {
		if r := recover(); r != nil {
			err = fmt.Errorf("%w: %v", errPanic, r)
		}
	}()
	defer money.Catch(&err)
	return do()
}

// refusalFor returns the rejection of a row that fails with err, or false if the fault cannot lie in a row.
// The cause may quote another's figures, so only the operators are told it.
func refusalFor(err error) (store.Refusal, bool) {
	switch {
	case errors.Is(err, money.ErrOverflow) || store.TooLarge(err):
		return store.Refusal{Code: reject.TooLarge, Message: "this row would take a figure or a text past what the books can hold; check it, or send less"}, true
	case errors.Is(err, errPanic) || store.BadData(err):
		return store.Refusal{Code: reject.CannotBook, Message: "the house failed on this row, and its operators have been told; check it, or ask them"}, true
	}
	return store.Refusal{}, false
}

// sieve takes rows a span at a time. It halves a span that fails, down to the one
// row that does, and rejects that alone. Nothing but the rows and the books decides how it goes.
type sieve struct {
	rows []input.Row
	// span is the size of the first, and tries bounds the work.
	span, tries int
	take        func(from, to int) error
	reject      func(place int, r store.Refusal) error
	// blame, unless nil, is given the row at which any other failure comes, and returns the error to stop with.
	blame func(place int, failure error) error
}

// sift returns once it has taken or rejected every row, or is out of tries.
func (d *desk) sift(ctx context.Context, s sieve) error {
	if err := d.flush(ctx); err != nil {
		return err
	}
	for done := 0; done < len(s.rows) && s.tries > 0; s.tries-- {
		span := min(s.span, len(s.rows)-done)
		failure, err := d.try(ctx, func() error { return s.take(done, done+span) })
		refusal, ofRow := refusalFor(failure)
		switch {
		case err != nil:
			return err
		case failure == nil:
			done, s.span = done+span, 2*span
		case !ofRow && s.blame == nil:
			return failure
		case span > 1:
			s.span = span / 2
		case !ofRow:
			return s.blame(done, failure)
		default:
			// If the books fail without the row too, it is not to blame.
			if again, err := d.try(ctx, func() error { return s.reject(done, refusal) }); again != nil || err != nil {
				return errors.Join(again, err)
			}
			if err := d.alertUnbooked(ctx, s.rows[done], failure); err != nil {
				return err
			}
			done++
		}
	}
	return nil
}

// try does and saves some work on a desk that has nothing unsaved, or else leaves desk and books as they were.
func (d *desk) try(ctx context.Context, do func() error) (failure, lost error) {
	books, ref, now, scripted, closed := d.Books, d.reference, d.check.Now, d.scripted, d.closed
	books.Touched = slices.Clone(books.Touched)
	failure, lost = d.tx.Try(ctx, func() error {
		return guarded(func() error {
			if err := do(); err != nil {
				return err
			}
			return d.flush(ctx)
		})
	})
	if failure == nil {
		books, ref, now = d.Books, d.reference, d.check.Now
	}
	// What the desk has loaded is either undone, or was loaded for other rows than the next.
	*d = *newDesk(d.tx, books, ref)
	d.check.Now, d.scripted, d.closed = now, scripted, closed
	return failure, lost
}

// alertUnbooked raises one alert a day for each kind of input, however many of its rows fail.
func (d *desk) alertUnbooked(ctx context.Context, row input.Row, cause error) error {
	alert := store.Alert{Day: d.reportDay(), Subject: "A row could not be booked"}
	if raised, err := d.tx.Alerts(ctx, alert.Day); err != nil || slices.ContainsFunc(raised, func(a store.Alert) bool {
		return a.Subject == alert.Subject && strings.HasPrefix(a.Message, string(row.Kind)+": ")
	}) {
		return err
	}
	alert.Message = fmt.Sprintf("%s: line %d of %s was rejected alone, and the rejects report has any others: %v", row.Kind, row.Line, row.File, cause)
	return d.tx.RaiseAlert(ctx, alert, d.check.Now)
}

func (d *desk) rejectUnseen(batch store.BatchID, row input.Row, r store.Refusal) {
	d.rejects = append(d.rejects, store.Reject{Batch: batch, File: row.File, Line: row.Line, Code: r.Code, Message: r.Message})
}
