package postgres

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"
)

// The signals by which PostgreSQL's shutdown modes are requested.
const (
	fastShutdown      = syscall.SIGINT  // writes a checkpoint
	immediateShutdown = syscall.SIGQUIT // leaves the next start to replay the log
)

const (
	pollInterval = 5 * time.Millisecond
	// stopPatience covers a last checkpoint of all shared buffers on a slow disk.
	stopPatience = 2 * time.Minute
)

// process is a child whose output goes to the cluster's log.
type process struct {
	cmd      *exec.Cmd
	logPath  string
	logStart int64
	exited   chan struct{}
	err      error // valid once exited is closed
}

// spawn starts one of the cluster's programs. Where the system can, it sends
// the child orphaned should this process die.
func (c *Cluster) spawn(program string, orphaned syscall.Signal, args ...string) (*process, error) {
	log, err := os.OpenFile(c.path(logName), os.O_CREATE|os.O_WRONLY|os.O_APPEND|syscall.O_NOFOLLOW, 0o600)
	if err != nil {
		return nil, err
	}
	defer closeInherited(log)
	info, err := log.Stat()
	if err != nil {
		return nil, err
	}
	dir, err := os.Open(c.dir)
	if err != nil {
		return nil, err
	}
	defer closeInherited(dir)

	cmd := exec.Command(c.binaries.path(program), args...)
	cmd.Dir = "/"
	cmd.Env = childEnvironment()
	cmd.Stdout, cmd.Stderr = log, log
	cmd.ExtraFiles = []*os.File{dir} // see account.view
	cmd.SysProcAttr = c.account.attributes(orphaned)

	p := &process{cmd: cmd, logPath: log.Name(), logStart: info.Size(), exited: make(chan struct{})}
	started := make(chan error)
	go func() {
		// Linux signals the child when the thread that forked it ends, not the
		// process, so that thread is kept for as long as the child lives.
		runtime.LockOSThread()
		defer runtime.UnlockOSThread()
		err := cmd.Start()
		started <- err
		if err == nil {
			p.err = cmd.Wait()
			close(p.exited)
		}
	}()
	if err := <-started; err != nil {
		return nil, fmt.Errorf("run %s: %w", program, err)
	}
	return p, nil
}

// closeInherited closes a file that only a child uses, so no write can be lost.
func closeInherited(f *os.File) { _ = f.Close() }

// childEnvironment drops the settings meant for some other PostgreSQL. Fixing
// the locale keeps messages in English, and fixing the zone spares initdb a
// search of the whole zone database.
func childEnvironment() []string {
	env := slices.DeleteFunc(os.Environ(), func(v string) bool { return strings.HasPrefix(v, "PG") })
	return append(env, "LC_ALL=C", "TZ=UTC")
}

// stop signals the process and waits for it, killing it as a last resort.
func (p *process) stop(signal syscall.Signal) error {
	if err := p.cmd.Process.Signal(signal); err != nil && !errors.Is(err, os.ErrProcessDone) {
		return err
	}
	select {
	case <-p.exited:
	case <-time.After(stopPatience):
		p.abort(syscall.SIGKILL)
	}
	return p.err
}

// abort signals the whole process group until its leader has exited. One signal
// is not enough, as a program that is just starting may still be ignoring it.
func (p *process) abort(signal syscall.Signal) {
	deadline := time.Now().Add(stopPatience)
	for {
		if time.Now().After(deadline) {
			signal = syscall.SIGKILL
		}
		_ = syscall.Kill(-p.cmd.Process.Pid, signal) // fails only if the group is gone
		select {
		case <-p.exited:
			p.clearGroup(signal)
			return
		case <-time.After(100 * time.Millisecond):
		}
	}
}

// clearGroup waits for the children that outlive their leader, as initdb's can.
// It gives up on what cannot die, such as an orphan that nobody reaps.
func (p *process) clearGroup(signal syscall.Signal) {
	const grace = 2 * time.Second
	for start := time.Now(); time.Since(start) < 2*grace; time.Sleep(pollInterval) {
		if time.Since(start) > grace {
			signal = syscall.SIGKILL
		}
		if syscall.Kill(-p.cmd.Process.Pid, signal) != nil {
			return
		}
	}
}

// output returns the last lines that the process wrote.
func (p *process) output() string {
	const maxLines = 8
	log, err := os.ReadFile(p.logPath)
	if err != nil {
		return err.Error()
	}
	written := string(log[min(p.logStart, int64(len(log))):])
	lines := strings.Split(strings.TrimSpace(written), "\n")
	return strings.Join(lines[max(0, len(lines)-maxLines):], "\n")
}
