package input

import (
	"errors"
	"io"
	"iter"

	"github.com/novate-clearing/novate/internal/tabular"
)

// ReceivedAt is the column that a file of events has before those of its kind.
var ReceivedAt = tabular.Column{Name: "received_at", Type: tabular.Time, Required: true, Aliases: []string{"received", "time_received", "timestamp"}}

// Rows yields the rows of a table of the given kind, which messages call name.
// An error is the last thing yielded. Each row's Cells is reused by the next.
func Rows(kind Kind, name string, r *tabular.Reader) iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		// A schema cannot say that either of two columns will do.
		if kind == Securities && !r.Has("cusip") && !r.Has("symbol") {
			yield(Row{}, tabular.Faults{{File: name, Line: 1, Column: "cusip", Remedy: "add this column, or one headed symbol"}})
			return
		}
		for {
			row, err := r.Next()
			if errors.Is(err, io.EOF) {
				return
			}
			if !yield(Row{Kind: kind, File: name, Row: row}, err) || err != nil {
				return
			}
		}
	}
}
