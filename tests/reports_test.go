package tests

import (
	"io/fs"
	"maps"
	"os"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/diff"
)

// reports is every file of an output folder, by its path there: "2026-03-03/movements.csv".
type reports map[string]string

func readReports(t testing.TB, dir string) reports {
	t.Helper()
	files, folder := reports{}, os.DirFS(dir)
	must(t, fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		text, err := fs.ReadFile(folder, name)
		files[name] = string(text)
		return err
	}))
	return files
}

func (r reports) paths() []string { return slices.Sorted(maps.Keys(r)) }

// days returns the dates that have a report, in order.
func (r reports) days() (days []string) {
	for _, name := range r.paths() {
		days = append(days, path.Dir(name))
	}
	return slices.Compact(days)
}

// through leaves out the days after date.
func (r reports) through(date string) reports {
	kept := maps.Clone(r)
	maps.DeleteFunc(kept, func(name, _ string) bool { return path.Dir(name) > date })
	return kept
}

// table returns one report's rows from every day, with the day in a column "date".
func (r reports) table(t *testing.T, report string) (all table) {
	t.Helper()
	for _, name := range r.paths() {
		if path.Base(name) != report+".csv" {
			continue
		}
		_, rows := parseTable(t, r[name])
		for _, row := range rows {
			row["date"] = path.Dir(name)
		}
		all = append(all, rows...)
	}
	return all
}

// wantSame checks that two folders hold the same files, byte for byte.
func (r reports) wantSame(t *testing.T, want reports) {
	t.Helper()
	if len(want) == 0 {
		t.Fatal("there are no reports to compare with")
	}
	wantText(t, "the list of files", lines(r.paths()), lines(want.paths()))
	for _, name := range want.paths() {
		if got, ok := r[name]; ok {
			wantText(t, name, got, want[name])
		}
	}
}

// wantText shows where two texts begin to differ, if they do.
func wantText(t *testing.T, what, got, want string) {
	t.Helper()
	const mostShown = 30
	if got != want {
		changes := strings.Split(string(diff.Diff("want", []byte(want), "got", []byte(got))), "\n")
		t.Errorf("%s differs:\n%s", what, lines(changes[1:min(len(changes), mostShown)]))
	}
}

func lines(each []string) string { return strings.Join(each, "\n") + "\n" }
