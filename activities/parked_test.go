package activities_test

import "testing"

func TestARowThatFailsInTheStepThatItWaitedForIsRejectedAlone(t *testing.T) {
	t.Parallel()
	h := newBondHouse(t)
	listFund(h)
	h.plant("contracts", "new.quantity in (700, 7000)", "22003")
	h.receive(
		orders("Mon 20:15:00,A,E1,Mon,B,FUND,create,1,,10,5", "Mon 20:16:00,A,E2,Mon,B,FUND,create,7,,10,5", "Mon 20:17:00,A,E3,Mon,B,FUND,create,2,,10,5",
			"Mon 22:00:00,A,E2,Mon,B,FUND,create,3,,10,5"),
		bonds("Mon 21:00:00,A,a1,,buy,B,CORP,7000,6990,Mon", "Mon 21:01:00,B,b1,,sell,A,CORP,7000,6990,Mon",
			"Mon 21:02:00,A,a2,,buy,B,CORP,1000,990,Mon", "Mon 21:03:00,B,b2,,sell,A,CORP,1000,990,Mon"))
	h.mustRun("Tue 00:30:00")
	h.wantReport("Mon", "rejects", "etf_orders.csv,3,TOO_LARGE")
	h.wantColumns("Mon", "etf_orders", "order_id,status", "E1,accepted", "E3,accepted", "E2,accepted")
	h.wantReport("Tue", "rejects", "bond_trades.csv,3,TOO_LARGE")
	h.wantColumns("Tue", "contracts", "quantity", "1000")
}
