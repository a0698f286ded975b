package store

import (
	"context"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/input"
)

// SubmissionID identifies a submission.
type SubmissionID int64

// Submission is the envelope of live inputs: who sent them, when and why.
type Submission struct {
	ID         SubmissionID
	ReceivedAt calendar.Instant
	Kind       input.Kind
	Sender     access.Caller
	Reason     string
	// Key, unless blank, is used once per sender. Digest tells a resend from a misuse of it.
	Key    string
	Digest []byte
	// Mends says that it went ahead of a failed step, and so is stamped earlier than it came.
	Mends bool
	// SetsAside is the submission that this one, of SetAsideKind, sets aside.
	SetsAside SubmissionID
	// Trace lets whichever process acts on the submission go on with its trace. It is not read back.
	Trace string
}

const selectSubmissions = `
	select id, received_at, kind, role, subject, coalesce(token, 0), reason, coalesce(key, ''), digest, mends, coalesce(sets_aside, 0)
	from submissions `

func submissionFields(s *Submission) []any {
	return []any{&s.ID, &s.ReceivedAt, &s.Kind, &s.Sender.Role, &s.Sender.Subject, &s.Sender.Token, &s.Reason, &s.Key, &s.Digest, &s.Mends, &s.SetsAside}
}

// Submit records a submission, unless its sender has used the key. It returns
// the one on record, and whether that is new.
func (t *Tx) Submit(ctx context.Context, s Submission) (Submission, bool, error) {
	fresh, err := found(t.tx.QueryRow(ctx, `
		insert into submissions (received_at, kind, role, subject, token, reason, key, digest, trace, mends)
		values ($1, $2, $3, $4, nullif($5::bigint, 0), $6, nullif($7, ''), $8, $9, $10)
		on conflict do nothing returning id`,
		s.ReceivedAt, s.Kind, s.Sender.Role, s.Sender.Subject, s.Sender.Token, storable(s.Reason), s.Key, s.Digest, s.Trace, s.Mends).Scan(&s.ID))
	if err == nil && !fresh {
		s, _, err = t.SubmissionWithKey(ctx, s.Sender, s.Key)
	}
	return s, fresh, err
}

// SubmissionWithKey returns the submission for which a sender used a key, if it has.
func (t *Tx) SubmissionWithKey(ctx context.Context, sender access.Caller, key string) (s Submission, ok bool, err error) {
	ok, err = found(t.tx.QueryRow(ctx, selectSubmissions+`where (role, subject, key) = ($1, $2, $3)`,
		sender.Role, sender.Subject, key).Scan(submissionFields(&s)...))
	return s, ok, err
}

// Submission returns a submission, if the viewer sent it or is an operator.
func (t *Tx) Submission(ctx context.Context, id SubmissionID, viewer access.Caller) (s Submission, ok bool, err error) {
	ok, err = found(t.tx.QueryRow(ctx, selectSubmissions+`where id = $1 and ($2 or (role, subject) = ($3, $4))`,
		id, viewer.IsOperator(), viewer.Role, viewer.Subject).Scan(submissionFields(&s)...))
	return s, ok, err
}

// Changes returns a page of the submissions that rest on someone's judgement, newest first.
func (t *Tx) Changes(ctx context.Context, page Page) ([]Submission, error) {
	kinds := append([]input.Kind{input.Settings, input.ETFDecisions, input.Deposits, input.Charges, input.Defaults, SetAsideKind}, input.Reference...)
	return list(ctx, t, submissionFields, selectSubmissions+`where kind = any($1) or mends order by id desc offset $2 limit $3`,
		kinds, page.Offset, page.Limit)
}

// SubmittedRows returns a page of a submission's rows.
func (t *Tx) SubmittedRows(ctx context.Context, id SubmissionID, page Page) (rows []input.Row, err error) {
	var b Batch
	skip := page.Offset
	err = t.each(ctx, batchFields(&b), func() error {
		if skip -= b.Rows; skip >= 0 || len(rows) == page.Limit {
			return nil
		}
		all, err := input.Unpack(b.Body, b.Rows, b.ReceivedAt)
		if err == nil {
			all = all[max(len(all)+skip, 0):]
			rows = append(rows, all[:min(len(all), page.Limit-len(rows))]...)
		}
		return err
	}, selectBatches+`where submission = $1 order by id`, id)
	return rows, err
}

// Counts says what has become of a submission's rows.
type Counts struct {
	Rows     int
	Handled  int
	Rejected int
	// Overnight counts the handled rows that were set aside for the next day.
	Overnight int
}

// Counts returns how far a submission has been handled.
func (t *Tx) Counts(ctx context.Context, id SubmissionID) (c Counts, err error) {
	err = t.tx.QueryRow(ctx, `
		select coalesce(sum(rows), 0), coalesce(sum(handled), 0),
		       coalesce(sum((select count(*) from rejects where batch = j.id)), 0)::bigint,
		       coalesce(sum((select count(*) from parked where batch = j.id and kind = $2)), 0)::bigint
		from journal j where submission = $1`, id, input.BondTrades).Scan(&c.Rows, &c.Handled, &c.Rejected, &c.Overnight)
	return c, err
}

// Rejects returns a page of a submission's rejections, in the order of its rows.
func (t *Tx) Rejects(ctx context.Context, id SubmissionID, page Page) ([]Reject, error) {
	return list(ctx, t, func(r *Reject) []any { return []any{&r.Batch, &r.File, &r.Line, &r.Code, &r.Message} }, `
		select batch, file, line, code, message from rejects
		where batch in (select id from journal where submission = $1) order by id offset $2 limit $3`, id, page.Offset, page.Limit)
}
