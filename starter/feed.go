package starter

import (
	"context"
	"iter"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

// feed hands a scenario's rows to the intake in batches.
type feed struct {
	house *House
	next  func() (input.Row, error, bool)
	stop  func()
	// row is the next to hand in, or the last once done is set.
	row  input.Row
	done bool
	// skip counts the rows that an interrupted run has handed in already.
	skip  int64
	batch input.Batch
}

func (r Replay) newFeed(ctx context.Context) (*feed, error) {
	progress, err := store.Get(ctx, r.Store, (*store.Tx).Progress)
	if err != nil {
		return nil, err
	}
	f := &feed{house: r.House, skip: progress.Received}
	f.next, f.stop = iter.Pull2(r.Inputs)
	if err := f.pull(); err != nil {
		f.stop()
		return nil, err
	}
	return f, nil
}

func (f *feed) pull() error {
	row, err, ok := f.next()
	if f.done = !ok; ok {
		f.row = row
	}
	return err
}

// through hands in the rows received by end. Now and then, and last with end
// itself, it tells advance the time up to which no row is missing.
func (f *feed) through(ctx context.Context, end calendar.Instant, advance func(calendar.Instant) error) error {
	for !f.done && f.row.ReceivedAt <= end {
		if f.batch.Full() {
			if err := f.handIn(ctx, f.row.ReceivedAt-1, advance); err != nil {
				return err
			}
		}
		if f.skip > 0 {
			f.skip--
		} else {
			f.batch.Add(f.row)
		}
		if err := f.pull(); err != nil {
			return err
		}
	}
	return f.handIn(ctx, end, advance)
}

func (f *feed) handIn(ctx context.Context, complete calendar.Instant, advance func(calendar.Instant) error) error {
	if f.batch.Rows > 0 {
		if _, _, err := f.house.commit(ctx, store.Submission{}, []store.Batch{pack(&f.batch)}, nil); err != nil {
			return err
		}
		f.batch.Reset()
	}
	return advance(complete)
}

// Preload hands new live books the rows that were received before their clock
// started, as if the house had been off. It then catches up as after an outage.
func (h *House) Preload(ctx context.Context, rows iter.Seq2[input.Row, error], until calendar.Instant) error {
	feed, err := Replay{House: h, Inputs: rows}.newFeed(ctx)
	if err != nil {
		return err
	}
	defer feed.stop()
	return feed.through(ctx, until, func(calendar.Instant) error { return nil })
}
