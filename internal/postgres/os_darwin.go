package postgres

import (
	"context"
	"errors"
	"os/exec"
	"strconv"
	"strings"
	"syscall"

	"golang.org/x/sys/unix"
)

const dynamicSharedMemory = "posix"

// attributes give a child its own process group, out of reach of Ctrl-C. macOS
// cannot signal an orphan, so the next start stops it instead.
func (a account) attributes(syscall.Signal) *syscall.SysProcAttr {
	return &syscall.SysProcAttr{Setpgid: true, Credential: a.credential()}
}

// view returns the path by which a child reaches the cluster's folder.
func (account) view(dir string) string { return dir }

func canMapRoot(context.Context, account, binaries) bool { return false }

// serverFolder returns the working folder of pid, or "" unless pid is a living
// postgres process.
func serverFolder(ctx context.Context, pid int) (string, error) {
	out, err := exec.CommandContext(ctx, "/usr/sbin/lsof",
		"-a", "-p", strconv.Itoa(pid), "-c", "postgres", "-d", "cwd", "-Fn").Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok && exit.ExitCode() == 1 {
		return "", nil // nothing matched
	}
	_, dir, _ := strings.Cut(string(out), "\nn")
	return strings.TrimSuffix(dir, "\n"), err
}

// machineMemory returns the size of physical memory in bytes, or 0 if unknown.
func machineMemory() uint64 {
	size, err := unix.SysctlUint64("hw.memsize")
	if err != nil {
		return 0
	}
	return size
}
