package activities_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/shopspring/decimal"
)

// wantSound checks that a day's shares and money sum to zero, and that no defaulter is left in its settlement.
func (h *house) wantSound(day string, defaulters ...string) {
	h.t.Helper()
	for _, r := range []struct{ name, columns string }{
		{"positions", "member,quantity,cusip"}, {"movements", "member,quantity,cusip"}, {"settlement", "member,amount"},
	} {
		sums := map[string]decimal.Decimal{}
		for _, row := range h.columns(day, r.name, r.columns) {
			cells := strings.Split(row, ",")
			of := strings.Join(cells[2:], "")
			sums[of] = sums[of].Add(decimal.RequireFromString(cells[1]))
			// Shares may have moved before the default.
			if r.name != "movements" && slices.Contains(defaulters, cells[0]) {
				h.t.Errorf("%s on %s has %s", r.name, day, row)
			}
		}
		for of, sum := range sums {
			if !sum.IsZero() {
				h.t.Errorf("%s %s on %s sums to %s", of, r.name, day, sum)
			}
		}
	}
}

func (h *house) wantHoldings(want ...string) {
	h.t.Helper()
	got := h.sql(`select concat_ws(',', cusip, member, shares) from cns_books, unnest(members, holdings) a (member, shares) where shares <> 0 order by 1`)
	if !slices.Equal(got, want) {
		h.t.Errorf("the holdings are %q, want %q", got, want)
	}
}

func TestProvisionalSharesReturnAndAreTradedFlat(t *testing.T) {
	t.Parallel()
	h := newRiskHouse(t, oneCheck, "default.liquidation_days = 2", "default.corporate_contribution = 1000000")
	h.receive(prices("Tue,KILN,90", "Wed,KILN,80", "Thu,KILN,10"))
	h.receive(
		deposits("Mon 08:00:00,A,6000"),
		holdings("Mon 08:00:00,B,KILN,600", "Tue 08:00:00,A,KILN,-200", "Wed 09:00:00,B,KILN,400"),
		trades(
			"Mon 12:00:00,NYSE,T1,Mon,KILN,A,B,1000,100",
			"Tue 09:30:00,NYSE,T2,Tue,KILN,C,A,800,95",
			"Tue 14:00:00,NYSE,T3,Tue,KILN,C,CLOSEOUT,800,95"),
		defaults("Tue 09:00:00,A", "Tue 09:40:00,A"))

	h.mustRun("Tue 10:00:00")
	h.wantHoldings("KILN,CLOSEOUT,400")
	h.wantCodes("Tue", "3,MEMBER_CEASED", "3,MEMBER_CEASED")
	h.wantMail("ceased to act for A", "Tue 09:00 operators", "Tue 09:00 A", "Tue 09:00 B", "Tue 09:00 C", "Tue 09:00 D")
	// What was published for A does not fall due, and CLOSEOUT never has a requirement.
	h.wantReport("Tue", "margin", "B", "C", "D")

	h.mustRun("Thu 16:30:00")
	h.wantReport("Tue", "positions", "B,KILN,-400", "CLOSEOUT,KILN,400")
	h.wantColumns("Tue", "settlement", "member,amount", "B,-60000.00", "CLOSEOUT,60000.00")
	h.wantColumns("Wed", "settlement", "member,amount", "B,-40000.00", "C,76000.00", "CLOSEOUT,-36000.00")
	h.wantReport("Wed", "margin", "B", "C", "D")
	h.wantReport("Wed", "positions")
	h.wantHoldings("KILN,C,800")
	for _, day := range []string{"Tue", "Wed", "Thu"} {
		h.wantSound(day, "A")
	}

	// 1,000 shares fell by 20, and the 200 that were gone are worth 80 each.
	h.wantReport("Tue", "losses")
	h.wantReport("Wed", "losses", "A,deposit,A,6000.00", "A,corporate,HOUSE,30000.00")
	h.wantMail("has been allocated", "Wed 23:59 operators", "Wed 23:59 A")
	if c, err := h.do.ReviewCloseout(t.Context(), "A"); err != nil || !c.Allocated || c.Loss.String() != "36000.00" || c.Positions != 1 {
		t.Errorf("the close-out is %+v, %v", c, err)
	}
}

