package tests

import (
	"io"
	"net/http"
	"path/filepath"
	"strings"
	"testing"

	"go.temporal.io/api/enums/v1"

	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
)

func (s *server) fetch(t *testing.T, path string) (text string) {
	t.Helper()
	must(t, s.operator.Do(t.Context(), client.Request{Method: http.MethodGet, Path: path}, func(body io.Reader) error {
		data, err := io.ReadAll(body)
		text = string(data)
		return err
	}))
	return text
}

// This follows "A step has failed" in docs/recovery.md, on both kinds of sandbox.
func TestAnOperatorMendsAFailedStepAndResumesTheDay(t *testing.T) {
	t.Parallel()
	for name, flags := range map[string][]string{"running": nil, "paused": {"--paused"}} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s := serve(t, nil, t.TempDir(), append(flags, "--clock", "2026-03-02 16:05:00")...)
			s.listETF(t)
			load(t, s.operator, "trades", "source,trade_id,trade_date,cusip,buyer,seller,quantity,price\nXNYS,T1,2026-03-02,ABC,PART,AGNT,200000000,48.50")
			load(t, s.operator, "prices", "date,cusip,close\n2026-03-02,ABC,48.50")
			s.setClock(t, instant(t, "2026-03-03 16:05:00"))
			// The intake refuses such a close, but an earlier release's books may hold one.
			_, err := connectToBooks(t, s.state).Exec(t.Context(), `update closes set price_nanos = 485e15 where date = '2026-03-02'`)
			must(t, err)
			right := filepath.Join(writeScenario(t, "-- prices.csv --\ndate,cusip,close\n2026-03-02,ABC,48.50"), "prices.csv")
			command(t, s.operator, "submit", right, "--mend", "--reason", "early").wantStatus(t, 2, "nothing to mend")

			command(t, s.operator, "clock", "2026-03-03 17:00:00").wantStatus(t, 1, "has stopped at 16:30 Settle money", "too large")
			wantPhrases(t, command(t, s.operator, "status").stdout, "FAILED   16:30 Settle money", "PART's 200,000,000 ABC, at a price of up to 485,000,000.00", "run: novate resume", "ALERT  Clearing has stopped")
			wantPhrases(t, s.fetch(t, "/metrics"), `novate_step_failed{step="money_settlement"} 1`, `novate_step_overdue{step="money_settlement"} 1`)
			t.Run("the console shows it", func(t *testing.T) {
				b := startBrowser(t, findChromium(t))
				b.open(t, s.printed(t, "Console"))
				wantPhrases(t, b.text(t, ".needs"), "Settle money has failed", "novate resume")
			})
			waiting := submit(t, s.operator, "trades", "source,trade_id,trade_date,cusip,buyer,seller,quantity,price\nXNYS,T2,2026-03-03,ABC,PART,AGNT,1,48")
			if waiting.Waiting != 1 {
				t.Fatalf("a trade should wait behind the step: %+v", waiting)
			}
			command(t, s.operator, "resume").wantStatus(t, 1, "too large")

			command(t, s.operator, "submit", right, "--mend").wantStatus(t, 2, "give a reason")
			command(t, s.operator, "submit", right, "--mend", "--reason", "seven zeros too many").wantStatus(t, 0)
			resumed := command(t, s.operator, "resume")
			resumed.wantStatus(t, 0)
			wantPhrases(t, resumed.stdout, "done     16:30 Settle money")
			if strings.Contains(resumed.stdout, "Clearing has stopped") {
				t.Errorf("the alert has outlasted its cause:\n%s", resumed.stdout)
			}
			awaitHandled(t, s.operator, waiting)

			s.setClock(t, instant(t, "2026-03-04 00:10:00"))
			s.reports(t, "2026-03-03").table(t, "positions").where("member", "PART").want(t, "quantity,price\n200000000,48.50")
			if mend := get[api.List[api.Change]](t, s.operator, "/v1/changes").Items[0]; !mend.Mends || mend.Reason != "seven zeros too many" {
				t.Errorf("the audit trail has %+v", mend)
			}
			novate(t, "audit", "--data", s.state).wantStatus(t, 0)
		})
	}
}

func TestResumeRestartsADayWhoseWorkflowWasEnded(t *testing.T) {
	t.Parallel()
	s := serve(t, nil, t.TempDir(), "--clock", "2026-03-02 10:05:00")
	s.setClock(t, instant(t, "2026-03-02 10:10:00"))
	must(t, s.Temporal.TerminateWorkflow(t.Context(), "day/2026-03-02", "", "a slip of the mouse"))
	command(t, s.operator, "resume").wantStatus(t, 0)
	eventually(t, "the day waits on a timer again", func() bool {
		history := s.history(t, "day/2026-03-02")
		return history.timer() != nil && len(history.of(enums.EVENT_TYPE_WORKFLOW_EXECUTION_TERMINATED)) == 0
	})
	if status := s.setClock(t, instant(t, "2026-03-03 00:10:00")); status.Date.String() != "2026-03-03" {
		t.Errorf("the house is at %s", status.Date)
	}
}
