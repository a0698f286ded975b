package embedded

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"go.temporal.io/sdk/client"

	"github.com/novate-clearing/novate/internal/stack"
)

func TestUIShowsScheduledWorkflow(t *testing.T) {
	s := mustOpen(t, stack.Options{Live: true, UIPath: "/ui"})
	opened := time.Now()
	schedule, err := s.Temporal.ScheduleClient().Create(t.Context(), client.ScheduleOptions{
		ID:                 "days",
		Action:             &client.ScheduleWorkflowAction{ID: "scheduled-day", Workflow: day, Args: []any{0, 0}, TaskQueue: taskQueue},
		TriggerImmediately: true,
	})
	must(t, err)
	eventually(t, "the schedule has started its workflow", func() bool {
		description, err := schedule.Describe(t.Context())
		must(t, err)
		if len(description.Info.RecentActions) == 0 {
			return false
		}
		t.Logf("started %v after Open", description.Info.RecentActions[0].ActualTime.Sub(opened))
		return true
	})

	eventually(t, "the UI lists the workflow", func() bool {
		_, list := get(t, s, "/api/v1/namespaces/default/workflows")
		return strings.Contains(list, "scheduled-day")
	})
	for path, text := range map[string]string{
		"/": "/ui/_app/", "/namespaces/default/workflows": "/ui/_app/", "/api/v1/settings": `"DisableNewsFetch":true`,
	} {
		if status, body := get(t, s, path); status != http.StatusOK || !strings.Contains(body, text) {
			t.Errorf("%s: got %d %.200q, want 200 with %q", path, status, body, text)
		}
	}
}

// get fetches a path of the UI, which is under /ui.
func get(t *testing.T, s *stack.Stack, path string) (status int, body string) {
	t.Helper()
	response := httptest.NewRecorder()
	s.UI.ServeHTTP(response, httptest.NewRequestWithContext(t.Context(), http.MethodGet, "/ui"+path, nil))
	return response.Code, response.Body.String()
}
