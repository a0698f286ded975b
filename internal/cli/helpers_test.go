package cli

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/internal/stack"
)

const week = "../../examples/week"

var errNoServers = errors.New("these tests have no servers")

func noServers(context.Context, stack.Options) (*stack.Stack, error) { return nil, errNoServers }

// novate runs a command that must end with status, and returns what it wrote.
func novate(t testing.TB, status int, args ...string) (stdout, stderr string) {
	t.Helper()
	var out, errs strings.Builder
	// Given nil, cobra would read the test binary's own arguments.
	if got := execute(t.Context(), noServers, append([]string{}, args...), &out, &errs); got != status {
		t.Fatalf("novate %s: status %d, want %d\n%s%s", strings.Join(args, " "), got, status, &out, &errs)
	}
	return out.String(), errs.String()
}

// folder makes a folder of files, given by name.
func folder(t testing.TB, files map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func rulesFile(t *testing.T, text string) string {
	t.Helper()
	return filepath.Join(folder(t, map[string]string{"rules.toml": text}), "rules.toml")
}

func wantText(t *testing.T, got, want string) {
	t.Helper()
	if want = strings.TrimPrefix(want, "\n"); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func wantPhrases(t *testing.T, got string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(got, phrase) {
			t.Errorf("want %q in\n%s", phrase, got)
		}
	}
}