func TestTwoDefaultsShareOneAccount(t *testing.T) {
	t.Parallel()
	h := newHouse(t, oneCheck, "default.liquidation_days = 1")
	h.receive(prices("Fri,KILN,100", "Tue,KILN,90", "Thu,KILN,120"))
	h.receive(
		trades(
			"Mon 12:00:00,NYSE,T1,Mon,KILN,A,B,100,100",
			"Mon 12:00:00,NYSE,T2,Mon,KILN,C,B,20,100",
			"Mon 12:00:00,NYSE,T3,Mon,LOOM,B,C,50,10,Thu",
			"Mon 12:00:00,NYSE,T4,Mon,LOOM,A,B,30,10,Thu",
			"Mon 12:00:00,NYSE,T5,Mon,MOAT,A,D,10,7,Thu",
			"Mon 12:00:00,NYSE,T6,Mon,MOAT,B,D,5,7,Thu"),
		defaults("Tue 12:00:00,A", "Wed 17:00:00,B"))
	h.mustRun("2026-03-06 16:30:00")

	h.wantSound("Tue", "A")
	h.wantSound("Wed", "A")
	h.wantSound("Thu", "A", "B")
	h.wantSound("2026-03-06", "A", "B")
	h.wantReport("Thu", "positions", "C,KILN,20", "CLOSEOUT,KILN,-20", "C,LOOM,-50", "CLOSEOUT,LOOM,50")
	h.wantReport("Thu", "balance_orders", "D,CLOSEOUT,MOAT,15,105.00")
	h.wantReport("Tue", "losses", "A,members,B,333.34", "A,members,C,333.33", "A,members,D,333.33")
	// B had settled its short at 90.
	h.wantReport("Thu", "losses", "B,members,C,1800.00", "B,members,D,1800.00")
}

func TestADefaultEndsTheMembersOrdersAndSubmissions(t *testing.T) {
	t.Parallel()
	h := newFundHouse(t, oneCheck, "cns.assume_delivery = true")
	listBonds(h)
	h.receive(
		orders(
			"Mon 10:00:00,A,E1,Mon,B,FUND,create,1,cash,1000,5",
			"Mon 15:00:00,A,E2,Mon,B,FUND,create,1,cash,5000",
			"Mon 15:00:00,A,E3,Mon,C,FUND,create,1,cash,5000",
			"Mon 20:10:00,A,E4,Mon,B,FUND,create,1,cash,1000",
			"Mon 21:10:00,A,E5,,,,,,,,,,reversal,E1"),
		bonds("Mon 10:00:00,B,b1,,buy,C,CORP,1000,990,Mon", "Mon 10:00:00,D,d1,,buy,C,CORP,1000,990,Mon", "Mon 20:10:00,C,c1,,sell,B,CORP,1000,990,Mon"),
		defaults("Mon 20:20:00,B"),
		decisions("Mon 21:20:00,A,E2,confirm", "Mon 21:20:00,A,E3,confirm"))
	h.mustRun("Tue 16:30:00")

	h.wantColumns("Mon", "etf_orders", "order_id,status,code",
		"E1,accepted,", "E2,rejected,MEMBER_CEASED", "E3,accepted,", "E4,rejected,MEMBER_CEASED", "E5,rejected,MEMBER_CEASED")
	h.wantReport("Mon", "comparison", "B,b1,deleted", "D,d1,uncompared")
	h.wantCodes("Tue", "4,MEMBER_CEASED")
	h.wantReport("Mon", "contracts", "A/E1", "A/E3")
	h.wantReport("Tue", "contracts")
	h.wantColumns("Tue", "settlement", "member,miscellaneous,amount", "A,-5.00,-6005.00", "C,0.00,5000.00", "CLOSEOUT,5.00,1005.00")
}

func TestADefaultLeavesBuyInsAndDeliverOrdersSound(t *testing.T) {
	t.Parallel()
	h := newRiskHouse(t, oneCheck)
	h.receive(
		trades("Mon 09:00:00,NYSE,T1,Fri,KILN,A,B,100,100", "Mon 09:00:00,NYSE,T2,Fri,LOOM,B,C,50,10"),
		buyIns("Mon 17:00:00,A,KILN,buy_in", "Mon 17:00:00,B,LOOM,buy_in", "Wed 15:30:00,A,KILN,buy_in_executed,,101"),
		holdings("Mon 09:00:00,B,MOAT,10", "Tue 12:00:00,D,MOAT,5"),
		deliverOrders("Tue 09:00:00,1,Wed,B,D,MOAT,10", "Tue 09:00:00,2,Tue,D,B,MOAT,5", "Tue 09:00:00,3,Wed,D,A,MOAT,5"),
		defaults("Tue 12:00:00,B"))
	h.mustRun("Thu 16:30:00")

	h.wantReport("Tue", "deliver_orders", "2,dropped")
	h.wantReport("Wed", "deliver_orders", "1,dropped", "3,night")
	h.wantHoldings("MOAT,A,5", "MOAT,B,10")
	h.wantReport("Tue", "buy_ins", "A,KILN,Mon,100,100,open", "B,LOOM,Mon,50,50,expired")
	h.wantReport("Wed", "contracts", "A/buy-in,CLOSEOUT,A,KILN,100,10100.00")
	h.wantReport("Thu", "positions", "C,LOOM,-50", "CLOSEOUT,LOOM,50")
	for _, day := range []string{"Tue", "Wed", "Thu"} {
		h.wantSound(day, "B")
	}
}
