package console

import (
	"testing"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/internal/walk"
)

// newQuietSite has opened its first day, and has the member AGNT and nothing else.
func newQuietSite(t *testing.T) site {
	t.Helper()
	s := newSite(t)
	s.runUntil(monday.Start())
	s.load("members", "member\nAGNT")
	return s
}

// newBusySite stands on Tuesday afternoon. AGNT has failed to deliver to PART, has the
// order WAITING pended, and has an advisory from PART. OTHER has done nothing.
func newBusySite(t *testing.T) site {
	t.Helper()
	s := newSite(t)
	s.runUntil(monday.At(calendar.Clock(6, 0)))
	s.load("members", "member,name\nAGNT,<b>Agent</b> & Co\nPART,\nOTHER,")
	s.load("securities", "cusip,symbol,type,agent,unit_size\n99ABC0103,ABC,etf,AGNT,50000\n99CORP102,,corporate_bond,,")
	s.load("prices", "date,cusip,close\n2026-02-27,ABC,50")
	s.load("holdings", "member,cusip,quantity\nAGNT,ABC,60")
	s.load("trades", "source,trade_id,trade_date,cusip,buyer,seller,quantity,price\nXNYS,T1,2026-03-02,ABC,PART,AGNT,100000,50")

	s.runUntil(tuesday.At(calendar.Clock(17, 30)))
	s.load("etf_orders", "agent,order_id,participant,etf,side,units,trade_date,basket,cash\nAGNT,WAITING,PART,ABC,create,1,2026-03-03,cash,9000000")
	s.load("bond_trades", "member,xref,side,contra,cusip,quantity,amount,trade_date\nPART,X1,buy,AGNT,99CORP102,1000,1000,2026-03-03")
	return s
}

func (s site) setClock(to calendar.Instant) {
	s.Helper()
	must(s.T, s.house.Store.Update(s.Context(), func(tx *store.Tx) error { return tx.SetClock(s.Context(), to, true) }))
}

// runUntil does the workflows' job for the steps that are due by some time.
func (s site) runUntil(at calendar.Instant) {
	s.Helper()
	s.setClock(at + 1)
	walker := walk.Walker{Do: s.house.Activities}
	must(s.T, walker.To(s.Context(), at))
}
