package activities_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestARowIsRefusedAloneForItsSize(t *testing.T) {
	t.Parallel()
	h := newRiskHouse(t, oneCheck)
	h.receive(
		trades(
			"Mon 09:00:00,NYSE,MOST,Mon,KILN,A,B,1000000000,100",
			"Mon 09:00:00,NYSE,OWN,Mon,KILN,A,B,1000000000,100.01",
			"Mon 09:00:00,NYSE,LATEST,Mon,KILN,A,B,1000000001,0.01",
			"Mon 09:00:00,NYSE,OLD,2025-02-28,KILN,A,B,1,100",
			"Mon 09:00:00,NYSE,YEAR,2025-03-03,KILN,A,B,1,100",
			// A refused id is not used up. A resend and a reversal stand, though the price has risen since.
			"Mon 09:00:00,NYSE,OWN,Mon,KILN,A,B,1,100",
			"Mon 11:00:00,NYSE,MOST,Mon,KILN,A,B,1000000000,100",
			"Mon 11:00:00,NYSE,UNDO,Mon,,,,,,,MOST"),
		quotes("Mon 10:30:00,KILN,150"))
	h.mustRun("Tue 16:30:00")

	h.wantCodes("Mon", "3,TOO_LARGE", "4,TOO_LARGE", "5,BAD_TRADE_DATE")
	h.wantReport("Mon", "contracts", "NYSE/MOST", "NYSE/YEAR", "NYSE/OWN", "NYSE/UNDO")
}

func TestOrdersAndSubmissionsHaveTheSameLimits(t *testing.T) {
	t.Parallel()
	h := newFundHouse(t, oneCheck)
	listBonds(h)
	h.receive(
		orders(
			"Mon 10:00:00,A,MOST,Mon,B,FUND,create,1,cash,1000,10000000",
			"Mon 10:00:00,A,FEE,Mon,B,FUND,create,1,cash,1000,10000000.01",
			"Mon 10:00:00,A,CASH,Mon,B,FUND,create,1000,cash,100000000000.01",
			"Mon 10:00:00,A,UNITS,Mon,B,FUND,create,1000000000,cash,1000"),
		bonds("Mon 10:01:00,B,b1,,buy,C,CORP,200000000000,100000000000.01,Mon"))
	h.mustRun("Tue 16:30:00")

	h.wantColumns("Mon", "etf_orders", "order_id,code,value", "MOST,,1000.00", "FEE,TOO_LARGE,", "CASH,TOO_LARGE,", "UNITS,TOO_LARGE,")
	h.wantCodes("Mon", "3,TOO_LARGE", "4,TOO_LARGE", "5,TOO_LARGE", "2,TOO_LARGE")
}

func TestAFloodOfHugeTradesLeavesRoomForOrdinaryOnes(t *testing.T) {
	t.Parallel()
	h := newRiskHouse(t, oneCheck)
	flood := func(day string) (rows []string) {
		for i := range 2500 {
			rows = append(rows, fmt.Sprintf("%[1]s 09:00:00,NYSE,G%[2]d,%[1]s,KILN,A,B,1000000000,100", day, i))
		}
		return append(rows, day+" 09:00:01,NYSE,GOOD,"+day+",KILN,C,D,1000000,100")
	}
	h.receive(prices("Tue,KILN,103"))
	h.receive(trades(slices.Concat(flood("Mon"), flood("Tue"), []string{"Tue 09:30:00,NYSE,UNDO,Mon,,,,,,,G0"})...))
	h.mustRun("Thu 16:30:00")

	// Each takes $100 billion, and may take a hundredth of what is left of $200 trillion.
	if booked := h.columns("Mon", "contracts", "ref"); len(booked) != 1902 || booked[1901] != "NYSE/GOOD" {
		t.Errorf("Monday booked %d trades", len(booked))
	}
	h.wantAlert("Mon", "The books are nearly full, and large trades will be refused",
		"the latest was $100,000,000,000.00 of KILN; find the sender in the report contracts, and have its trades reversed")
	// Nothing was delivered, so the room is still taken. The flood can be undone, and valued.
	h.wantReport("Tue", "contracts", "NYSE/GOOD", "NYSE/UNDO")
	h.wantColumns("Wed", "positions", "price", "103.00", "103.00", "103.00", "103.00")
	h.wantSound("Wed")
}

