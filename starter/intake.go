package starter

import (
	"context"

	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

// receive commits a batch to the journal. It is the only way into the books.
func (h House) receive(ctx context.Context, batch *input.Batch) error {
	body := batch.Pack()
	return h.Store.Update(ctx, func(tx *store.Tx) error {
		_, err := tx.Append(ctx, store.Batch{ReceivedAt: batch.First, Rows: batch.Rows, Body: body})
		return err
	})
}
