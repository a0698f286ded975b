package activities_test

import (
	"testing"

	"github.com/novate-clearing/novate/internal/input"
)

// listFund lists an ETF whose agent is A. At Friday's closes a unit is worth 1,000.00, and its basket 990.00.
func listFund(h *house) {
	h.receive(
		table(input.Securities, "symbol,type,agent,unit_size")("FUND,etf,A,100", "NOOK", "OVEN"),
		prices("Fri,FUND,10", "Fri,NOOK,60", "Fri,OVEN,19.5"),
		baskets("Fri,FUND,NOOK,10", "Fri,FUND,OVEN,20"))
}

func newFundHouse(t *testing.T, setting ...string) *house {
	t.Helper()
	h := newHouse(t, setting...)
	listFund(h)
	return h
}

func TestOrdersSettleWithTheirFees(t *testing.T) {
	t.Parallel()
	h := newFundHouse(t, "cns.assume_delivery = true")
	h.receive(orders(
		"Mon 10:00:00,A,E1,Mon,B,FUND,create,2,,20,5",
		"Mon 11:30:00,A,E2,Mon,C,FUND,redeem,1,cash,1001,3,Mon",
		"Mon 15:00:00,A,E3,Mon,D,FUND,create,1,,10,7,Wed",
		"Tue 12:00:00,A,E4,,,,,,,,,Wed,reversal,E1"))
	h.mustRun("Wed 16:30:00")

	h.wantReport("Mon", "index_receipts",
		"intraday,A,E1,new,Mon 10:00:00,B,FUND,create,200,20.00,5.00,Tue,,,2000.00",
		"intraday,A,E1,new,Mon 10:00:00,B,FUND,create,,,,Tue,NOOK,20,1200.00",
		"intraday,A,E1,new,Mon 10:00:00,B,FUND,create,,,,Tue,OVEN,40,780.00",
		"intraday,A,E2,new,Mon 11:30:00,C,FUND,redeem,100,1001.00,3.00,Mon,,,1001.00",
		"primary,A,E3,new,Mon 15:00:00,D,FUND,create,100,10.00,7.00,Wed,,,1000.00",
		"primary,A,E3,new,Mon 15:00:00,D,FUND,create,,,,Wed,NOOK,10,600.00",
		"primary,A,E3,new,Mon 15:00:00,D,FUND,create,,,,Wed,OVEN,20,390.00")
	h.wantReport("Tue", "etf_orders", "A,E4,reversal,intraday,accepted,,no,2000.00,Tue 12:00:00")
	h.wantReport("Tue", "contracts",
		"A/E4,A,B,FUND,200,2000.00,Mon,Wed", "A/E4,B,A,NOOK,20,1200.00,Mon,Wed", "A/E4,B,A,OVEN,40,780.00,Mon,Wed")

	h.wantReport("Mon", "movements", "day,A,FUND,100", "day,C,FUND,-100")
	h.wantReport("Mon", "settlement", "A,0.00,1001.00,-3.00,0.00,998.00", "C,0.00,-1001.00,3.00,0.00,-998.00")
	h.wantReport("Tue", "settlement", "A,0.00,-20.00,-5.00,0.00,-25.00", "B,0.00,20.00,5.00,0.00,25.00")
	h.wantReport("Wed", "settlement",
		"A,0.00,10.00,-2.00,0.00,8.00", "B,0.00,-20.00,-5.00,0.00,-25.00", "D,0.00,10.00,7.00,0.00,17.00")
}

func TestAnOrderIsValuedAsOfItsTradeDateWithWhatIsKnown(t *testing.T) {
	t.Parallel()
	h := newFundHouse(t)
	h.receive(prices("Mon,NOOK,70", "Tue,NOOK,80"), baskets("Tue,FUND,NOOK,11", "Tue,FUND,OVEN,50,custom"))
	h.receive(orders(
		"Mon 16:00:00,A,E1,Mon,B,FUND,create,1",
		"Mon 16:00:01,A,E2,Mon,B,FUND,create,1",
		"Tue 17:00:00,A,E3,Mon,B,FUND,create,1,,,,Wed",
		"Tue 17:00:00,A,E4,Tue,B,FUND,create,1",
		"Tue 17:00:00,A,E5,Mon,B,FUND,create,1,custom,,,Wed"))
	h.mustRun("Tue 20:00:00")
	h.wantReport("Mon", "etf_orders", "A,E1,new,primary,accepted,,no,990.00", "A,E2,new,primary,accepted,,no,1090.00")
	h.wantReport("Tue", "etf_orders",
		"A,E3,new,primary,accepted,,no,1090.00", "A,E4,new,primary,accepted,,no,880.00", "A,E5,new,primary,rejected,NO_BASKET,no,")
}

func TestComponentsGoToTheAgentFirst(t *testing.T) {
	t.Parallel()
	h := newFundHouse(t)
	h.receive(
		holdings("Mon 08:00:00,B,NOOK,4", "Tue 09:00:00,B,NOOK,8"),
		orders("Mon 10:00:00,A,E1,Mon,B,FUND,create,1,,10"),
		trades("Mon 10:00:00,NYSE,T1,Mon,NOOK,A,B,50,60", "Mon 10:00:00,NYSE,T2,Mon,NOOK,C,B,3,60"),
		instructions("Mon 10:00:00,C,NOOK,priority,Tue,,high"))
	h.mustRun("Tue 11:30:00")
	h.wantReport("Tue", "movements", "night,A,NOOK,4", "night,B,NOOK,-4", "day,A,NOOK,6", "day,B,NOOK,-8", "day,C,NOOK,2")
}

