package scenario

import (
	"errors"
	"flag"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/internal/input"
)

// TestMain makes the property test repeatable, and short, since each case writes files. Flags still override it.
func TestMain(m *testing.M) {
	if err := errors.Join(flag.Set("rapid.seed", "1"), flag.Set("rapid.checks", "200"), flag.Set("rapid.nofailfile", "true")); err != nil {
		panic(err)
	}
	m.Run()
}

const (
	tradesHeader   = "received_at,source,trade_id,trade_date,cusip,buyer,seller,quantity,price\n"
	holdingsHeader = "received_at,member,cusip,quantity\n"
	// absent, as a file's content, leaves the file out.
	absent = "(absent)"
)

// files maps names to contents.
type files map[string]string

func tradeAt(at string) string { return at + ",X,T1,2026-03-02,KILN,A,B,100,20\n" }

// folderWith writes a small, sound scenario with the given changes.
func folderWith(t *testing.T, changes files) string {
	t.Helper()
	all := files{
		"members.csv":    "member\nA\nB\n",
		"securities.csv": "cusip,symbol\n001234566,KILN\n",
		"holdings.csv":   holdingsHeader,
		"trades.csv":     tradesHeader + tradeAt("2026-03-02 10:00:00"),
	}
	maps.Copy(all, changes)
	dir := t.TempDir()
	for name, content := range all {
		if content == absent {
			continue
		}
		path := filepath.Join(dir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, []byte(content), 0o600)); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func mustOpen(tb testing.TB, dir string) *Scenario {
	tb.Helper()
	s, err := Open(tb.Context(), dir, nil)
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(func() {
		if err := s.Close(); err != nil {
			tb.Error(err)
		}
	})
	return s
}

func mustRefuse(t *testing.T, dir string) *Error {
	t.Helper()
	_, err := Open(t.Context(), dir, nil)
	refusal, ok := errors.AsType[*Error](err)
	if !ok {
		t.Fatalf("got %v, want an *Error", err)
	}
	return refusal
}

// collect copies the rows.
func collect(s *Scenario) (rows []input.Row, err error) {
	for row, err := range s.Rows() {
		if err != nil {
			return nil, err
		}
		row.Cells = slices.Clone(row.Cells)
		rows = append(rows, row)
	}
	return rows, nil
}

// wantLines checks that there are as many lines as parts, and that each line holds its part.
func wantLines(t *testing.T, lines []string, parts ...string) {
	t.Helper()
	if !slices.EqualFunc(lines, parts, strings.Contains) {
		t.Errorf("got\n\t%s\nwant\n\t%s", strings.Join(lines, "\n\t"), strings.Join(parts, "\n\t"))
	}
}
