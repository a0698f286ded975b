package activities_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"go.temporal.io/sdk/temporal"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/domain/timetable"
	"github.com/novate-clearing/novate/internal/input"
)

// busyWeek gives every activity something to do.
func busyWeek(h *house) {
	h.receive(prices("Fri,KILN,19", "Mon,KILN,21", "Tue,KILN,18"))
	h.receive(
		holdings("Mon 08:00:00,C,KILN,40", "Tue 09:00:00,C,KILN,30", "Tue 09:30:00,D,KILN,-1"),
		trades(
			"Mon 10:00:00,NYSE,T1,Mon,KILN,A,C,100,20",
			"Mon 12:00:00,NYSE,T2,Mon,KILN,B,C,30,20",
			"Mon 22:00:00,NYSE,T3,Mon,LOOM,A,D,10,5",
			"Mon 22:00:00,NYSE,T4,Mon,MOAT,A,D,10,7"),
		instructions("Tue 08:00:00,A,KILN,reorg,Tue,20"))
	h.receive(
		trades("Tue 10:00:00,NYSE,T1,Mon,KILN,A,C,100,20", "Tue 10:00:00,NYSE,R3,Mon,,,,,,,T3"),
		holdings("Wed 15:00:00,C,KILN,60"))
}

// busyFund does so for the ETF cycles.
func busyFund(h *house) {
	listFund(h)
	h.receive(
		orders(
			"Mon 09:00:00,A,E1,Mon,B,FUND,create,1,,10,5",
			"Mon 09:01:00,A,E1,Mon,B,FUND,create,2,,10,5",
			"Mon 09:02:00,A,E2,Mon,B,FUND,create,1,cash,5000,5,Mon",
			"Mon 15:00:00,A,E3,Mon,B,FUND,create,1,cash,5000,5",
			"Mon 15:00:00,A,E4,Mon,B,FUND,create,1,cash,5000,5",
			"Mon 20:15:00,A,E5,,B,FUND,create,2,,20,5,,correction,E1"),
		decisions("Mon 16:00:00,A,E3,confirm"))
	h.change("Tue 12:00:00", "etf.threshold = 0.5")
}

// busyBonds does so for comparison and balance orders.
func busyBonds(h *house) {
	listBonds(h)
	h.receive(
		bonds(
			"Mon 10:00:00,A,a1,,buy,B,CORP,1000,990,Mon", "Mon 10:01:00,B,b1,,sell,A,CORP,1000,990,Mon",
			"Mon 10:02:00,A,a2,,buy,B,CORP,500,490,Mon", "Mon 10:03:00,B,b2,,sell,A,CORP,500,495,Mon",
			"Mon 10:04:00,A,a3,,buy,B,MUNI,5000,5000,Mon", "Mon 20:10:00,B,a3,dk,,A"),
		trades("Mon 10:05:00,NYSE,M1,Mon,MOAT,B,C,10,7", "Mon 10:06:00,NYSE,M2,Mon,MOAT,D,B,10,8"))
}

// busyRisk does so for margin, with a member of its own to default.
func busyRisk(h *house) {
	h.receive(table(input.Members, "member")("X"), table(input.Securities, "symbol")("PIER"), prices("Fri,PIER,100", "Tue,PIER,90"))
	h.change("Mon 08:00:00", "default.liquidation_days = 1")
	h.receive(
		deposits("Mon 08:00:00,X,5000", "Mon 10:30:00,X,-1"),
		trades("Mon 11:00:00,NYSE,P1,Mon,PIER,X,B,10000,120"),
		quotes("Mon 13:00:00,PIER,95"),
		financing("Mon 14:00:00,C,PIER,100"),
		charges("Mon 14:00:00,D,special,1000,a thin book"),
		defaults("Tue 09:00:00,X"))
}

