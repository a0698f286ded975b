package embedded

import (
	"context"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"
	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/worker"
	"go.temporal.io/sdk/workflow"

	"github.com/novate-clearing/novate/internal/stack"
)

const taskQueue = "test"

// day is shaped like a business day: activities in sequence, then children.
func day(ctx workflow.Context, activities, children int) (int, error) {
	ctx = workflow.WithStartToCloseTimeout(ctx, time.Minute)
	steps := 0
	for range activities {
		if err := workflow.ExecuteActivity(ctx, increment, steps).Get(ctx, &steps); err != nil {
			return 0, err
		}
	}
	for range children {
		if err := workflow.ExecuteChildWorkflow(ctx, day, 0, 0).Get(ctx, nil); err != nil {
			return 0, err
		}
		steps++
	}
	return steps, nil
}

func increment(_ context.Context, n int) (int, error) { return n + 1, nil }

// awaitSignal runs an activity on each side of a wait for the signal "go".
func awaitSignal(ctx workflow.Context) (int, error) {
	before, err := day(ctx, 1, 0)
	if err != nil {
		return 0, err
	}
	if err := workflow.SetQueryHandler(ctx, "waiting", func() (bool, error) { return true, nil }); err != nil {
		return 0, err
	}
	workflow.GetSignalChannel(ctx, "go").Receive(ctx, nil)
	after, err := day(ctx, 1, 0)
	return before + after, err
}

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

func wantError(t *testing.T, err error, text string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), text) {
		t.Fatalf("got error %v, want one that says %q", err, text)
	}
}

func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); !holds(); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting until %s", what)
		}
	}
}

// exists reports whether any file in dir matches the pattern.
func exists(dir, pattern string) bool {
	found, err := filepath.Glob(filepath.Join(dir, pattern))
	return err == nil && len(found) > 0
}

func mustOpen(tb testing.TB, o stack.Options) *stack.Stack {
	tb.Helper()
	s, err := Open(tb.Context(), o)
	must(tb, err)
	tb.Cleanup(func() { must(tb, s.Close()) })
	return s
}

func newWorker(s *stack.Stack) worker.Worker {
	w := worker.New(s.Temporal, taskQueue, worker.Options{})
	w.RegisterWorkflow(day)
	w.RegisterWorkflow(awaitSignal)
	w.RegisterActivity(increment)
	return w
}

func startWorker(tb testing.TB, s *stack.Stack) {
	tb.Helper()
	w := newWorker(s)
	must(tb, w.Start())
	tb.Cleanup(w.Stop)
}

// runDay runs a day to its end, with the given search attributes set.
func runDay(tb testing.TB, s *stack.Stack, activities, children int, attributes ...string) {
	tb.Helper()
	var values []temporal.SearchAttributeUpdate
	for _, name := range attributes {
		values = append(values, temporal.NewSearchAttributeKeyKeyword(name).ValueSet("set"))
	}
	options := client.StartWorkflowOptions{TaskQueue: taskQueue, TypedSearchAttributes: temporal.NewSearchAttributes(values...)}
	run, err := s.Temporal.ExecuteWorkflow(tb.Context(), options, day, activities, children)
	must(tb, err)
	wantResult(tb, run, activities+children)
}

func wantResult(tb testing.TB, run client.WorkflowRun, want int) {
	tb.Helper()
	ctx, cancel := context.WithTimeout(tb.Context(), time.Minute)
	defer cancel()
	var got int
	must(tb, run.Get(ctx, &got))
	if got != want {
		tb.Fatalf("workflow returned %d, want %d", got, want)
	}
}

// query runs one statement and returns the text in its last row, if any.
func query(tb testing.TB, url, statement string) string {
	tb.Helper()
	conn, err := pgx.Connect(tb.Context(), url)
	must(tb, err)
	defer func() { must(tb, conn.Close(tb.Context())) }()
	rows, err := conn.Query(tb.Context(), statement)
	must(tb, err)
	var text string
	_, err = pgx.ForEachRow(rows, []any{&text}, func() error { return nil })
	must(tb, err)
	return text
}
