package postgres

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
)

const pidFileName = "postmaster.pid"

// pidFile is what a server says about itself in its data folder.
type pidFile struct {
	pid   int // not positive if the file is missing or cut short
	port  int
	ready bool
}

func readPidFile(data string) pidFile {
	const portLine, statusLine = 3, 7
	text, err := os.ReadFile(filepath.Join(data, pidFileName))
	if err != nil {
		return pidFile{}
	}
	lines := strings.Split(string(text), "\n")
	pid, err := strconv.Atoi(lines[0])
	if err != nil {
		return pidFile{}
	}
	if len(lines) <= statusLine {
		return pidFile{pid: pid}
	}
	port, err := strconv.Atoi(lines[portLine])
	return pidFile{pid, port, err == nil && strings.TrimSpace(lines[statusLine]) == "ready"}
}

// stopLeftover stops the server that a killed run left on the data folder, and
// removes its pid file: PostgreSQL will not start if that file is empty, or if
// its pid now belongs to a zombie or to some other process.
func stopLeftover(ctx context.Context, data string) error {
	ctx, cancel := context.WithTimeout(ctx, stopPatience)
	defer cancel()

	pid := readPidFile(data).pid
	for signalled := false; pid > 0; signalled = true {
		serving, err := servesFolder(ctx, pid, data)
		if errors.Is(err, fs.ErrPermission) {
			return nil // not ours to judge; PostgreSQL makes its own check
		}
		if err == nil && !serving {
			break
		}
		if err == nil && !signalled {
			err = syscall.Kill(pid, immediateShutdown)
		}
		if err == nil {
			err = pause(ctx, pollInterval)
		}
		if err != nil && !errors.Is(err, syscall.ESRCH) {
			return fmt.Errorf("stop the PostgreSQL server left running in %s (pid %d): %w", data, pid, err)
		}
	}
	return os.RemoveAll(filepath.Join(data, pidFileName))
}

// servesFolder reports whether pid is a postgres process working in data. The
// pid file alone proves nothing: pids are reused, and folders are copied.
func servesFolder(ctx context.Context, pid int, data string) (bool, error) {
	folder, err := serverFolder(ctx, pid)
	if err != nil || folder == "" {
		return false, err
	}
	theirs, err := os.Stat(folder)
	if errors.Is(err, fs.ErrNotExist) {
		return false, nil
	}
	if err != nil {
		return false, err
	}
	ours, err := os.Stat(data)
	return err == nil && os.SameFile(ours, theirs), err
}
