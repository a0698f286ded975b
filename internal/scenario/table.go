package scenario

import (
	"context"
	"errors"
	"slices"

	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/tabular"
)

// rowsPerReport is how often progress is told and the context consulted.
const rowsPerReport = 1 << 14

// readTable reads the file of one kind into sorted runs. Check sees each row
// first, and must leave it with the cells of its kind.
func (l *loader) readTable(ctx context.Context, kind input.Kind, schema tabular.Schema, check func(*input.Row)) (runs []run, err error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	file := File{Name: l.folder.table(kind), Kind: kind}
	r, err := tabular.Open(l.folder.path(file.Name), schema)
	if err != nil {
		l.abandon(file, err)
		return nil, nil
	}
	defer func() { err = errors.Join(err, r.Close()) }()

	watch := l.watchCUSIPs(kind)
	var row input.Row // declared once, since check makes it escape
	for next, err := range input.Rows(kind, file.Name, r) {
		if err != nil {
			l.abandon(file, err)
			break
		}
		row = next
		check(&row)
		watch.see(&row, l.found)
		if err := l.keep(ctx, &row); err != nil {
			return nil, err
		}
		file.Rows++
	}
	l.found.notes = append(l.found.notes, r.Notes()...)
	l.scenario.Files = append(l.scenario.Files, file)
	return l.sorter.finish(file)
}

func (l *loader) abandon(file File, err error) {
	l.found.unreadable(file.Name, err)
	l.catalog.Unread(file.Kind)
}

func (l *loader) keep(ctx context.Context, row *input.Row) error {
	if l.rows++; l.rows%rowsPerReport == 0 {
		l.progress(l.rows)
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	if len(l.found.faults) > 0 {
		return nil // no one will ask for the rows
	}
	return l.sorter.add(row)
}

// cusipWatch looks out for the first damaged CUSIP of a file.
type cusipWatch struct {
	securities *security.Master
	// column is negative when there is nothing, or nothing more, to look for.
	column int
}

func (l *loader) watchCUSIPs(kind input.Kind) cusipWatch {
	if kind == input.Securities {
		return cusipWatch{column: -1} // the catalog notes these
	}
	return cusipWatch{
		securities: l.catalog.Securities(),
		column:     slices.IndexFunc(kind.Schema(), func(c tabular.Column) bool { return c.Name == "cusip" }),
	}
}

func (w *cusipWatch) see(row *input.Row, found *findings) {
	if w.column < 0 || row.Cells[w.column] == "" {
		return
	}
	name := security.Identifier(row.Cells[w.column])
	if s, err := w.securities.Find("cusip", name); err == nil && s.Restored(name) {
		found.note("%s line %d: CUSIP %s was read as %s; any others that lack their leading zeros or check digit were restored too",
			row.File, row.Line, name, s.ID)
		w.column = -1
	}
}
