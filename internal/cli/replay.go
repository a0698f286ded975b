package cli

import (
	"context"
	"errors"
	"io"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/novate-clearing/novate/domain/settlement"
	"github.com/novate-clearing/novate/internal/report"
	"github.com/novate-clearing/novate/internal/scenario"
	"github.com/novate-clearing/novate/internal/stack"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/starter"
)

// replay is one run of a scenario, from starting the servers to stopping them.
type replay struct {
	runOptions
	scenario *scenario.Scenario
	reports  []string
}

func (r replay) run(ctx context.Context, open stack.Opener, stderr io.Writer) (days []settlement.Totals, err error) {
	// The last unit is the reports, so that the bar does not end before the work does.
	bar := newProgress(stderr, "Starting the servers", r.scenario.Count()+1)
	defer bar.finish()

	h, err := openHouse(ctx, open, stack.Options{StateDir: r.data},
		func(tx *store.Tx) (store.Installation, error) { return r.install(ctx, tx) })
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, h.stack.Close()) }()
	if err := h.startWorker(); err != nil {
		return nil, err
	}
	if bar.shown() {
		h.background(func(ctx context.Context) { follow(ctx, h.Store, bar) })
	}

	driver := starter.Replay{House: h.House, Calendar: r.scenario.Rules.NewCalendar(), Inputs: r.scenario.Rows(), Through: r.through}
	days, err = r.clear(ctx, driver)
	if r.data == "" {
		ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), 5*time.Second)
		defer cancel()
		err = errors.Join(err, driver.Abandon(ctx, driver.Calendar.AddBusinessDays(r.scenario.FirstDay, len(days))))
	}
	return days, err
}

// install ties new books to the scenario, and refuses books that hold anything else.
func (r replay) install(ctx context.Context, tx *store.Tx) (store.Installation, error) {
	wanted := store.Installation{Scenario: r.scenario.Fingerprint, FirstDay: r.scenario.FirstDay}
	found, err := tx.Install(ctx, wanted, r.scenario.Rules)
	switch {
	case err != nil:
	case !found.Replay():
		err = badInputf("the books of --data %s are live, and a replay would spoil them: choose another folder or database", r.data)
	case found.Scenario != wanted.Scenario:
		err = badInputf("the books of --data %s hold a different scenario, or this one before its files changed: "+
			"choose another folder or database, or restore the files", r.data)
	}
	return found, err
}

// clear writes each day's reports while the next day clears.
func (r replay) clear(ctx context.Context, driver starter.Replay) (days []settlement.Totals, err error) {
	writers, writing := errgroup.WithContext(ctx)
	writers.SetLimit(1)
	for totals, stopped := range driver.Days(writing) {
		if err = stopped; err != nil {
			break
		}
		days = append(days, totals)
		writers.Go(func() error { return report.WriteDay(writing, driver.Store, r.out, totals.Date, r.reports) })
	}
	if failed := writers.Wait(); failed != nil {
		return days, failed
	}
	return days, err
}

// follow shows how far the books have come, until ctx ends.
func follow(ctx context.Context, books *store.Store, bar progress) {
	for tick := time.Tick(200 * time.Millisecond); ; {
		select {
		case <-ctx.Done():
			return
		case <-tick:
			// The replay itself reports a database that fails.
			_ = books.View(ctx, func(tx *store.Tx) error { return show(ctx, tx, bar) })
		}
	}
}

func show(ctx context.Context, tx *store.Tx, bar progress) error {
	rows, err := tx.Progress(ctx)
	if err != nil {
		return err
	}
	step, err := tx.NextStep(ctx)
	switch {
	case step.At != 0:
		bar.describe("Clearing " + step.At.Time().Format("2006-01-02 15:04"))
	case rows.Handled > 0:
		bar.describe("Writing the reports      ")
	}
	bar.set(rows.Handled)
	return err
}
