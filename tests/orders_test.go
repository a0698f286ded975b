package tests

import (
	"fmt"
	"net/http"
	"testing"
	"time"

	"go.temporal.io/api/history/v1"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
)

// listETF loads the agent AGNT, its fund ABC, and the participant PART.
func (s *server) listETF(t testing.TB) {
	t.Helper()
	load(t, s.operator, "members", `
		member,email
		AGNT,etf-desk@agent.example
		PART,`)
	load(t, s.operator, "securities", `
		cusip,symbol,type,agent,unit_size
		99ABC0103,ABC,etf,AGNT,50000`)
	load(t, s.operator, "prices", `
		date,cusip,close
		2026-02-27,ABC,48.50`)
}

// pend sends creations at $180 a share, and returns when their workflows wait.
func (s *server) pend(t testing.TB, tradeDate string, ids ...string) {
	t.Helper()
	rows := "agent,order_id,participant,etf,side,units,trade_date,basket,cash"
	for _, id := range ids {
		rows += fmt.Sprintf("\nAGNT,%s,PART,ABC,create,1,%s,cash,9000000", id, tradeDate)
	}
	if receipt := load(t, s.operator, "etf_orders", rows); len(receipt.Pended) != len(ids) {
		t.Fatalf("want %d pended orders, got %+v", len(ids), receipt)
	}
	for _, id := range ids {
		eventually(t, id+" waits on a timer", func() bool {
			_, err := s.Temporal.DescribeWorkflowExecution(t.Context(), pendedID(id), "")
			return err == nil && s.history(t, pendedID(id)).timer() != nil
		})
	}
}

func pendedID(order string) string { return "pended/AGNT/" + order }

func (s *server) order(t testing.TB, id string) api.Order {
	t.Helper()
	return get[api.Order](t, s.operator, "/v1/etf/orders/AGNT/"+id)
}

func (s *server) decide(t testing.TB, id string, decision etf.Decision) (api.Decided, error) {
	return client.Send[api.Decided](t.Context(), s.operator, http.MethodPost, "/v1/etf/orders/AGNT/"+id+"/"+string(decision), api.Reason{})
}

// signal sends a decision past the API, as temporal workflow signal does.
func (s *server) signal(t testing.TB, id string, decision etf.Decision, payload any) {
	t.Helper()
	must(t, s.Temporal.SignalWorkflow(t.Context(), pendedID(id), "", string(decision), payload))
}

// wantOutcome waits for an order's workflow to end, and checks it and the books.
func (s *server) wantOutcome(t testing.TB, id string, status etf.Status, code reject.Code) {
	t.Helper()
	var ended activities.OrderStatus
	s.awaitResult(t, pendedID(id), &ended)
	if order := s.order(t, id); ended.Status != status || ended.Code != code || order.Status != status || order.Code != code {
		t.Errorf("%s: want %s %s; the workflow says %+v, and the books %s %s", id, status, code, ended, order.Status, order.Code)
	}
}

// awaitShortTimer returns the timer that a workflow sets once it hears that its
// time is only lead away, or nil if that time has come already.
func (s *server) awaitShortTimer(t testing.TB, id string, lead time.Duration, passed func() bool) (timer *history.HistoryEvent) {
	t.Helper()
	eventually(t, id+" has heard the time", func() bool {
		timer = s.history(t, id).timer()
		if timer != nil && timer.GetTimerStartedEventAttributes().GetStartToFireTimeout().AsDuration() <= lead {
			return true
		}
		timer = nil
		return passed()
	})
	return timer
}
