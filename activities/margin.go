package activities

import (
	"context"
	"fmt"
	"math"
	"strings"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/exposure"
	"github.com/novate-clearing/novate/domain/fund"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/netting"
	"github.com/novate-clearing/novate/domain/settlement"
	"github.com/novate-clearing/novate/domain/timetable"
	"github.com/novate-clearing/novate/internal/store"
)

// Required sums up the Clearing Fund requirements of one moment.
type Required struct {
	Members int          `json:"members"`
	Total   money.Amount `json:"total_requirement"`
	// Short counts the members whose deposit is less, and Deficit is by how much in all.
	Short   int          `json:"members_short"`
	Deficit money.Amount `json:"total_deficit"`
}

func (r *Required) add(requirement, deposit money.Amount) (short bool) {
	r.Members++
	r.Total = r.Total.Plus(min(requirement, math.MaxInt64-r.Total))
	if deposit < requirement {
		r.Short++
		r.Deficit = r.Deficit.Plus(min(requirement-deposit, math.MaxInt64-r.Deficit))
	}
	return deposit < requirement
}

// PublishMargin publishes each member's requirement, and the morning's liquidity need.
func (a *Activities) PublishMargin(ctx context.Context, step timetable.Step) (Required, error) {
	return runStep(ctx, a, step, func(d *desk) (sum Required, err error) {
		if err := d.backtest(ctx); err != nil {
			return sum, err
		}
		liquidity := exposure.NewLiquidity(d.calendar, d.Day)
		requirements, err := d.require(ctx, liquidity)
		if err != nil {
			return sum, err
		}
		deposits, err := d.tx.Deposits(ctx)
		if err != nil {
			return sum, err
		}
		for _, r := range requirements {
			if sum.add(r.Total, deposits[r.Member]) {
				d.notices = append(d.notices, fund.ShortNotice(r.Member, r.Total, deposits[r.Member], d.Day.At(d.rules.Times.MarginDue)))
			}
		}
		if err := d.tx.SaveRequirements(ctx, requirements, step.At, true, d.LastContract); err != nil {
			return sum, err
		}
		return sum, d.reportLiquidity(ctx, liquidity, deposits)
	})
}

// CollectMargin works the requirements out again and makes them due. So an as-of reversal
// brings relief before payment (SR-NSCC-2017-019), and an as-of trade is margined.
func (a *Activities) CollectMargin(ctx context.Context, step timetable.Step) (Required, error) {
	return runStep(ctx, a, step, func(d *desk) (sum Required, err error) {
		morning, err := d.tx.Requirements(ctx, d.Day, "")
		if err != nil {
			return sum, err
		}
		again, err := d.require(ctx, nil)
		if err != nil {
			return sum, err
		}
		if err := d.tx.SaveRequirements(ctx, again, step.At, false, d.LastContract); err != nil {
			return sum, err
		}
		published := map[member.ID]store.Requirement{}
		for _, r := range morning {
			published[r.Member] = r
			// One that has ceased or become comparison-only since the morning has no requirement.
			if !hasRequirement(d.members[r.Member]) {
				if err := d.tx.Withdraw(ctx, d.Day, r.Member); err != nil {
					return sum, err
				}
			}
		}
		return d.fallDue(ctx, again, published)
	})
}

func (d *desk) fallDue(ctx context.Context, requirements []margin.Requirement, published map[member.ID]store.Requirement) (sum Required, err error) {
	deposits, err := d.tx.Deposits(ctx)
	if err != nil {
		return sum, err
	}
	var observations []fund.Observation
	var deficits []string
	for _, again := range requirements {
		r, id := store.Requirement{Requirement: again, At: d.check.Now}, again.Member
		switch before, ok := published[id]; {
		case before.Total >= r.Total:
		case !d.check.FirstEdition:
			d.notices = append(d.notices, fund.RiseNotice(id, before.Total, r.Total, deposits[id], r.At))
		case ok:
			r = before
		}
		if err := d.tx.FallDue(ctx, d.Day, id, r.At != d.check.Now, deposits[id]); err != nil {
			return sum, err
		}
		if sum.add(r.Total, deposits[id]) {
			deficits = append(deficits, fmt.Sprintf("%s $%s", id, money.Grouped((r.Total-deposits[id]).String())))
		}
		observations = append(observations, fund.Observe(d.rules.Margin, r.Requirement, r.At))
	}
	if err := d.observe(ctx, observations); err != nil {
		return sum, err
	}
	if err := d.alert(ctx, "Clearing Fund deposits are short", deficits); err != nil {
		return sum, err
	}
	return sum, d.settleDemands(ctx)
}

// alert calls the operators to some findings, if there are any.
func (d *desk) alert(ctx context.Context, subject string, findings []string) error {
	if len(findings) == 0 {
		return nil
	}
	return d.tx.RaiseAlert(ctx, store.Alert{Day: d.Day, Subject: subject, Message: strings.Join(findings, "; ")}, d.check.Now)
}

