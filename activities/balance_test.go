package activities_test

import (
	"strings"
	"testing"
)

func TestBalanceOrdersAreNettedOnceAndThenIssuedSingly(t *testing.T) {
	t.Parallel()
	h := newHouse(t)
	h.receive(prices("Fri,MOAT,6", "Mon,MOAT,7", "Tue,MOAT,9"))
	h.receive(trades(
		"Mon 10:00:00,NYSE,T1,Fri,MOAT,A,B,1,6",
		"Mon 10:00:00,NYSE,T2,Fri,MOAT,A,B,100,6,Tue",
		"Mon 10:00:00,NYSE,T3,Mon,MOAT,D,A,5,8,Wed",
		"Mon 20:30:00,NYSE,T4,Mon,MOAT,C,A,100,8",
		"Mon 20:30:01,NYSE,T5,Mon,MOAT,D,C,10,8",
		"Tue 11:30:00,NYSE,R5,Mon,,,,,,,T5",
		"Tue 11:30:01,NYSE,T6,Mon,MOAT,D,A,20,8"))
	h.mustRun("Wed 16:30:00")

	h.wantReport("Mon", "balance_orders", "B,A,MOAT,1,6.00,late")
	h.wantReport("Tue", "balance_orders", "B,C,MOAT,100,700.00,netted", "C,D,MOAT,10,80.00,late", "D,C,MOAT,10,80.00,late")
	h.wantReport("Tue", "settlement", "A,0.00,0.00,-200.00,0.00,-200.00", "B,0.00,0.00,100.00,0.00,100.00", "C,0.00,0.00,100.00,0.00,100.00")
	h.wantReport("Tue", "movements")
	h.wantReport("Wed", "balance_orders", "A,D,MOAT,25,225.00,netted")
	h.wantReport("Wed", "settlement", "A,0.00,0.00,25.00,0.00,25.00", "D,0.00,0.00,-25.00,0.00,-25.00")
}

func TestOnlySomeBondsOutsideCNSGetAnOrder(t *testing.T) {
	t.Parallel()
	h := newBondHouse(t)
	h.receive(bonds(
		"Mon 10:00:00,A,a1,,buy,B,CORP,1000,990,Mon,Wed,yes", "Mon 10:01:00,B,a1,accept,,A",
		"Mon 10:02:00,A,a2,,buy,B,MUNI,1000,990,Mon,Wed,yes", "Mon 10:03:00,B,a2,accept,,A",
		"Mon 10:04:00,A,a3,,buy,B,NOTE,1000,990,Mon,Wed,,yes", "Mon 10:05:00,B,a3,accept,,A"))
	h.mustRun("Wed 16:30:00")
	h.wantReport("Wed", "balance_orders", "B,A,CORP,1000,990.00,trade_for_trade")
	h.wantReport("Wed", "settlement")
	h.wantReport("Mon", "trade_summary", "1,A,CORP", "1,A,MUNI", "1,B,CORP", "1,B,MUNI")
}

func TestBalanceOrdersAreNotIssuedWithoutAPrice(t *testing.T) {
	t.Parallel()
	h := newHouse(t)
	h.receive(trades("Mon 10:00:00,NYSE,T1,Mon,MOAT,A,B,100,6"))
	h.mustRun("Mon 20:00:00")
	h.sql(`delete from contract_prices`)
	if err := h.runTo("Mon 20:30:00"); err == nil || !strings.Contains(err.Error(), "neither a close nor a contract") {
		t.Errorf("got %v", err)
	}
	h.wantReport("Tue", "balance_orders")
}
