package embedded

import (
	"fmt"
	"log/slog"
	"os"
	"path/filepath"

	"github.com/novate-clearing/novate/internal/stack"
	"github.com/novate-clearing/novate/internal/statedir"
	"github.com/novate-clearing/novate/internal/telemetry"
)

// claimStateDir creates the state folder, a temporary one if dir is empty, and
// locks it until s is closed.
func claimStateDir(s *stack.Stack, dir string) (err error) {
	if dir == "" {
		if dir, err = os.MkdirTemp("", "novate-"); err != nil {
			return fmt.Errorf("create a temporary state folder (TMPDIR says where): %w", err)
		}
		s.OnClose(func() error { return os.RemoveAll(dir) })
	}
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return fmt.Errorf("create the state folder: %w", err)
	}
	if s.StateDir, err = filepath.Abs(dir); err != nil {
		return fmt.Errorf("locate the state folder: %w", err)
	}
	release, err := statedir.Lock(s.StateDir)
	if err == nil {
		s.OnClose(release)
	}
	return err
}

// openLog returns a logger that appends to a file in the state folder from level
// up. NOVATE_LOG moves it to standard error, and sets a level no lower than floor.
func openLog(s *stack.Stack, name string, level, floor slog.Level) (*slog.Logger, error) {
	if log, err := telemetry.StreamLog(os.Stderr, floor); log != nil || err != nil {
		return log, err
	}
	file, err := os.OpenFile(filepath.Join(s.StateDir, name), os.O_CREATE|os.O_WRONLY|os.O_APPEND, 0o600)
	if err != nil {
		return nil, fmt.Errorf("open the log: %w", err)
	}
	s.OnClose(file.Close)
	return slog.New(slog.NewTextHandler(file, &slog.HandlerOptions{Level: level})), nil
}
