package store

import (
	"context"

	"github.com/novate-clearing/novate/internal/input"
)

// Parked is an input that waits for a later step.
type Parked struct {
	Batch BatchID
	Row   input.Row
}

// Park sets a row aside.
func (t *Tx) Park(ctx context.Context, p Parked) error {
	return t.exec(ctx, `insert into parked (kind, batch, row) values ($1, $2, $3)`, p.Row.Kind, p.Batch, input.AppendRow(nil, p.Row))
}

// Unpark takes out the rows of a kind, in order of receipt.
func (t *Tx) Unpark(ctx context.Context, kind input.Kind) (rows []Parked, err error) {
	var p Parked
	var data []byte
	err = t.each(ctx, []any{&p.Batch, &data}, func() (err error) {
		p.Row, _, err = input.CutRow(string(data), nil)
		rows = append(rows, p)
		return err
	}, `with taken as (delete from parked where kind = $1 returning *) select batch, row from taken order by id`, kind)
	return rows, err
}
