package activities_test

import (
	"errors"
	"reflect"
	"slices"
	"testing"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

var (
	quotes    = table(input.Quotes, "received_at,cusip,price")
	deposits  = table(input.Deposits, "received_at,member,amount")
	financing = table(input.SFT, "received_at,member,cusip,quantity")
	charges   = table(input.Charges, "received_at,member,charge,amount,reason")
	defaults  = table(input.Defaults, "received_at,member")
)

// oneCheck keeps a day short, with a single intraday check at the close.
const oneCheck = "times.intraday_every = 360"

// newRiskHouse has requirements that can be worked out by eye: 20% of KILN, which closed at 100 and has no history, or else 1,000.
func newRiskHouse(t *testing.T, setting ...string) *house {
	t.Helper()
	h := newHouse(t, append(setting, "margin.minimum = 1000", "margin.mrd.multiple = 0")...)
	h.receive(prices("Fri,KILN,100"))
	return h
}

// wantAlert checks the messages of a day's alerts with a subject.
func (h *house) wantAlert(day, subject string, want ...string) {
	h.t.Helper()
	var got []string
	for _, a := range slices.DeleteFunc(h.alerts(day), func(a store.Alert) bool { return a.Subject != subject }) {
		got = append(got, a.Message)
	}
	if !slices.Equal(got, want) {
		h.t.Errorf("%s on %s: %q, want %q", subject, day, got, want)
	}
}

func TestTheLaterRequirementFallsDueWhetherLowerOrHigher(t *testing.T) {
	t.Parallel()
	h := newRiskHouse(t, oneCheck)
	h.receive(
		deposits("Mon 08:00:00,A,1000", "Mon 08:00:00,B,20000", "Mon 08:00:00,C,4000", "Tue 10:00:00,D,10000", "Tue 10:00:01,C,6000"),
		trades(
			"Mon 12:00:00,NYSE,T1,Mon,KILN,A,B,1000,100",
			"Mon 12:00:00,NYSE,T2,Mon,KILN,C,D,500,100",
			"Tue 09:00:00,NYSE,R1,Mon,,,,,,,T1",
			"Tue 09:00:00,NYSE,T3,Mon,KILN,C,D,500,100",
			"Tue 09:45:00,NYSE,T4,Tue,KILN,A,B,700,100"))
	h.mustRun("Tue 16:00:00")

	h.wantColumns("Tue", "margin", "member,volatility,published,requirement,deposit,deficit",
		"A,0.00,20000.00,1000.00,1000.00,0.00",
		"B,0.00,20000.00,1000.00,20000.00,0.00",
		"C,20000.00,10000.00,20000.00,4000.00,16000.00",
		"D,20000.00,10000.00,20000.00,10000.00,10000.00")
	risen := h.wantMail("has risen to $20,000.00", "Tue 10:00 C", "Tue 10:00 D")
	h.wantPhrase(risen[0], "Your deposit is $4,000.00, so $16,000.00 is due now")
	told := h.wantMail("is due by 10:00 on 2026-03-03", "Tue 07:05 A", "Tue 07:05 C", "Tue 07:05 D")
	h.wantPhrase(told[0], "Your requirement is $20,000.00, and your deposit $1,000.00")
	h.wantAlert("Tue", "Clearing Fund deposits are short", "C $16,000.00; D $10,000.00")
}

func TestAWithdrawalMustLeaveTheLatestFigure(t *testing.T) {
	t.Parallel()
	h := newRiskHouse(t, oneCheck)
	h.receive(
		trades("Mon 12:00:00,NYSE,T1,Mon,KILN,A,B,1000,100", "Tue 09:00:00,NYSE,R1,Mon,,,,,,,T1"),
		deposits(
			"Mon 08:00:00,A,50000",
			"Mon 17:00:00,A,-49000.01", // Monday's 1,000
			"Mon 17:00:00,A,-20000",
			"Tue 09:30:00,A,-10000.01", // the published 20,000, though the trade is reversed
			"Tue 10:00:01,A,-29000",
			"Tue 10:00:02,A,-0.01"))
	h.mustRun("Wed 10:00:00")
	h.wantCodes("Mon", "3,INSUFFICIENT_DEPOSIT")
	h.wantCodes("Tue", "5,INSUFFICIENT_DEPOSIT", "7,INSUFFICIENT_DEPOSIT")
	h.wantColumns("Wed", "margin", "member,deposit", "A,1000.00", "B,0.00", "C,0.00", "D,0.00")
}

func TestTheLiquidityNeedIsByFamily(t *testing.T) {
	t.Parallel()
	const short = "Liquid resources would fall short on a default"
	h := newRiskHouse(t, oneCheck, "liquidity.other_resources = 100000")
	h.receive(table(input.Members, "member,family")("A,AB", "B,AB"))
	h.receive(
		deposits("Mon 08:00:00,D,4000"),
		trades("Mon 12:00:00,NYSE,T1,Mon,KILN,A,C,1000,100", "Mon 12:00:00,NYSE,T2,Mon,LOOM,B,A,500,10,Thu", "Mon 12:00:00,NYSE,T3,Mon,LOOM,D,C,1,10"))
	h.mustRun("Tue 07:05:00")
	h.wantAlert("Mon", short)
	h.wantReport("Tue", "liquidity", "AB,105000.00,104000.00,1000.00", "C,0.00,104000.00,0.00", "D,10.00,104000.00,0.00")
	h.wantAlert("Tue", short, "AB $1,000.00")
}

func TestABacktestingChargeIsToldOnThe25thAndHoldsForTheNextMonth(t *testing.T) {
	t.Parallel()
	h := newRiskHouse(t, oneCheck)
	// A's purchase never arrives. Three days see it lose 50,000 against a cover of 20,000.
	h.receive(prices("2026-03-10,KILN,50"))
	h.receive(
		trades("Mon 12:00:00,NYSE,T1,Mon,KILN,A,B,1000,100"),
		charges("2026-03-24 17:00:00,A,intraday_backtesting,40000,ahead of the review", "2026-04-01 17:00:00,A,backtesting,5000,the position is hedged"))
	h.mustRun("2026-04-02 07:05:00")

	// The intraday charge is lower than the operator's, and so is no news.
	told := h.wantMail("backtesting charge", "Wed 07:05 A")
	h.wantPhrase(told[0], "a backtesting charge of $30,000.00 on every day of April 2026")
	h.wantPhrase(told[0], "the review of 2026-03-25")
	for day, want := range map[string]string{
		"2026-03-24": "A,0.00,0.00", "2026-03-31": "A,0.00,40000.00", "2026-04-01": "A,30000.00,30000.00", "2026-04-02": "A,5000.00,30000.00",
	} {
		h.wantColumns(day, "margin", "member,backtesting,intraday_backtesting", want, "B,0.00,0.00", "C,0.00,0.00", "D,0.00,0.00")
	}
}

func TestARequirementIsExplainedUnderTheSettingsOfItsDay(t *testing.T) {
	t.Parallel()
	h := newRiskHouse(t, oneCheck)
	h.receive(trades("Mon 12:00:00,NYSE,T1,Mon,KILN,A,B,1000,100"))
	explain := func(day string) margin.Explanation {
		t.Helper()
		e, err := activities.ExplainMargin(t.Context(), h.do, h.date(day), "A")
		h.check(err)
		return e
	}
	h.mustRun("Tue 10:00:00")
	then := explain("Tue")
	h.change("Tue 12:00:00", "margin.haircut.illiquid = 0.3")
	h.mustRun("Wed 10:00:00")

	if now := explain("Tue"); !reflect.DeepEqual(now, then) {
		t.Errorf("Tuesday was explained as\n%s\nand is now\n%s", then, now)
	}
	e := explain("Wed")
	changed := slices.ContainsFunc(e.Parameters, func(p margin.Parameter) bool { return p.Key == "margin.haircut.illiquid" && p.Value == "0.3" })
	if e.Total.String() != "30000.00" || e.Since != h.date("Tue") || *e.Before != then.Total || !changed {
		t.Errorf("Wednesday is explained as\n%s", e)
	}
	for day, id := range map[string]member.ID{"Thu": "A", "Wed": "Z"} {
		if _, err := activities.ExplainMargin(t.Context(), h.do, h.date(day), id); !errors.Is(err, activities.ErrNoRequirement) {
			t.Errorf("%s on %s: got %v", id, day, err)
		}
	}
}
