package api

import (
	"slices"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/timetable"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/internal/walk"
)

func (u user) setClock(to calendar.Instant) {
	u.Helper()
	must(u.T, u.house.Store.Update(u.Context(), func(tx *store.Tx) error { return tx.SetClock(u.Context(), to, true) }))
}

// walkTo runs the steps that are due by a time.
func (u user) walkTo(at calendar.Instant) {
	u.Helper()
	u.setClock(at + 1)
	walker := walk.Walker{Do: u.house.Activities}
	must(u.T, walker.To(u.Context(), at))
}

// reach passes over the steps before the first of a name, and sets the clock just after that one falls due.
func (u user) reach(name timetable.Name) (step timetable.Step) {
	u.Helper()
	ctx := u.Context()
	must(u.T, u.house.Store.Update(ctx, func(tx *store.Tx) error {
		for {
			next, err := tx.NextStep(ctx)
			if step = next.Step; err != nil || step.Name == name || step.At == 0 {
				return err
			}
			must(u.T, tx.FinishStep(ctx, step))
		}
	}))
	u.setClock(step.At.Add(time.Second))
	return step
}

func TestAStepsStates(t *testing.T) {
	t.Parallel()
	u, ctx := newOperator(t), t.Context()
	want := func(as user, state string, explained bool) {
		t.Helper()
		steps := get[Status](as, "/v1/status").Steps
		got := steps[slices.IndexFunc(steps, func(s Step) bool { return s.Name == timetable.MarginPublish })]
		if got.State != state || (got.Failure != "") != explained {
			t.Errorf("want it %s, got %+v", state, got)
		}
	}
	books, err := pgx.Connect(ctx, u.database)
	must(t, err)
	defer books.Close(ctx)

	want(u, "to_come", false)
	step := u.reach(timetable.MarginPublish)
	want(u, "running", false)
	u.setClock(step.At.Add(2 * time.Minute))
	want(u, "late", false)

	_, err = books.Exec(ctx, "alter table requirements add constraint broken check (false)")
	must(t, err)
	if _, err := u.house.Activities.PublishMargin(ctx, step); err == nil {
		t.Fatal("the step did not fail")
	}
	want(u, "failed", true)
	want(u.as(access.Member, "PART"), "failed", false)

	_, err = books.Exec(ctx, "alter table requirements drop constraint broken")
	must(t, err)
	_, err = u.house.Activities.PublishMargin(ctx, step)
	must(t, err)
	want(u, "done", false)
}

func TestTheNextDayIsNotOpenUntilItOpens(t *testing.T) {
	t.Parallel()
	u := newOperator(t)
	if !get[Status](u, "/v1/status?date=2026-03-02").Open {
		t.Error("today is not open")
	}
	u.walkTo(today.End())
	if status := get[Status](u, "/v1/status?date=2026-03-03"); status.Open || status.NextDay != today+1 {
		t.Errorf("got %+v", status)
	}
}
