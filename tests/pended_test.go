package tests

import (
	"errors"
	"fmt"
	"slices"
	"sync"
	"testing"
	"time"

	"go.temporal.io/api/enums/v1"
	"go.temporal.io/sdk/converter"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
	"github.com/novate-clearing/novate/workflows"
)

// TestPendedOrders follows one Tuesday on real timers. Monday's orders settle that day, and its own the next.
func TestPendedOrders(t *testing.T) {
	t.Parallel()
	const monday, tuesday = "2026-03-02", "2026-03-03"
	post := startPostOffice(t)
	s := serve(t, post.environment(), t.TempDir(), "--clock", tuesday+" 09:00:00")
	s.listETF(t)
	agent, _ := s.newToken(t, access.Member, "AGNT")
	s.pend(t, monday, "SAME-DAY")
	s.pend(t, tuesday, "SILENT", "API", "CLI", "CLI-REJECT", "BARE", "JUNK", "RAW-REJECT")

	t.Run("the query and the search attributes show the order", func(t *testing.T) {
		answer, err := s.Temporal.QueryWorkflow(t.Context(), pendedID("SILENT"), "", workflows.QueryStatus)
		must(t, err)
		var got activities.OrderStatus
		must(t, answer.Get(&got))
		if got.Status != etf.Pended || got.Deadline != instant(t, tuesday+" 23:30:00") {
			t.Errorf("the query says %+v", got)
		}
		s.awaitWorkflows(t, "Member = 'AGNT' AND ClearingStatus = 'pended' AND BusinessDate = '"+tuesday+"'", pendedID("SILENT"))
	})

	t.Run("the agent is sent a notice", func(t *testing.T) {
		wantPhrases(t, post.await(t, "etf-desk@agent.example", "AGNT/SILENT is pended"),
			"$9,000,000.00", "novate confirm AGNT SILENT", "novate reject AGNT SILENT", "23:30", "If you do nothing")
	})

	t.Run("a confirmation by API", func(t *testing.T) {
		decided, err := s.decide(t, "API", etf.Confirm)
		if err != nil || decided.Status != etf.Accepted {
			t.Fatalf("got %+v, %v", decided, err)
		}
		s.wantOutcome(t, "API", etf.Accepted, "")
		s.wantSignal(t, "API", etf.Confirm)
	})

	t.Run("decisions by command", func(t *testing.T) {
		wantPhrases(t, command(t, agent, "status").stdout, "AGNT CLI ", "23:30")
		wantPhrases(t, command(t, agent, "confirm", "AGNT", "CLI", "--reason", "checked with the fund").stdout, "AGNT/CLI is accepted")
		s.wantOutcome(t, "CLI", etf.Accepted, "")
		wantPhrases(t, s.wantSignal(t, "CLI", etf.Confirm), "member AGNT", "checked with the fund")

		command(t, agent, "reject", "AGNT", "CLI-REJECT").wantStatus(t, 0)
		s.wantOutcome(t, "CLI-REJECT", etf.Rejected, reject.AgentRejected)
		command(t, agent, "confirm", "AGNT", "CLI-REJECT").wantStatus(t, 1, "NOT_PENDED")
	})

	t.Run("signals from any Temporal client", func(t *testing.T) {
		s.signal(t, "BARE", etf.Confirm, nil)
		s.signal(t, "JUNK", etf.Confirm, []byte("\x00\xff{"))
		s.signal(t, "RAW-REJECT", etf.Reject, "wrong units")
		s.wantOutcome(t, "BARE", etf.Accepted, "")
		s.wantOutcome(t, "JUNK", etf.Accepted, "")
		s.wantOutcome(t, "RAW-REJECT", etf.Rejected, reject.AgentRejected)

		trail := get[api.List[api.Change]](t, s.operator, "/v1/changes").Items
		signalled := slices.DeleteFunc(trail, func(c api.Change) bool { return c.Token != 0 })
		if len(signalled) != 3 || !slices.ContainsFunc(signalled, func(c api.Change) bool {
			return c.By == "operator Temporal client tests" && c.Reason == "wrong units"
		}) {
			t.Errorf("want the three signals in the audit trail, once each; got %+v", signalled)
		}
	})

	t.Run("a confirm and a reject together give one outcome", func(t *testing.T) {
		ids := []string{"RACE-1", "RACE-2", "RACE-3", "RACE-4"}
		s.pend(t, tuesday, ids...)
		for _, id := range ids {
			s.raceDecisions(t, id, tuesday)
		}
	})

	t.Run("two signals together: the first decides", func(t *testing.T) {
		s.pend(t, tuesday, "SIGNALS")
		var sending sync.WaitGroup
		for _, name := range []string{workflows.SignalConfirm, workflows.SignalReject} {
			// The second may find the workflow closed.
			sending.Go(func() { _ = s.Temporal.SignalWorkflow(t.Context(), pendedID("SIGNALS"), "", name, nil) })
		}
		sending.Wait()
		if s.history(t, pendedID("SIGNALS")).signals()[0] == workflows.SignalConfirm {
			s.wantOutcome(t, "SIGNALS", etf.Accepted, "")
		} else {
			s.wantOutcome(t, "SIGNALS", etf.Rejected, reject.AgentRejected)
		}
	})

	t.Run("silence is rejected at 11:30 for a same-day order", func(t *testing.T) {
		s.wantExpiry(t, "SAME-DAY", tuesday+" 11:30:00", reject.SameDayCutoff)
	})

	t.Run("silence is rejected at 23:30", func(t *testing.T) {
		s.wantExpiry(t, "SILENT", tuesday+" 23:30:00", reject.NotConfirmed)
		if _, err := s.decide(t, "SILENT", etf.Confirm); !isNotPended(err) {
			t.Errorf("a confirmation after the deadline got %v", err)
		}
	})

	t.Run("only confirmed orders became contracts", func(t *testing.T) {
		s.reports(t, tuesday).table(t, "contracts").
			where("ref", "AGNT/API", "AGNT/CLI", "AGNT/BARE", "AGNT/JUNK", "AGNT/CLI-REJECT", "AGNT/RAW-REJECT", "AGNT/SILENT", "AGNT/SAME-DAY").want(t, `
			ref,amount
			AGNT/API,9000000
			AGNT/CLI,9000000
			AGNT/BARE,9000000
			AGNT/JUNK,9000000`)
	})
}

