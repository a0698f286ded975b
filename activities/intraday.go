package activities

import (
	"context"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/exposure"
	"github.com/novate-clearing/novate/domain/fund"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/timetable"
	"github.com/novate-clearing/novate/internal/store"
)

// Checked sums up some intraday checks.
type Checked struct {
	Checks int `json:"checks"`
	// Skipped counts those that had nothing new to look at.
	Skipped int          `json:"skipped"`
	Calls   int          `json:"calls"`
	Called  money.Amount `json:"called"`
}

// CheckIntraday marks every portfolio to the latest prices, and calls the
// members that have lost too much. It takes several checks that are all due at once, each as of its own time.
func (a *Activities) CheckIntraday(ctx context.Context, steps []timetable.Step) (sum Checked, err error) {
	for _, step := range steps {
		one, err := runStep(ctx, a, step, func(d *desk) (c Checked, err error) {
			if d.nothingNew() {
				return Checked{Skipped: 1}, nil
			}
			err = a.watching(ctx, d, func(p *exposure.Portfolios, _ exposure.Prices) (err error) {
				c, err = d.callMargin(ctx, p)
				return err
			})
			return c, err
		})
		if err != nil {
			return sum, err
		}
		sum = Checked{sum.Checks + 1, sum.Skipped + one.Skipped, sum.Calls + one.Calls, sum.Called.Plus(one.Called)}
	}
	return sum, nil
}

// nothingNew reports that no input, close or step that books contracts has come since the day's last check.
func (d *desk) nothingNew() bool {
	times := d.rules.Times
	last, closing := d.check.Now.Add(-times.IntradayEvery), d.Day.At(times.MarketClose)
	// Such a step runs after the check of its own instant.
	ran := func(step calendar.TimeOfDay) bool { return last <= d.Day.At(step) && d.Day.At(step) < d.check.Now }
	return last > d.Day.At(times.MarginDue) && d.LastReceipt <= last && d.check.Now < closing &&
		!ran(times.ComparisonCutoff) && !ran(times.ETFSupplementalOpen)
}

func (d *desk) callMargin(ctx context.Context, p *exposure.Portfolios) (c Checked, err error) {
	prices, err := d.latestPrices(ctx)
	if err != nil {
		return c, err
	}
	charges, called, err := d.standings(ctx)
	if err != nil {
		return c, err
	}
	marks := p.MarkToMarket(prices)
	for _, m := range d.margined() {
		call := fund.Call{Member: m.ID, At: d.check.Now, Amount: margin.IntradayCall(d.rules.Margin, charges[m.ID], marks[m.ID], called[m.ID])}
		if call.Amount == 0 {
			continue
		}
		if err := d.tx.SaveCall(ctx, call, d.LastContract); err != nil {
			return c, err
		}
		d.notices = append(d.notices, call.Notices(charges[m.ID].Volatility, d.rules.Margin.Intraday.PayWithin)...)
		c.Calls, c.Called = c.Calls+1, c.Called.Plus(call.Amount)
	}
	if c.Calls == 0 {
		return c, nil
	}
	return c, d.settleDemands(ctx)
}

// standings returns each member's charges of the day, and what it has been called for since.
func (d *desk) standings(ctx context.Context) (charges map[member.ID]margin.Charges, called map[member.ID]money.Amount, err error) {
	today, err := d.tx.ChargesBetween(ctx, d.Day, d.Day, "")
	if err != nil {
		return nil, nil, err
	}
	charges = map[member.ID]margin.Charges{}
	for _, c := range today {
		charges[c.Member] = c.Charges
	}
	called, err = d.tx.Called(ctx, d.Day)
	return charges, called, err
}

// Sliced counts the positions of a backtesting slice.
type Sliced struct {
	Positions int `json:"positions"`
}

// TakeSlice keeps every intraday portfolio, for the intraday backtest to judge.
func (a *Activities) TakeSlice(ctx context.Context, step timetable.Step) (Sliced, error) {
	return runStep(ctx, a, step, func(d *desk) (s Sliced, err error) {
		err = a.watching(ctx, d, func(p *exposure.Portfolios, prices exposure.Prices) (err error) {
			s.Positions, err = d.slice(ctx, p.ByMember(), prices)
			return err
		})
		return s, err
	})
}

func (d *desk) slice(ctx context.Context, portfolios map[member.ID][]margin.Position, prices exposure.Prices) (positions int, err error) {
	charges, called, err := d.standings(ctx)
	if err != nil {
		return 0, err
	}
	var observations []fund.Observation
	for _, m := range d.margined() {
		// The price of a security with no close moves with each trade, and may have since the watch began.
		prices.Refinance(portfolios[m.ID])
		snapshot := store.Snapshot{Member: m.ID, At: d.check.Now, Purpose: store.ForSlice}
		if err := d.tx.SavePortfolio(ctx, snapshot, portfolios[m.ID], prices.Of); err != nil {
			return 0, err
		}
		observations = append(observations, fund.ObserveSlice(d.rules.Margin, m.ID, d.check.Now, charges[m.ID], called[m.ID]))
		positions += len(portfolios[m.ID])
	}
	return positions, d.observe(ctx, observations)
}
