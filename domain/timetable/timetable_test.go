package timetable_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/settings"
	"github.com/novate-clearing/novate/domain/timetable"
)

// describe leaves out the intraday checks and the slices, which have a test of their own.
func describe(steps []timetable.Step) (lines []string) {
	for _, s := range steps {
		if s.Name == timetable.IntradayCheck || s.Name == timetable.BacktestSlice {
			continue
		}
		lines = append(lines, strings.TrimSpace(s.At.HourMinute()+" "+string(s.Name)+" "+s.Settles.String()+string(s.Cycle)))
	}
	return lines
}

// Every business day has these, beside the steps that its case lists.
var dailySteps = []string{
	"00:30 etf_cycle_open intraday", "07:05 margin_publish", "10:00 margin_due", "14:00 etf_cycle_close intraday", "14:00 etf_cycle_open primary",
	"20:00 etf_cycle_close primary", "20:00 bond_comparison", "21:00 etf_cycle_open supplemental", "23:30 etf_cycle_close supplemental",
}

// withDailySteps puts each of them before the other steps of its minute.
func withDailySteps(others []string) []string {
	all := slices.Concat(dailySteps, others)
	slices.SortStableFunc(all, func(x, y string) int { return strings.Compare(x[:len("15:04")], y[:len("15:04")]) })
	return all
}

func TestKindsOfDay(t *testing.T) {
	titled := regexp.MustCompile(`^\d\d:\d\d( \w[\w-]*)+$`)
	for name, tt := range map[string]struct {
		day  calendar.Date
		want []string
	}{
		"a settlement day": {calendar.NewDate(2026, 3, 2), []string{
			"06:30 day_cycle_open 2026-03-02", "11:30 same_day_cutoff", "11:45 trade_summary", "15:10 day_cycle_close 2026-03-02",
			"16:30 money_settlement 2026-03-02", "20:30 night_cycle 2026-03-03", "21:00 trade_summary", "23:59 end_of_day",
		}},
		"the eve of Good Friday": {calendar.NewDate(2026, 4, 2), []string{
			"06:30 day_cycle_open 2026-04-02", "11:30 same_day_cutoff", "11:45 trade_summary", "15:10 day_cycle_close 2026-04-02",
			"16:30 money_settlement 2026-04-02", "20:30 night_cycle 2026-04-06", "21:00 trade_summary", "23:59 end_of_day",
		}},
		"the eve of Columbus Day": {calendar.NewDate(2026, 10, 9), []string{
			"06:30 day_cycle_open 2026-10-09", "11:30 same_day_cutoff", "11:45 trade_summary", "15:10 day_cycle_close 2026-10-09",
			"16:30 money_settlement 2026-10-09", "21:00 trade_summary", "23:59 end_of_day",
		}},
		"Columbus Day": {calendar.NewDate(2026, 10, 12), []string{
			"11:45 trade_summary", "20:30 night_cycle 2026-10-13", "21:00 trade_summary", "23:59 end_of_day",
		}},
		"the eve of an unscheduled closure": {calendar.NewDate(2025, 1, 8), []string{
			"06:30 day_cycle_open 2025-01-08", "11:30 same_day_cutoff", "11:45 trade_summary", "15:10 day_cycle_close 2025-01-08",
			"16:30 money_settlement 2025-01-08", "20:30 night_cycle 2025-01-09", "21:00 trade_summary", "23:59 end_of_day",
		}},
		"an unscheduled closure": {calendar.NewDate(2025, 1, 9), []string{
			"06:30 day_cycle_open 2025-01-09", "11:30 same_day_cutoff", "11:45 trade_summary", "15:10 day_cycle_close 2025-01-09",
			"16:30 money_settlement 2025-01-09", "20:30 night_cycle 2025-01-10", "21:00 trade_summary", "23:59 end_of_day",
		}},
	} {
		steps := timetable.For(tt.day, calendar.New(nil, nil), settings.Default())
		if got, want := describe(steps), withDailySteps(tt.want); !slices.Equal(got, want) {
			t.Errorf("%s:\n got %q\nwant %q", name, got, want)
		}
		for _, s := range steps {
			if s.Date() != tt.day || !titled.MatchString(s.Title()) {
				t.Errorf("%s: %s falls on %s, and has the title %q", name, s.Name, s.Date(), s.Title())
			}
		}
	}
}

