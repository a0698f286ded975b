package embedded

import (
	"context"
	"fmt"
	"log/slog"
	"sync/atomic"

	"go.temporal.io/server/common/log/tag"
)

// serverLogger takes the place of Temporal's own logger, which exits the
// process on a fatal message, even one as curable as a port being taken.
type serverLogger struct {
	log *slog.Logger
	// stopping mutes the failures that stopping the services causes in each other.
	stopping atomic.Bool
}

// fatalError is what a fatal message panics with.
type fatalError string

func (e fatalError) Error() string { return string(e) }

func (l *serverLogger) Debug(msg string, tags ...tag.Tag)  { l.write(slog.LevelDebug, msg, tags) }
func (l *serverLogger) Info(msg string, tags ...tag.Tag)   { l.write(slog.LevelInfo, msg, tags) }
func (l *serverLogger) Warn(msg string, tags ...tag.Tag)   { l.write(slog.LevelWarn, msg, tags) }
func (l *serverLogger) Error(msg string, tags ...tag.Tag)  { l.write(slog.LevelError, msg, tags) }
func (l *serverLogger) DPanic(msg string, tags ...tag.Tag) { l.write(slog.LevelError, msg, tags) }
func (l *serverLogger) Panic(msg string, tags ...tag.Tag)  { l.Fatal(msg, tags...) }

// Fatal panics, unless the server is stopping: a service that is stopped just
// after it started finds it fatal that it cannot serve.
func (l *serverLogger) Fatal(msg string, tags ...tag.Tag) {
	if l.stopping.Load() {
		return
	}
	l.write(slog.LevelError, msg, tags)
	for _, t := range tags {
		msg += fmt.Sprintf(", %s: %v", t.Key(), t.Value())
	}
	panic(fatalError(msg))
}

func (l *serverLogger) write(level slog.Level, msg string, tags []tag.Tag) {
	ctx := context.Background()
	if !l.log.Enabled(ctx, level) || l.stopping.Load() {
		return
	}
	attrs := make([]slog.Attr, len(tags))
	for i, t := range tags {
		attrs[i] = slog.Any(t.Key(), t.Value())
	}
	l.log.LogAttrs(ctx, level, msg, attrs...)
}

// recoverFatal, when deferred, turns a fatal message into the caller's error.
func recoverFatal(err *error) {
	switch r := recover().(type) {
	case nil:
	case fatalError:
		*err = r
	default:
		panic(r)
	}
}
