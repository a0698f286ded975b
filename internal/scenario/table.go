package scenario

import (
	"context"
	"errors"
	"io"
	"iter"
	"os"
	"strings"

	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settings"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/tabular"
)

// rowsPerReport is how often progress is told and the context consulted.
const rowsPerReport = 1 << 14

// reader is the state of reading one folder. The faults of the input go to
// found, and reading goes on. The errors that its methods return end it.
type reader struct {
	folder   *folder
	found    *findings
	catalog  *input.Catalog
	vendors  vendorNotes
	rows     int64
	progress func(rows int64)
}

func newReader(f *folder, found *findings, progress func(rows int64)) *reader {
	if progress == nil {
		progress = func(int64) {}
	}
	r := &reader{folder: f, found: found, catalog: input.NewCatalog(nil, nil), progress: progress}
	r.catalog.ExpectPrices(f.pricedNames)
	return r
}

// notes says what was repaired or assumed across files.
func (r *reader) notes() []string { return append(r.catalog.Notes(), r.vendors.all()...) }

func (r *reader) readRules() settings.Rules {
	rules, name := settings.Default(), r.folder.files[rulesStem]
	if name == "" {
		return rules
	}
	toml, err := tabular.ReadFile(r.folder.path(name), input.MaxRulesSize)
	if err != nil {
		r.found.unreadable(name, err)
		return rules
	}
	if rules, err = rules.With(name, toml); err != nil {
		// Each line names its own file and line.
		for line := range strings.SplitSeq(err.Error(), "\n") {
			r.found.add(&tabular.Fault{Remedy: line})
		}
	}
	return rules
}

// table is a file, and how to read it.
type table struct {
	name   string
	kind   input.Kind
	schema tabular.Schema
	// download marks a file of the folder of prices, and namesake is the security that it is named after, if any.
	download bool
	namesake security.ID
}

// tables lists the files of one kind. Prices must wait until the securities are known.
func (r *reader) tables(kind input.Kind) (all []table) {
	if name := r.folder.table(kind); name != "" {
		all = append(all, table{name: name, kind: kind, schema: kind.Schema()})
	}
	if kind == input.Prices {
		all = append(all, r.downloads()...)
	}
	return all
}

// scan passes each row of a table to take, which must leave it with the cells of its kind.
func (r *reader) scan(ctx context.Context, t table, take func(*input.Row) error) (file File, err error) {
	file = File{Name: t.name, Kind: t.kind}
	if err := ctx.Err(); err != nil {
		return file, err
	}
	source, err := r.open(t)
	if err != nil {
		r.abandon(file, err)
		return file, nil
	}
	defer func() { err = errors.Join(err, source.finish()) }()

	watch := r.watchCUSIPs(t.kind)
	var row input.Row // declared once, since take makes it escape
	for next, err := range source.rows {
		if err != nil {
			r.abandon(file, err)
			break
		}
		row = next
		if err := errors.Join(take(&row), r.count(ctx)); err != nil {
			return file, err
		}
		watch.see(&row, r.found)
		file.Rows++
	}
	return file, nil
}

// source is an open table.
type source struct {
	rows iter.Seq2[input.Row, error]
	// finish hands in the table's notes, has its faults use its headings, and closes it.
	finish func() error
}

func (r *reader) open(t table) (source, error) {
	if t.kind == input.Prices {
		return r.openPrices(t)
	}
	opened, release, err := openTable(r.folder.path(t.name), t)
	if err != nil {
		return source{}, err
	}
	return source{input.Rows(t.kind, t.name, opened), func() error {
		r.found.notes = append(r.found.notes, opened.Notes()...)
		opened.UseHeadings(r.found.faults)
		return release()
	}}, nil
}

// openTable differs from tabular.Open in that messages keep the subfolder in the table's name.
func openTable(path string, t table) (source *tabular.Reader, release func() error, err error) {
	file, content, err := openFile(path)
	if err != nil {
		return nil, nil, err
	}
	if source, err = tabular.NewReader(t.name, content, t.schema); err != nil {
		return nil, nil, errors.Join(err, file.Close())
	}
	return source, func() error { return errors.Join(source.Close(), file.Close()) }, nil
}

// openFile returns a file's content, which can be read until the file is closed.
func openFile(path string) (io.Closer, tabular.Source, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, nil, err
	}
	info, err := file.Stat()
	if err != nil {
		return nil, nil, errors.Join(err, file.Close())
	}
	return file, io.NewSectionReader(file, 0, info.Size()), nil
}

func (r *reader) abandon(file File, err error) {
	r.found.unreadable(file.Name, err)
	r.catalog.Unread(file.Kind)
}

func (r *reader) count(ctx context.Context) error {
	if r.rows++; r.rows%rowsPerReport != 0 {
		return nil
	}
	r.progress(r.rows)
	return ctx.Err()
}
