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

// Park sets rows aside.
func (t *Tx) Park(ctx context.Context, rows []Parked) error {
	var c copier
	for _, p := range rows {
		c.row(3)
		c.text(string(p.Row.Kind))
		c.bigint(int64(p.Batch))
		c.text(string(input.AppendRow(nil, p.Row)))
	}
	return t.copy(ctx, "parked (kind, batch, row)", &c)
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
