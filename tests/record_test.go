package tests

import (
	"bytes"
	"encoding/json"
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"go.temporal.io/api/history/v1"
	"go.temporal.io/api/temporalproto"
	"go.temporal.io/api/workflow/v1"

	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/reject"
)

var record = flag.Bool("record", false, "record the workflow histories in worker/testdata again")

// TestRecordHistories records the example week and a live one, for package worker to replay:
//
//	go test ./tests -run TestRecordHistories -record
func TestRecordHistories(t *testing.T) {
	if !*record {
		t.Skip("needs -record")
	}
	t.Run("replay clock", func(t *testing.T) {
		s := startServers(t)
		start(t, s.outside(), "run", week, "--out", t.TempDir()).wait().wantStatus(t, 0)
		for name, w := range longestOfEachType(t, s) {
			saveHistory(t, s, w.GetExecution().GetWorkflowId(), name)
		}
	})
	t.Run("real clock", func(t *testing.T) {
		const day = "2026-03-02"
		s := serve(t, nil, t.TempDir(), "--clock", day+" 22:00:00")
		s.listETF(t)
		s.pend(t, day, "CONFIRMED", "SILENT")
		_, err := s.decide(t, "CONFIRMED", etf.Confirm)
		must(t, err)
		s.setClock(t, instant(t, day+" 23:29:55"))
		s.wantOutcome(t, "SILENT", etf.Rejected, reject.NotConfirmed)
		s.setClock(t, instant(t, day+" 23:59:55"))
		s.setClock(t, instant(t, "2026-03-07 12:00:00"))

		saveHistory(t, s.servers, "day/"+day, "BusinessDay-real-clock")
		saveHistory(t, s.servers, pendedID("CONFIRMED"), "PendedOrder-confirmed")
		saveHistory(t, s.servers, pendedID("SILENT"), "PendedOrder-expired")
		saveHistory(t, s.servers, longestOfEachType(t, s.servers)["DueDays"].GetExecution().GetWorkflowId(), "DueDays")
	})
}

// longestOfEachType picks, for each kind of workflow, the run that went through the most.
func longestOfEachType(t *testing.T, s servers) map[string]*workflow.WorkflowExecutionInfo {
	t.Helper()
	eventually(t, "every workflow has closed", func() bool { return len(s.find(t, "ExecutionStatus = 'Running'")) == 0 })
	longest := map[string]*workflow.WorkflowExecutionInfo{}
	for _, w := range s.find(t, "ExecutionStatus = 'Completed'") {
		if name := w.GetType().GetName(); w.GetHistoryLength() >= longest[name].GetHistoryLength() {
			longest[name] = w
		}
	}
	return longest
}

// The host's name is in the identity of a client, PID@HOST@, and in a worker's own task queue, HOST:UUID.
var (
	identity    = regexp.MustCompile(`("identity": ")[^"]*`)
	stickyQueue = regexp.MustCompile(`("name": ")[^"]*(:[0-9a-f-]{36}")`)
)

func saveHistory(t *testing.T, s servers, id, name string) {
	t.Helper()
	compact, err := temporalproto.CustomJSONMarshalOptions{}.Marshal(&history.History{Events: s.history(t, id)})
	must(t, err)
	var indented bytes.Buffer
	must(t, json.Indent(&indented, compact, "", "\t"))
	text := identity.ReplaceAllString(indented.String(), "${1}novate")
	text = stickyQueue.ReplaceAllString(text, "${1}novate${2}")
	must(t, os.WriteFile(filepath.Join("../worker/testdata", name+".json"), []byte(text+"\n"), 0o666))
}
