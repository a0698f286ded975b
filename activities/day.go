package activities

import (
	"context"
	"fmt"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/settlement"
	"github.com/novate-clearing/novate/domain/timetable"
	"github.com/novate-clearing/novate/internal/store"
)

// OpenDay opens a business day and returns its timetable. The timetable is
// recorded, so a later change of settings alters neither the day nor its history.
func (a *Activities) OpenDay(ctx context.Context, day calendar.Date) (steps []timetable.Step, err error) {
	// Settings and reference data that came while the house was closed are in force from the opening.
	if err := a.reach(ctx, day.Start()-1); err != nil {
		return nil, err
	}
	err = a.work(ctx, func(d *desk) error {
		steps, err = store.Once(ctx, d.tx, day.String()+"/open", func() ([]timetable.Step, error) { return d.open(ctx, day) })
		return err
	})
	return steps, err
}

func (d *desk) open(ctx context.Context, day calendar.Date) ([]timetable.Step, error) {
	step, err := d.tx.NextStep(ctx)
	if err != nil {
		return nil, err
	}
	if step.At != 0 {
		return nil, fmt.Errorf("%s cannot open before %s has ended", day, d.Day)
	}
	if next := d.dayAfter(d.Day); day != next {
		return nil, fmt.Errorf("%s cannot open: the next business day is %s", day, next)
	}
	if err := d.tx.CarryBuyIns(ctx, d.Day, day); err != nil {
		return nil, err
	}
	before := d.Day
	d.check.Now, d.check.FirstEdition = day.Start(), d.installation.FirstEdition(day)
	if err := d.recount(ctx, day); err != nil {
		return nil, err
	}
	dropped, err := d.admitClosesThrough(ctx, day)
	if err != nil {
		return nil, err
	}
	d.Day = day
	if err := d.alert(ctx, "Closes that were sent ahead are too high for the books, and are rejected", dropped); err != nil {
		return nil, err
	}
	rules, err := d.tx.RulesBefore(ctx, day.Start())
	if err != nil {
		return nil, err
	}
	steps := timetable.For(day, d.calendar, rules)
	if err := d.tx.SaveTimetable(ctx, day, steps); err != nil {
		return nil, err
	}
	// The desk was set up for the day before.
	if err := d.reloadReference(ctx); err != nil {
		return nil, err
	}
	// A reversal or a comparison may have put an order on a holiday since it was declared.
	if err := d.moveOffHolidays(ctx, before); err != nil {
		return nil, err
	}
	if err := d.takeOvernightBonds(ctx); err != nil {
		return nil, err
	}
	return steps, d.flush(ctx)
}

// TradeSummary describes a Consolidated Trade Summary.
type TradeSummary struct {
	Summary   int   `json:"summary"`
	Contracts int64 `json:"contracts"`
}

// PublishTradeSummary publishes the contracts validated since the last summary.
func (a *Activities) PublishTradeSummary(ctx context.Context, step timetable.Step) (TradeSummary, error) {
	return runStep(ctx, a, step, func(d *desk) (s TradeSummary, err error) {
		s.Summary, s.Contracts, err = d.tx.SaveTradeSummary(ctx, d.Day, d.LastContract)
		return s, err
	})
}

// EndDay publishes the day's last trade summary, closes what expires with the day, and returns its totals.
func (a *Activities) EndDay(ctx context.Context, step timetable.Step) (settlement.Totals, error) {
	return runStep(ctx, a, step, func(d *desk) (settlement.Totals, error) {
		if err := d.expireBuyIns(ctx); err != nil {
			return settlement.Totals{}, err
		}
		if _, _, err := d.tx.SaveTradeSummary(ctx, d.Day, d.LastContract); err != nil {
			return settlement.Totals{}, err
		}
		if err := d.allocateLosses(ctx); err != nil {
			return settlement.Totals{}, err
		}
		if err := d.tx.DeleteExpiredSubmissions(ctx, d.Day); err != nil {
			return settlement.Totals{}, err
		}
		return d.tx.Totals(ctx, d.Day)
	})
}
