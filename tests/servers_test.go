package tests

import (
	"context"
	"slices"
	"testing"

	"go.temporal.io/api/enums/v1"
	"go.temporal.io/api/workflow/v1"
	"go.temporal.io/api/workflowservice/v1"

	"github.com/novate-clearing/novate/internal/embedded"
	"github.com/novate-clearing/novate/internal/stack"
	"github.com/novate-clearing/novate/workflows"
)

// servers are a PostgreSQL and a Temporal that the test runs itself, and so can look into.
type servers struct{ *stack.Stack }

func startServers(t testing.TB) servers {
	t.Helper()
	s, err := embedded.Open(t.Context(), stack.Options{Live: true, SearchAttributes: workflows.SearchAttributes()})
	must(t, err)
	t.Cleanup(func() { must(t, s.Close()) })
	return servers{s}
}

// outside has a command use the servers in place of its own.
func (s servers) outside() environment {
	return environment{"NOVATE_DATABASE_URL=" + s.DatabaseURL, "TEMPORAL_ADDRESS=" + s.TemporalAddress}
}

// find returns the workflows that match a query in Temporal's list filter syntax.
func (s servers) find(t testing.TB, query string) []*workflow.WorkflowExecutionInfo {
	t.Helper()
	found, err := s.Temporal.ListWorkflow(t.Context(), &workflowservice.ListWorkflowExecutionsRequest{Query: query})
	must(t, err)
	return found.GetExecutions()
}

// awaitWorkflows waits until a query finds each of the ids: the index lags behind the workflows.
func (s servers) awaitWorkflows(t testing.TB, query string, ids ...string) {
	t.Helper()
	for _, id := range ids {
		eventually(t, query+" finds "+id, func() bool {
			return slices.ContainsFunc(s.find(t, query), func(w *workflow.WorkflowExecutionInfo) bool {
				return w.GetExecution().GetWorkflowId() == id
			})
		})
	}
}

// awaitResult waits for a workflow to complete, and decodes what it returned.
func (s servers) awaitResult(t testing.TB, id string, into any) {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	must(t, s.Temporal.GetWorkflow(ctx, id, "").Get(ctx, into))
}

// history returns the events so far of a workflow's latest run.
func (s servers) history(t testing.TB, id string) (events events) {
	t.Helper()
	iterator := s.Temporal.GetWorkflowHistory(t.Context(), id, "", false, enums.HISTORY_EVENT_FILTER_TYPE_ALL_EVENT)
	for iterator.HasNext() {
		event, err := iterator.Next()
		must(t, err)
		events = append(events, event)
	}
	return events
}
