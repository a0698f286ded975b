package tests

import (
	"slices"
	"testing"
	"time"

	"go.temporal.io/api/enums/v1"
	"go.temporal.io/api/workflowservice/v1"
	temporal "go.temporal.io/sdk/client"
	"google.golang.org/protobuf/types/known/timestamppb"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/api"
)

// scheduleID is the name that operators know, and under which Temporal has stored the Schedule.
const scheduleID = "business-days"

// On a weekday, the run that ends one day goes on to the next. On a Sunday night
// none is open, so Monday begins only if the Schedule fires.
func TestScheduleStartsTheMondayAfterTheClocksChange(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ name, saturday, monday, settlesUTC string }{
		{"spring", "2026-03-07", "2026-03-09", "20:30"},
		{"autumn", "2026-10-31", "2026-11-02", "21:30"},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			midnight := instant(t, c.monday+" 00:00:00")
			withEnoughLead(t, func(t *testing.T, lead time.Duration) bool {
				s := serve(t, nil, t.TempDir(), "--clock", c.saturday+" 12:00:00")
				// Starting the server triggers a run, and so does setting its clock.
				s.awaitIdleSchedule(t, 1)
				s.setClock(t, midnight.Add(-lead))
				triggered := s.awaitIdleSchedule(t, 2)
				if s.status(t).Now >= midnight {
					return false
				}

				eventually(t, "Monday opens", func() bool { return s.status(t).Date == midnight.Date() })
				parent := s.history(t, "day/"+c.monday)[0].GetWorkflowExecutionStartedEventAttributes().GetParentWorkflowExecution()
				if slices.Contains(triggered, parent.GetRunId()) {
					t.Errorf("Monday was started by a trigger, %v", parent)
				}
				s.awaitWorkflows(t, "TemporalScheduledById = '"+scheduleID+"'", parent.GetWorkflowId())
				steps := s.status(t).Steps
				settles := steps[slices.IndexFunc(steps, func(s api.Step) bool { return s.Title == "16:30 Settle money" })]
				if got := settles.DueAt.Time().UTC().Format("15:04"); got != c.settlesUTC {
					t.Errorf("money settles at %s UTC, want %s", got, c.settlesUTC)
				}
				return true
			})
		})
	}
}

// awaitIdleSchedule waits until the Schedule has made so many runs and they have
// ended, or one has opened a day. It returns their ids.
func (s *server) awaitIdleSchedule(t *testing.T, runs int) (ids []string) {
	t.Helper()
	eventually(t, "the Schedule is idle", func() bool {
		ids = nil
		for _, w := range s.find(t, "WorkflowType = 'DueDays' AND ExecutionStatus = 'Completed'") {
			ids = append(ids, w.GetExecution().GetRunId())
		}
		return len(ids) >= runs || s.status(t).Date != 0
	})
	return ids
}

func TestScheduleOnTheRealClock(t *testing.T) {
	t.Parallel()
	s := serve(t, nil, t.TempDir())
	about, err := s.Temporal.ScheduleClient().GetHandle(t.Context(), scheduleID).Describe(t.Context())
	must(t, err)
	wantSchedule(t, about)

	// A year has both changes of the clocks.
	const year = 365
	first := s.status(t).Now.Date() + 2
	times, err := s.Temporal.WorkflowService().ListScheduleMatchingTimes(t.Context(), &workflowservice.ListScheduleMatchingTimesRequest{
		Namespace: "default", ScheduleId: scheduleID,
		StartTime: timestamppb.New((first - 1).End().Time()), EndTime: timestamppb.New((first + year - 1).End().Time()),
	})
	must(t, err)
	var got, want []string
	for _, at := range times.GetStartTime() {
		got = append(got, calendar.InstantOf(at.AsTime()).String())
	}
	for day := first; day < first+year; day++ {
		want = append(want, day.String()+" 00:00:00")
	}
	wantText(t, "the year's runs", lines(got), lines(want))

	command(t, s.operator, "clock", (first+year).Start().String()).wantStatus(t, 2, "not a sandbox")
}

func wantSchedule(t *testing.T, about *temporal.ScheduleDescription) {
	t.Helper()
	zone, overlap := about.Schedule.Spec.TimeZoneName, about.Schedule.Policy.Overlap
	if zone != "America/New_York" || overlap != enums.SCHEDULE_OVERLAP_POLICY_BUFFER_ALL || len(about.Info.NextActionTimes) == 0 {
		t.Errorf("the Schedule has zone %q, policy %s and next runs %v", zone, overlap, about.Info.NextActionTimes)
	}
	for _, next := range about.Info.NextActionTimes {
		if at := calendar.InstantOf(next); at != at.Date().Start() {
			t.Errorf("a run is due at %s", at)
		}
	}
}

func TestDaysOnWhichTheHouseIsClosed(t *testing.T) {
	t.Parallel()
	const saturday, monday, independenceDay, wednesday = "2028-07-01", "2028-07-03", "2028-07-04", "2028-07-05"
	s := serve(t, nil, t.TempDir(), "--clock", saturday+" 12:00:00")

	t.Run("on a weekend, reference data is taken and events wait for Monday", func(t *testing.T) {
		s.listETF(t)
		receipt := submit(t, s.operator, "holdings", "member,cusip,quantity\nAGNT,ABC,60")
		if status := s.status(t); receipt.Waiting != 1 || status.House.WaitingInputs != 1 || status.NextDay.String() != monday {
			t.Fatalf("want the row to wait for Monday; got %+v and %+v", receipt, status)
		}
		if later := submit(t, s.operator, "members", "member\nLATE"); later.Accepted != 1 {
			t.Errorf("reference data waits behind an event: %+v", later)
		}

		s.setClock(t, instant(t, monday+" 10:00:00"))
		if handled := awaitHandled(t, s.operator, receipt); handled.Accepted != 1 || handled.ReceivedAt != receipt.ReceivedAt {
			t.Errorf("on Monday the receipt is %+v", handled)
		}
	})

	t.Run("a holiday has no business day", func(t *testing.T) {
		load(t, s.operator, "trades", `
			source,trade_id,trade_date,cusip,buyer,seller,quantity,price
			XNYS,T1,2028-07-03,ABC,PART,AGNT,100,48.50`)
		if status := s.setClock(t, instant(t, independenceDay+" 12:00:00")); status.Date.String() != monday || status.NextDay.String() != wednesday {
			t.Errorf("on the holiday the last day is %s, and the next %s", status.Date, status.NextDay)
		}

		s.setClock(t, instant(t, wednesday+" 17:00:00"))
		s.reports(t, monday, independenceDay, wednesday).table(t, "positions").where("member", "PART").want(t, `
			date,quantity,age
			2028-07-05,40,1`)
		s.awaitWorkflows(t, "WorkflowType = 'BusinessDay'", "day/"+monday, "day/"+wednesday)
		if days := s.find(t, "WorkflowType = 'BusinessDay'"); len(days) != 2 {
			t.Errorf("want only Monday and Wednesday, got %v", days)
		}
	})
}
