// Package report writes the books' reports as files.
package report

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"golang.org/x/sync/errgroup"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/internal/tabular"
)

// WriteDay writes the named reports of a business day to dir/DATE/NAME.csv. A
// report without rows has no file, and loses any that an earlier run left.
func WriteDay(ctx context.Context, books *store.Store, dir string, day calendar.Date, names []string) error {
	dir = filepath.Join(dir, day.String())
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(2)
	for _, name := range names {
		group.Go(func() error {
			path := filepath.Join(dir, name+".csv")
			err := books.View(ctx, func(tx *store.Tx) error {
				rows, err := tx.Report(ctx, name, day, access.House, store.Page{})
				if err != nil {
					return err
				}
				return writeFile(path, rows)
			})
			if err != nil {
				return fmt.Errorf("write %s: %w", path, err)
			}
			return nil
		})
	}
	return group.Wait()
}

// writeFile gives the file its name only when it is whole.
func writeFile(path string, rows *store.ReportRows) error {
	partial := path + ".partial"
	file, err := os.Create(partial)
	if err != nil {
		return errors.Join(err, rows.Close())
	}
	count, err := WriteCSV(file, rows)
	if err = errors.Join(err, file.Close()); err != nil {
		return errors.Join(err, os.Remove(partial))
	}
	if count > 0 {
		return os.Rename(partial, path)
	}
	if err := os.Remove(path); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return os.Remove(partial)
}

// WriteCSV writes and closes rows, and returns how many there were.
func WriteCSV(w io.Writer, rows *store.ReportRows) (int64, error) {
	return write(tabular.NewWriter(w, rows.Columns), rows)
}

// WriteWorkbook is WriteCSV for xlsx.
func WriteWorkbook(w io.Writer, rows *store.ReportRows) (int64, error) {
	return write(tabular.NewWorkbookWriter(w, rows.Columns), rows)
}

type tableWriter interface {
	Write(cells []string) error
	Flush() error
}

func write(table tableWriter, rows *store.ReportRows) (count int64, err error) {
	for cells := rows.Next(); cells != nil && err == nil; cells = rows.Next() {
		err = table.Write(cells)
		count++
	}
	return count, cmp.Or(err, table.Flush(), rows.Close())
}