func TestAWeekSettles(t *testing.T) {
	t.Parallel()
	h := newHouse(t)
	busyWeek(h)
	h.mustRun("Thu 00:00:00")

	h.wantReport("Mon", "trade_summary",
		"1,A,KILN,Tue,cns,NYSE,100,0,100,2000.00", "1,C,KILN,Tue,cns,NYSE,0,100,-100,-2000.00",
		"2,B,KILN,Tue,cns,NYSE,30,0,30,600.00", "2,C,KILN,Tue,cns,NYSE,0,30,-30,-600.00",
		"3,A,LOOM,Tue,cns,NYSE,10,0,10,50.00", "3,A,MOAT,Tue,balance_order,NYSE,10,0,10,70.00",
		"3,D,LOOM,Tue,cns,NYSE,0,10,-10,-50.00", "3,D,MOAT,Tue,balance_order,NYSE,0,10,-10,-70.00")
	h.wantReport("Tue", "rejects", "holdings.csv,4,INSUFFICIENT_HOLDINGS")
	h.wantReport("Tue", "movements", "night,A,KILN,10", "night,B,KILN,30", "night,C,KILN,-40", "day,A,KILN,30", "day,C,KILN,-30")
	h.wantReport("Tue", "positions", "A,KILN,60,1,21.00,1260.00", "C,KILN,-60,1,21.00,-1260.00")
	h.wantReport("Tue", "settlement",
		"A,0.00,2000.00,0.00,1260.00,740.00", "B,0.00,600.00,0.00,0.00,600.00", "C,0.00,-2600.00,0.00,-1260.00,-1340.00")
	h.wantReport("Wed", "night_cycle", "2,0,0")
	h.wantReport("Wed", "positions")
	h.wantReport("Wed", "settlement", "A,1260.00,0.00,0.00,0.00,1260.00", "C,-1260.00,0.00,0.00,0.00,-1260.00")
}

func TestActivitiesThatRunAgainHaveOneEffect(t *testing.T) {
	t.Parallel()
	once, again := newHouse(t), newHouse(t)
	again.stutter = true
	for _, h := range []*house{once, again} {
		busyWeek(h)
		busyFund(h)
		busyBonds(h)
		busyRisk(h)
		h.mustRun("Wed 12:00:00")
	}
	again.wantReport("Mon", "etf_orders",
		"A,E1,new,intraday,accepted,", "A,E1,new,intraday,rejected,DUPLICATE_ID", "A,E2,new,intraday,rejected,SAME_DAY_CUTOFF",
		"A,E3,new,primary,accepted,", "A,E4,new,primary,rejected,NOT_CONFIRMED", "A,E5,correction,supplemental,accepted,")
	again.wantReport("Tue", "comparison", "A,a3,dk")
	again.wantReport("Tue", "balance_orders",
		"B,A,CORP,500,495.00,trade_for_trade", "C,D,MOAT,10,80.00,netted", "D,A,MOAT,10,70.00,late")
	again.wantReport("Mon", "margin_calls", "11:00,X,200000.00", "13:00,X,50000.00")
	again.wantReport("Tue", "losses", "X,deposit,X", "X,off_market,B")
	want := once.dump()
	again.wantBooks(want)

	// A worker that was given up for lost may still run its activity, days later.
	for _, rerun := range again.reruns {
		again.check(rerun())
	}
	again.wantBooks(want)
}

