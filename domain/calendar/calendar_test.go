package calendar_test

import (
	"encoding/json"
	"math"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/domaintest"
)

func TestMain(m *testing.M) { domaintest.Main(m) }

func day(text string) calendar.Date {
	d, err := calendar.ParseDate(text)
	if err != nil {
		panic(text + ": " + err.Error())
	}
	return d
}

func TestKindsOfDay(t *testing.T) {
	c := calendar.New(
		[]calendar.Date{day("2026-03-03"), day("2026-03-05"), day("2026-03-07"), day("2026-10-12")},
		[]calendar.Date{day("2026-03-04"), day("2026-03-05"), day("2026-03-05")},
	)
	for _, tc := range []struct {
		date, name      string
		trades, settles bool
	}{
		{"2026-03-02", "an ordinary Monday", true, true},
		{"2026-03-07", "a Saturday", false, false},
		{"2026-04-03", "Good Friday, when the Fed is open", false, false},
		{"2025-10-13", "Columbus Day", true, false},
		{"2025-11-11", "Veterans Day", true, false},
		{"2018-11-12", "the Monday after a Sunday Veterans Day", true, false},
		{"2023-11-10", "the Friday before a Saturday Veterans Day", true, true},
		{"2021-12-31", "the Friday before a Saturday New Year's Day", true, true},
		{"2023-01-02", "the Monday after a Sunday New Year's Day", false, false},
		{"2026-07-03", "the Friday before a Saturday Independence Day", false, false},
		{"1985-01-21", "before King's birthday was a holiday", true, true},
		{"1997-01-20", "King's birthday at the Fed alone", true, false},
		{"1998-01-19", "King's birthday at both", false, false},
		{"2020-06-19", "before Juneteenth was a holiday", true, true},
		{"2021-06-18", "the Friday before the Fed's first Juneteenth", true, true},
		{"2022-06-20", "the exchange's first Juneteenth", false, false},
		{"2012-10-29", "Hurricane Sandy", false, true},
		{"2026-03-03", "set not to trade", false, true},
		{"2026-03-04", "set not to settle", true, false},
		{"2026-03-05", "set to do neither", false, false},
		{"2026-03-09", "the Monday after a Saturday set not to trade", true, true},
		{"2026-10-12", "Columbus Day, set not to trade", false, false},
	} {
		d := day(tc.date)
		got := [...]bool{c.IsTradingDay(d), c.IsSettlementDay(d), c.IsBusinessDay(d)}
		if want := [...]bool{tc.trades, tc.settles, tc.trades || tc.settles}; got != want {
			t.Errorf("%s, %s: trading, settlement, business = %v, want %v", d, tc.name, got, want)
		}
	}
	if !calendar.New(nil, nil).IsTradingDay(day("2026-03-03")) {
		t.Error("one calendar's closure reached another")
	}
	if c.IsBusinessDay(0) {
		t.Error("the zero Date is a business day")
	}
}

func TestRegularWay(t *testing.T) {
	c := calendar.New(nil, nil)
	for trade, want := range map[string]string{
		"1995-06-01": "1995-06-08",
		"1995-06-07": "1995-06-12",
		"2012-10-26": "2012-10-31", // through Sandy
		"2017-09-01": "2017-09-07", // the last T+3, over Labor Day
		"2017-09-05": "2017-09-07",
		"2024-05-24": "2024-05-29", // the last T+2, over Memorial Day
		"2024-05-28": "2024-05-29",
		"2025-01-08": "2025-01-09", // a day of mourning
		"2025-10-10": "2025-10-14", // over Columbus Day
		"2025-10-13": "2025-10-14",
		"2199-12-31": "2200-01-02",
	} {
		if got := c.RegularWay(day(trade)); got.String() != want {
			t.Errorf("a trade of %s settles on %s, want %s", trade, got, want)
		}
	}
}

func TestTradingDaysAreTheExchanges(t *testing.T) {
	var holidays map[string]string
	if err := json.Unmarshal(domaintest.PublicData(t, "XNYS.json"), &holidays); err != nil {
		t.Fatal(err)
	}
	c := calendar.New(nil, nil)
	for d := day("1995-06-07"); d <= day("2050-12-31"); d++ {
		name, listed := holidays[d.String()]
		weekday := d.Time().Weekday()
		want := weekday != time.Saturday && weekday != time.Sunday && (!listed || strings.Contains(name, "markets close at"))
		if c.IsTradingDay(d) != want {
			t.Errorf("IsTradingDay(%s) = %t; the exchange lists %q", d, !want, name)
		}
	}
}

// walk counts days the slow way.
func walk(d calendar.Date, n int, open func(calendar.Date) bool) calendar.Date {
	step := calendar.Date(1)
	if n < 0 {
		step, n = -1, -n
	}
	for n > 0 {
		if d += step; open(d) {
			n--
		}
	}
	return d
}

func TestCountingAgreesWithWalking(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		// The ranges take in both ends of the holiday tables.
		d := calendar.Date(rapid.OneOf(rapid.Int32Range(-100, 85_000), rapid.Int32Range(84_300, 84_500)).Draw(t, "date"))
		nearby := rapid.SliceOf(rapid.Map(rapid.Int32Range(-15, 15), func(n int32) calendar.Date { return d + calendar.Date(n) }))
		c := calendar.New(nearby.Draw(t, "no trading"), nearby.Draw(t, "no settlement"))
		n := rapid.IntRange(-300, 300).Draw(t, "n")
		business := func(d calendar.Date) bool { return c.IsTradingDay(d) || c.IsSettlementDay(d) }
		for method, pair := range map[string][2]calendar.Date{
			"AddTradingDays":    {c.AddTradingDays(d, n), walk(d, n, c.IsTradingDay)},
			"AddSettlementDays": {c.AddSettlementDays(d, n), walk(d, n, c.IsSettlementDay)},
			"AddBusinessDays":   {c.AddBusinessDays(d, n), walk(d, n, business)},
			"NextSettlementDay": {c.NextSettlementDay(d), walk(d, 1, c.IsSettlementDay)},
			"NextBusinessDay":   {c.NextBusinessDay(d), walk(d, 1, business)},
			"BusinessDayFrom":   {c.BusinessDayFrom(d), walk(d-1, 1, business)},
		} {
			if pair[0] != pair[1] {
				t.Fatalf("%s = %s, want %s", method, pair[0], pair[1])
			}
		}
	})
}

func TestCountingNeverWrapsAround(t *testing.T) {
	extremes := []calendar.Date{math.MinInt32, -3, 0, day("2026-03-02"), math.MaxInt32}
	c := calendar.New(extremes, extremes)
	for _, d := range extremes {
		if got := c.AddTradingDays(d, math.MaxInt); got != math.MaxInt32 {
			t.Errorf("the furthest day after %d is %d", d, got)
		}
		if got := c.AddSettlementDays(d, math.MinInt); got != math.MinInt32 {
			t.Errorf("the furthest day before %d is %d", d, got)
		}
		if got := min(c.NextBusinessDay(d), c.BusinessDayFrom(d), c.RegularWay(d)); got < d {
			t.Errorf("counting on from %d went back to %d", d, got)
		}
	}
}

func BenchmarkAddSettlementDays(b *testing.B) {
	c, d := calendar.New(nil, nil), day("2026-03-02")
	for b.Loop() {
		c.AddSettlementDays(d, 50)
	}
}

func BenchmarkNewWithClosures(b *testing.B) {
	closures := []calendar.Date{day("2026-03-02")}
	for b.Loop() {
		calendar.New(closures, nil)
	}
}
