package activities_test

import (
	"testing"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/domain/exposure"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/internal/input"
)

func TestASellerIsCalledOnlyForWhatItHasNotDelivered(t *testing.T) {
	t.Parallel()
	h := newRiskHouse(t, "times.intraday_every = 60", "margin.intraday.threshold = 0")
	h.receive(
		trades("Mon 09:00:00,NYSE,T1,Mon,KILN,A,B,10000,100"),
		// The last delivery comes between two checks.
		holdings("Mon 09:00:00,B,KILN,4000", "Tue 11:30:00,B,KILN,5000"),
		quotes("Tue 10:30:00,KILN,110", "Tue 11:45:00,KILN,180", "Tue 12:30:00,KILN,90"))
	h.mustRun("Tue 13:00:00")
	// A has not paid for what it received, so all of its purchase is at risk.
	h.wantReport("Tue", "margin_calls", "11:00,B,60000.00", "12:00,B,20000.00", "13:00,A,100000.00")
}

func TestTheForecastIsTheNextMorningsRequirement(t *testing.T) {
	t.Parallel()
	h := newRiskHouse(t, oneCheck, "margin.fails.first_age = 1")
	h.receive(prices("Fri,MOAT,7", "Mon,KILN,104", "Tue,KILN,104"))
	h.receive(
		trades(
			"Mon 09:00:00,NYSE,T0,Fri,KILN,D,B,500,100", "Mon 09:00:00,NYSE,T1,Mon,KILN,A,B,9000,100",
			"Mon 09:00:00,NYSE,T2,Mon,MOAT,A,C,9000,7", "Tue 09:00:00,NYSE,T3,Tue,KILN,C,A,700,101"),
		holdings("Mon 17:00:00,B,KILN,5000"),
		financing("Tue 09:00:00,C,KILN,300"))

	members := []member.ID{"A", "B", "C", "D"}
	forecasts := map[string][]string{}
	for _, at := range []string{"Tue 10:00:00", "Tue 16:30:00", "Tue 21:00:00"} {
		h.mustRun(at)
		for _, id := range members {
			f, err := activities.ForecastMargin(t.Context(), h.do, id, func(member.Roll, exposure.Prices) ([]margin.Position, error) { return nil, nil })
			h.check(err)
			forecasts[at] = append(forecasts[at], f.Before.Total.String())
		}
	}
	h.mustRun("Wed 07:05:00")
	for at, forecast := range forecasts {
		t.Log("as forecast at", at)
		h.wantColumns("Wed", "margin", "published", forecast...)
	}
}

func TestTheProjectionAndTheNetSummary(t *testing.T) {
	t.Parallel()
	h := newRiskHouse(t, oneCheck)
	h.receive(table(input.Securities, "symbol,eligibility")("SOLO,trade_for_trade"))
	h.receive(trades(
		"Mon 09:00:00,NYSE,FAIL,Fri,KILN,A,B,100,100",
		"Mon 09:00:00,NYSE,T1,Mon,KILN,B,A,30,100", "Mon 09:00:00,ARCA,T1,Mon,KILN,C,A,70,101",
		"Mon 09:00:00,NYSE,LATER,Mon,KILN,C,D,5,100,Wed", "Mon 09:00:00,NYSE,APART,Mon,SOLO,C,D,4,2.125",
		"Mon 16:30:01,NYSE,AFTER,Mon,KILN,C,D,9,100"))
	h.mustRun("Mon 20:00:00")

	h.wantReport("Mon", "projection", "A,KILN,100,-100,0", "B,KILN,-100,30,-70", "C,KILN,0,70,70")
	h.wantView("A", "Mon", "trade_summary_net", "1,A,KILN,Mon,cns,100,10000.00", "1,A,KILN,Tue,cns,-100,-10070.00")
	h.wantView("D", "Mon", "trade_summary",
		"1,D,KILN,Wed,cns,NYSE,0,5,-5,-500.00,,,", "1,D,SOLO,Tue,trade_for_trade,NYSE,0,4,-4,-8.50,C,2.125,NYSE/APART")
}
