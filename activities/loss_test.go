package activities_test

import (
	"testing"

	"github.com/novate-clearing/novate/internal/input"
)

func TestACounterpartyThatHasDefaultedBearsNoPortionItself(t *testing.T) {
	t.Parallel()
	// B sells to A at 120, and buys from C at 100. Everything closes at 90.
	for name, tt := range map[string]struct {
		defaults file
		want     []string
	}{
		// B's own portfolio gains 200,000, against which its portion is set.
		"its own loss is still to come": {
			defaults("Mon 12:00:00,A", "Mon 13:00:00,B"), []string{"A,off_market,B,300000.00", "B,corporate,HOUSE,100000.00"},
		},
		"its own loss has been allocated": {defaults("Mon 12:00:00,B", "Mon 13:00:00,A"), []string{"A,corporate,HOUSE,300000.00"}},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			h := newRiskHouse(t, oneCheck, "default.liquidation_days = 1", "default.corporate_contribution = 1000000")
			h.receive(prices("Mon,KILN,90"))
			h.receive(trades("Mon 11:00:00,NYSE,T1,Mon,KILN,A,B,10000,120", "Mon 11:00:00,NYSE,T2,Mon,KILN,B,C,10000,100"), tt.defaults)
			h.mustRun("Tue 00:00:00")
			h.wantReport("Mon", "losses", tt.want...)
		})
	}
}

func TestABondTradeIsReversedOnceWhateverTheToleranceBecomes(t *testing.T) {
	t.Parallel()
	h := newBondHouse(t)
	h.receiveApart(
		"Mon 09:00:00,A,a1,,sell,B,CORP,100000,100000,Mon,,,yes", "Mon 09:00:00,B,b1,,buy,A,CORP,100000,100000,Mon,,,yes",
		"Mon 09:10:00,A,a2,,buy,B,CORP,100000,100008,Mon,,,,yes", "Mon 09:10:00,B,b2,,sell,A,CORP,100000,100008,Mon,,,,yes")
	h.change("Mon 09:15:00", "comparison.end_of_day_tolerance = 5")
	h.receiveApart("Mon 09:20:00,A,a3,,buy,B,CORP,100000,100000,Mon,,,,yes")
	h.mustRun("Mon 10:00:00")
	h.wantCodes("Mon", "2,UNKNOWN_ORIGINAL")
	h.wantColumns("Mon", "comparison", "xref,ref,route", "a1,A/a1,comparison_only", "b1,A/a1,comparison_only", "a2,B/b2,cns", "b2,B/b2,cns")
}

func TestMarginPaidAfterANewHolidayEndsAFlag(t *testing.T) {
	t.Parallel()
	h := newRiskHouse(t, oneCheck, "default.liquidation_days = 1", "default.corporate_contribution = 9000000")
	h.receive(prices("Thu,KILN,1"), trades("Mon 11:00:00,NYSE,T1,Mon,KILN,A,C,20000,120,Wed"))
	h.change("Mon 12:00:00", week.Replace("calendar.no_trading = [Wed]\ncalendar.no_settlement = [Wed]"))
	h.receive(deposits("Thu 09:00:00,A,2000000"), defaults("Thu 11:00:00,A"))
	h.mustRun("2026-03-06 00:00:00")
	h.wantReport("Thu", "losses", "A,deposit,A,2000000.00", "A,corporate,HOUSE,380000.00")
}

func TestADefaultersGuaranteedOrdersAreIssuedAgain(t *testing.T) {
	t.Parallel()
	h := newHouse(t, oneCheck)
	h.receive(table(input.Securities, "symbol,eligibility")("SOLO,trade_for_trade"), prices("Fri,MOAT,7"))
	h.receive(
		trades(
			"Mon 09:00:00,NYSE,PAST,Fri,MOAT,A,B,1,7",
			"Mon 10:00:00,NYSE,NETTED,Mon,MOAT,A,B,10,7",
			"Mon 10:00:00,NYSE,ALONE,Mon,SOLO,A,B,20,7",
			"Mon 21:00:00,NYSE,LATE,Mon,MOAT,C,A,30,7"),
		defaults("Tue 09:00:00,A"))
	h.mustRun("Tue 16:30:00")

	h.wantReport("Mon", "balance_orders", "B,A,MOAT,1")
	h.wantReport("Tue", "balance_orders", "B,A,SOLO,20", "B,CLOSEOUT,MOAT,10", "CLOSEOUT,C,MOAT,30")
	told := h.wantMail("are issued again", "Tue 09:00 B", "Tue 09:00 C")
	h.wantPhrase(told[0], "On Tue, deliver 10 of MOAT to CLOSEOUT, against $70.00.")
	h.wantPhrase(told[1], "On Tue, receive 30 of MOAT from CLOSEOUT, against $210.00.")
}
