package tests

import (
	"context"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"go.temporal.io/api/enums/v1"

	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
)

func TestKillLosesNeitherAPendedOrderNorItsTimer(t *testing.T) {
	t.Parallel()
	const day = "2026-03-02"
	deadline := instant(t, day+" 23:30:00")
	withEnoughLead(t, func(t *testing.T, lead time.Duration) bool {
		s := serve(t, nil, t.TempDir(), "--clock", day+" 22:00:00")
		s.listETF(t)
		s.pend(t, day, "CONFIRMED", "SILENT")

		t.Log("hours before the deadline")
		s.stop(t, os.Kill).wantStatus(t, killed)
		s = serve(t, nil, s.state)
		if pended := s.status(t).Pended; len(pended) != 2 {
			t.Fatalf("want both orders still pended, got %+v", pended)
		}
		s.signal(t, "CONFIRMED", etf.Confirm, nil)
		s.wantOutcome(t, "CONFIRMED", etf.Accepted, "")

		t.Log("seconds before it")
		s.setClock(t, deadline.Add(-lead))
		passed := func() bool { return s.status(t).Now >= deadline }
		ownTimer, dayTimer := s.awaitShortTimer(t, pendedID("SILENT"), lead, passed), s.awaitShortTimer(t, "day/"+day, lead, passed)
		if ownTimer == nil || dayTimer == nil || passed() {
			return false
		}
		s.stop(t, os.Kill).wantStatus(t, killed)
		s = serve(t, nil, s.state)
		s.wantOutcome(t, "SILENT", etf.Rejected, reject.NotConfirmed)
		// Either ends the order, and then the other is not needed.
		if !s.history(t, pendedID("SILENT")).rang(ownTimer) && !s.history(t, "day/"+day).rang(dayTimer) {
			t.Error("the order ended, but by no timer that was set before the kill")
		}

		eventually(t, "the notice is in STATE/mail", func() bool {
			files, err := filepath.Glob(filepath.Join(s.state, "mail", "*.eml"))
			must(t, err)
			return slices.ContainsFunc(files, func(file string) bool {
				text, err := os.ReadFile(file)
				must(t, err)
				return strings.Contains(string(text), "etf-desk@agent.example") && strings.Contains(string(text), "novate confirm AGNT SILENT")
			})
		})
		return true
	})
}

// With no worker, the workflows never hear that the clock was set, so their
// timers are still an hour from firing when the deadline passes.
func TestReceiptTimeDecidesWhileTheWorkerIsDown(t *testing.T) {
	t.Parallel()
	const day = "2026-03-02"
	deadline := instant(t, day+" 23:30:00")
	withEnoughLead(t, func(t *testing.T, lead time.Duration) bool {
		outside := startServers(t).outside()
		s := serve(t, outside, t.TempDir(), "--clock", day+" 22:00:00", "--no-worker")
		worker := start(t, outside, "worker")
		s.listETF(t)
		s.pend(t, day, "EARLY-SIGNAL", "API", "SIGNAL", "LATE-API", "LATE-SIGNAL")
		worker.stop(t, os.Interrupt).wantStatus(t, 0)

		s.signal(t, "EARLY-SIGNAL", etf.Confirm, nil)
		s.setClock(t, deadline.Add(-lead))
		if early := get[api.List[api.Change]](t, s.operator, "/v1/changes").Items[0]; early.Token != 0 || early.ReceivedAt > deadline.Add(-time.Hour) {
			t.Errorf("a signal should keep the time it had before the clock was set; got %+v", early)
		}
		s.signal(t, "SIGNAL", etf.Confirm, nil)
		if decided, err := s.decide(t, "API", etf.Confirm); err != nil || decided.ReceivedAt > deadline {
			must(t, err)
			return false
		}

		eventually(t, "the deadline passes", func() bool { return s.status(t).Now > deadline })
		s.signal(t, "LATE-SIGNAL", etf.Confirm, nil)
		if late, err := s.decide(t, "LATE-API", etf.Confirm); err != nil || !late.Waiting {
			t.Fatalf("a decision behind a step that has not run should wait; got %+v, %v", late, err)
		}
		for _, id := range []string{"LATE-API", "LATE-SIGNAL"} {
			if s.history(t, pendedID(id)).timer() == nil || s.order(t, id).Status != etf.Pended {
				t.Fatalf("%s should still be pended, with its timer running", id)
			}
		}

		start(t, outside, "worker")
		for _, id := range []string{"EARLY-SIGNAL", "API", "SIGNAL"} {
			s.wantOutcome(t, id, etf.Accepted, "")
		}
		for _, id := range []string{"LATE-API", "LATE-SIGNAL"} {
			s.wantOutcome(t, id, etf.Rejected, reject.NotConfirmed)
		}
		return true
	})
}

