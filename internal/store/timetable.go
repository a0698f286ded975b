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
func (t *Tx) NextStep(ctx context.Context) (s TimedStep, err error) {
	_, err = found(t.tx.QueryRow(ctx, selectSteps+`where done_at is null order by due_at, position limit 1`).Scan(stepFields(&s)...))
	return s, err
}

const selectSteps = `select name, due_at, settles, cycle, done_at, failure, halted from steps `

func stepFields(s *TimedStep) []any {
	return []any{&s.Name, &s.At, &s.Settles, &s.Cycle, &s.DoneAt, &s.Failure, &s.Halted}
}

// FinishStep records a step as done, which lets in the inputs received up to the next.
func (t *Tx) FinishStep(ctx context.Context, s timetable.Step) error {
	return t.exec(ctx, `
		with cleared as (`+clearStopped+`)
		update steps set done_at = coalesce(house_time(), due_at), failure = '', halted = false
		where due_at = $1 and name = $2 and done_at is null`, s.At, s.Name)
}

// FailStep records why an attempt at a step failed, if it is that step's turn. A blank cause clears the record.
func (t *Tx) FailStep(ctx context.Context, s timetable.Step, cause string, halted bool) error {
	return t.exec(ctx, `
		update steps set failure = $3, halted = $4
		where due_at = $1 and name = $2
		  and (business_day, position) = (select business_day, position from steps where done_at is null order by due_at, position limit 1)`,
		s.At, s.Name, storable(cause), halted)
}

// DayEnded reports whether a business day has opened and has no step left.
func (t *Tx) DayEnded(ctx context.Context, day calendar.Date) (bool, error) {
	return one[bool](ctx, t, `select coalesce(bool_and(done_at is not null), false) from steps where business_day = $1`, day)
}

// EndedDays returns the business days that have no step left, in order.
func (t *Tx) EndedDays(ctx context.Context) ([]calendar.Date, error) {
	return list(ctx, t, itself[calendar.Date], `select business_day from steps group by 1 having bool_and(done_at is not null) order by 1`)
}

// TimedStep is a step, and when it was done by the house's clock: zero if it has not been.
type TimedStep struct {
	timetable.Step
	DoneAt calendar.Instant
	// Failure is why the latest attempt failed, until one succeeds.
	Failure string
	// Halted says that its workflow has failed, so that it is not tried again until the day is run again.
	Halted bool
}

// Timetable returns the steps of a day that has opened.
func (t *Tx) Timetable(ctx context.Context, day calendar.Date) ([]TimedStep, error) {
	return list(ctx, t, stepFields, selectSteps+`where business_day = $1 order by position`, day)
}

// Late reports that the step is not done a minute after it fell due.
func (s TimedStep) Late(now calendar.Instant) bool {
	return s.DoneAt == 0 && now > s.At.Add(time.Minute)
}

// State is done, failed, late, running or to_come.
func (s TimedStep) State(now calendar.Instant) string {
	switch {
	case s.DoneAt != 0:
		return "done"
	case s.Failure != "":
		return "failed"
	case s.Late(now):
		return "late"
	case now > s.At:
		return "running"
	default:
		return "to_come"
	}
}
