package activities

import (
	"cmp"
	"context"
	"errors"

	"go.temporal.io/sdk/temporal"

	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/timetable"
	"github.com/novate-clearing/novate/internal/store"
)

// HaltDay stops the day for a cause that no activity will meet: its workflow is gone, or has passed the books by.
func HaltDay(ctx context.Context, a *Activities, step timetable.Step, gone bool) error {
	cause := errBehind.Error() + ": the day's workflow has gone past this step"
	if gone {
		cause = "no workflow is running for this step: it was ended by hand, or " + errBehind.Error()
	}
	return a.store.Update(ctx, func(tx *store.Tx) error {
		books, err := tx.LockBooks(ctx)
		if err != nil {
			return err
		}
		if next, err := tx.NextStep(ctx); err != nil || next.Step != step || next.Halted {
			return err
		}
		if err := tx.FailStep(ctx, step, cause, true); err != nil {
			return err
		}
		return raiseStopped(ctx, tx, books, cause)
	})
}

func raiseStopped(ctx context.Context, tx *store.Tx, books store.Books, message string) error {
	clock, err := tx.Clock(ctx)
	if err != nil {
		return err
	}
	return tx.RaiseAlert(ctx, store.Alert{Day: books.Day, Subject: store.StoppedSubject, Message: message},
		cmp.Or(clock.Now, max(books.LastReceipt, books.Day.Start())))
}

// halt answers a breach: trying again would only find it again.
func (a *Activities) halt(ctx context.Context, books store.Books, cause error) error {
	message := cause.Error()
	if errors.Is(cause, errBehind) {
		a.forget()
	}
	if errors.Is(cause, money.ErrOverflow) {
		message += a.overflowHint(ctx, books)
	}
	err := a.store.Update(ctx, func(tx *store.Tx) error {
		// An input that cannot be handled holds up the next step, which says so before it falls due.
		step, err := tx.NextStep(ctx)
		if err == nil && !step.Halted {
			err = tx.FailStep(ctx, step.Step, message, errors.Is(cause, errBehind))
		}
		if err != nil {
			return err
		}
		return raiseStopped(ctx, tx, books, message)
	})
	if err != nil {
		return errors.Join(cause, err)
	}
	return temporal.NewNonRetryableApplicationError(message, "Breach", nil)
}

// overflowHint says where to look first, since the arithmetic does not know whose figure it was. It is blank if it cannot.
func (a *Activities) overflowHint(ctx context.Context, books store.Books) string {
	largest, err := store.Get(ctx, a.store, func(tx *store.Tx, ctx context.Context) (string, error) {
		ref, err := loadReference(ctx, tx, books)
		if err != nil {
			return "", err
		}
		return newDesk(tx, books, ref).largestPosition(ctx)
	})
	if err != nil || largest == "" {
		return ""
	}
	return " (" + largest + ")"
}

// causeOf strips Temporal's wording from a halt.
func causeOf(err error) string {
	if halted, ok := errors.AsType[*temporal.ApplicationError](err); ok {
		return halted.Message()
	}
	return err.Error()
}

// noteFailure shows operators why a step is being tried again, or has halted. If even
// that fails, the step's own error has already said that the database is out of reach.
func (a *Activities) noteFailure(ctx context.Context, step timetable.Step, err error) {
	if err == nil {
		return
	}
	_, halted := errors.AsType[*temporal.ApplicationError](err)
	_ = a.store.Update(ctx, func(tx *store.Tx) error { return tx.FailStep(ctx, step, causeOf(err), halted) })
}

// outlast makes a breach an error that is tried again, for a workflow that waits beside the day: it is not the one to be resumed.
func outlast(err error) error {
	if halted, ok := errors.AsType[*temporal.ApplicationError](err); ok {
		return errors.New(halted.Message())
	}
	return err
}
