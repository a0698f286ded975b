package api

import (
	"net/http"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/internal/telemetry"
)

func TestMetricsFollowTheBooks(t *testing.T) {
	operator := newOperator(t)
	operator.submit("trades", tradeHeader+"XNYS,T1,2026-03-02,ABC,AGNT,PART,100,50\nXNYS,T2,2026-03-02,ABC,AGNT,NOBODY,100,50")
	operator.submit("etf_orders", orderHeader+"AGNT,FAR,PART,ABC,create,1,2026-03-02,cash,9000000")
	operator.wantMetrics(
		"novate_inputs_received_total 7", "novate_inputs_waiting 0", "novate_contracts_total 1",
		`novate_rejects_total{code="UNKNOWN_MEMBER"} 1`, "novate_pended_orders 1", "novate_alerts 0", "novate_deficit_members 0",
		`novate_step_overdue{step="day_cycle_open"} 0`, `novate_step_lateness_seconds{step="day_cycle_open"} 0`)

	// No worker runs, so the step of 06:30 falls behind, and the pended order's notice stays unsent.
	must(t, operator.house.Store.Update(t.Context(), func(tx *store.Tx) error {
		return tx.SetClock(t.Context(), today.At(calendar.Clock(6, 35)), true)
	}))
	operator.wantMetrics(
		`novate_step_overdue{step="day_cycle_open"} 1`, `novate_step_lateness_seconds{step="day_cycle_open"} 300`,
		`novate_step_overdue{step="night_cycle"} 0`, `novate_step_overdue{step="open_day"} 0`, "novate_outbox_oldest_seconds 2100")

	operator.as(access.Member, "AGNT").call("GET /metrics", "").wantProblem(http.StatusForbidden, "operator")
}

func (u user) wantMetrics(lines ...string) {
	u.Helper()
	a := u.call("GET /metrics", "", "Accept: application/openmetrics-text;version=1.0.0,text/plain;q=0.5")
	if kind := a.Header().Get("Content-Type"); a.Code != http.StatusOK || kind != telemetry.MetricsType {
		u.Fatalf("got %d %s: %s", a.Code, kind, a.Body)
	}
	for _, line := range lines {
		if !strings.Contains(a.Body.String(), "\n"+line+"\n") {
			u.Errorf("want %s in:\n%s", line, a.Body)
		}
	}
}