func TestServerThatWasOffForThreeDays(t *testing.T) {
	t.Parallel()
	days := []string{"2026-03-02", "2026-03-03", "2026-03-04", "2026-03-05"}
	s := serve(t, nil, t.TempDir(), "--clock", days[0]+" 10:00:00")
	s.listETF(t)
	s.pend(t, days[0], "SILENT")
	load(t, s.operator, "holdings", "member,cusip,quantity\nAGNT,ABC,60")
	load(t, s.operator, "trades", `
		source,trade_id,trade_date,cusip,buyer,seller,quantity,price
		XNYS,T1,2026-03-02,ABC,PART,AGNT,100,48.50`)
	s.stop(t, os.Interrupt).wantStatus(t, 0)

	s = serve(t, nil, s.state, "--clock", days[3]+" 17:00:00")
	eventually(t, "Thursday's money is settled", func() bool {
		status := s.status(t)
		return status.Date.String() == days[3] && slices.ContainsFunc(status.Steps, func(step api.Step) bool {
			return step.Title == "16:30 Settle money" && step.State == "done"
		})
	})

	s.wantOutcome(t, "SILENT", etf.Rejected, reject.NotConfirmed)
	s.reports(t, days...).table(t, "positions").where("member", "PART").want(t, `
		date,quantity,age
		2026-03-03,40,1
		2026-03-04,40,2
		2026-03-05,40,3`)
	for i, day := range days[:3] {
		missed := s.history(t, "day/"+day)
		steps := missed.of(enums.EVENT_TYPE_ACTIVITY_TASK_SCHEDULED).titles(t)
		byTime := func(a, b string) int { return strings.Compare(a[:len("15:04")], b[:len("15:04")]) }
		if !slices.IsSortedFunc(steps, byTime) || steps[len(steps)-1] != "23:59 End the day" {
			t.Errorf("%s ran:\n%s", day, lines(steps))
		}
		ended, next := missed[len(missed)-1], s.history(t, "day/"+days[i+1])[0]
		if next.GetEventTime().AsTime().Before(ended.GetEventTime().AsTime()) {
			t.Errorf("%s began before %s had ended", days[i+1], day)
		}
	}
}

func TestPausedSandboxCatchesUpThoughTheCallerHangsUp(t *testing.T) {
	t.Parallel()
	s := serve(t, nil, t.TempDir(), "--clock", "2026-03-02 23:00:00", "--paused")
	to := instant(t, "2026-03-04 01:00:00")
	ctx, hangUp := context.WithCancel(t.Context())
	go func() {
		_, _ = client.Send[api.Status](ctx, s.operator, http.MethodPut, "/v1/clock", api.ClockSetting{To: to.String()})
	}()
	eventually(t, "the clock is set", func() bool { return s.status(t).Now == to })
	hangUp()

	s.await(t, "Wednesday's first step is done", func() bool {
		status := s.status(t)
		return status.Date == to.Date() && status.Steps[0].State == "done"
	})
}
