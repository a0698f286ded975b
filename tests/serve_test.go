package tests

import (
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/internal/client"
)

func TestServeShowsAFinishedReplay(t *testing.T) {
	t.Parallel()
	const scenario, through = "cases/07-etf-pended", "2026-03-03"
	state := t.TempDir()
	want := replay(t, scenario, "--data", state, "--through", through)

	s := serve(t, nil, state)
	wantPhrases(t, command(t, s.operator, "status").stdout, "showing a replay", "Business day "+through)
	command(t, s.operator, "submit", scenario+"/members.csv").wantStatus(t, 2, "takes no inputs")
	command(t, s.operator, "confirm", "AGNT", "SILENT").wantStatus(t, 2, "takes no inputs")
	command(t, s.operator, "clock", "2026-03-05 10:00:00").wantStatus(t, 2, "not a sandbox")

	s.reports(t, append(want.days(), "2026-03-04")...).wantSame(t, want)
	s.awaitWorkflows(t, "ClearingStatus = 'accepted'", pendedID("CONFIRMED"))
	if _, err := s.Temporal.ScheduleClient().GetHandle(t.Context(), scheduleID).Describe(t.Context()); err == nil {
		t.Error("there is a Schedule")
	}
	if open := s.find(t, "ExecutionStatus = 'Running'"); len(open) > 0 {
		t.Errorf("workflows are running: %v", open)
	}
}

// TestClientCommands is a newcomer's first quarter of an hour.
func TestClientCommands(t *testing.T) {
	t.Parallel()
	s := serve(t, nil, t.TempDir(), "--clock", "2026-03-02 10:00:00", "--paused")
	run := func(t *testing.T, as client.Client, args ...string) string {
		t.Helper()
		r := command(t, as, args...)
		r.wantStatus(t, 0)
		return r.stdout
	}
	files := writeScenario(t, `
		-- members.csv --
		member
		AGNT
		PART
		-- securities.csv --
		cusip,symbol,type,agent,unit_size
		99ABC0103,ABC,etf,AGNT,50000
		-- prices.json --
		[{"date": "2026-02-27", "symbol": "ABC", "close": 50}]
		-- etf_orders-1.csv --
		agent,order_id,participant,etf,side,units,trade_date,basket,cash
		AGNT,BEFORE,PART,ABC,create,1,2026-03-02,cash,4000000
		-- etf_orders-2.csv --
		agent,order_id,participant,etf,side,units,trade_date,basket,cash
		AGNT,AFTER/2,PART,ABC,create,1,2026-03-02,cash,4000000
		AGNT,BAD,NOBODY,ABC,create,1,2026-03-02,cash,4000000`)
	file := func(name string) string { return filepath.Join(files, name) }

	run(t, s.operator, "clock", "2026-03-02 10:01:00")
	run(t, s.operator, "submit", "--strict", file("etf_orders-1.csv"), file("prices.json"), file("securities.csv"), file("members.csv"))
	agent := client.Client{URL: s.operator.URL, Token: run(t, s.operator, "token", "create", "--member", "AGNT")}

	t.Log("a threshold counts from its change on")
	run(t, s.operator, "settings", "etf.threshold=0.5", "--reason", "volatile market")
	wantPhrases(t, run(t, agent, "submit", file("etf_orders-2.csv")), "1 accepted, 1 rejected", "AGNT/AFTER/2 is pended", "line 3: UNKNOWN_MEMBER")
	run(t, agent, "confirm", "AGNT", "AFTER/2")
	_, orders := parseTable(t, run(t, agent, "report", "etf_orders"))
	orders.want(t, `
		order_id,status,pended
		BEFORE,accepted,no
		AFTER/2,accepted,yes
		BAD,rejected,no`)

	command(t, s.operator, "clock", "2026-03-02 09:00:00").wantStatus(t, 2, "back to")
	run(t, s.operator, "token", "revoke", "2")
	command(t, agent, "status").wantStatus(t, 2, "revoked")

	t.Log("Temporal's UI answers an operator")
	ui := call{method: http.MethodGet, path: strings.TrimPrefix(s.printed(t, "Temporal's UI"), s.operator.URL)}
	if status, page := ui.make(t, s.operator); status != http.StatusOK || !strings.Contains(page, "/temporal/_app/") {
		t.Errorf("Temporal's UI answers %d: %.200s", status, page)
	}

	s.stop(t, os.Interrupt).wantStatus(t, 0)
	if log, err := os.ReadFile(filepath.Join(s.state, "novate.log")); err != nil || strings.Contains(string(log), "level=ERROR") {
		t.Errorf("want a log without errors (%v):\n%s", err, log)
	}
	command(t, s.operator, "status").wantStatus(t, 1, "no answer")
}
