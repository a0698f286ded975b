// Package activities does the work of a business day. Each activity loads from
// the store, calls the domain and saves, in one transaction that also records
// it as done, so that running it again changes nothing.
//
// The books have one clock. Inputs wait in the journal, and are handled strictly
// in order of receipt, but never past a step that is still to run; a step first
// handles all that was received by its time. So a step sees exactly the inputs
// that came before it, however late a worker gets to it.
package activities

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"sync/atomic"

	"github.com/novate-clearing/novate/domain/breach"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/timetable"
	"github.com/novate-clearing/novate/internal/store"
)

// Activities works on one installation's books. Its exported methods are
// registered as activities, so what only front ends ask for is a function instead.
type Activities struct {
	store   *store.Store
	courier Courier
	cache   atomic.Pointer[reference]
	watch   watch
	ahead   readAhead
	// resending says that the last batch had many resends, so that the next will probably have some too.
	resending atomic.Bool
	// sifting is the id of the latest batch to have had a row that fails.
	sifting atomic.Int64
	// handling is held by whichever of this process's callers is handling a batch.
	handling chan struct{}
}

// New returns the activities for some books. The courier is nil where there are no workflows.
func New(books *store.Store, courier Courier) *Activities {
	if courier == nil {
		courier = noCourier{}
	}
	return &Activities{store: books, courier: courier, handling: make(chan struct{}, 1)}
}

// work runs do at a desk, with the books locked, and commits what it did.
func (a *Activities) work(ctx context.Context, do func(*desk) error) error {
	return a.transact(ctx, (*store.Tx).LockBooks, func(d *desk) error {
		if err := do(d); err != nil {
			return err
		}
		return d.tx.SaveBooks(ctx, d.Books)
	})
}

// share is work for the parts of one step, which run side by side. They book no contracts.
func (a *Activities) share(ctx context.Context, do func(*desk) error) error {
	return a.transact(ctx, (*store.Tx).ShareBooks, do)
}

func (a *Activities) transact(ctx context.Context, lock func(*store.Tx, context.Context) (store.Books, error), do func(*desk) error) error {
	var last store.Books
	err := a.store.Update(ctx, func(tx *store.Tx) error {
		books, err := lock(tx, ctx)
		if err != nil {
			return err
		}
		last = books
		ref, err := a.reference(ctx, tx, books)
		if err != nil {
			return err
		}
		return do(newDesk(tx, books, ref))
	})
	if failure, ok := errors.AsType[parkedError](err); ok {
		a.noteParked(ctx, failure)
	}
	if errors.Is(err, breach.Err) || errors.Is(err, money.ErrOverflow) || errors.Is(err, errBehind) {
		return a.halt(ctx, last, err)
	}
	return err
}

// runStep does a step of the timetable, once, and lets in the inputs that follow it.
func runStep[R any](ctx context.Context, a *Activities, step timetable.Step, do func(*desk) (R, error)) (R, error) {
	return beginStep(ctx, a, step, "done", func(d *desk) (R, error) {
		result, err := do(d)
		if err != nil {
			return result, err
		}
		return result, d.tx.FinishStep(ctx, step)
	})
}

// beginStep handles the inputs that come before a step, then does one of its tasks, once.
func beginStep[R any](ctx context.Context, a *Activities, step timetable.Step, task string, do func(*desk) (R, error)) (result R, err error) {
	defer func() { a.noteFailure(ctx, step, err) }()
	if err := a.reach(ctx, step.At); err != nil {
		return result, err
	}
	err = a.work(ctx, func(d *desk) error {
		result, err = doTask(ctx, d, step, task, do)
		return err
	})
	if err != nil {
		return result, err
	}
	return result, a.courier.Wake(ctx)
}

func doTask[R any](ctx context.Context, d *desk, step timetable.Step, task string, do func(*desk) (R, error)) (R, error) {
	return store.Once(ctx, d.tx, taskKey(step, task), func() (result R, err error) {
		if err := d.checkTurn(ctx, step, task); err != nil {
			return result, err
		}
		// Only a mend can have come in since the step's inputs were handled.
		if behind, err := d.behind(ctx, step.At); err != nil || behind {
			return result, cmp.Or(err, fmt.Errorf("an input received by %s has yet to be handled", step.At))
		}
		if err := d.finishInstant(ctx); err != nil {
			return result, err
		}
		d.check.Now = step.At
		if result, err = do(d); err != nil {
			return result, err
		}
		return result, d.flush(ctx)
	})
}
