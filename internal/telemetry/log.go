package telemetry

import (
	"fmt"
	"io"
	"log/slog"
	"os"
)

const envLog = "NOVATE_LOG"

// StreamLog returns the JSON log that NOVATE_LOG asks for, or nil if it is not
// set. Whatever level it names, nothing below floor is written.
func StreamLog(w io.Writer, floor slog.Level) (*slog.Logger, error) {
	name := os.Getenv(envLog)
	if name == "" {
		return nil, nil
	}
	var level slog.Level
	if level.UnmarshalText([]byte(name)) != nil {
		return nil, fmt.Errorf("%s is %q: set it to debug, info, warn or error, or unset it to log to the state folder", envLog, name)
	}
	return slog.New(slog.NewJSONHandler(w, &slog.HandlerOptions{Level: max(level, floor)})), nil
}