func TestChecksRunToTheCloseAndSlicesOnTradingDays(t *testing.T) {
	const quarterly = "10:15 10:30 10:45 11:00 11:15 11:30 11:45 12:00 12:15 12:30 12:45 13:00 " +
		"13:15 13:30 13:45 14:00 14:15 14:30 14:45 15:00 15:15 15:30 15:45 16:00"
	for name, tt := range map[string]struct {
		day            calendar.Date
		every          time.Duration
		checks, slices string
	}{
		"a settlement day":               {calendar.NewDate(2026, 3, 2), 15 * time.Minute, quarterly, "12:00 15:00"},
		"Columbus Day":                   {calendar.NewDate(2026, 10, 12), 15 * time.Minute, quarterly, "12:00 15:00"},
		"an unscheduled closure":         {calendar.NewDate(2025, 1, 9), 15 * time.Minute, quarterly, ""},
		"a period that misses the close": {calendar.NewDate(2026, 3, 2), 150 * time.Minute, "12:30 15:00", "12:00 15:00"},
	} {
		rules := settings.Default()
		rules.Times.IntradayEvery = tt.every
		times := map[timetable.Name][]string{}
		steps := timetable.For(tt.day, calendar.New(nil, nil), rules)
		for i, s := range steps {
			times[s.Name] = append(times[s.Name], s.At.HourMinute())
			if s.Name == timetable.BacktestSlice && steps[i+1].Name == timetable.IntradayCheck && steps[i+1].At == s.At {
				t.Errorf("%s: the slice at %s does not see the call of its instant", name, s.At)
			}
		}
		if got := strings.Join(times[timetable.IntradayCheck], " "); got != tt.checks {
			t.Errorf("%s: checks at %s, want %s", name, got, tt.checks)
		}
		if got := strings.Join(times[timetable.BacktestSlice], " "); got != tt.slices {
			t.Errorf("%s: slices at %s, want %s", name, got, tt.slices)
		}
	}
}

func TestStepsFollowNewYorkThroughDaylightSaving(t *testing.T) {
	for day, want := range map[calendar.Date]string{
		calendar.NewDate(2026, 3, 6):   "2026-03-06T05:30:00Z to 2026-03-07T04:59:59.999999Z",
		calendar.NewDate(2026, 3, 9):   "2026-03-09T04:30:00Z to 2026-03-10T03:59:59.999999Z",
		calendar.NewDate(2026, 10, 30): "2026-10-30T04:30:00Z to 2026-10-31T03:59:59.999999Z",
		calendar.NewDate(2026, 11, 2):  "2026-11-02T05:30:00Z to 2026-11-03T04:59:59.999999Z",
	} {
		steps := timetable.For(day, calendar.New(nil, nil), settings.Default())
		utc := func(i int) string { return steps[i].At.Time().UTC().Format(time.RFC3339Nano) }
		if got := utc(0) + " to " + utc(len(steps)-1); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestASummaryFollowsTheOtherStepsOfItsInstant(t *testing.T) {
	rules := settings.Default()
	rules.Times.Summaries = []calendar.TimeOfDay{rules.Times.DayCycleOpen, rules.Times.NightCycle}
	got := describe(timetable.For(calendar.NewDate(2026, 3, 2), calendar.New(nil, nil), rules))
	want := withDailySteps([]string{
		"06:30 day_cycle_open 2026-03-02", "06:30 trade_summary", "11:30 same_day_cutoff", "15:10 day_cycle_close 2026-03-02",
		"16:30 money_settlement 2026-03-02", "20:30 night_cycle 2026-03-03", "20:30 trade_summary", "23:59 end_of_day",
	})
	if !slices.Equal(got, want) {
		t.Errorf("got %q\nwant %q", got, want)
	}
}