func TestAnOrderIDIsUsedUpWhateverTheOutcome(t *testing.T) {
	t.Parallel()
	h := newFundHouse(t)
	first := []string{
		",A,E1,Mon,B,FUND,create,1,cash,1000",
		",A,E2,Mon,B,FUND,create,1,cash,-1",
		",A,E3,soon,B,FUND,create,1,cash,1000",
		",B,E1,Mon,C,FUND,create,1,cash,1000",
	}
	for _, at := range []string{"Mon 10:00:00", "Mon 10:01:00", "Tue 00:10:00"} {
		for _, order := range first {
			h.receive(orders(at + order))
		}
	}
	h.receive(orders(
		"Tue 10:00:00,A,E1,Mon,B,FUND,create,1,Cash,1000.00,0,Tue",
		"Tue 10:00:00,A,E2,Mon,B,FUND,create,1,cash,1000",
		"Tue 10:00:00,A,E3,Mon,B,FUND,create,1,cash,1000"))
	h.mustRun("Tue 11:30:00")

	h.wantReport("Mon", "etf_orders",
		"A,E1,new,intraday,accepted,,no,1000.00,Mon 10:00:00",
		"A,E2,new,intraday,rejected,NEGATIVE_VALUE,no,,Mon 10:00:00",
		"A,E3,new,intraday,rejected,BAD_FIELD,no,,Mon 10:00:00",
		"B,E1,new,intraday,rejected,NOT_AGENT,no,,Mon 10:00:00")
	h.wantReport("Mon", "rejects", "etf_orders.csv,2,NEGATIVE_VALUE", "etf_orders.csv,2,BAD_FIELD", "etf_orders.csv,2,NOT_AGENT")
	h.wantReport("Mon", "contracts", "A/E1")
	h.wantReport("Tue", "etf_orders",
		"A,E2,new,intraday,rejected,DUPLICATE_ID,no,,Tue 10:00:00", "A,E3,new,intraday,rejected,DUPLICATE_ID,no,,Tue 10:00:00")
	h.wantReport("Tue", "rejects", "etf_orders.csv,3,DUPLICATE_ID", "etf_orders.csv,4,DUPLICATE_ID")
	h.wantReport("Tue", "contracts")
}

// An unreadable order is kept, so its text must not be able to fail its batch.
func TestAnOrderWithUnstorableTextIsRejectedAlone(t *testing.T) {
	t.Parallel()
	h := newFundHouse(t)
	h.receive(orders(
		"Mon 10:00:00,A,E1,Mon,B,FUND,create,1,cash,1\x000",
		"Mon 10:00:00,A,E2,Mon,B,FUND,create,1,cash,1000,,,reversal,E\x001",
		"Mon 10:00:00,A,E3,Mon,B,FUND,create,1,cash,1000"))
	h.mustRun("Mon 11:30:00")
	h.wantReport("Mon", "rejects", "etf_orders.csv,2,BAD_FIELD", "etf_orders.csv,3,BAD_FIELD")
	h.wantReport("Mon", "contracts", "A/E3")
}

func TestOrdersOutsideTheCycles(t *testing.T) {
	t.Parallel()
	h := newFundHouse(t)
	h.receive(orders(
		"2026-03-01 12:00:00,A,E0,Fri,B,FUND,create,1,cash,1000",
		"Mon 20:00:00,A,E1,Mon,B,FUND,create,1,cash,1000",
		"Mon 20:00:01,A,E2,Mon,B,FUND,create,2,cash,2000",
		"Mon 20:10:00,A,E2,Mon,B,FUND,create,2,cash,2000",
		"Mon 20:20:00,A,E3,,,,,,,,,,reversal,E2",
		"Mon 20:40:00,A,E4,Mon,Z,FUND,create,1,cash,1000",
		"Mon 20:59:59,A,E5,Mon,B,FUND,create,1,cash,5000",
		"Mon 23:30:01,A,E6,Mon,B,FUND,create,1,cash,1000"))
	h.mustRun("Mon 20:30:00")
	h.check(h.do.HandleInputs(t.Context(), h.instant("Mon 21:00:00")))
	h.wantReport("Mon", "etf_orders", "A,E0,new,,rejected", "A,E1,new,primary,accepted",
		"A,E2,new,supplemental,held", "A,E3,reversal,supplemental,held", "A,E4,new,supplemental,held", "A,E5,new,supplemental,held")
	h.wantReport("Mon", "contracts", "A/E1")

	h.mustRun("Tue 00:00:00")
	h.wantReport("Mon", "contracts", "A/E1,B,A", "A/E2,B,A", "A/E3,A,B")
	h.wantReport("Mon", "etf_orders", "A,E0,new,,rejected,CYCLE_CLOSED", "A,E1,new,primary,accepted,",
		"A,E2,new,supplemental,accepted,", "A,E3,reversal,supplemental,accepted,", "A,E4,new,supplemental,rejected,UNKNOWN_MEMBER",
		"A,E5,new,supplemental,rejected,NOT_CONFIRMED", "A,E6,new,,rejected,CYCLE_CLOSED")
	h.wantReport("Mon", "rejects", "etf_orders.csv,2,CYCLE_CLOSED", "etf_orders.csv,7,UNKNOWN_MEMBER", "etf_orders.csv,9,CYCLE_CLOSED")
	h.wantMail("is pended", "Mon 21:00 A", "Mon 21:00 operators")
}
