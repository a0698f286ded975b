package activities_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

// newLiveHouse has live books on a paused clock, with the steps before that time done.
func newLiveHouse(t *testing.T, now string) *house {
	t.Helper()
	h := install(t, "")
	listFund(h)
	h.check(h.books.Update(t.Context(), func(tx *store.Tx) error { return tx.SetClock(t.Context(), h.instant(now), true) }))
	h.mustRun((h.instant(now) - 1).String())
	return h
}

// submit journals a file under the house's stamp, which it returns, and calls meanwhile just before the commit.
func (h *house) submit(f file, meanwhile func()) (stamp calendar.Instant) {
	h.t.Helper()
	var batch input.Batch
	for _, row := range h.read(f) {
		row.ReceivedAt = 0
		batch.Add(row)
	}
	ctx := h.t.Context()
	h.check(h.books.Update(ctx, func(tx *store.Tx) (err error) {
		if stamp, err = tx.Stamp(ctx); err != nil {
			return err
		}
		defer meanwhile()
		return tx.Append(ctx, store.Batch{ReceivedAt: stamp, Rows: batch.Rows, Body: batch.Pack()}, store.Submission{})
	}))
	return stamp
}

func TestAStepWaitsForAnInputWhoseCommitIsUnderWay(t *testing.T) {
	t.Parallel()
	const due = "Mon 11:45:00"
	h := newLiveHouse(t, due)
	stepped := make(chan error, 1)
	stamp := h.submit(trades(due+",NYSE,T1,Mon,KILN,A,B,100,20"), func() {
		go func() { stepped <- h.walker.Take(t.Context(), h.walker.Steps[0]) }()
		for len(h.sql(`select query from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`)) == 0 {
			select {
			case err := <-stepped:
				t.Fatalf("the step did not wait for the input, and returned %v", err)
			case <-time.After(10 * time.Millisecond):
			}
		}
	})
	h.check(<-stepped)
	h.wantReport("Mon", "contracts", "NYSE/T1")
	if stamp != h.instant(due) {
		t.Errorf("the input is stamped %s", stamp)
	}
	if late := h.submit(trades(due+",NYSE,T2,Mon,KILN,A,B,1,20"), func() {}); late <= stamp {
		t.Errorf("an input after the step is stamped %s", late)
	}
	h.mustRun(due)
	h.wantReport("Mon", "trade_summary", "1,A,KILN,Tue,cns,NYSE,100", "1,B,KILN,Tue,cns,NYSE,0")
}

func TestAnInputAfterAStepHasBegunIsLateThoughTheClockStands(t *testing.T) {
	t.Parallel()
	const due = "Mon 11:30:00"
	h := newLiveHouse(t, due)
	h.submit(orders(due+",A,E1,Mon,B,FUND,create,1,,10,,Mon"), func() {})
	h.submit(orders(due+",A,E2,Mon,B,FUND,create,1,,4010,,Mon"), func() {})

	// The step has got as far as sealing its instant, and has yet to handle an input.
	h.check(h.books.Update(t.Context(), func(tx *store.Tx) error { return tx.Seal(t.Context(), h.instant(due)) }))
	if stamp := h.submit(decisions(due+",A,E2,confirm"), func() {}); stamp <= h.instant(due) {
		t.Errorf("the decision is stamped %s", stamp)
	}
	h.mustRun(due)
	h.wantReport("Mon", "etf_orders", "A,E1,new,intraday,accepted,", "A,E2,new,intraday,rejected,SAME_DAY_CUTOFF")
}

func TestAStepDoesNotRunAheadOfTheHousesClock(t *testing.T) {
	t.Parallel()
	h := newLiveHouse(t, "Mon 10:00:00")
	h.wantPhrase(fmt.Sprint(h.runTo("Mon 11:30:00")), "it is not yet Mon 10:15:00")
}