// wantSignal returns the payload of a decision in an order's history.
func (s *server) wantSignal(t *testing.T, id string, decision etf.Decision) string {
	t.Helper()
	for _, event := range s.history(t, pendedID(id)).of(enums.EVENT_TYPE_WORKFLOW_EXECUTION_SIGNALED) {
		if signal := event.GetWorkflowExecutionSignaledEventAttributes(); signal.GetSignalName() == string(decision) {
			return fmt.Sprint(converter.GetDefaultDataConverter().ToStrings(signal.GetInput()))
		}
	}
	t.Errorf("the history of %s has no signal %s", id, decision)
	return ""
}

func (s *server) raceDecisions(t *testing.T, id, day string) {
	t.Helper()
	var confirmed, refused error
	var sending sync.WaitGroup
	sending.Go(func() { _, confirmed = s.decide(t, id, etf.Confirm) })
	sending.Go(func() { _, refused = s.decide(t, id, etf.Reject) })
	sending.Wait()

	booked := len(s.reports(t, day).table(t, "contracts").where("ref", "AGNT/"+id))
	switch {
	case confirmed == nil && isNotPended(refused) && booked == 1:
		s.wantOutcome(t, id, etf.Accepted, "")
	case refused == nil && isNotPended(confirmed) && booked == 0:
		s.wantOutcome(t, id, etf.Rejected, reject.AgentRejected)
	default:
		t.Errorf("%s has %d contracts; confirm got %v, and reject got %v", id, booked, confirmed, refused)
	}
}

// wantExpiry lets the clock run through a deadline, and watches the order all the while.
func (s *server) wantExpiry(t *testing.T, id, deadline string, code reject.Code) {
	t.Helper()
	due := instant(t, deadline)
	// The steps of the hours between must not eat up the last seconds.
	s.setClock(t, due.Add(-10*time.Minute))
	s.setClock(t, due.Add(-3*time.Second))
	eventually(t, id+" ends", func() bool { return s.order(t, id).Status != etf.Pended })
	if now := s.status(t).Now; now < due {
		t.Errorf("%s had ended by %s, before its deadline", id, now)
	}
	s.wantOutcome(t, id, etf.Rejected, code)
}

func isNotPended(err error) bool {
	refusal, ok := errors.AsType[*client.Error](err)
	return ok && refusal.Code == reject.NotPended
}
