package activities_test

import (
	"testing"

	"github.com/novate-clearing/novate/domain/etf"
)

func TestADecisionCountsByItsTimeOfReceipt(t *testing.T) {
	t.Parallel()
	h := newFundHouse(t)
	h.receive(
		orders(
			"Mon 10:00:00,A,E1,Mon,B,FUND,create,1,cash,5000,,Mon",
			"Mon 10:00:00,A,E2,Mon,B,FUND,create,1,cash,5000,,Mon",
			"Mon 10:00:00,A,E3,Mon,B,FUND,create,1,,4010",
			"Mon 10:00:00,A,E4,Mon,B,FUND,create,1,cash,5000",
			"Mon 10:00:00,A,E5,Mon,B,FUND,create,1,cash,5000"),
		decisions(
			"Mon 11:30:00,A,E1,confirm", "Mon 11:30:00.000001,A,E2,confirm",
			"Mon 12:00:00,B,E3,confirm", "Mon 12:00:00,A,E5,reject", "Mon 12:00:00,A,E1,confirm",
			"Mon 23:30:00,A,E3,confirm", "Mon 23:30:00.000001,A,E4,confirm"))
	h.mustRun("Tue 00:00:00")

	h.wantReport("Mon", "etf_orders",
		"A,E1,new,intraday,accepted,,yes", "A,E2,new,intraday,rejected,SAME_DAY_CUTOFF,yes", "A,E3,new,intraday,accepted,,yes",
		"A,E4,new,intraday,rejected,NOT_CONFIRMED,yes", "A,E5,new,intraday,rejected,AGENT_REJECTED,yes")
	h.wantReport("Mon", "rejects", "etf_decisions.csv,3,NOT_PENDED", "etf_decisions.csv,4,NOT_PENDED", "etf_decisions.csv,8,NOT_PENDED")
	h.wantReport("Mon", "contracts", "A/E1,B,A,FUND", "A/E3,B,A,FUND", "A/E3,A,B,NOOK", "A/E3,A,B,OVEN")
	h.wantReport("Mon", "index_receipts", "intraday,A,E1", "supplemental,A,E3", "supplemental,A,E3", "supplemental,A,E3")
}

func TestATimerExpiresNothingAheadOfTheBooks(t *testing.T) {
	t.Parallel()
	h := newFundHouse(t)
	h.receive(
		orders("Mon 10:00:00,A,E1,Mon,B,FUND,create,1,cash,5000", "Mon 10:00:00,A,E2,Mon,B,FUND,create,1,cash,5000"),
		decisions("Mon 23:29:59,A,E1,confirm"))
	fire := func(id etf.OrderID, want etf.Status) {
		t.Helper()
		if got, err := h.do.ExpireOrder(t.Context(), etf.Key{Agent: "A", ID: id}, h.instant("Mon 23:30:00")); got.Status != want || err != nil {
			t.Errorf("%s is %+v, %v; want %s", id, got, err, want)
		}
	}
	h.mustRun("Mon 14:00:00")
	fire("E1", etf.Pended)
	h.mustRun("Mon 21:00:00")
	fire("E1", etf.Accepted)
	fire("E2", etf.Rejected)
}

func TestNoticesGoOutAtPendingAndAtEachCyclesEnd(t *testing.T) {
	t.Parallel()
	h := newFundHouse(t)
	h.receive(orders("Mon 10:00:00,A,E1,Mon,B,FUND,create,1,cash,5000", "Mon 15:00:00,A,E2,Mon,C,FUND,redeem,1,cash,1000"))
	h.mustRun("Wed 00:00:00")

	h.wantPhrase(h.wantMail("A/E1 is pended", "Mon 10:00 A", "Mon 10:00 operators")[0], "novate confirm A E1")
	h.wantPhrase(h.wantMail("intraday cycle", "Mon 14:00 A", "Mon 14:00 B")[1], "A/E1, new, transaction time Mon 10:00:00: pended")
	h.wantPhrase(h.wantMail("primary cycle", "Mon 20:00 A", "Mon 20:00 C")[1], "A redemption of 100 shares of FUND for C")
	h.wantPhrase(h.wantMail("supplemental cycle", "Mon 23:30 A", "Mon 23:30 B")[1], "rejected (NOT_CONFIRMED)")
}
