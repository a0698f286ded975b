// Package audit clears a house's journal again in empty books, and compares the two, report by report.
package audit

import (
	"context"
	"fmt"
	"iter"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/internal/walk"
)

// Finding is the outcome for one business day.
type Finding struct {
	Day calendar.Date
	// Rows counts the stored rows that were compared.
	Rows        int64
	Differences []Difference
}

// Days yields a finding for each of some days, which have ended and are in order. It only
// reads stored. Since a day builds on those before it, it clears them all, in scratch, which must be empty.
func Days(ctx context.Context, stored, scratch *store.Store, days []calendar.Date) iter.Seq2[Finding, error] {
	return func(yield func(Finding, error) bool) {
		a := &auditor{stored: stored, scratch: scratch, walker: walk.Walker{Do: activities.New(scratch, nil)}}
		if err := a.install(ctx); err != nil {
			yield(Finding{}, err)
			return
		}
		for _, day := range days {
			if finding, err := a.audit(ctx, day); !yield(finding, err) || err != nil {
				return
			}
		}
	}
}

type auditor struct {
	stored, scratch *store.Store
	walker          walk.Walker
	// copied is the time up to which scratch has the journal.
	copied calendar.Instant
}

// install starts scratch as stored was started. Later settings are in the journal.
func (a *auditor) install(ctx context.Context) error {
	return a.stored.View(ctx, func(from *store.Tx) error {
		installation, err := from.Installation(ctx)
		if err != nil {
			return err
		}
		rules, err := from.FirstRules(ctx)
		if err != nil {
			return err
		}
		return a.scratch.Update(ctx, func(to *store.Tx) error {
			installation.Scenario = "audit"
			_, err := to.Install(ctx, installation, rules)
			return err
		})
	})
}

func (a *auditor) audit(ctx context.Context, day calendar.Date) (Finding, error) {
	if err := a.copyJournal(ctx, day.End()); err != nil {
		return Finding{}, fmt.Errorf("read the journal: %w", err)
	}
	if err := a.walker.To(ctx, day.End()); err != nil {
		return Finding{}, fmt.Errorf("the journal does not clear again: %w", err)
	}
	finding := Finding{Day: day}
	err := a.stored.View(ctx, func(stored *store.Tx) error {
		return a.scratch.View(ctx, func(recomputed *store.Tx) error { return finding.compare(ctx, stored, recomputed) })
	})
	return finding, err
}

func (a *auditor) copyJournal(ctx context.Context, through calendar.Instant) error {
	after := a.copied
	a.copied = through
	return a.scratch.Update(ctx, func(to *store.Tx) error {
		return a.stored.View(ctx, func(from *store.Tx) error {
			return from.EachBatch(ctx, after, through, func(b store.Batch, kind input.Kind) (err error) {
				var s store.Submission
				if !b.Scripted {
					// The books ask only whether a batch came live, and of what kind it is.
					if s, _, err = to.Submit(ctx, store.Submission{ReceivedAt: b.ReceivedAt, Kind: kind, Digest: []byte{}}); err != nil {
						return err
					}
				}
				return to.Append(ctx, b, s)
			})
		})
	})
}
