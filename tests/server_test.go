package tests

import (
	"context"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	temporal "go.temporal.io/sdk/client"
	"go.temporal.io/sdk/log"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
	"github.com/novate-clearing/novate/internal/stack"
	"github.com/novate-clearing/novate/internal/store"
)

// server is a running novate serve, reached by the addresses that it prints.
type server struct {
	*process
	servers
	state    string
	operator client.Client
}

func serve(t testing.TB, env environment, state string, flags ...string) *server {
	t.Helper()
	return connect(t, start(t, env, append([]string{"serve", "--data", state, "--listen", "127.0.0.1:0"}, flags...)...))
}

// connect waits for a server's greeting.
func connect(t testing.TB, p *process) *server {
	t.Helper()
	s := &server{process: p}
	s.awaitReady(t)
	s.state = filepath.Dir(s.printed(t, "Operator token"))
	token, err := os.ReadFile(filepath.Join(s.state, "operator.token"))
	must(t, err)
	s.operator = client.Client{URL: s.printed(t, "API"), Token: strings.TrimSpace(string(token))}

	c, err := temporal.DialContext(t.Context(), temporal.Options{
		HostPort: s.printed(t, "Temporal"), Identity: "tests", Logger: log.NewStructuredLogger(slog.New(slog.DiscardHandler)),
	})
	must(t, err)
	t.Cleanup(c.Close)
	s.servers = servers{&stack.Stack{Temporal: c}}
	return s
}

// printed returns one of the addresses in the server's greeting.
func (s *server) printed(t testing.TB, label string) string {
	t.Helper()
	match := regexp.MustCompile(`(?m)^  ` + label + `  +([^\s,]+)`).FindStringSubmatch(s.stderr.String())
	if match == nil {
		t.Fatalf("no %s in the greeting:\n%s", label, s.stderr.String())
	}
	return match[1]
}

// command runs a client command with a caller's token.
func command(t testing.TB, as client.Client, args ...string) result {
	t.Helper()
	return start(t, environment{"NOVATE_URL=" + as.URL, "NOVATE_TOKEN=" + as.Token}, args...).wait()
}

func get[T any](t testing.TB, as client.Client, path string) T {
	t.Helper()
	out, err := client.Get[T](t.Context(), as, path)
	must(t, err)
	return out
}

func submit(t testing.TB, as client.Client, kind, rows string) (receipt api.Receipt) {
	t.Helper()
	request := client.Request{Method: http.MethodPost, Path: "/v1/inputs/" + kind, Body: strings.NewReader(unindent(rows))}
	must(t, as.Do(t.Context(), request, client.Into(&receipt)))
	return receipt
}

// load submits rows that must all be accepted.
func load(t testing.TB, as client.Client, kind, rows string) api.Receipt {
	t.Helper()
	receipt := awaitHandled(t, as, submit(t, as, kind, rows))
	if receipt.Rejected > 0 {
		t.Fatalf("%s: %+v", kind, receipt.Rejections)
	}
	return receipt
}

func awaitHandled(t testing.TB, as client.Client, receipt api.Receipt) api.Receipt {
	t.Helper()
	eventually(t, "the rows are handled", func() bool {
		if receipt.Waiting > 0 {
			receipt = get[api.Receipt](t, as, fmt.Sprint("/v1/submissions/", receipt.Submission))
		}
		return receipt.Waiting == 0
	})
	return receipt
}

func (s *server) newToken(t testing.TB, role access.Role, subject string) (client.Client, api.Token) {
	t.Helper()
	token, err := client.Send[api.Token](t.Context(), s.operator, http.MethodPost, "/v1/tokens", api.Holder{Role: role, Subject: subject})
	must(t, err)
	return client.Client{URL: s.operator.URL, Token: token.Secret}, token
}

func (s *server) status(t testing.TB) api.Status {
	t.Helper()
	return get[api.Status](t, s.operator, "/v1/status")
}

// setClock returns when the steps before that time have run.
func (s *server) setClock(t testing.TB, to calendar.Instant) api.Status {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	status, err := client.Send[api.Status](ctx, s.operator, http.MethodPut, "/v1/clock", api.ClockSetting{To: to.String()})
	must(t, err)
	return status
}

// reports fetches what a replay would write for some days.
func (s *server) reports(t testing.TB, days ...string) reports {
	t.Helper()
	files := reports{}
	for _, day := range days {
		for _, name := range store.Reports() {
			request := client.Request{Method: http.MethodGet, Path: client.Path("/v1/days", day, "reports", name), Header: http.Header{"Accept": {"text/csv"}}}
			must(t, s.operator.Do(t.Context(), request, func(body io.Reader) error {
				text, err := io.ReadAll(body)
				if strings.Count(string(text), "\n") > 1 {
					files[day+"/"+name+".csv"] = string(text)
				}
				return err
			}))
		}
	}
	return files
}

func instant(t testing.TB, text string) calendar.Instant {
	t.Helper()
	at, err := calendar.ParseInstant(text)
	must(t, err)
	return at
}

// withEnoughLead runs a test that must do something in the real seconds before a
// deadline. If a busy machine made it miss them, it says so and gets a longer lead.
func withEnoughLead(t *testing.T, attempt func(t *testing.T, lead time.Duration) (inTime bool)) {
	t.Helper()
	for lead := 4 * time.Second; lead < patience/2; lead *= 3 {
		var inTime bool
		if passed := t.Run(lead.String()+" ahead", func(t *testing.T) { inTime = attempt(t, lead) }); inTime || !passed {
			return
		}
	}
	t.Fatal("no lead was long enough")
}
