package tests

import (
	"context"
	"testing"
	"time"

	"go.temporal.io/sdk/client"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/report"
	"github.com/novate-clearing/novate/internal/scenario"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/starter"
	"github.com/novate-clearing/novate/worker"
	"github.com/novate-clearing/novate/workflows"
)

// house is books and a worker inside the test, which starts the workflows itself.
type house struct{ starter.House }

// openHouse puts a small scenario's rows in the journal, where they wait for their time.
func openHouse(t *testing.T, s servers, dir string) house {
	t.Helper()
	ctx := t.Context()
	sc, err := scenario.Open(ctx, dir, nil)
	must(t, err)
	defer func() { must(t, sc.Close()) }()
	var batch input.Batch
	for row, err := range sc.Rows() {
		must(t, err)
		batch.Add(row)
	}

	books, err := store.Open(ctx, s.DatabaseURL)
	must(t, err)
	t.Cleanup(books.Close)
	h := house{starter.House{Store: books, Temporal: s.Temporal}}
	must(t, books.Update(ctx, func(tx *store.Tx) (err error) {
		h.Installation, err = tx.Install(ctx, store.Installation{Scenario: sc.Fingerprint, FirstDay: sc.FirstDay}, sc.Rules)
		if err == nil {
			_, err = tx.Append(ctx, store.Batch{ReceivedAt: batch.First, Rows: batch.Rows, Body: batch.Pack()})
		}
		return err
	}))

	w := worker.New(s.Temporal, h.Queue(), activities.New(books))
	must(t, w.Start())
	t.Cleanup(w.Stop)
	return h
}

// runDay runs a business day to its end, on a real clock that is set to now. It returns that clock.
func (h house) runDay(t *testing.T, day calendar.Date, now calendar.Instant) workflows.Clock {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	clock := workflows.Clock{Offset: time.Until(now.Time())}
	options := client.StartWorkflowOptions{ID: workflows.DayID(day), TaskQueue: h.Queue(), TypedSearchAttributes: workflows.OnDay(day)}
	run, err := h.Temporal.ExecuteWorkflow(ctx, options, workflows.BusinessDay, workflows.Day{Date: day, Clock: clock})
	must(t, err)
	must(t, run.Get(ctx, nil))
	return clock
}

func (h house) reports(t *testing.T, days []calendar.Date) reports {
	t.Helper()
	out := t.TempDir()
	for _, day := range days {
		must(t, report.WriteDay(t.Context(), h.Store, out, day, store.Reports()))
	}
	return readReports(t, out)
}
