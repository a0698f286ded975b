package embedded

import (
	"testing"
	"time"

	"github.com/novate-clearing/novate/internal/stack"
)

func BenchmarkOpenClose(b *testing.B) {
	for _, c := range []struct {
		name     string
		stateDir func() string
		live     bool
	}{
		{"temporary", func() string { return "" }, false},
		{"live", func() string { return "" }, true},
		{"new", b.TempDir, false},
		{"existing", existingStateDir(b), false},
	} {
		b.Run(c.name, func(b *testing.B) {
			var opening, closing time.Duration
			for b.Loop() {
				start := time.Now()
				s := mustOpen(b, stack.Options{StateDir: c.stateDir(), Live: c.live, SearchAttributes: []string{"Member"}})
				opening += time.Since(start)

				w := newWorker(s)
				must(b, w.Start())
				runDay(b, s, 1, 0, "Member")

				start = time.Now()
				w.Stop()
				must(b, s.Close())
				closing += time.Since(start)
			}
			b.ReportMetric(opening.Seconds()/float64(b.N), "s/open")
			b.ReportMetric(closing.Seconds()/float64(b.N), "s/close")
		})
	}
}

func existingStateDir(b *testing.B) func() string {
	dir := b.TempDir()
	must(b, mustOpen(b, stack.Options{StateDir: dir}).Close())
	return func() string { return dir }
}

func BenchmarkDay(b *testing.B) {
	s := mustOpen(b, stack.Options{})
	startWorker(b, s)
	for _, c := range []struct {
		name                 string
		activities, children int
	}{
		{"25 activities", 25, 0},
		{"5 children", 0, 5},
		{"both", 25, 5},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				runDay(b, s, c.activities, c.children)
			}
		})
	}
}
