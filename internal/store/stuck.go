package store

import (
	"context"
	"fmt"
	"time"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/internal/input"
)

// stuckAfter is for how long a submission fails, or hangs, before it is called stuck.
const stuckAfter = 35 * time.Second

// SetAsideKind is the kind of the submission, without rows, that records the setting aside of another.
const SetAsideKind input.Kind = "set_aside"

// NoteAttempt records that an attempt at a batch has failed or, with a blank cause, is still running.
// Attempts add up only while PostgreSQL takes one note after another, so that an outage is no batch's fault.
// unnoted is how long the attempt has run without a note.
func (t *Tx) NoteAttempt(ctx context.Context, b Batch, cause string, unnoted time.Duration) error {
	return t.exec(ctx, `
		with unbroken as (
		  select since, cause from attempts
		  where batch = $1 and handled = $2 and seen > greatest(now() - interval '20 s' - $4::interval, pg_postmaster_start_time()))
		insert into attempts (batch, handled, since, seen, cause)
		values ($1, $2, coalesce((select since from unbroken), now()), now(), coalesce(nullif($3, ''), (select cause from unbroken), ''))
		on conflict (batch) do update set (handled, since, seen, cause) = (excluded.handled, excluded.since, excluded.seen, excluded.cause)`,
		b.ID, b.Handled, storable(cause), unnoted)
}

// Stuck is a submission that the books cannot get past.
type Stuck struct {
	Submission
	// Cause is blank if no attempt has ended.
	Cause string
}

// Why returns the cause in words.
func (s Stuck) Why() string {
	if s.Cause == "" {
		return "its handling has begun, and does not end"
	}
	return s.Cause
}

// String names the submission and the cause.
func (s Stuck) String() string {
	return fmt.Sprintf("submission %d (%s, from %s) holds up all later inputs and steps: %s", s.ID, s.Kind, s.Sender, s.Why())
}

// Remedy says what an operator can do.
func (s Stuck) Remedy() string {
	return fmt.Sprintf("End the cause, or reject its waiting rows with: novate set-aside %d --reason TEXT", s.ID)
}

// Stuck returns the submission that has failed, or hung, for stuckAfter. Its ID is zero if there is none.
func (t *Tx) Stuck(ctx context.Context) (Stuck, error) { return t.failing(ctx, stuckAfter) }

// Failing is Stuck, however short the time.
func (t *Tx) Failing(ctx context.Context) (Stuck, error) { return t.failing(ctx, 0) }

// failingBatches have not moved since their latest attempt, and have rows that are unhandled or parked.
const failingBatches = `attempts a join journal j on (j.id, j.handled) = (a.batch, a.handled)
	where (next_at is not null or a.batch in (select batch from parked))`

func (t *Tx) failing(ctx context.Context, atLeast time.Duration) (s Stuck, err error) {
	ok, err := found(t.tx.QueryRow(ctx, `
		select submission, cause from `+failingBatches+` and seen - since >= $1 order by next_at, id limit 1`, atLeast).Scan(&s.ID, &s.Cause))
	if ok {
		s.Submission, _, err = t.Submission(ctx, s.ID, access.House)
	}
	return s, err
}

// FirstMailOf reports whether the operators have yet to be mailed that a submission is stuck, and records that they are.
func (t *Tx) FirstMailOf(ctx context.Context, id SubmissionID) (bool, error) {
	tag, err := t.tx.Exec(ctx, `
		with own as (select batch, mailed from attempts join journal on id = batch where submission = $1)
		update attempts set mailed = true
		where batch in (select batch from own) and not mailed and not exists (select from own where mailed)`, id)
	return tag.RowsAffected() > 0, err
}

// OrderSetAside records an operator's order, unless there is one, to reject a submission's rows when next they
// are in hand. It waits for no lock, since an attempt that hangs holds the books.
func (t *Tx) OrderSetAside(ctx context.Context, id SubmissionID, by access.Caller, reason string) error {
	return t.exec(ctx, `
		insert into submissions (received_at, kind, role, subject, token, reason, digest, sets_aside)
		values (house_time(), $1, $2, $3, nullif($4::bigint, 0), $5, '', $6) on conflict do nothing`,
		SetAsideKind, by.Role, by.Subject, by.Token, storable(reason), id)
}

// SetAsideOrder returns the order to set a submission aside, if there is one.
func (t *Tx) SetAsideOrder(ctx context.Context, id SubmissionID) (order Submission, ok bool, err error) {
	ok, err = found(t.tx.QueryRow(ctx, selectSubmissions+`where sets_aside = $1`, id).Scan(submissionFields(&order)...))
	return order, ok, err
}

// OrderedAside returns the submissions that have failed at one of some parked rows, and are to be set aside for it.
func (t *Tx) OrderedAside(ctx context.Context, rows []Parked) ([]SubmissionID, error) {
	return list(ctx, t, itself[SubmissionID], `
		select distinct sets_aside from attempts a join journal j on (j.id, j.handled) = (a.batch, a.handled)
		join submissions on sets_aside = j.submission where a.batch = any($1) order by 1`, batchesOf(rows))
}

// FreeKey has a resend of a submission taken as new.
func (t *Tx) FreeKey(ctx context.Context, id SubmissionID) error {
	return t.exec(ctx, `update submissions set key = null where id = $1`, id)
}
