package cli

import (
	"context"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/internal/stack"
)

// uncalled returns the address of a server that must hear nothing.
func uncalled(t *testing.T) string {
	server := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		t.Errorf("a wrong call reached the server: %s %s", r.Method, r.URL)
	}))
	t.Cleanup(server.Close)
	return server.URL
}

func TestWrongCallsOfTheLiveCommands(t *testing.T) {
	t.Setenv("NOVATE_URL", uncalled(t))
	t.Setenv("NOVATE_TOKEN", "made-up")
	t.Chdir(folder(t, map[string]string{"trades.csv": "", "notes.csv": ""}))
	for _, c := range []struct{ call, says string }{
		{"serve now", `did not expect "now"`},
		{"serve --paused", "--paused needs --clock"},
		{"serve --clock noon", `"noon" for "--clock"`},
		{"serve --data=", "--data is blank"},
		{"serve --rules absent.toml", "absent.toml"},
		{"serve --listen no-port", "choose another address"},
		{"worker now", `did not expect "now"`},
		{"submit", "FILE is missing"},
		{"submit trades.csv absent.csv", "absent.csv"},
		{"submit .", "is a folder"},
		{"submit trades.csv notes.csv", "cannot tell what notes.csv holds"},
		{"submit trades.csv --kind gossip", "etf_orders"},
		{"report", "REPORT is missing"},
		{"report settlement --date 3/4/2026", "not a date"},
		{"status today", `did not expect "today"`},
		{"clock", "TIME is missing"},
		{"confirm AGNT", "ORDER is missing"},
		{"reject AGNT O1 O2", `did not expect "O2"`},
		{"settings etf.threshold=0.5", "give --reason"},
		{"settings etf.threshold --reason why", "write KEY=VALUE"},
		{"token make", `"make"`},
		{"token create", "give one of"},
		{"token create --member A --source B", "give one of"},
		{"token revoke", "ID is missing"},
	} {
		t.Run(c.call, func(t *testing.T) {
			stdout, stderr := novate(t, exitBadInput, strings.Fields(c.call)...)
			wantText(t, stdout, "")
			wantPhrases(t, stderr, "novate: ", c.says)
		})
	}
}

func TestAClientNeedsAnAddressAndAToken(t *testing.T) {
	address := uncalled(t)
	for _, c := range []struct{ url, token, says string }{
		{strings.TrimPrefix(address, "http://"), "made-up", "NOVATE_URL is not a server's address"},
		{address, " \n", "NOVATE_TOKEN is not set"},
	} {
		t.Setenv("NOVATE_URL", c.url)
		t.Setenv("NOVATE_TOKEN", c.token)
		_, stderr := novate(t, exitBadInput, "status")
		wantPhrases(t, stderr, c.says)
	}
}

func TestAWorkerNeedsOutsideServers(t *testing.T) {
	open := func(_ context.Context, o stack.Options) (*stack.Stack, error) {
		if o.OutsideOnly {
			return nil, stack.ErrNeedsOutside
		}
		return nil, errNoServers
	}
	var stderr strings.Builder
	if status := execute(t.Context(), open, []string{"worker"}, io.Discard, &stderr); status != exitBadInput {
		t.Errorf("status %d: %s", status, &stderr)
	}
}
