package generate

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/tabular"
)

// folder is the scenario's files. Like a bufio.Writer it keeps the first error
// and then writes nothing more, so that the subjects need not check each row.
type folder struct {
	dir    string
	tables []*table
	err    error
}

func newFolder(dir string) (*folder, error) {
	if dir == "" {
		return nil, refuse("folder", `""`, "name a new or an empty folder")
	}
	if info, err := os.Stat(dir); err == nil && !info.IsDir() {
		return nil, refuse("folder", dir, "this is a file; name a new or an empty folder")
	}
	switch entries, err := os.ReadDir(dir); {
	case errors.Is(err, fs.ErrNotExist):
		return &folder{dir: dir}, os.MkdirAll(dir, 0o777)
	case err != nil:
		return nil, err
	case len(entries) > 0:
		return nil, refuse("folder", dir, "it already holds %s; name a new or an empty folder", entries[0].Name())
	}
	return &folder{dir: dir}, nil
}

// table is one file of the scenario.
type table struct {
	folder *folder
	file   *os.File
	buffer *bufio.Writer
	csv    *tabular.Writer
	rows   int64
}

// create starts the file of one kind, with the named columns.
func (f *folder) create(kind input.Kind, columns ...string) *table {
	t := &table{folder: f}
	if f.err != nil {
		return t
	}
	if t.file, f.err = os.Create(filepath.Join(f.dir, kind.File())); f.err != nil {
		return t
	}
	t.buffer = bufio.NewWriterSize(t.file, 256<<10)
	t.csv = tabular.NewWriter(t.buffer, pick(kind, columns))
	f.tables = append(f.tables, t)
	return t
}

func pick(kind input.Kind, columns []string) (picked tabular.Schema) {
	known := slices.Concat(tabular.Schema{input.ReceivedAt}, kind.Schema())
	for _, name := range columns {
		i := slices.IndexFunc(known, func(c tabular.Column) bool { return c.Name == name })
		if i < 0 {
			panic(fmt.Sprintf("generate: %s has no column %s", kind, name))
		}
		picked = append(picked, known[i])
	}
	return picked
}

func (t *table) write(cells ...string) {
	if t.folder.err == nil {
		t.folder.err = t.csv.Write(cells)
		t.rows++
	}
}

func (f *folder) close() error {
	for _, t := range f.tables {
		f.err = cmp.Or(f.err, t.csv.Flush(), t.buffer.Flush(), t.file.Close())
	}
	return f.err
}

// discard removes the files, since part of a scenario would pass for a whole one.
func (f *folder) discard() (err error) {
	for _, t := range f.tables {
		err = errors.Join(err, os.Remove(t.file.Name()))
	}
	return err
}

// stamp writes a time of receipt.
func stamp(day calendar.Date, t calendar.TimeOfDay) string { return day.At(t).String() }

func mark(yes bool) string {
	if yes {
		return "yes"
	}
	return ""
}
