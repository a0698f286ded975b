// Package tests runs the whole program, on real PostgreSQL and real Temporal.
//
// It is one package because linking the Temporal server is slow. For the same
// reason nothing here builds novate: the test binary runs itself under that name.
package tests

import (
	"flag"
	"log"
	"os"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/novate-clearing/novate/internal/cli"
	"github.com/novate-clearing/novate/internal/embedded"
)

const program = "novate"

// patience bounds every wait. It is there to name what hangs, not to judge speed.
var patience = 5 * time.Minute

// inherited is what every command starts with. It is taken before any test runs,
// since a stack that is opened in this process rewrites the OTEL_* variables.
var inherited environment

func TestMain(m *testing.M) {
	if os.Args[0] == program {
		os.Exit(cli.Main(embedded.Open))
	}
	// Tests must never reach the developer's own servers.
	settings := regexp.MustCompile(`^(NOVATE_(DATABASE_URL|URL|TOKEN|SMTP_URL|OPERATOR_EMAIL|LOG)|TEMPORAL_\w+|OTEL_\w+)$`)
	for _, pair := range os.Environ() {
		name, _, _ := strings.Cut(pair, "=")
		if !settings.MatchString(name) {
			continue
		}
		if err := os.Unsetenv(name); err != nil {
			log.Fatal(err)
		}
	}
	inherited = os.Environ()
	flag.DurationVar(&patience, "patience", patience, "how long to wait for a command or a condition")
	m.Run()
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// wantPhrases checks that a text has each of the phrases.
func wantPhrases(t testing.TB, text string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			t.Errorf("want %q in:\n%s", phrase, text)
		}
	}
}

func eventually(t testing.TB, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(patience); !holds(); time.Sleep(50 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting until %s", what)
		}
	}
}
