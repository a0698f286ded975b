package activities_test

import (
	"testing"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/domain/timetable"
)

func TestCallsFollowTheLatestPrice(t *testing.T) {
	t.Parallel()
	h := newRiskHouse(t)
	h.receive(prices("Tue,KILN,130"))
	// The volatility charge is 20,000, so a call takes a loss of 16,000.
	h.receive(
		trades("Mon 12:00:00,NYSE,T1,Mon,KILN,A,B,1000,100"),
		quotes("Tue 10:20:00,KILN,84.01", "Tue 11:00:00,KILN,84", "Tue 13:01:00,KILN,70", "Tue 14:15:00.000001,KILN,60"),
		deposits("Mon 08:00:00,A,70000", "Tue 15:00:00,A,-10000.01", "Tue 15:00:00,A,-10000"))
	h.mustRun("Tue 16:00:00")

	h.wantReport("Tue", "margin_calls", "11:00,A,16000.00", "14:30,A,24000.00", "16:00,B,30000.00")
	told := h.wantMail("Margin call",
		"Tue 11:00 A", "Tue 11:00 operators", "Tue 14:30 A", "Tue 14:30 operators", "Tue 16:00 B", "Tue 16:00 operators")
	h.wantPhrase(told[2], "has lost $24,000.00")
	h.wantPhrase(told[2], "Deposit that amount by 15:30")
	h.wantCodes("Tue", "3,INSUFFICIENT_DEPOSIT")
}

// newTurbulentHouse has a Tuesday with a call for each thing that can bring one, and quiet hours between them.
func newTurbulentHouse(t *testing.T) *house {
	t.Helper()
	h := newRiskHouse(t, "times.comparison_cutoff = '13:00'")
	listBonds(h)
	h.receive(prices("Fri,CORP,100", "Tue,KILN,40"))
	h.receive(
		trades(
			"Mon 12:00:00,NYSE,T1,Mon,KILN,A,B,1000,100",
			"Mon 12:00:00,NYSE,T2,Mon,LOOM,A,B,1,10",
			"Tue 11:20:00,NYSE,T3,Tue,KILN,D,B,1000,105",
			"Tue 11:20:00,NYSE,T4,Tue,LOOM,A,B,1,10.50"),
		financing("Mon 13:00:00,C,LOOM,100"),
		quotes("Tue 10:40:00,KILN,83"),
		// These are too far apart to compare before the cut-off.
		bonds("Tue 09:00:00,C,c1,,buy,B,CORP,1000000,1050008,Tue", "Tue 09:00:00,B,b1,,sell,C,CORP,1000000,1050000,Tue"),
		defaults("Tue 14:20:00,D"))
	h.change("Tue 15:20:00", "margin.intraday.minimum = 1")
	return h
}

func TestShortCutsChangeNoCall(t *testing.T) {
	t.Parallel()
	const end = "Tue 16:00:00"
	skips := func(h *house) int {
		return len(h.sql(`select key from tasks where key like '2026-03-03%' and result->>'skipped' = '1'`))
	}
	calls := []string{"10:45,A,17000.00", "11:30,D,22000.00", "13:15,C,50000.00", "16:00,A,42999.50"}
	usual := newTurbulentHouse(t)
	usual.mustRun(end)
	usual.wantReport("Tue", "margin_calls", calls...)
	if skips(usual) == 0 {
		t.Error("no check was skipped")
	}

	t.Run("no check is skipped", func(t *testing.T) {
		t.Parallel()
		h := newTurbulentHouse(t)
		h.mustRun("Tue 10:00:00")
		for _, step := range h.walker.Steps {
			if step.Name == timetable.IntradayCheck {
				h.receive(deposits(step.At.String() + ",B,0"))
			}
		}
		h.mustRun(end)
		h.wantReport("Tue", "margin_calls", calls...)
		if n := skips(h); n > 0 {
			t.Errorf("%d checks were skipped", n)
		}
	})

	want := usual.dump()
	t.Run("each step is on a new worker", func(t *testing.T) {
		t.Parallel()
		h := newTurbulentHouse(t)
		for h.mustRun("Tue 10:00:00"); h.walker.Steps[0].At <= h.instant(end); h.walker.Steps = h.walker.Steps[1:] {
			h.walker.Do = activities.New(h.books, nil)
			h.check(h.walker.Take(t.Context(), h.walker.Steps[0]))
		}
		h.wantBooks(want)
	})
}

func TestAnOffMarketGainBearsALossUntilItIsReversedOrPaidFor(t *testing.T) {
	t.Parallel()
	// A overpays B by 200,000, and is called for that on top of its 1,000. The trade comes to lose 500,000.
	for name, tt := range map[string]struct {
		then file
		want []string
	}{
		"the call is not met": {
			deposits("Mon 08:00:00,A,200999"), []string{"A,deposit,A,200999.00", "A,off_market,B,500000.00", "A,corporate,HOUSE,99001.00"},
		},
		"it was met beforehand": {deposits("Mon 08:00:00,A,201000"), []string{"A,deposit,A,201000.00", "A,corporate,HOUSE,599000.00"}},
		"it is met afterwards":  {deposits("Mon 12:00:00,A,201000"), []string{"A,deposit,A,201000.00", "A,corporate,HOUSE,599000.00"}},
		"the trade is reversed": {trades("Mon 12:00:00,NYSE,R1,Mon,,,,,,,T1"), []string{"A,corporate,HOUSE,300000.00"}},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			h := newRiskHouse(t, "times.intraday_every = 90", "default.liquidation_days = 1", "default.corporate_contribution = 1000000")
			h.receive(prices("Mon,KILN,70"))
			h.receive(
				trades("Mon 11:00:00,NYSE,T1,Mon,KILN,A,B,10000,120", "Mon 11:00:00,NYSE,T2,Mon,KILN,A,C,10000,100"),
				tt.then, defaults("Mon 15:00:00,A"))
			h.mustRun("Tue 00:00:00")
			h.wantReport("Mon", "off_market", "NYSE/T1,B,200000.00")
			h.wantReport("Mon", "margin_calls", "11:30,A,200000.00")
			h.wantReport("Mon", "losses", tt.want...)
		})
	}
}
