package postgres

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"time"
)

// ownerEnv makes the test binary a program that keeps a cluster in that folder
// until its input ends.
const ownerEnv = "NOVATE_TEST_CLUSTER_DIR"

func TestMain(m *testing.M) {
	dir := os.Getenv(ownerEnv)
	if dir == "" {
		os.Exit(m.Run())
	}
	if err := own(dir); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func own(dir string) error {
	c, err := Start(context.Background(), Options{Dir: dir, Temporary: true})
	if err != nil {
		return err
	}
	fmt.Println(c.URL("postgres"))
	if _, err := io.Copy(io.Discard, os.Stdin); err != nil {
		return err
	}
	return c.Stop()
}

type owner struct {
	*exec.Cmd
	input  io.Closer
	output *bufio.Reader
}

func startOwner(t *testing.T, program, dir string, as *syscall.Credential) owner {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), program)
	cmd.Dir = "/"
	cmd.Env = append(os.Environ(), ownerEnv+"="+dir)
	cmd.Stderr = os.Stderr
	cmd.SysProcAttr = &syscall.SysProcAttr{Credential: as}
	input, err := cmd.StdinPipe()
	must(t, err)
	output, err := cmd.StdoutPipe()
	must(t, err)
	must(t, cmd.Start())
	return owner{cmd, input, bufio.NewReader(output)}
}

func (o owner) url(t *testing.T) string {
	t.Helper()
	line, err := o.output.ReadString('\n')
	must(t, err)
	return strings.TrimSpace(line)
}

func (o owner) kill(t *testing.T) {
	t.Helper()
	must(t, o.Process.Kill())
	wantError(t, o.Wait(), "killed")
}

func self(t *testing.T) string {
	t.Helper()
	path, err := os.Executable()
	must(t, err)
	return path
}

func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); !holds(); time.Sleep(pollInterval) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting until %s", what)
		}
	}
}

func TestKilledOwner(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	o := startOwner(t, self(t), dir, nil)
	eventually(t, "initdb runs", func() bool { return initdbIsUnderWay(dir) })
	o.kill(t)

	o = startOwner(t, self(t), dir, nil)
	query(t, o.url(t), "CREATE TABLE kept AS SELECT 42")
	o.kill(t)
	if runtime.GOOS == "linux" {
		eventually(t, "the server follows its owner", func() bool { return readPidFile(filepath.Join(dir, dataName)).pid == 0 })
	}

	c := start(t, Options{Dir: dir, Temporary: true})
	if got := query(t, c.URL("postgres"), "TABLE kept"); got != "42" {
		t.Errorf("read back %q, want 42", got)
	}
}

func TestLeftoverServerIsStopped(t *testing.T) {
	t.Parallel()
	o := Options{Dir: t.TempDir(), Temporary: true}
	leftover := start(t, o)
	if leftover.account.kind == otherUser {
		t.Skip("a confined root may not inspect another user's processes")
	}
	query(t, leftover.URL("postgres"), "CREATE TABLE kept AS SELECT 42")
	leftover.stopSupervising()

	c := start(t, o)
	<-leftover.server.exited
	if got := query(t, c.URL("postgres"), "TABLE kept"); got != "42" {
		t.Errorf("read back %q, want 42", got)
	}
}

func TestKilledServer(t *testing.T) {
	t.Parallel()
	o := Options{Dir: t.TempDir(), Temporary: true}
	killed, err := Start(t.Context(), o)
	must(t, err)
	query(t, killed.URL("postgres"), "CREATE TABLE kept AS SELECT 42")
	killed.stopSupervising()
	wantError(t, killed.server.stop(syscall.SIGKILL), "killed")

	if got := query(t, start(t, o).URL("postgres"), "TABLE kept"); got != "42" {
		t.Errorf("read back %q, want 42", got)
	}
}

func TestAServerThatDiesIsStartedAgainAtItsAddress(t *testing.T) {
	t.Parallel()
	c := start(t, Options{Dir: t.TempDir()})
	query(t, c.URL("postgres"), "CREATE TABLE kept AS SELECT 42")
	first := readPidFile(c.path(dataName))
	must(t, syscall.Kill(first.pid, syscall.SIGKILL))

	eventually(t, "another is ready", func() bool {
		second := readPidFile(c.path(dataName))
		return second.ready && second.pid != first.pid
	})
	if got := query(t, c.URL("postgres"), "TABLE kept"); got != "42" {
		t.Errorf("read back %q, want 42", got)
	}
}

func TestStalePidFileHarmsNobody(t *testing.T) {
	t.Parallel()
	neighbour := start(t, Options{Dir: t.TempDir(), Temporary: true})
	for name, content := range map[string]string{
		"empty":           "",
		"negative":        "-999999999\n",
		"another program": fmt.Sprintln(os.Getpid()),
		"another cluster": fmt.Sprintln(neighbour.server.cmd.Process.Pid),
	} {
		data := t.TempDir()
		must(t, os.WriteFile(filepath.Join(data, pidFileName), []byte(content), 0o600))
		must(t, stopLeftover(t.Context(), data))
		if _, err := os.Stat(filepath.Join(data, pidFileName)); err == nil && neighbour.account.kind != otherUser {
			t.Errorf("%s: the pid file is still there", name)
		}
	}
	if got := query(t, neighbour.URL("postgres"), "SELECT 1"); got != "1" {
		t.Errorf("the neighbour answered %q", got)
	}
}

func unprivileged(t *testing.T) account {
	t.Helper()
	if os.Geteuid() != 0 || runtime.GOOS != "linux" {
		t.Skip("needs root on Linux")
	}
	a, err := unprivilegedUser()
	must(t, err)
	return a
}

func TestAsOrdinaryUser(t *testing.T) {
	t.Parallel()
	user := unprivileged(t)
	// The user can enter neither t.TempDir nor the folder of the test binary.
	home, err := os.MkdirTemp("", "novate-user-")
	must(t, err)
	t.Cleanup(func() { must(t, os.RemoveAll(home)) })
	binary, err := os.ReadFile(self(t))
	must(t, err)
	program := filepath.Join(home, "owner")
	syscall.ForkLock.RLock() // a child that inherited the open file would make it "busy"
	err = os.WriteFile(program, binary, 0o700)
	syscall.ForkLock.RUnlock()
	must(t, err)
	must(t, user.takeOver(home))

	o := startOwner(t, program, filepath.Join(home, "cluster"), user.credential())
	if got := query(t, o.url(t), "SELECT 1"); got != "1" {
		t.Errorf("the server answered %q", got)
	}
	must(t, o.input.Close())
	must(t, o.Wait())
}

// This is how root runs where user namespaces are not allowed.
func TestAsAnotherUserInsidePrivateFolder(t *testing.T) {
	t.Parallel()
	user := unprivileged(t)
	private := t.TempDir()
	must(t, os.Chmod(private, 0o700))
	dir := filepath.Join(private, "cluster")
	must(t, os.Mkdir(dir, 0o700))
	must(t, user.takeOver(dir))

	c := start(t, Options{Dir: dir})
	if c.account != user {
		t.Errorf("ran as %+v, want %+v", c.account, user)
	}
	must(t, c.EnsureDatabase(t.Context(), "books"))
	if got := query(t, c.URL("books"), "SELECT current_database()"); got != "books" {
		t.Errorf("connected to %q", got)
	}
}
