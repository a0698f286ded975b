package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/timetable"
)

// SaveTimetable records a day's steps as still to be done.
func (t *Tx) SaveTimetable(ctx context.Context, day calendar.Date, steps []timetable.Step) error {
	var batch pgx.Batch
	for i, s := range steps {
		batch.Queue(`insert into steps (business_day, position, name, due_at, settles, cycle) values ($1, $2, $3, $4, $5, $6)`,
			day, i, s.Name, s.At, s.Settles, s.Cycle)
	}
	return t.tx.SendBatch(ctx, &batch).Close()
}

// NextStep returns the first step that is not done: the zero Step between business days.
func (t *Tx) NextStep(ctx context.Context) (s timetable.Step, err error) {
	_, err = found(t.tx.QueryRow(ctx, `
		select name, due_at, settles, cycle from steps where done_at is null order by due_at, position limit 1`).
		Scan(&s.Name, &s.At, &s.Settles, &s.Cycle))
	return s, err
}

// FinishStep records a step as done, which lets in the inputs received up to the next.
func (t *Tx) FinishStep(ctx context.Context, s timetable.Step) error {
	return t.exec(ctx, `
		update steps set done_at = coalesce(house_time(), due_at), failure = '' where due_at = $1 and name = $2 and done_at is null`, s.At, s.Name)
}

// FailStep records why an attempt at a step failed, if it is that step's turn.
func (t *Tx) FailStep(ctx context.Context, s timetable.Step, cause string) error {
	return t.exec(ctx, `
		update steps set failure = $3
		where due_at = $1 and name = $2
		  and (business_day, position) = (select business_day, position from steps where done_at is null order by due_at, position limit 1)`,
		s.At, s.Name, storable(cause))
}

// DayEnded reports whether a business day has opened and has no step left.
func (t *Tx) DayEnded(ctx context.Context, day calendar.Date) (bool, error) {
	return one[bool](ctx, t, `select coalesce(bool_and(done_at is not null), false) from steps where business_day = $1`, day)
}

// TimedStep is a step, and when it was done by the house's clock: zero if it has not been.
type TimedStep struct {
	timetable.Step
	DoneAt calendar.Instant
	// Failure is why the latest attempt failed, until one succeeds.
	Failure string
}

// Timetable returns the steps of a day that has opened.
func (t *Tx) Timetable(ctx context.Context, day calendar.Date) ([]TimedStep, error) {
	return list(ctx, t, func(s *TimedStep) []any { return []any{&s.Name, &s.At, &s.Settles, &s.Cycle, &s.DoneAt, &s.Failure} },
		`select name, due_at, settles, cycle, done_at, failure from steps where business_day = $1 order by position`, day)
}

// State is done, failed, late, running or to_come. A step is late a minute after it fell due.
func (s TimedStep) State(now calendar.Instant) string {
	switch {
	case s.DoneAt != 0:
		return "done"
	case s.Failure != "":
		return "failed"
	case now > s.At.Add(time.Minute):
		return "late"
	case now > s.At:
		return "running"
	default:
		return "to_come"
	}
}
