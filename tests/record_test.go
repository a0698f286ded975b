package tests

import (
	"bytes"
	"encoding/json"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/txtar"
	"go.temporal.io/api/history/v1"
	"go.temporal.io/api/temporalproto"
	"go.temporal.io/api/workflow/v1"

	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/timetable"
	"github.com/novate-clearing/novate/internal/api"
)

var recording = flag.String("record", "", "record the histories and the books of the release with this `name`")

// TestRecordRelease keeps what every later release must be able to go on with: histories, which package
// worker replays, and books, which TestBooksOfEveryReleaseOpen migrates.
//
//	go test ./tests -run TestRecordRelease -record v0.1.0
func TestRecordRelease(t *testing.T) {
	if *recording == "" {
		t.Skip("needs -record")
	}
	t.Run("replay clock", func(t *testing.T) {
		s := startServers(t)
		start(t, s.outside(), "run", week, "--out", t.TempDir()).wait().wantStatus(t, 0)
		for name, w := range longestOfEachType(t, s) {
			saveHistory(t, s, w.GetExecution().GetWorkflowId(), name+"-replayed")
		}
	})
	t.Run("real clock", recordLiveHistories)
	t.Run("books", recordBooks)
}

func recordLiveHistories(t *testing.T) {
	const day = "2026-03-02"
	s := serve(t, nil, t.TempDir(), "--clock", day+" 12:05:00")
	s.listETF(t)
	load(t, s.operator, "members", "member\nGONE")
	load(t, s.operator, "trades", "source,trade_id,trade_date,cusip,buyer,seller,quantity,price\nXNYS,T1,"+day+",ABC,GONE,AGNT,100,48")
	load(t, s.operator, "defaults", "member\nGONE")
	s.pend(t, day, "CONFIRMED", "SILENT")
	s.awaitWorkflows(t, "ExecutionStatus = 'Running'", "closeout/GONE")
	eventually(t, "the close-out waits", func() bool { return s.history(t, "closeout/GONE").timer() != nil })
	ids := map[string]string{
		"DueDays":     s.find(t, "WorkflowType = 'DueDays' AND ExecutionStatus = 'Running'")[0].GetExecution().GetWorkflowId(),
		"BusinessDay": "day/" + day, "ETFCycle": "etf/" + day + "/intraday", "DayCycle": "cns/" + day + "/day",
		"PendedOrder": pendedID("SILENT"), "Closeout": "closeout/GONE",
	}
	for name, id := range ids {
		saveHistory(t, s.servers, id, name+"-open")
	}
	_, err := s.decide(t, "CONFIRMED", etf.Confirm)
	must(t, err)

	steps := s.status(t).Steps
	night := steps[slices.IndexFunc(steps, func(s api.Step) bool { return s.Name == timetable.NightCycle })]
	hold := holdStep(t, booksURL(t, s.state), night)
	s.setClock(t, night.DueAt.Add(-2*time.Second))
	hold.awaitCaught()
	ids["NightCycle"] = "cns/2026-03-03/night"
	saveHistory(t, s.servers, ids["NightCycle"], "NightCycle-open")
	hold.release()

	s.setClock(t, instant(t, day+" 23:29:55"))
	s.wantOutcome(t, "SILENT", etf.Rejected, reject.NotConfirmed)
	s.setClock(t, instant(t, "2026-03-04 23:59:55"))
	s.awaitResult(t, "closeout/GONE", nil)
	s.setClock(t, instant(t, "2026-03-07 12:00:00"))
	for name, id := range ids {
		s.awaitResult(t, id, nil)
		saveHistory(t, s.servers, id, name+"-closed")
	}
	saveHistory(t, s.servers, pendedID("CONFIRMED"), "PendedOrder-confirmed")
}

// recordBooks dumps a paused sandbox that has rows in every report, an order pended and a trade still to be netted.
func recordBooks(t *testing.T) {
	s := serve(t, nil, t.TempDir(), "--clock", "2026-03-02 10:00:00", "--paused")
	days := s.doPrivateBusiness(t)
	load(t, s.operator, "trades", "source,trade_id,trade_date,cusip,buyer,seller,quantity,price\nXNYS,LAST,2026-03-03,ABC,PART,AGNT,7,48")
	dump, err := exec.CommandContext(t.Context(), "pg_dump", "--inserts", "--no-owner", "--no-privileges", booksURL(t, s.state)).Output()
	must(t, err)
	// What is left needs no psql.
	save(t, filepath.Join(releases, *recording, "books.sql"), regexp.MustCompile(`(?m)^(--( Name: .*| Data for .*| Dumped .*| PostgreSQL .*)?|\\(un)?restrict .*)\n+`).ReplaceAll(dump, nil))

	var archive txtar.Archive
	r := s.reports(t, days...)
	for _, name := range r.paths() {
		archive.Files = append(archive.Files, txtar.File{Name: name, Data: []byte(r[name])})
	}
	save(t, filepath.Join(releases, *recording, "reports.txt"), txtar.Format(&archive))
}

func save(t *testing.T, path string, data []byte) {
	t.Helper()
	must(t, os.MkdirAll(filepath.Dir(path), 0o777))
	must(t, os.WriteFile(path, data, 0o666))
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
	save(t, filepath.Join("../worker/testdata", *recording, name+".json"), []byte(text+"\n"))
}
