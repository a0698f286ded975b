package starter

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/internal/store"
)

// ErrNotStuck is in the chain of a refusal to set a submission aside.
var ErrNotStuck = errors.New("only a submission that holds up the books can be set aside")

// SetAside rejects the unhandled rows of a submission that keeps failing or hangs, and has the
// day go on. The order stands even if ctx ends before it is carried out. Giving it again changes nothing.
func (h *House) SetAside(ctx context.Context, id store.SubmissionID, by access.Caller, reason string) error {
	switch {
	case !by.IsOperator():
		return fmt.Errorf("%w: only an operator sets a submission aside", ErrNotAllowed)
	case strings.TrimSpace(reason) == "":
		return fmt.Errorf("%w: give a reason, for the audit trail and for the sender", ErrNotAllowed)
	}
	if err := h.Store.Update(ctx, func(tx *store.Tx) error { return orderSetAside(ctx, tx, id, by, reason) }); err != nil {
		return err
	}
	rows, err := h.awaitSetAside(ctx, id)
	if err != nil {
		return err
	}
	if rows == 0 {
		return fmt.Errorf("%w: submission %d was handled before the order took effect", ErrNotStuck, id)
	}
	return h.goOn(ctx)
}

func orderSetAside(ctx context.Context, tx *store.Tx, id store.SubmissionID, by access.Caller, reason string) error {
	if _, ordered, err := tx.SetAsideOrder(ctx, id); err != nil || ordered {
		return err
	}
	switch failing, err := tx.Failing(ctx); {
	case err != nil:
		return err
	case failing.ID == 0:
		return fmt.Errorf("%w, and none does", ErrNotStuck)
	case failing.ID != id:
		return fmt.Errorf("%w, which is submission %d", ErrNotStuck, failing.ID)
	}
	return tx.OrderSetAside(ctx, id, by, reason)
}

// awaitSetAside returns how many of a submission's rows were set aside, once none waits.
func (h *House) awaitSetAside(ctx context.Context, id store.SubmissionID) (rows int64, err error) {
	ctx, cancel := h.whileOpen(ctx, time.Minute)
	defer cancel()
	err = poll(ctx, 100*time.Millisecond, func() (done bool, err error) {
		err = h.Store.View(ctx, func(tx *store.Tx) error {
			counts, err := tx.Counts(ctx, id)
			if err != nil || counts.Handled < counts.Rows {
				return err
			}
			// Rows that are parked fail in a step, and are set aside when that is next tried.
			failing, err := tx.Failing(ctx)
			if done = err == nil && failing.ID != id; done {
				rows, err = tx.RowsSetAside(ctx, id)
			}
			return err
		})
		return done, err
	})
	return rows, err
}

// goOn clears the failure that an input has left on the next step, and restarts a day that it has halted.
func (h *House) goOn(ctx context.Context) error {
	step, due, err := h.turn(ctx)
	if err == nil && step.Halted {
		err = h.restartDay(ctx, step, due)
	}
	if err != nil {
		return err
	}
	return h.Store.Update(ctx, func(tx *store.Tx) error {
		if !step.Halted {
			if err := tx.FailStep(ctx, step.Step, "", false); err != nil {
				return err
			}
		}
		return tx.ClearStopped(ctx)
	})
}

// unlessStuck returns the news that a submission is stuck, as an error.
func (h *House) unlessStuck(ctx context.Context) error {
	stuck, err := store.Get(ctx, h.Store, (*store.Tx).Stuck)
	if err != nil || stuck.ID == 0 {
		return err
	}
	return heldUpBy(stuck)
}

func heldUpBy(s store.Stuck) error { return fmt.Errorf("%w, since %s. %s", ErrStopped, s, s.Remedy()) }

// retryFailing gives a submission that has been failing another try, since its cause may just have been mended.
func (h *House) retryFailing(ctx context.Context) error {
	failing, err := store.Get(ctx, h.Store, (*store.Tx).Failing)
	if err != nil || failing.ID == 0 {
		return err
	}
	trying, cancel := h.whileOpen(ctx, patience)
	defer cancel()
	if h.Activities.HandleInputs(trying, failing.ReceivedAt) == nil {
		return nil
	}
	if failing, err = store.Get(ctx, h.Store, (*store.Tx).Failing); err != nil || failing.ID == 0 {
		return err
	}
	return heldUpBy(failing)
}
