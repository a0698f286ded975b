package tests

import (
	"slices"
	"strings"
	"testing"
	"time"

	"go.temporal.io/api/enums/v1"
	"go.temporal.io/api/history/v1"
	"go.temporal.io/sdk/converter"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/workflows"
)

// TestRealClock has the house come back from an outage: first with a whole day
// missed, then just before a day's end.
func TestRealClock(t *testing.T) {
	t.Parallel()
	s := startServers(t)
	h := openHouse(t, s, week)

	monday := h.Installation.FirstDay
	h.runDay(t, monday, (monday + 1).Start())
	if timers := timersOf(s.history(t, workflows.DayID(monday))); len(timers) > 0 {
		t.Errorf("a day that is over waited: %v", timers)
	}

	days, clock := runUntilADayWaits(t, s, h, monday+1)
	last := days[len(days)-1]
	events := s.history(t, workflows.DayID(last))

	// Which steps a day has is the timetable's business. Here only their order counts.
	steps := stepsOf(t, events)
	inOrder := slices.IsSortedFunc(steps, func(a, b string) int { return strings.Compare(a[:len("15:04")], b[:len("15:04")]) })
	ending := []string{"23:59 End the day (timer)", "23:59 End the day"}
	if !inOrder || !slices.Contains(steps, "16:30 Settle money") || !slices.Equal(steps[len(steps)-2:], ending) {
		t.Errorf("want the missed steps in order, then a timer and the day's end; got\n%s", lines(steps))
	}
	timers := timersOf(events)
	if len(timers) != 1 {
		t.Fatalf("want one timer, got %v", timers)
	}
	if fired := calendar.InstantOf(timers[0].GetEventTime().AsTime().Add(clock.Offset)); fired < last.End() {
		t.Errorf("the timer fired at %s, before the day's end", fired)
	}

	h.reports(t, append(days, monday)).wantSame(t, weekReports(t).through(last.String()))
}

// runUntilADayWaits starts a day of the week shortly before its end. A busy machine
// may still be catching up by then, and need no timer: the next day gets more time.
func runUntilADayWaits(t *testing.T, s servers, h house, first calendar.Date) (days []calendar.Date, clock workflows.Clock) {
	t.Helper()
	for day, lead := first, 3*time.Second; day.Time().Weekday() != time.Saturday; day, lead = day+1, 3*lead {
		days, clock = append(days, day), h.runDay(t, day, day.End().Add(-lead))
		if len(timersOf(s.history(t, workflows.DayID(day)))) > 0 {
			return days, clock
		}
	}
	t.Fatal("no day waited for its end")
	return nil, clock
}

// timersOf returns the events in which a timer fired.
func timersOf(events []*history.HistoryEvent) []*history.HistoryEvent {
	return slices.DeleteFunc(slices.Clone(events), func(e *history.HistoryEvent) bool {
		return e.GetEventType() != enums.EVENT_TYPE_TIMER_FIRED
	})
}

// stepsOf returns a day's activities and timers, as an operator reads them in Temporal's UI.
func stepsOf(t *testing.T, events []*history.HistoryEvent) (steps []string) {
	t.Helper()
	for _, event := range events {
		var title string
		must(t, converter.GetDefaultDataConverter().FromPayload(event.GetUserMetadata().GetSummary(), &title))
		switch event.GetEventType() {
		case enums.EVENT_TYPE_ACTIVITY_TASK_SCHEDULED:
			steps = append(steps, title)
		case enums.EVENT_TYPE_TIMER_STARTED:
			steps = append(steps, title+" (timer)")
		}
	}
	return steps
}
