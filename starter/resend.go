package starter

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"hash"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

// retryWindow is for how long rows without ids are still a resend, once their day has ended.
const retryWindow = time.Hour

// digest sums up what a delivery's rows say, whatever file and lines they stand in.
type digest struct {
	sum hash.Hash
	// needed is false for rows whose own ids tell a resend.
	needed bool
	buffer []byte
}

func newDigest(d Delivery) *digest {
	return &digest{sum: sha256.New(), needed: d.Key != "" || d.Kind.Cumulative()}
}

func (d *digest) add(row input.Row) {
	if d.needed {
		row.File, row.Line = "", 0
		d.buffer = input.AppendRow(d.buffer[:0], row)
		d.sum.Write(d.buffer)
	}
}

func (d *digest) value() []byte { return d.sum.Sum(nil) }

// submit stamps and records a submission, unless it is a resend. It returns the one on record, and whether that is new.
func submit(ctx context.Context, tx *store.Tx, s store.Submission, stamp stamper) (kept store.Submission, fresh bool, err error) {
	var found bool
	switch s.ReceivedAt, err = stamp(tx, ctx); {
	case errors.Is(err, store.ErrNothingToMend):
		// This very mend may be why.
		if kept, found, err = tx.SubmissionWithKey(ctx, s.Sender, s.Key); !found {
			err = cmp.Or(err, store.ErrNothingToMend)
		}
	case err == nil && s.Key == "" && s.Kind.Cumulative():
		// These rows have no id of their own to tell a resend by.
		key := func(at calendar.Instant) string { return fmt.Sprintf("%s/%x", at.Date(), s.Digest) }
		since := s.ReceivedAt.Add(-retryWindow)
		kept, found, err = tx.SubmissionWithKey(ctx, s.Sender, key(since))
		s.Key, found = key(s.ReceivedAt), found && kept.ReceivedAt >= since
	}
	if err == nil && !found {
		kept, fresh, err = tx.Submit(ctx, s)
	}
	if err == nil && !bytes.Equal(kept.Digest, s.Digest) {
		err = ErrKeyReused
	}
	return kept, fresh, err
}
