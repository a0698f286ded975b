package embedded

import (
	"io"
	"net/http"
	"strings"
	"testing"
	"time"

	"go.temporal.io/sdk/client"

	"github.com/novate-clearing/novate/internal/stack"
)

func TestUIShowsScheduledWorkflow(t *testing.T) {
	s := mustOpen(t, stack.Options{Live: true, UI: true})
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
		_, list := get(t, s.UIURL+"/api/v1/namespaces/default/workflows", "")
		return strings.Contains(list, "scheduled-day")
	})
	for _, c := range []struct {
		path, host string
		status     int
		text       string
	}{
		{"/", "", http.StatusOK, "/_app/"},
		{"/namespaces/default/workflows", "localhost:8233", http.StatusOK, "/_app/"},
		{"/api/v1/settings", "", http.StatusOK, `"DisableNewsFetch":true`},
		{"/api/v1/settings", "elsewhere.example", http.StatusForbidden, "only to localhost"},
	} {
		if status, body := get(t, s.UIURL+c.path, c.host); status != c.status || !strings.Contains(body, c.text) {
			t.Errorf("%s as host %q: got %d %.200q, want %d with %q", c.path, c.host, status, body, c.status, c.text)
		}
	}

	must(t, s.Close())
	if response, err := http.Get(s.UIURL); err == nil {
		response.Body.Close()
		t.Error("the UI still answers after Close")
	}
}

// get fetches url, under another Host header if host is not blank.
func get(t *testing.T, url, host string) (status int, body string) {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, url, nil)
	must(t, err)
	request.Host = host
	response, err := http.DefaultClient.Do(request)
	must(t, err)
	defer response.Body.Close()
	content, err := io.ReadAll(response.Body)
	must(t, err)
	return response.StatusCode, string(content)
}
