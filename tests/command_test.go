package tests

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"
)

// environment is the NAME=value pairs that a command gets beside the test's own.
type environment []string

// novate runs a command to its end.
func novate(t testing.TB, args ...string) result {
	t.Helper()
	return start(t, nil, args...).wait()
}

// replay runs a scenario that must succeed, and returns its reports.
func replay(t testing.TB, scenario string, flags ...string) reports {
	t.Helper()
	out := t.TempDir()
	novate(t, append([]string{"run", scenario, "--out", out}, flags...)...).wantStatus(t, 0)
	return readReports(t, out)
}

// process is a running command.
type process struct {
	// tmp is its TMPDIR, which nothing else uses.
	tmp    string
	cmd    *exec.Cmd
	stderr transcript
	ended  chan struct{}
	result result
}

// start starts a command. If it outlasts the test, it is interrupted.
func start(t testing.TB, env environment, args ...string) *process {
	t.Helper()
	self, err := os.Executable()
	must(t, err)
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	t.Cleanup(cancel)

	var stdout strings.Builder
	p := &process{tmp: t.TempDir(), cmd: exec.CommandContext(ctx, self, args...), ended: make(chan struct{})}
	p.cmd.Args[0] = program
	p.cmd.Env = slices.Concat(inherited, environment{"TMPDIR=" + p.tmp}, env)
	p.cmd.Stdout, p.cmd.Stderr = &stdout, &p.stderr
	p.cmd.Cancel = func() error { return p.cmd.Process.Signal(os.Interrupt) }
	p.cmd.WaitDelay = time.Minute
	must(t, p.cmd.Start())

	go func() {
		defer close(p.ended)
		_ = p.cmd.Wait() // the status says it all
		p.result = result{strings.Join(p.cmd.Args, " "), p.cmd.ProcessState.ExitCode(), stdout.String(), p.stderr.String()}
	}()
	t.Cleanup(func() { p.wait() })
	return p
}

func (p *process) wait() result {
	<-p.ended
	return p.result
}

// stop sends a signal, and waits for the command to end.
func (p *process) stop(t testing.TB, signal os.Signal) result {
	t.Helper()
	must(t, p.cmd.Process.Signal(signal))
	return p.wait()
}

// await waits until something holds, while the command is still running.
func (p *process) await(t testing.TB, what string, holds func() bool) {
	t.Helper()
	eventually(t, what, func() bool {
		select {
		case <-p.ended:
			t.Fatalf("waiting until %s, but %v", what, p.result)
		default:
		}
		return holds()
	})
}

// awaitPath waits until the command has made a file or folder.
func (p *process) awaitPath(t testing.TB, path string) {
	t.Helper()
	p.await(t, path+" appears", func() bool {
		_, err := os.Stat(path)
		return err == nil
	})
}

// awaitReady waits until a command that runs for good says so.
func (p *process) awaitReady(t testing.TB) {
	t.Helper()
	p.await(t, "it is ready", func() bool { return strings.Contains(p.stderr.String(), "Ctrl-C stops it.") })
}

// transcript is text that can be read while it is written.
type transcript struct {
	mu   sync.Mutex
	text strings.Builder
}

func (tr *transcript) Write(data []byte) (int, error) {
	tr.mu.Lock()
	defer tr.mu.Unlock()
	return tr.text.Write(data)
}

func (tr *transcript) String() string {
	tr.mu.Lock()
	defer tr.mu.Unlock()
	return tr.text.String()
}

// killed is the status of a command that a signal ended.
const killed = -1

// result is how a command ended.
type result struct {
	command        string
	status         int
	stdout, stderr string
}

func (r result) String() string {
	return fmt.Sprintf("%s ended with status %d\n%s%s", r.command, r.status, r.stdout, r.stderr)
}

// wantStatus ends the test unless the command ended with status, and said each phrase on standard error.
func (r result) wantStatus(t testing.TB, status int, phrases ...string) {
	t.Helper()
	if r.status != status {
		t.Fatalf("want status %d, but %v", status, r)
	}
	for _, phrase := range phrases {
		if !strings.Contains(r.stderr, phrase) {
			t.Fatalf("want %q on standard error, but %v", phrase, r)
		}
	}
}
