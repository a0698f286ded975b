package postgres

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"syscall"
)

// Parallel queries outgrow the 64 MB that containers allow /dev/shm.
const dynamicSharedMemory = "sysv"

// attributes give a child its own process group, out of reach of Ctrl-C, and
// have the kernel send it orphaned when this process dies.
func (a account) attributes(orphaned syscall.Signal) *syscall.SysProcAttr {
	attr := &syscall.SysProcAttr{Setpgid: true, Pdeathsig: orphaned, Credential: a.credential()}
	if a.kind == mappedRoot {
		attr.Cloneflags = syscall.CLONE_NEWUSER
		attr.UidMappings = []syscall.SysProcIDMap{{ContainerID: a.uid, HostID: os.Geteuid(), Size: 1}}
		attr.GidMappings = []syscall.SysProcIDMap{{ContainerID: a.gid, HostID: os.Getegid(), Size: 1}}
	}
	return attr
}

// view returns the path by which a child reaches the cluster's folder. Another
// user may not enter the folders above it, so it uses an inherited descriptor.
func (a account) view(dir string) string {
	if a.kind == otherUser {
		return "/proc/self/fd/3"
	}
	return dir
}

func canMapRoot(ctx context.Context, a account, b binaries) bool {
	probe := exec.CommandContext(ctx, b.path("postgres"), "--version")
	probe.SysProcAttr = a.attributes(0)
	return probe.Run() == nil
}

// serverFolder returns the working folder of pid, or "" unless pid is a living
// postgres process.
func serverFolder(_ context.Context, pid int) (string, error) {
	stat, err := os.ReadFile(fmt.Sprintf("/proc/%d/stat", pid))
	if errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ESRCH) {
		return "", nil
	}
	if err != nil {
		return "", err
	}
	_, state, named := bytes.Cut(stat, []byte(" (postgres) "))
	if !named || bytes.HasPrefix(state, []byte("Z")) {
		return "", nil
	}
	return fmt.Sprintf("/proc/%d/cwd", pid), nil
}

// machineMemory returns the size of physical memory in bytes, or 0 if unknown.
func machineMemory() uint64 {
	var info syscall.Sysinfo_t
	if syscall.Sysinfo(&info) != nil {
		return 0
	}
	total := uint64(info.Totalram) * uint64(info.Unit) //nolint:unconvert // 32 bits on some systems
	// A container's limit counts for more than its host's size.
	var limit uint64
	if text, err := os.ReadFile("/sys/fs/cgroup/memory.max"); err == nil {
		if _, err := fmt.Sscan(string(text), &limit); err == nil {
			return min(total, limit)
		}
	}
	return total
}
