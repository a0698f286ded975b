package tests

import (
	"net/url"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"
	"go.temporal.io/api/enums/v1"

	"github.com/novate-clearing/novate/domain/etf"
)

// copyBooks copies the books, which nobody may have open, and returns the environment that serves the copy.
func (s servers) copyBooks(t *testing.T) environment {
	t.Helper()
	address, err := url.Parse(s.DatabaseURL)
	must(t, err)
	conn, err := pgx.Connect(t.Context(), s.DatabaseURL)
	must(t, err)
	defer conn.Close(t.Context())
	_, err = conn.Exec(t.Context(), `create database restored template `+strings.TrimPrefix(address.Path, "/"))
	must(t, err)
	address.Path = "/restored"
	return environment{"NOVATE_DATABASE_URL=" + address.String(), "TEMPORAL_ADDRESS=" + s.TemporalAddress}
}

func (s servers) isOpen(t *testing.T, id string) bool {
	t.Helper()
	about, err := s.Temporal.DescribeWorkflowExecution(t.Context(), id, "")
	must(t, err)
	return about.GetWorkflowExecutionInfo().GetStatus() == enums.WORKFLOW_EXECUTION_STATUS_RUNNING
}

// This follows "The books are behind Temporal" in docs/recovery.md.
func TestBooksThatAreADayBehindTemporalHaltAndResume(t *testing.T) {
	t.Parallel()
	outside, state := startServers(t), t.TempDir()
	s := serve(t, outside.outside(), state, "--clock", "2026-03-02 15:00:00")
	s.listETF(t)
	load(t, s.operator, "members", "member\nGONE")
	load(t, s.operator, "trades", "source,trade_id,trade_date,cusip,buyer,seller,quantity,price\nXNYS,T1,2026-03-02,ABC,PART,AGNT,100,48.50")
	s.pend(t, "2026-03-02", "KEPT")
	s.stop(t, os.Interrupt).wantStatus(t, 0)
	restored := outside.copyBooks(t)

	s = serve(t, outside.outside(), state)
	s.setClock(t, instant(t, "2026-03-03 15:00:00"))
	s.wantOutcome(t, "KEPT", etf.Rejected, "NOT_CONFIRMED")
	s.pend(t, "2026-03-03", "LOST")
	load(t, s.operator, "defaults", "member\nGONE")
	outside.awaitWorkflows(t, "ExecutionStatus = 'Running'", pendedID("LOST"), "closeout/GONE")
	s.stop(t, os.Interrupt).wantStatus(t, 0)

	s = serve(t, restored, state)
	command(t, s.operator, "clock", "2026-03-02 16:35:00").wantStatus(t, 1, "behind Temporal", "novate resume")
	wantPhrases(t, command(t, s.operator, "status").stdout, "FAILED", "behind Temporal", "run: novate resume")
	command(t, s.operator, "resume").wantStatus(t, 0)
	for id, want := range map[string]bool{"day/2026-03-02": true, pendedID("KEPT"): true, "day/2026-03-03": false, pendedID("LOST"): false, "closeout/GONE": false} {
		if outside.isOpen(t, id) != want {
			t.Errorf("%s should be open: %t", id, want)
		}
	}
	s.signal(t, "KEPT", etf.Confirm, nil)
	s.wantOutcome(t, "KEPT", etf.Accepted, "")

	s.setClock(t, instant(t, "2026-03-04 00:10:00"))
	s.reports(t, "2026-03-03").table(t, "settlement").where("member", "PART").want(t, "trades\n9004850.00")
	start(t, restored, "audit", "--data", state).wait().wantStatus(t, 0)
}

// A workflow takes 10,000 signals, and a test may move the clock once for each of its trades.
func TestMovesOfTheClockThatPassNoStepSendFewSignals(t *testing.T) {
	t.Parallel()
	for name, tt := range map[string]struct {
		flags []string
		most  int
	}{"running": {nil, 110}, "paused": {[]string{"--paused"}, 10}} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s := serve(t, nil, t.TempDir(), append(tt.flags, "--clock", "2026-03-02 00:01:00")...)
			for range 150 {
				s.setClock(t, s.status(t).Now.Add(time.Minute))
			}
			s.setClock(t, instant(t, "2026-03-02 07:06:00"))
			wantPhrases(t, command(t, s.operator, "status").stdout, "done     07:05 Publish")
			before := s.history(t, "day/2026-03-02")
			if signals := before.signals(); len(signals) > tt.most {
				t.Errorf("the day had %d signals", len(signals))
			}

			command(t, s.operator, "resume").wantStatus(t, 0)
			if after := s.history(t, "day/2026-03-02"); !after[0].GetEventTime().AsTime().Equal(before[0].GetEventTime().AsTime()) {
				t.Error("resume restarted a day with which nothing was amiss")
			}
		})
	}
}
