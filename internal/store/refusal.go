package store

import (
	"context"

	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/reject"
)

// Refusal says that some rows of a batch, counted from 0, are rejected without being handled.
// Its rows that are parked count from -1 down, and are refused all together.
type Refusal struct {
	First   int         `json:"first_row"`
	Last    int         `json:"last_row"`
	Code    reject.Code `json:"code"`
	Message string      `json:"message"`
}

// SaveRefusal records why some rows of a batch are not handled.
func (t *Tx) SaveRefusal(ctx context.Context, batch BatchID, r Refusal) error {
	return t.exec(ctx, `insert into refusals values ($1, $2, $3, $4, $5)`, batch, r.First, r.Last, r.Code, r.Message)
}

const countRefused = `select coalesce(sum(last_row - first_row + 1), 0) from `

// RefuseUnhandled refuses all of a submission's unhandled rows, and returns how many.
func (t *Tx) RefuseUnhandled(ctx context.Context, id SubmissionID, r Refusal) (int64, error) {
	return one[int64](ctx, t, `
		with refused as (
		  insert into refusals select id, handled, rows - 1, $2, $3 from journal where submission = $1 and next_at is not null returning *)
		`+countRefused+`refused`, id, r.Code, r.Message)
}

// RefuseParked refuses a submission's among some parked rows, and returns how many.
func (t *Tx) RefuseParked(ctx context.Context, id SubmissionID, rows []Parked, r Refusal) (int64, error) {
	return one[int64](ctx, t, `
		with refused as (
		  insert into refusals select id, -count(*), -1, $3, $4 from unnest($2::bigint[]) id join journal using (id)
		  where submission = $1 group by id returning *)
		`+countRefused+`refused`, id, batchesOf(rows), r.Code, r.Message)
}

func batchesOf(rows []Parked) []BatchID {
	ids := make([]BatchID, len(rows))
	for i, p := range rows {
		ids[i] = p.Batch
	}
	return ids
}

// ParkedRefusals returns those of some parked rows, by batch.
func (t *Tx) ParkedRefusals(ctx context.Context, rows []Parked) (map[BatchID]Refusal, error) {
	refusals := map[BatchID]Refusal{}
	var batch BatchID
	var r Refusal
	return refusals, t.each(ctx, []any{&batch, &r.Code, &r.Message}, func() error {
		refusals[batch] = r
		return nil
	}, `select batch, code, message from refusals where batch = any($1) and last_row < 0`, batchesOf(rows))
}

// RowsSetAside counts the rows of a submission that have been set aside.
func (t *Tx) RowsSetAside(ctx context.Context, id SubmissionID) (int64, error) {
	return one[int64](ctx, t, countRefused+`refusals join journal on id = batch where submission = $1 and code = $2`, id, reject.SetAside)
}

// ForgetHeldOrder deletes an ETF order that has not been checked.
func (t *Tx) ForgetHeldOrder(ctx context.Context, key etf.Key) error {
	return t.exec(ctx, `
		with legs as (delete from etf_legs l using etf_orders o
		              where (l.agent, l.order_id, o.agent, o.order_id, status) = ($1, $2, $1, $2, $3))
		delete from etf_orders where (agent, order_id, status) = ($1, $2, $3)`, key.Agent, key.ID, etf.Held)
}
