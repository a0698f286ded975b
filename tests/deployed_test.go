package tests

import (
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	"go.temporal.io/api/enums/v1"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/security"
)

// Which worker takes a task is Temporal's choice, so each has a morning's margin
// to itself, and the night passes are held up until both have a share.
func TestDeployedShapeSurvivesAKilledWorker(t *testing.T) {
	t.Parallel()
	const monday, tuesday, wednesday, thursday = "2026-03-02", "2026-03-03", "2026-03-04", "2026-03-05"
	scenario, out := writeWideMarket(t, monday, tuesday), t.TempDir()
	alone := start(t, nil, "run", scenario, "--out", out, "--through", wednesday)

	d := deployment{outside: startServers(t)}
	opening := instant(t, monday+" 00:00:00")
	d.server = serve(t, d.outside.outside(), t.TempDir(), "--no-worker", "--paused", "--clock", opening.String(),
		"--rules", filepath.Join(scenario, "rules.toml"))
	d.unsent = sendingsOf(t, readReports(t, scenario), opening)

	first := d.startWorker(t)
	d.runUntil(t, monday+" 20:30:00")
	second := d.startWorker(t)
	d.holdNightPass(t, monday, tuesday, func() {}, first, second)
	d.runUntil(t, tuesday+" 20:30:00")
	d.holdNightPass(t, tuesday, wednesday, func() { first.stop(t, os.Kill).wantStatus(t, killed) }, first, second)
	d.runUntil(t, thursday+" 00:00:00")

	for _, work := range []struct {
		by                 *process
		activity, workflow string
	}{
		{first, "NetAndAllocate", "cns/" + tuesday + "/night"}, {second, "NetAndAllocate", "cns/" + tuesday + "/night"},
		{first, "PublishMargin", "day/" + monday}, {second, "PublishMargin", "day/" + wednesday},
	} {
		if by := d.history(t, work.workflow).completedBy(work.activity); !slices.ContainsFunc(by, work.by.is) {
			t.Errorf("%s of %s was done by %q, and not by process %d", work.activity, work.workflow, by, work.by.cmd.Process.Pid)
		}
	}
	if !slices.ContainsFunc(d.history(t, "cns/"+wednesday+"/night"), wasRetried) {
		t.Error("the kill interrupted no activity")
	}

	alone.wait().wantStatus(t, 0)
	want := readReports(t, out)
	if len(want.table(t, "movements")) == 0 || len(want.table(t, "margin")) == 0 {
		t.Fatalf("the replay settled or margined nothing: %v", want.paths())
	}
	d.reports(t, want.days()...).wantSame(t, want)
}

// deployment is a server without a worker, on outside servers.
type deployment struct {
	*server
	outside servers
	unsent  map[calendar.Instant][]sending
}

// startWorker starts one that takes two activities at a time, whatever the machine.
func (d *deployment) startWorker(t *testing.T) *process {
	t.Helper()
	worker := start(t, append(d.outside.outside(), "GOMAXPROCS=1"), "worker")
	worker.awaitReady(t)
	return worker
}

// is reports whether an identity in Temporal is this process's.
func (p *process) is(identity string) bool {
	return strings.HasPrefix(identity, fmt.Sprint(p.cmd.Process.Pid, "@"))
}

// runUntil sends the inputs up to a time, each at its own, and runs the steps before it.
func (d *deployment) runUntil(t *testing.T, text string) {
	t.Helper()
	until := instant(t, text)
	for _, at := range slices.Sorted(maps.Keys(d.unsent)) {
		if at > until {
			break
		}
		d.setClock(t, at)
		for _, sent := range d.unsent[at] {
			body, err := json.Marshal(sent.rows)
			must(t, err)
			load(t, d.operator, string(sent.kind), string(body))
		}
		delete(d.unsent, at)
	}
	d.setClock(t, until)
}

// holdNightPass runs a night cycle, and calls meanwhile when each worker is in the middle of a part of its pass.
func (d *deployment) holdNightPass(t *testing.T, day, settles string, meanwhile func(), workers ...*process) {
	t.Helper()
	conn, err := pgx.Connect(t.Context(), d.outside.DatabaseURL)
	must(t, err)
	defer conn.Close(context.WithoutCancel(t.Context()))
	_, err = conn.Exec(t.Context(), "begin; lock table movements in share mode")
	must(t, err)

	clock := start(t, environment{"NOVATE_URL=" + d.operator.URL, "NOVATE_TOKEN=" + d.operator.Token}, "clock", day+" 20:31:00")
	for _, worker := range workers {
		clock.await(t, "each worker has a part of the pass", func() bool {
			night, _ := d.Temporal.DescribeWorkflowExecution(t.Context(), "cns/"+settles+"/night", "") // it may not have begun
			for _, a := range night.GetPendingActivities() {
				if a.GetActivityType().GetName() == "NetAndAllocate" && a.GetState() == enums.PENDING_ACTIVITY_STATE_STARTED && worker.is(a.GetLastWorkerIdentity()) {
					return true
				}
			}
			return false
		})
	}
	meanwhile()
	_, err = conn.Exec(t.Context(), "rollback")
	must(t, err)
	clock.wait().wantStatus(t, 0)
}

// writeWideMarket writes a scenario whose passes have three parts, which is one more than a worker takes.
func writeWideMarket(t *testing.T, days ...string) (dir string) {
	t.Helper()
	members := []string{"ALFA", "BRAV", "CHAR"}
	files := map[string][]string{
		"rules.toml":     {"[cns]", "assume_delivery = true"},
		"members.csv":    append([]string{"member"}, members...),
		"securities.csv": {"cusip,type"},
		"prices.csv":     {"date,cusip,close"},
		"trades.csv":     {"received_at,source,trade_id,trade_date,cusip,buyer,seller,quantity,price"},
	}
	add := func(file, format string, args ...any) {
		files[file] = append(files[file], fmt.Sprintf(format, args...))
	}
	for n, day := range days {
		for i := range 1001 {
			base := fmt.Sprintf("99%04d10", i)
			digit, _ := security.CheckDigit(base)
			cusip, price := base+string(digit), 20+i%50
			if n == 0 {
				add("securities.csv", "%s,equity", cusip)
			}
			add("prices.csv", "%s,%s,%d.25", day, cusip, price+n)
			add("trades.csv", "%[1]s 11:00:00,XNYS,T%[2]d,%[1]s,%[3]s,%s,%s,%d,%d", day, i, cusip, members[i%3], members[(i+1+n%2)%3], 100+i, price)
		}
	}
	dir = t.TempDir()
	for name, rows := range files {
		must(t, os.WriteFile(filepath.Join(dir, name), []byte(lines(rows)), 0o600))
	}
	return dir
}
