package store

import (
	"context"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
)

// Vitals is what a monitor asks of the books, many times a minute. Each figure
// is a stored total or comes from an index on one day or on unfinished work, so
// that the cost does not grow with the age of the books.
type Vitals struct {
	// Inputs counts the rows that have been received live.
	Inputs        int64
	WaitingInputs int64
	// Stuck has the zero ID unless a submission is stuck.
	Stuck   Stuck
	Rejects map[reject.Code]int64
	Pended  int64
	// Short counts the members whose deposit is still under the requirement that fell due, and Deficit is by how much.
	Short       int64
	Deficit     money.Amount
	MarginCalls int64
	Alerts      int64
	UnsentMail  int64
	// OldestMail is when the oldest unsent notice was queued: zero if there is none.
	OldestMail calendar.Instant
}

// Vitals returns the figures as they stand on a business day.
func (t *Tx) Vitals(ctx context.Context, day calendar.Date) (v Vitals, err error) {
	err = t.tx.QueryRow(ctx, `
		select coalesce((select inputs from clock), 0),
		       (select count(*) from etf_orders where deadline is not null and not workflow_told and status = 'pended'),
		       (select count(*) from margin_calls where business_day = $1),
		       (select count(*) from alerts where business_day = $1),
		       short.*, unsent.*
		from (select count(*), coalesce(sum(total_cents - coalesce(amount_cents, 0)), 0)::bigint
		      from requirements left join deposits using (member)
		      where business_day = $1 and deposit_cents is not null and total_cents > coalesce(amount_cents, 0)) short,
		     (select count(*), min(noticed_at) from outbox where sent_at is null) unsent`, day).
		Scan(&v.Inputs, &v.Pended, &v.MarginCalls, &v.Alerts, &v.Short, &v.Deficit, &v.UnsentMail, &v.OldestMail)
	if err != nil {
		return v, err
	}
	if v.WaitingInputs, err = t.WaitingRows(ctx); err != nil {
		return v, err
	}
	if v.Stuck, err = t.Stuck(ctx); err != nil {
		return v, err
	}
	v.Rejects, err = byKey[reject.Code, int64](ctx, t, `select code, count(*) from rejects where business_day = $1 group by code`, day)
	return v, err
}