func TestWorkOutOfTurnIsRefused(t *testing.T) {
	t.Parallel()
	h := newHouse(t)
	refused := func(err error, want string) {
		t.Helper()
		if err == nil || !strings.Contains(err.Error(), week.Replace(want)) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	_, err := h.do.OpenDay(t.Context(), h.date("Tue"))
	refused(err, "the next business day is Mon")

	h.mustRun("Mon 06:30:00")
	h.receive(trades("Mon 12:00:00,NYSE,T1,Mon,KILN,A,B,100,20"))
	before := h.dump()
	_, err = h.do.OpenDay(t.Context(), h.date("Tue"))
	refused(err, "before Mon has ended")
	early := h.walker.Steps[0]
	early.At--
	for _, step := range slices.Concat([]timetable.Step{early}, h.walker.Steps[1:]) {
		refused(h.walker.Take(t.Context(), step), "out of turn")
	}
	noted := h.sql(`with noted as (select * from steps where halted), cleared as (update steps set failure = '', halted = false where halted)
		select name || ': ' || failure from noted`)
	if len(noted) != 1 || !strings.HasPrefix(noted[0], "margin_publish: the books are behind Temporal") {
		t.Errorf("the steps' failures are %q", noted)
	}
	h.wantBooks(before)

	h.mustRun("Tue 00:00:00")
	h.wantReport("Mon", "contracts", "NYSE/T1")
}

// A failover can lose one activity's commit in the middle of a cycle.
func TestACycleDoesNotGoOnWithoutItsEarlierParts(t *testing.T) {
	t.Parallel()
	h, ctx := newHouse(t), t.Context()
	busyWeek(h)
	h.mustRun("Mon 20:29:00")
	night := h.walker.Steps[0]
	lacks := func(part string, err error) {
		t.Helper()
		if failure, ok := errors.AsType[*temporal.ApplicationError](err); !ok || !failure.NonRetryable() || !strings.Contains(failure.Message(), part) {
			t.Fatalf("got %v, want a halt for want of %q", err, part)
		}
	}
	_, err := h.do.NetAndAllocate(ctx, night, activities.Group{From: "A", To: "Z"})
	lacks("groups", err)
	groups, err := h.do.GroupSecurities(ctx, night)
	h.check(err)
	_, err = h.do.IssueBalanceOrders(ctx, night)
	lacks("from KILN", err)
	tally, err := h.do.NetAndAllocate(ctx, night, groups[0])
	h.check(err)
	_, err = h.do.FinishNightCycle(ctx, night, tally)
	lacks("balance orders", err)
	h.mustRun("Tue 00:00:00")
}

func TestTamperedBooksStopTheStep(t *testing.T) {
	t.Parallel()
	const (
		extraLong  = `update cns_books set positions[1] = positions[1] + 1 where cusip = 'KILN'`
		extraShort = `update cns_books set positions[1] = positions[1] - 1 where cusip = 'KILN'`
	)
	for name, tt := range map[string]struct{ setting, after, tamper, step, want string }{
		"a position, before a cycle": {
			after: "Tue 00:30:00", tamper: extraLong, step: "Tue 06:30:00", want: "KILN sum to 1",
		},
		"a position, before an input's pass": {
			after: "Tue 07:05:00", tamper: extraShort, step: "Tue 10:00:00", want: "KILN sum to -1",
		},
		"a position, before money settlement": {
			after: "Tue 16:00:00", tamper: extraLong, step: "Tue 16:30:00", want: "KILN sum to 1",
		},
		"a short that assumed delivery would wipe out": {
			setting: "cns.assume_delivery = true",
			after:   "Tue 07:05:00", tamper: extraShort, step: "Tue 10:00:00", want: "KILN sum to -1",
		},
		"a holding": {
			after: "Tue 16:00:00", tamper: `update cns_books set holdings[1] = -1 where cusip = 'KILN'`, step: "Tue 16:30:00", want: "A holds -1",
		},
		"a net, before it is posted": {
			after: "Tue 00:30:00", tamper: `update nets set amounts_cents[1] = 1 where cusip = 'LOOM'`, step: "Tue 06:30:00", want: "contracts in LOOM",
		},
		"a net, before it is paid for": {
			after: "Tue 16:00:00", tamper: `update nets set amounts_cents[1] = 1 where cusip = 'KILN'`, step: "Tue 16:30:00", want: "money settlement",
		},
		"a net that missed its cycle": {
			after: "Tue 16:00:00", tamper: `update nets set posted = false`, step: "Tue 16:30:00", want: "no cycle has posted",
		},
		"lost prices": {
			after: "Tue 16:00:00", tamper: `delete from closes`, step: "Tue 16:30:00", want: "neither a close nor a contract",
		},
		"a value too large to hold": {
			after: "Tue 16:00:00", tamper: `update cns_books set positions = '{1000000000000000000,0,-1000000000000000000,0}' where cusip = 'KILN'`,
			step: "Tue 16:30:00", want: "too large",
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			h := newHouse(t, tt.setting)
			busyWeek(h)
			h.mustRun(tt.after)
			if step := h.walker.Steps[0]; step.Name == timetable.DayCycleOpen {
				// Grouping is an activity of its own, and rightly commits.
				_, err := h.do.GroupSecurities(t.Context(), step)
				h.check(err)
			}
			h.sql(tt.tamper)
			before, alerted := h.dump(), len(h.alerts("Tue"))

			err := h.runTo(tt.step)
			failure, ok := errors.AsType[*temporal.ApplicationError](err)
			if !ok || !failure.NonRetryable() || !strings.Contains(failure.Message(), tt.want) {
				t.Fatalf("got %v, want a non-retryable error with %q", err, tt.want)
			}
			if alerts := h.alerts("Tue")[alerted:]; len(alerts) != 1 || alerts[0].Message != failure.Message() {
				t.Errorf("got the alerts %+v", alerts)
			}
			// The step says why it failed, and nothing else has changed.
			if noted := h.sql(`with noted as (select * from steps where halted), cleared as (update steps set failure = '', halted = false where halted)
				select failure from noted`); len(noted) != 1 || !strings.Contains(noted[0], tt.want) {
				t.Errorf("the steps' failures are %q", noted)
			}
			h.wantBooks(before)
		})
	}
}
