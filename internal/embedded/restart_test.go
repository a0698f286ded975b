package embedded

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"go.temporal.io/sdk/client"

	"github.com/novate-clearing/novate/internal/stack"
)

// victimEnv makes the test binary a program that starts a workflow in that
// state folder and waits to be killed.
const victimEnv = "NOVATE_TEST_VICTIM_DIR"

func TestMain(m *testing.M) {
	if err := prepare(); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	os.Exit(m.Run())
}

func prepare() error {
	// Tests must never reach the developer's own servers.
	for _, name := range []string{
		stack.EnvDatabaseURL, stack.EnvTemporalAddress, stack.EnvTemporalNamespace,
		envAPIKey, envTLS, envClientCert, envClientKey, envServerCA, envServerName,
		"NOVATE_LOG", "OTEL_TRACES_EXPORTER", "OTEL_EXPORTER_OTLP_ENDPOINT", "OTEL_EXPORTER_OTLP_TRACES_ENDPOINT",
	} {
		if err := os.Unsetenv(name); err != nil {
			return err
		}
	}
	if dir := os.Getenv(victimEnv); dir != "" {
		return beVictim(context.Background(), dir)
	}
	return nil
}

// beVictim returns only if something goes wrong.
func beVictim(ctx context.Context, dir string) error {
	s, err := Open(ctx, stack.Options{StateDir: dir, SearchAttributes: []string{"Member"}})
	if err != nil {
		return err
	}
	if err := newWorker(s).Start(); err != nil {
		return err
	}
	if _, err := s.Temporal.ExecuteWorkflow(ctx, client.StartWorkflowOptions{ID: "waiting", TaskQueue: taskQueue}, awaitSignal); err != nil {
		return err
	}
	for waiting := false; !waiting; {
		if answer, err := s.Temporal.QueryWorkflow(ctx, "waiting", "", "waiting"); err == nil {
			if err := answer.Get(&waiting); err != nil {
				return err
			}
		}
	}
	if err := os.WriteFile(filepath.Join(dir, "waiting"), nil, 0o600); err != nil {
		return err
	}
	_, err = os.Stdin.Read(make([]byte, 1))
	return fmt.Errorf("outlived the test: %w", err)
}

// killWhen runs the victim until a file appears in its state folder.
func killWhen(t *testing.T, dir, file string) {
	t.Helper()
	self, err := os.Executable()
	must(t, err)
	var output bytes.Buffer
	victim := exec.CommandContext(t.Context(), self)
	victim.Env = append(os.Environ(), victimEnv+"="+dir)
	victim.Stdout = io.MultiWriter(&output, t.Output())
	victim.Stderr = victim.Stdout
	_, err = victim.StdinPipe()
	must(t, err)
	must(t, victim.Start())

	eventually(t, file+" appears", func() bool { return exists(dir, file) })
	must(t, victim.Process.Kill())
	wantError(t, victim.Wait(), "killed")
	if output.Len() > 0 {
		t.Error("the stack wrote to the terminal")
	}
}

func TestWorkflowSurvivesKillAndRestart(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	killWhen(t, dir, "postgres/data/base/?????/16[4-9]??") // halfway through a schema
	killWhen(t, dir, "waiting")

	s := mustOpen(t, stack.Options{StateDir: dir})
	query(t, s.DatabaseURL, "CREATE TABLE kept AS SELECT 'yes'")
	must(t, s.Temporal.SignalWorkflow(t.Context(), "waiting", "", "go", nil))
	must(t, s.Close())

	s = mustOpen(t, stack.Options{StateDir: dir, SearchAttributes: []string{"Status"}})
	startWorker(t, s)
	runDay(t, s, 1, 0, "Member", "Status")
	wantResult(t, s.Temporal.GetWorkflow(t.Context(), "waiting", ""), 2)
	if got := query(t, s.DatabaseURL, "TABLE kept"); got != "yes" {
		t.Errorf("read back %q", got)
	}
}
