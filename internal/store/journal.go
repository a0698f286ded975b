package store

import (
	"context"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/internal/input"
)

// BatchID identifies a batch of the journal.
type BatchID int64

// Batch is inputs that were committed together, and how far they have been handled.
type Batch struct {
	ID         BatchID
	ReceivedAt calendar.Instant
	Rows       int
	Handled    int
	// NextAt is when the first unhandled row was received: zero once all are handled.
	NextAt calendar.Instant
	Body   []byte
	// Scripted batches come from a scenario, which has its closes before their time.
	Scripted bool

	// Refusals are in order. NextBatch gives only the next, and EachBatch all.
	Refusals []Refusal
	// NextBatch also gives the submission, and whether an operator has ordered it set aside.
	Submission SubmissionID
	SetAside   bool
}

// Run returns the end of the next rows that are all under one refusal, or under none.
func (b Batch) Run() (end int, refusal *Refusal) {
	if len(b.Refusals) == 0 {
		return b.Rows, nil
	}
	next := &b.Refusals[0]
	if next.First > b.Handled {
		return next.First, nil
	}
	return next.Last + 1, next
}

const selectBatches = `select id, received_at, rows, handled, next_at, body, submission is null from journal `

func batchFields(b *Batch) []any {
	return []any{&b.ID, &b.ReceivedAt, &b.Rows, &b.Handled, &b.NextAt, &b.Body, &b.Scripted}
}

// Append adds a batch to the journal, as part of a live submission or, with the zero one, of a replay.
func (t *Tx) Append(ctx context.Context, b Batch, s Submission) error {
	id, err := one[BatchID](ctx, t, `
		with counted as (update clock set inputs = inputs + $2::integer)
		insert into journal (received_at, next_at, rows, body, submission, events) values ($1, $1, $2, $3, nullif($4::bigint, 0), $5)
		returning id`,
		b.ReceivedAt, b.Rows, b.Body, s.ID, s.ID == 0 || s.Kind.IsEvent())
	for i := 0; err == nil && i < len(b.Refusals); i++ {
		err = t.SaveRefusal(ctx, id, b.Refusals[i])
	}
	return err
}

// Gate says which of the journal's rows may be handled.
type Gate struct {
	ReceivedBy calendar.Instant
	// Events is false between business days.
	Events bool
}

// Waiting reports whether any row may be handled.
func (t *Tx) Waiting(ctx context.Context, g Gate) (bool, error) {
	return one[bool](ctx, t, `select exists (select from journal where next_at <= $1 and ($2 or not events))`, g.ReceivedBy, g.Events)
}

// NextBatch returns the batch with the earliest row that may be handled, without its body.
func (t *Tx) NextBatch(ctx context.Context, g Gate) (b Batch, ok bool, err error) {
	ok, err = found(t.tx.QueryRow(ctx, `
		select id, received_at, rows, handled, next_at, null::bytea, submission is null, coalesce(submission, 0),
		       exists (select from submissions where sets_aside = j.submission),
		       (select jsonb_build_array(r) from refusals r where batch = j.id and last_row >= j.handled order by last_row limit 1)
		from journal j where next_at <= $1 and ($2 or not events) order by next_at, id limit 1`, g.ReceivedBy, g.Events).
		Scan(append(batchFields(&b), &b.Submission, &b.SetAside, &b.Refusals)...))
	return b, ok, err
}

// Batch returns a batch with its body.
func (t *Tx) Batch(ctx context.Context, id BatchID) (b Batch, err error) {
	err = t.tx.QueryRow(ctx, selectBatches+`where id = $1`, id).Scan(batchFields(&b)...)
	return b, err
}

// BatchState returns a batch's submission, and how far it has been handled.
func (t *Tx) BatchState(ctx context.Context, id BatchID) (b Batch, err error) {
	err = t.tx.QueryRow(ctx, `select id, handled, coalesce(submission, 0) from journal where id = $1`, id).Scan(&b.ID, &b.Handled, &b.Submission)
	return b, err
}

// EachBatch passes on the batches that begin after one time and by another, each with its submission's kind if it has one.
func (t *Tx) EachBatch(ctx context.Context, after, by calendar.Instant, take func(Batch, input.Kind) error) error {
	var b Batch
	var kind input.Kind
	return t.each(ctx, append(batchFields(&b), &kind, &b.Refusals), func() error { return take(b, kind) }, `
		select b.*, coalesce((select kind from journal j join submissions s on s.id = j.submission where j.id = b.id), ''),
		       (select jsonb_agg(r order by last_row) from refusals r where batch = b.id)
		from (`+selectBatches+`where coalesce(received_at > $1, true) and received_at <= $2) b order by id`, after, by)
}

// NextReceipt returns when the earliest unhandled row was received, or zero if there is none.
func (t *Tx) NextReceipt(ctx context.Context) (calendar.Instant, error) {
	return one[calendar.Instant](ctx, t, `select min(next_at) from journal where next_at is not null`)
}

// SaveProgress records how far a batch has been handled.
func (t *Tx) SaveProgress(ctx context.Context, b Batch) error {
	return t.exec(ctx, `update journal set handled = $2, next_at = $3 where id = $1`, b.ID, b.Handled, b.NextAt)
}

// Progress counts the journal's rows.
type Progress struct {
	Received int64
	Handled  int64
}

// Progress returns how many rows have been received and handled in all.
func (t *Tx) Progress(ctx context.Context) (p Progress, err error) {
	err = t.tx.QueryRow(ctx, `select coalesce(sum(rows), 0), coalesce(sum(handled), 0) from journal`).Scan(&p.Received, &p.Handled)
	return p, err
}

// WaitingRows returns how many rows have been received and not handled.
func (t *Tx) WaitingRows(ctx context.Context) (int64, error) {
	return one[int64](ctx, t, `select coalesce(sum(rows - handled), 0) from journal where next_at is not null`)
}

// Reject is the refusal of one row.
type Reject struct {
	Batch   BatchID
	File    string
	Line    int
	Code    reject.Code
	Message string
}

// SaveRejects records refusals under the business day that made them.
func (t *Tx) SaveRejects(ctx context.Context, day calendar.Date, rejects []Reject) error {
	var c copier
	for _, r := range rejects {
		c.row(6)
		c.date(day)
		c.bigint(int64(r.Batch))
		c.text(r.File)
		c.bigint(int64(r.Line))
		c.text(string(r.Code))
		c.text(r.Message)
	}
	return t.copy(ctx, "rejects (business_day, batch, file, line, code, message)", &c)
}
