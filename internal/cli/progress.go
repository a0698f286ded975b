package cli

import (
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

const unknownTotal = -1

// progress is a line that shows a person that work is going on. It is silent
// unless it writes to a terminal, and leaves nothing behind.
type progress struct {
	bar *progressbar.ProgressBar
}

func newProgress(w io.Writer, doing string, total int64) progress {
	if !isTerminal(w) {
		return progress{}
	}
	return progress{progressbar.NewOptions64(total,
		progressbar.OptionSetWriter(w),
		progressbar.OptionSetDescription(doing),
		progressbar.OptionSetRenderBlankState(true),
		progressbar.OptionSetPredictTime(false),
		progressbar.OptionSetWidth(30),
		progressbar.OptionThrottle(100*time.Millisecond),
		progressbar.OptionClearOnFinish(),
	)}
}

func (p progress) shown() bool { return p.bar != nil }

func (p progress) describe(doing string) {
	if p.shown() {
		p.bar.Describe(doing)
	}
}

// A terminal that cannot be written to is no reason to stop the work.

func (p progress) set(done int64) {
	if p.shown() {
		_ = p.bar.Set64(done)
	}
}

func (p progress) finish() {
	if p.shown() {
		_ = p.bar.Finish()
	}
}

func isTerminal(w io.Writer) bool {
	f, ok := w.(*os.File)
	return ok && term.IsTerminal(int(f.Fd()))
}
