package scenario

import (
	"slices"

	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/tabular"
)

// cusipWatch looks out for the first damaged CUSIP of a file.
type cusipWatch struct {
	securities *security.Master
	// column is negative when there is nothing, or nothing more, to look for.
	column int
}

func (r *reader) watchCUSIPs(kind input.Kind) cusipWatch {
	if kind == input.Securities {
		return cusipWatch{column: -1} // the catalog notes these
	}
	return cusipWatch{
		securities: r.catalog.Securities(),
		column:     slices.IndexFunc(kind.Schema(), func(c tabular.Column) bool { return c.Name == "cusip" }),
	}
}

func (w *cusipWatch) see(row *input.Row, found *findings) {
	if w.column < 0 || !security.Identifier(row.Cells[w.column]).MayBeDamaged() {
		return
	}
	name := security.Identifier(row.Cells[w.column])
	if s, err := w.securities.Find("cusip", name); err == nil && s.Restored(name) {
		found.notes = append(found.notes, input.RestoredNote(row.File, row.Line, name, s.ID))
		w.column = -1
	}
}
