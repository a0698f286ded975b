package margin

import (
	"math"
	"testing"

	"github.com/novate-clearing/novate/domain/security"
)

func pastOf(days int, all ...listing) *Past {
	h := NewLongHistory(cal, cal.AddTradingDays(monday, 1-days), monday)
	securities, _ := fill(h, days, all)
	return NewPast(rules, securities, h)
}

func stakeOf(id security.ID, dollars float64) Position {
	return Position{Security: id, Book: CNS, Amount: usd(dollars)}
}

func TestBacktestSeesACrashFromThreeDays(t *testing.T) {
	past := pastOf(300, listing{equity("X", 10e9), deep, until(10, 125)})
	b := past.Backtest(firm, []Position{stakeOf("X", 4e5), stakeOf("X", 6e5)}, 0, 0)
	if b.Observations != 300-254-2 || b.Exceptions != 3 || len(b.Worst) != 3 {
		t.Fatalf("got %+v", b)
	}
	// The charge of the crash's own day cannot know of it.
	if want := (Observation{cal.AddTradingDays(monday, -9), usd(140_000), usd(200_000)}); b.Worst[2] != want {
		t.Errorf("got %+v, want %+v", b.Worst[2], want)
	}
	if b := past.Backtest(firm, []Position{stakeOf("X", -1e6)}, monday-14, monday-8); b.Observations != 4 || b.Exceptions != 0 {
		t.Errorf("a short, over a week with a holiday: got %+v", b)
	}
}

func TestBacktestChargesAsAssessDoes(t *testing.T) {
	wander := func(back int) float64 { return 100 + 9*math.Sin(float64((back-3)*(back-3))) }
	b := pastOf(300, listing{equity("X", 1e9), deep, wander}).Backtest(firm, []Position{stakeOf("X", 1e6)}, 0, 0)
	// The last observation's window ends three days back.
	m := marketOf([]listing{{equity("X", 1e9), deep, func(back int) float64 { return wander(back + 3) }}}, nil)
	want := m.Assess(firm, []Position{{Security: "X", Book: CNS, Quantity: 10_000}}).Volatility
	if got := b.Days[len(b.Days)-1].Charge; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestBacktestTakesInANewListing(t *testing.T) {
	old := listing{security.Security{ID: "OLD", Type: security.UnitTrust}, 0, flat(10)}
	past := pastOf(600, old, listing{equity("NEW", 10e9), deep, until(300, 0)})
	days := past.Backtest(firm, []Position{stakeOf("OLD", 100), stakeOf("NEW", 1000)}, 0, 0).Days
	const listed = 300 - 254
	for day, want := range map[int]float64{listed: 4, listed + 1: 204, listed + 253: 204, listed + 254: 144} {
		wantAmount(t, days[day].Date.String(), days[day].Charge, want)
	}
	if w := past.Warnings("NEW"); len(w) != 1 || w[0].Code != ShortHistory {
		t.Errorf("got %v", w)
	}
}

func TestKupiec(t *testing.T) {
	for exceptions, want := range map[int]Kupiec{
		0: {2.5, 5.0252, 0.0250, Conservative},
		4: {2.5, 0.7691, 0.3805, Consistent},
		7: {2.5, 5.4970, 0.0190, Insufficient},
	} {
		got := kupiec(250, exceptions, 0.99)
		if math.Abs(got.Expected-want.Expected)+math.Abs(got.Statistic-want.Statistic)+math.Abs(got.PValue-want.PValue) > 2e-4 || got.Verdict != want.Verdict {
			t.Errorf("%d exceptions in 250: got %+v, want %+v", exceptions, got, want)
		}
	}
}
