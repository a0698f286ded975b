package activities

import (
	"context"
	"fmt"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/exposure"
	"github.com/novate-clearing/novate/domain/fund"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/store"
)

// observe keeps observations, of which only trading days have any.
func (d *desk) observe(ctx context.Context, observations []fund.Observation) error {
	if !d.calendar.IsTradingDay(d.Day) {
		return nil
	}
	return d.tx.SaveObservations(ctx, observations)
}

// backtest judges the observations whose exit prices have become known and, once a month, sets the next month's charges.
func (d *desk) backtest(ctx context.Context) error {
	if err := d.judge(ctx); err != nil {
		return err
	}
	rules := d.rules.Margin.Backtesting
	if d.Day != d.calendar.BusinessDayFrom(fund.MonthOf(d.Day, 0)+calendar.Date(rules.NoticeDay-1)) {
		return nil
	}
	if err := d.review(ctx, fund.Backtesting, rules.Rank); err != nil {
		return err
	}
	return d.review(ctx, fund.IntradayBacktesting, rules.IntradayRank)
}

func (d *desk) judge(ctx context.Context) error {
	observations, err := d.tx.Unjudged(ctx, d.calendar.AddTradingDays(d.Day, -d.rules.Margin.VaR.Days))
	if err != nil {
		return err
	}
	var day calendar.Date
	var closes map[security.ID]money.Price
	for i := range observations {
		o := &observations[i]
		if o.At.Date() != day {
			day = o.At.Date()
			if closes, err = d.tx.ClosesAsOf(ctx, margin.ExitDay(d.calendar, d.rules.Margin, day)); err != nil {
				return err
			}
		}
		snapshot := store.Snapshot{Member: o.Member, At: o.At, Purpose: store.ForRequirement}
		if o.Intraday {
			snapshot.Purpose = store.ForSlice
		}
		positions, kept, err := d.tx.Portfolio(ctx, snapshot)
		if err != nil {
			return err
		}
		then, exit := exposure.Prices{Securities: d.securities, Of: kept}, d.atCloses(kept, closes)
		// Its positions may have settled, and so have set no limit to their exit prices.
		if !holds(func() { o.Judge(exit.Loss(positions), then.Worth(positions).Minus(exit.Worth(positions))) }) {
			o.Judge(margin.Ceiling, margin.Ceiling)
		}
	}
	return d.tx.SaveJudgements(ctx, observations)
}

// review sets one backtesting charge for the next month, and tells the members for whom it is new or higher.
func (d *desk) review(ctx context.Context, kind fund.ChargeKind, rank int) error {
	deficiencies, err := d.tx.Deficiencies(ctx, fund.ReviewedSince(d.rules.Margin, d.Day), kind == fund.IntradayBacktesting)
	if err != nil {
		return err
	}
	current, err := d.tx.ChargesInForce(ctx, fund.MonthOf(d.Day, 0))
	if err != nil {
		return err
	}
	next := fund.MonthOf(d.Day, 1)
	for _, m := range d.margined() {
		charge := fund.Charge{
			Member: m.ID, Kind: kind, Amount: margin.BacktestingCharge(d.rules.Margin, deficiencies[m.ID], rank),
			Reason: fmt.Sprintf("the review of %s found too few of %d observations covered, and took deficiency number %d by size",
				d.Day, len(deficiencies[m.ID]), rank),
		}
		if charge.Amount == 0 {
			continue
		}
		if before := current[m.ID][kind].Amount; charge.Amount > before {
			d.notices = append(d.notices, charge.Notice(next, before))
		}
		if err := d.tx.SaveCharge(ctx, charge, next, d.check.Now); err != nil {
			return err
		}
	}
	return nil
}