// require works out each member's requirement on its start-of-day portfolio,
// which it keeps. It shows all that it reads to liquidity, unless that is nil.
func (d *desk) require(ctx context.Context, liquidity *exposure.Liquidity) (requirements []margin.Requirement, err error) {
	prices, err := d.marketPrices(ctx)
	if err != nil {
		return nil, err
	}
	portfolios, err := d.startOfDay(ctx, prices, liquidity)
	if err != nil {
		return nil, err
	}
	market, err := d.market(ctx, prices, d.Day)
	if err != nil {
		return nil, err
	}
	records, err := d.records(ctx)
	if err != nil {
		return nil, err
	}
	for _, m := range d.margined() {
		positions := portfolios[m.ID]
		requirements = append(requirements, d.requirement(market, m, positions, *records[m.ID]))
		if err := d.tx.SavePortfolio(ctx, store.Snapshot{Member: m.ID, At: d.check.Now, Purpose: store.ForRequirement}, positions, prices.Of); err != nil {
			return nil, err
		}
	}
	var capped []string
	for _, r := range requirements {
		if r.Capped {
			capped = append(capped, string(r.Member))
		}
	}
	return requirements, d.alert(ctx, "Requirements are at their ceiling: a close, a volume or a trade of these members is wrong", capped)
}

// requirement never fails, since a history of closes can make a statistic of any size.
func (d *desk) requirement(market *margin.Market, m *member.Member, positions []margin.Position, past margin.Record) (r margin.Requirement) {
	held := holds(func() { r = margin.NewRequirement(d.rules.Margin, m, d.Day, market.Assess(m, positions), past) })
	if !held || r.Total > margin.Ceiling && !d.check.FirstEdition {
		return margin.AtCeiling(m.ID, d.Day)
	}
	return r
}

// holds reports whether some arithmetic stays within what an amount can hold.
func holds(work func()) bool {
	err := func() (err error) {
		defer money.Catch(&err)
		work()
		return nil
	}()
	return err == nil
}

// startOfDay leaves out today's trades, and the night cycle's movements.
func (d *desk) startOfDay(ctx context.Context, prices exposure.Prices, liquidity *exposure.Liquidity) (map[member.ID][]margin.Position, error) {
	var p exposure.Portfolios
	err := d.guaranteed(ctx, func(m settlement.Marked) {
		if p.Carry(m); liquidity != nil {
			liquidity.Carry(m)
		}
	}, func(line netting.Line) {
		if line.TradeDate < d.Day {
			p.AddContracts(line)
		}
		if liquidity != nil {
			liquidity.AddContracts(line)
		}
	})
	if err == nil {
		err = d.addFinancing(ctx, &p, prices, d.Day)
	}
	return p.ByMember(), err
}

// market returns the market whose window ends before a day.
func (d *desk) market(ctx context.Context, prices exposure.Prices, day calendar.Date) (*margin.Market, error) {
	history := margin.NewHistory(d.calendar, d.rules.Margin, day-1)
	if err := d.tx.EachClose(ctx, history.From(), history.To(), d.check.Now+1, history.Add); err != nil {
		return nil, err
	}
	baskets, err := d.tx.StandardBaskets(ctx, day)
	return margin.NewMarket(d.rules.Margin, d.securities, history, baskets, prices.Of), err
}

// records returns what each member with a requirement brings from earlier days.
func (d *desk) records(ctx context.Context) (map[member.ID]*margin.Record, error) {
	rules := d.rules.Margin
	days, err := d.tx.ChargesBetween(ctx, d.calendar.AddBusinessDays(d.Day, -rules.MRD.Days), d.Day-1, "")
	if err != nil {
		return nil, err
	}
	deficiencies, err := d.tx.CoverageDeficiencies(ctx, d.calendar.AddTradingDays(d.Day, -rules.Coverage.Days-rules.Coverage.PeakDays-rules.VaR.Days))
	if err != nil {
		return nil, err
	}
	set, err := d.tx.ChargesInForce(ctx, fund.MonthOf(d.Day, 0))
	if err != nil {
		return nil, err
	}
	records := map[member.ID]*margin.Record{}
	for _, m := range d.margined() {
		records[m.ID] = set[m.ID].Record()
		records[m.ID].Deficiencies = deficiencies[m.ID]
	}
	for _, day := range days {
		// A day at the ceiling has no charges that the next could rise from.
		if r := records[day.Member]; r != nil && day.Total != margin.Ceiling {
			r.Days = append(r.Days, margin.Day{Volatility: day.Volatility, MarkToMarket: day.MarkToMarket})
		}
	}
	return records, nil
}

func (d *desk) reportLiquidity(ctx context.Context, liquidity *exposure.Liquidity, deposits map[member.ID]money.Amount) error {
	resources := d.rules.Liquidity.OtherResources
	for _, deposit := range deposits {
		resources = resources.Plus(deposit)
	}
	needs := liquidity.Needs(d.margined(), resources)
	var shortfalls []string
	for _, n := range needs {
		if n.Shortfall() > 0 {
			shortfalls = append(shortfalls, fmt.Sprintf("%s $%s", n.Family, money.Grouped(n.Shortfall().String())))
		}
	}
	if err := d.alert(ctx, "Liquid resources would fall short on a default", shortfalls); err != nil {
		return err
	}
	return d.tx.SaveLiquidity(ctx, d.Day, needs)
}
