package activities_test

import (
	"testing"

	"github.com/novate-clearing/novate/internal/input"
)

func TestAThresholdChangesAtOnceAndATimeOnTheNextDay(t *testing.T) {
	t.Parallel()
	h := newFundHouse(t)
	h.receive(orders("Mon 11:59:59,A,E1,Mon,B,FUND,create,1,cash,1500"))
	h.change("Mon 12:00:00", "etf.threshold = 0.5\ntimes.etf_close = '22:00'")
	h.receive(orders(
		"Mon 12:00:01,A,E2,Mon,B,FUND,create,1,cash,1500",
		"Mon 23:00:00,A,E3,Mon,B,FUND,create,1,cash,1000",
		"Tue 21:30:00,A,E4,Tue,B,FUND,create,1,cash,1500",
		"Tue 23:00:00,A,E5,Tue,B,FUND,create,1,cash,1000"))
	h.mustRun("Wed 00:00:00")

	h.wantReport("Mon", "etf_orders", "A,E1,new,intraday,accepted,", "A,E2,new,intraday,rejected,NOT_CONFIRMED", "A,E3,new,supplemental,accepted,")
	h.wantReport("Tue", "etf_orders", "A,E4,new,supplemental,rejected,NOT_CONFIRMED", "A,E5,new,,rejected,CYCLE_CLOSED")
	h.wantMail("supplemental cycle", "Mon 23:30 A", "Mon 23:30 B", "Tue 22:00 A", "Tue 22:00 B")
	announced := h.wantMail("Settings have changed", "Mon 12:00 operators", "Mon 12:00 A", "Mon 12:00 B", "Mon 12:00 C", "Mon 12:00 D")
	h.wantPhrase(announced[1], "etf.threshold is 0.5, in place of 0.98, from Mon 12:00:00")
}

func TestARefusedChangeChangesNothing(t *testing.T) {
	t.Parallel()
	h := newFundHouse(t)
	h.change("Mon 09:00:00", week.Replace("etf.threshold = 0.5\ncalendar.no_settlement = [Tue]"))
	h.receive(orders("Mon 10:00:00,A,E1,Mon,B,FUND,create,1,cash,1500"))
	h.mustRun("Mon 11:30:00")
	h.wantReport("Mon", "rejects", "settings,1,BAD_FIELD")
	h.wantReport("Mon", "contracts", "A/E1,B,A,FUND,100,1500.00,Mon,Tue")
	h.wantMail("Settings have changed")
}

func TestABuyInOutlivesAnExpiryDayThatBecomesAHoliday(t *testing.T) {
	t.Parallel()
	h := newHouse(t)
	buyIns := table(input.Instructions, "received_at,member,cusip,instruction,quantity,price")
	h.receive(trades("Mon 10:00:00,NYSE,T1,Mon,KILN,A,B,100,20"), buyIns("Tue 17:00:00,A,KILN,buy_in,100"))
	h.change("Tue 18:00:00", week.Replace("calendar.no_trading = [Thu]\ncalendar.no_settlement = [Thu]"))
	h.receive(buyIns("2026-03-06 16:00:00,A,KILN,buy_in_executed,,21"))
	h.mustRun("2026-03-06 16:30:00")
	h.wantReport("2026-03-06", "contracts", "A/buy-in,B,A,KILN,100,2100.00")
}

func TestTradeForTradeOrdersLeaveANewHoliday(t *testing.T) {
	t.Parallel()
	h := newHouse(t, oneCheck)
	h.receive(table(input.Securities, "symbol,eligibility")("SOLO,trade_for_trade"))
	h.receive(trades("Mon 09:00:00,NYSE,T1,Mon,SOLO,A,B,10,7,Wed"))
	h.change("Mon 09:30:00", week.Replace("calendar.no_trading = [Wed]\ncalendar.no_settlement = [Wed]"))
	h.mustRun("Mon 10:00:00")
	h.wantReport("Thu", "balance_orders", "B,A,SOLO,10")

	h.receive(trades("Tue 09:00:00,NYSE,R1,Mon,,,,,,,T1"))
	h.mustRun("Thu 10:00:00")
	h.wantReport("Wed", "balance_orders")
	h.wantReport("Thu", "balance_orders", "B,A,SOLO,10", "A,B,SOLO,10")
}

func TestOrdersReturnWhenAHolidayIsWithdrawn(t *testing.T) {
	t.Parallel()
	h := newHouse(t, oneCheck)
	h.receive(table(input.Securities, "symbol,eligibility")("SOLO,trade_for_trade"))
	h.receive(trades("Mon 09:00:00,NYSE,T1,Mon,SOLO,A,B,10,7,Wed", "Mon 09:00:00,NYSE,T2,Mon,SOLO,A,B,20,7,Thu"))
	h.change("Mon 09:30:00", week.Replace("calendar.no_settlement = [Wed]"))
	h.change("Mon 09:40:00", "calendar.no_settlement = []")
	h.mustRun("Mon 10:00:00")
	h.wantReport("Wed", "balance_orders", "B,A,SOLO,10")
	h.wantReport("Thu", "balance_orders", "B,A,SOLO,20")
}
