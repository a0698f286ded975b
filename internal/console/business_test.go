package console

import (
	"testing"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/timetable"
	"github.com/novate-clearing/novate/internal/store"
)

// newQuietSite has opened its first day, and has the member AGNT and nothing else.
func newQuietSite(t *testing.T) site {
	t.Helper()
	s := newSite(t)
	s.open(monday)
	s.load("members", "member\nAGNT")
	return s
}

// newBusySite stands on Tuesday afternoon. AGNT has failed to deliver to PART, has the
// order WAITING pended, and has an advisory from PART. OTHER has done nothing.
func newBusySite(t *testing.T) site {
	t.Helper()
	s := newSite(t)
	steps := s.runUntil(s.open(monday), monday.At(calendar.Clock(6, 0)))
	s.load("members", "member,name\nAGNT,<b>Agent</b> & Co\nPART,\nOTHER,")
	s.load("securities", "cusip,symbol,type,agent,unit_size\n99ABC0103,ABC,etf,AGNT,50000\n99CORP102,,corporate_bond,,")
	s.load("prices", "date,cusip,close\n2026-02-27,ABC,50")
	s.load("holdings", "member,cusip,quantity\nAGNT,ABC,60")
	s.load("trades", "source,trade_id,trade_date,cusip,buyer,seller,quantity,price\nXNYS,T1,2026-03-02,ABC,PART,AGNT,100000,50")
	s.runUntil(steps, monday.End())

	s.runUntil(s.open(tuesday), tuesday.At(calendar.Clock(17, 30)))
	s.load("etf_orders", "agent,order_id,participant,etf,side,units,trade_date,basket,cash\nAGNT,WAITING,PART,ABC,create,1,2026-03-03,cash,9000000")
	s.load("bond_trades", "member,xref,side,contra,cusip,quantity,amount,trade_date\nPART,X1,buy,AGNT,99CORP102,1000,1000,2026-03-03")
	return s
}

func (s site) setClock(to calendar.Instant) {
	s.Helper()
	must(s.T, s.house.Store.Update(s.Context(), func(tx *store.Tx) error { return tx.SetClock(s.Context(), to, true) }))
}

func (s site) open(day calendar.Date) []timetable.Step {
	s.Helper()
	steps, err := s.house.Activities.OpenDay(s.Context(), day)
	must(s.T, err)
	return steps
}

// runUntil does a workflow's job for the steps that are due by some time, and returns the rest.
func (s site) runUntil(steps []timetable.Step, at calendar.Instant) []timetable.Step {
	s.Helper()
	s.setClock(at + 1)
	for ; len(steps) > 0 && steps[0].At <= at; steps = steps[1:] {
		must(s.T, s.run(steps[0]))
	}
	return steps
}

// run does the steps that fill a page, and only marks the others as done.
func (s site) run(step timetable.Step) (err error) {
	a, ctx := s.house.Activities, s.Context()
	switch step.Name {
	case timetable.ETFCycleOpen:
		_, err = a.OpenETFCycle(ctx, step)
	case timetable.ETFCycleClose:
		_, err = a.CloseETFCycle(ctx, step)
	case timetable.MarginPublish:
		_, err = a.PublishMargin(ctx, step)
	case timetable.MarginDue:
		_, err = a.CollectMargin(ctx, step)
	case timetable.MoneySettlement:
		_, err = a.SettleMoney(ctx, step)
	case timetable.EndOfDay:
		_, err = a.EndDay(ctx, step)
	case timetable.NightCycle:
		groups, err := a.GroupSecurities(ctx, step)
		must(s.T, err)
		var tally cns.Tally
		for _, group := range groups { // there is at most one
			tally, err = a.NetAndAllocate(ctx, step, group)
			must(s.T, err)
		}
		_, err = a.FinishNightCycle(ctx, step, tally)
		return err
	default:
		err = s.house.Store.Update(ctx, func(tx *store.Tx) error { return tx.FinishStep(ctx, step) })
	}
	return err
}
