package store_test

import (
	"errors"
	"strconv"
	"testing"

	"golang.org/x/sync/errgroup"

	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/internal/store"
)

// attempt tries one task, whose effect is an alert and whose result is n. Its transaction ends with outcome.
// The alerts differ, since the books would keep one of two that are alike.
func attempt(t *testing.T, books *store.Store, n int, outcome func() error) (result int, err error) {
	err = books.Update(t.Context(), func(tx *store.Tx) error {
		result, err = store.Once(t.Context(), tx, "task", func() (int, error) {
			return n, tx.RaiseAlert(t.Context(), store.Alert{Day: monday, Message: strconv.Itoa(n)}, monday.Start())
		})
		return errors.Join(err, outcome())
	})
	return result, err
}

func commit() error { return nil }

func wantOneEffect(t *testing.T, books *store.Store) {
	t.Helper()
	update(t, books, func(tx *store.Tx) {
		if alerts, err := tx.Alerts(t.Context(), monday); len(alerts) != 1 || err != nil {
			t.Errorf("the task had %d effects, %v", len(alerts), err)
		}
	})
}

func TestOverlappingAttemptsShareOneResult(t *testing.T) {
	books := open(t)
	var results [8]int
	var attempts errgroup.Group
	for i := range results {
		attempts.Go(func() (err error) {
			results[i], err = attempt(t, books, i+1, commit)
			return err
		})
	}
	check(t, attempts.Wait())
	for _, result := range results {
		if result == 0 || result != results[0] {
			t.Fatalf("got the results %v", results)
		}
	}
	wantOneEffect(t, books)
}

func TestATaskThatRollsBackIsNotDone(t *testing.T) {
	books := open(t)
	lost := errors.New("lost")
	if _, err := attempt(t, books, 1, func() error { return lost }); !errors.Is(err, lost) {
		t.Fatalf("got %v", err)
	}
	if _, err := attempt(t, books, 2, func() error { panic(money.ErrOverflow) }); !errors.Is(err, money.ErrOverflow) {
		t.Fatalf("got %v", err)
	}
	for _, n := range []int{3, 4} {
		if result, err := attempt(t, books, n, commit); result != 3 || err != nil {
			t.Errorf("attempt %d got %d, %v", n, result, err)
		}
	}
	wantOneEffect(t, books)
}
