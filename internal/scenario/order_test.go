package scenario

import (
	"cmp"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/generate"
	"github.com/novate-clearing/novate/internal/input"
)

var morning = calendar.NewDate(2026, 3, 2).At(calendar.Clock(10, 0))

// event is what a test can tell of a row. Label is in its first cell.
type event struct {
	at         calendar.Instant
	kind, line int
	label      string
}

// writeEvents writes a file of the kind's required columns, with a row at each of the seconds.
func writeEvents(dir string, kind int, seconds []int) ([]event, error) {
	var (
		text    strings.Builder
		events  []event
		columns []string
	)
	for i, column := range input.Events[kind].Schema() {
		if i == 0 || column.Required {
			columns = append(columns, column.Name)
		}
	}
	text.WriteString("received_at," + strings.Join(columns, ",") + "\n")
	for i, second := range seconds {
		e := event{morning.Add(time.Duration(second) * time.Second), kind, i + 2, fmt.Sprint("row", kind, "/", i)}
		text.WriteString(e.at.String() + "," + e.label + strings.Repeat(",1", len(columns)-1) + "\n")
		events = append(events, e)
	}
	return events, os.WriteFile(filepath.Join(dir, usualName(string(input.Events[kind]))), []byte(text.String()), 0o600)
}

// checkOrder gives each kind its seconds, and compares the merge with a plain sort.
func checkOrder(t *testing.T, dir string, chunkSize int, seconds func() []int) error {
	var want []event
	for kind := range input.Events {
		events, err := writeEvents(dir, kind, seconds())
		if err != nil {
			return err
		}
		want = append(want, events...)
	}
	slices.SortFunc(want, func(a, b event) int {
		return cmp.Or(cmp.Compare(a.at, b.at), cmp.Compare(a.kind, b.kind), cmp.Compare(a.line, b.line))
	})
	s, err := open(t.Context(), dir, nil, chunkSize)
	if err != nil {
		return err
	}
	rows, err := collect(s)
	if err := errors.Join(err, s.Close()); err != nil {
		return err
	}
	var got []event
	for _, row := range rows {
		if kind := slices.Index(input.Events, row.Kind); kind >= 0 {
			got = append(got, event{row.ReceivedAt, kind, row.Line, row.Cells[0]})
		}
	}
	if !slices.Equal(got, want) {
		return fmt.Errorf("got  %.2000s\nwant %.2000s", fmt.Sprint(got), fmt.Sprint(want))
	}
	return nil
}

func TestAnyShuffleComesOutInOrder(t *testing.T) {
	dir := folderWith(t, nil)
	rapid.Check(t, func(r *rapid.T) {
		seconds := func() []int { return rapid.SliceOfN(rapid.IntRange(0, 6), 1, 30).Draw(r, "seconds") }
		if err := checkOrder(t, dir, rapid.IntRange(1, 400).Draw(r, "chunk size"), seconds); err != nil {
			r.Fatal(err)
		}
	})
}

func TestRunsOfManyBlocks(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	seconds := func() []int {
		all := make([]int, 10_000)
		for i := range all {
			all[i] = random.IntN(500)
		}
		return all
	}
	if err := checkOrder(t, folderWith(t, nil), 3*blockSize, seconds); err != nil {
		t.Error(err)
	}
}

func TestSortedFileMakesOneRun(t *testing.T) {
	dir := folderWith(t, files{"trades.csv": tradesHeader + strings.Repeat(tradeAt("2026-03-02 10:00:00"), 5) + tradeAt("2026-03-02 11:00:00")})
	s, err := open(t.Context(), dir, nil, 1)
	if err != nil {
		t.Fatal(err)
	}
	if err := s.Close(); err != nil || len(s.events) != 1 {
		t.Errorf("got %d runs, %v", len(s.events), err)
	}
}

func BenchmarkMillionTrades(b *testing.B) {
	dir := b.TempDir()
	if _, err := generate.Write(dir, generate.Options{Trades: 1_000_000, Days: 1, Seed: 1}); err != nil {
		b.Fatal(err)
	}
	b.Run("open", func(b *testing.B) {
		for b.Loop() {
			mustOpen(b, dir)
		}
	})
	b.Run("merge", func(b *testing.B) {
		s := mustOpen(b, dir)
		for b.Loop() {
			for _, err := range s.Rows() {
				if err != nil {
					b.Fatal(err)
				}
			}
		}
	})
}
