package embedded

import (
	"context"
	"errors"
	"io/fs"
	"log/slog"
	"maps"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"go.temporal.io/api/workflowservice/v1"
	"go.temporal.io/sdk/client"
	"go.temporal.io/server/common/primitives"

	"github.com/novate-clearing/novate/internal/postgres"
	"github.com/novate-clearing/novate/internal/stack"
)

func TestTemporaryStack(t *testing.T) {
	t.Parallel()
	s := mustOpen(t, stack.Options{SearchAttributes: []string{"BusinessDate", "Member"}})
	startWorker(t, s)
	runDay(t, s, 3, 2, "BusinessDate", "Member")

	eventually(t, "the workflow is found by its attribute", func() bool {
		found, err := s.Temporal.CountWorkflow(t.Context(), &workflowservice.CountWorkflowExecutionsRequest{Query: "Member = 'set'"})
		must(t, err)
		return found.Count == 1
	})
	namespace, err := s.Temporal.WorkflowService().DescribeNamespace(t.Context(), &workflowservice.DescribeNamespaceRequest{Namespace: s.Namespace})
	must(t, err)
	if kept := namespace.Config.WorkflowExecutionRetentionTtl.AsDuration(); kept <= 366*24*time.Hour {
		t.Errorf("histories are kept for only %v", kept)
	}
	if got := query(t, s.DatabaseURL, "SHOW synchronous_commit"); got != "on" {
		t.Errorf("the books have synchronous_commit %s", got)
	}

	must(t, s.Close())
	if _, err := os.Stat(s.StateDir); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("the temporary folder is still there: %v", err)
	}
}

func TestScheduleRunsWhenLive(t *testing.T) {
	t.Parallel()
	s := mustOpen(t, stack.Options{Live: true})
	startWorker(t, s)
	schedule, err := s.Temporal.ScheduleClient().Create(t.Context(), client.ScheduleOptions{
		ID:     "days",
		Spec:   client.ScheduleSpec{Intervals: []client.ScheduleIntervalSpec{{Every: time.Second}}},
		Action: &client.ScheduleWorkflowAction{TaskQueue: taskQueue, Workflow: day, Args: []any{2, 0}},
	})
	must(t, err)

	var started []client.ScheduleActionResult
	eventually(t, "the schedule fires", func() bool {
		description, err := schedule.Describe(t.Context())
		must(t, err)
		started = description.Info.RecentActions
		return len(started) > 0
	})
	wantResult(t, s.Temporal.GetWorkflow(t.Context(), started[0].StartWorkflowResult.WorkflowID, ""), 2)
}

func TestStateFolderHasOneUser(t *testing.T) {
	t.Parallel()
	dir := filepath.Join(t.TempDir(), "new", "state")
	holder := new(stack.Stack)
	must(t, claimStateDir(holder, dir))
	info, err := os.Stat(dir)
	must(t, err)
	if info.Mode().Perm() != 0o700 {
		t.Errorf("the folder has mode %v", info.Mode())
	}

	_, err = Open(t.Context(), stack.Options{StateDir: dir})
	wantError(t, err, "in use by another novate")
	_, err = Open(t.Context(), stack.Options{StateDir: filepath.Join(dir, "lock")})
	wantError(t, err, "not a directory")

	must(t, holder.Close())
	must(t, claimStateDir(holder, dir))
	must(t, holder.Close())
}

func TestCancelledOpenStopsPostgres(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	ctx, cancel := context.WithCancel(t.Context())
	failed := make(chan error, 1)
	go func() {
		_, err := Open(ctx, stack.Options{StateDir: dir})
		failed <- err
	}()
	eventually(t, "Temporal's set-up begins", func() bool { return exists(dir, "temporal.log") })
	cancel()
	if err := <-failed; !errors.Is(err, context.Canceled) {
		t.Fatalf("got %v, want cancellation", err)
	}
	if exists(dir, "postgres/data/postmaster.pid") {
		t.Error("PostgreSQL is still running")
	}
}

func TestTemporalDatabases(t *testing.T) {
	t.Parallel()
	cluster, err := postgres.Start(t.Context(), postgres.Options{Dir: t.TempDir(), Temporary: true})
	must(t, err)
	t.Cleanup(func() { must(t, cluster.Stop()) })
	logger := &serverLogger{log: slog.New(slog.DiscardHandler)}
	migrate := func(d temporalDatabase) error {
		return d.migrate(t.Context(), cluster, d.connection(cluster, true), logger)
	}
	must(t, migrate(executionsDatabase))
	must(t, migrate(visibilityDatabase))
	url := cluster.URL(executionsDatabase.name)

	t.Run("a newer schema is refused", func(t *testing.T) {
		query(t, url, "UPDATE schema_version SET curr_version = '1.999'")
		wantError(t, migrate(executionsDatabase), "upgrade novate")
	})
	t.Run("an older schema is upgraded", func(t *testing.T) {
		query(t, url, "DROP TABLE current_chasm_executions") // added by 1.19
		query(t, url, "UPDATE schema_version SET curr_version = '1.18'")
		must(t, migrate(executionsDatabase))
		if got := query(t, url, "SELECT count(*)::text FROM current_chasm_executions"); got != "0" {
			t.Errorf("the new table has %s rows", got)
		}
	})
	t.Run("a taken port is retried", func(t *testing.T) {
		rival, err := net.Listen("tcp", "127.0.0.1:0")
		must(t, err)
		defer func() { must(t, rival.Close()) }()
		server := &temporalServer{
			executions: executionsDatabase.connection(cluster, true),
			visibility: visibilityDatabase.connection(cluster, true),
			logger:     logger,
		}
		picks := 0
		must(t, server.bind(func() (serviceAddresses, error) {
			addresses, err := freeAddresses()
			if picks++; err == nil && picks == 1 {
				addresses[primitives.FrontendService] = rival.Addr().(*net.TCPAddr)
			}
			return addresses, err
		}))
		must(t, errors.Join(server.server.Start(), server.stop()))
		if picks < 2 {
			t.Error("the server kept a port that was taken")
		}
	})
}

func TestWithAliases(t *testing.T) {
	t.Parallel()
	got, err := withAliases(map[string]string{"Keyword01": "Member"}, []string{"Status", "Member", "Status"})
	must(t, err)
	if want := map[string]string{"Keyword01": "Member", "Keyword02": "Status"}; !maps.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	_, err = withAliases(nil, []string{"WorkflowId"})
	wantError(t, err, "reserve")
	_, err = withAliases(nil, strings.Fields("A B C D E F G H I J K"))
	wantError(t, err, "no keyword column is left for search attribute K")
}