func TestAPriceThatTheBooksCannotHoldIsRefused(t *testing.T) {
	t.Parallel()
	h := newRiskHouse(t, oneCheck)
	h.receive(
		trades(
			"Mon 09:00:00,NYSE,T1,Mon,KILN,A,B,1000000000,100",
			// LOOM has no close, so its latest contract prices it.
			"Mon 09:00:00,NYSE,T2,Mon,LOOM,A,B,1000000000000,0.0001",
			"Mon 09:00:00,NYSE,T3,Mon,LOOM,C,D,1,1000000000"),
		quotes("Mon 09:30:00,KILN,1000000000", "Mon 09:30:00,KILN,1000", "Mon 09:31:00,KILN,100"))
	h.mustRun("Tue 00:00:00")
	h.receiveAt("Tue 01:00:00", prices("Mon,KILN,485000000", "Wed,KILN,485000000", "2026-01-05,KILN,485000000"))
	h.mustRun("Thu 16:30:00")

	h.wantCodes("Mon", "4,TOO_LARGE", "2,TOO_LARGE")
	h.wantCodes("Tue", "2,TOO_LARGE")
	// One that is sent ahead is judged when its day opens.
	h.wantCodes("Wed", "0,TOO_LARGE")
	h.wantAlert("Wed", "Closes that were sent ahead are too high for the books, and are rejected", "KILN at 485000000.00 on 2026-03-04")
	h.wantColumns("Thu", "positions", "member,cusip,price", "A,KILN,100.00", "B,KILN,100.00", "A,LOOM,0.0001", "B,LOOM,0.0001")
}

func TestAWildPriceElsewhereRefusesNoOrdinaryTrade(t *testing.T) {
	t.Parallel()
	h := newRiskHouse(t, oneCheck, "cns.assume_delivery = true")
	h.receive(prices("Thu,KILN,1000000000"))
	h.receive(trades(
		"Mon 09:00:00,NYSE,T1,Mon,KILN,A,B,5000,100", "Mon 09:00:00,NYSE,T2,Mon,LOOM,A,B,1,1000000000", "Mon 09:00:00,NYSE,T3,Mon,LOOM,A,B,5000,10"))
	h.mustRun("Mon 16:30:00")
	h.wantCodes("Mon")
}

// Trades that net to nothing leave room for any price, until one is reversed or valued alone.
func TestWhatNetsToNothingCannotOverflowLater(t *testing.T) {
	t.Parallel()
	h := newRiskHouse(t, oneCheck, "default.liquidation_days = 1")
	h.receive(prices("Fri,LOOM,10"))
	h.receive(
		trades(
			"Mon 09:00:00,NYSE,K1,Mon,KILN,C,B,100000000,100,Thu", "Mon 09:00:00,NYSE,K2,Mon,KILN,B,C,100000000,100,Thu",
			"Mon 09:00:00,NYSE,L1,Mon,LOOM,A,B,100000000,12,Thu", "Mon 09:00:00,NYSE,L2,Mon,LOOM,B,A,100000000,10,Thu",
			"Tue 09:30:00,NYSE,UNDO,Mon,,,,,,,K2"),
		quotes("Tue 09:00:00,KILN,1000000000"), defaults("Tue 11:00:00,A"))
	h.receiveAt("Tue 12:00:00", prices("Tue,LOOM,1000000000"))
	h.mustRun("Wed 00:00:00")
	h.wantCodes("Tue", "6,TOO_LARGE", "2,TOO_LARGE")
}

func TestAWildHistoryCapsARequirementAndStopsNothing(t *testing.T) {
	t.Parallel()
	h := newRiskHouse(t, oneCheck)
	h.receive(prices("2024-01-02,KILN,100", "2026-02-02,KILN,0.000000001", "2026-02-03,KILN,1000000000"))
	h.receive(trades("Mon 09:00:00,NYSE,T1,Mon,KILN,A,B,1000,100,Thu"))
	h.receiveAt("Tue 12:00:00", prices("2026-02-02,KILN,100", "2026-02-03,KILN,100"))
	h.change("Tue 12:00:00", "margin.mrd.multiple = 1.5")
	h.mustRun("Wed 10:00:00")

	const ceiling = "100000000000000.00"
	h.wantColumns("Tue", "margin", "member,requirement", "A,"+ceiling, "B,"+ceiling, "C,1000.00", "D,1000.00")
	if alert := h.alerts("Tue")[0]; !strings.Contains(alert.Subject, "ceiling") || alert.Message != "A; B" {
		t.Errorf("the first alert is %+v", alert)
	}
	// Once it is corrected, the day at the ceiling leaves no trace.
	h.wantColumns("Wed", "margin", "member,volatility,mrd", "A,14000.00,661.45", "B,14000.00,661.45", "C,0.00,0.00", "D,0.00,0.00")
}
