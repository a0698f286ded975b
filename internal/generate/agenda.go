package generate

import (
	"cmp"
	"slices"

	"github.com/novate-clearing/novate/domain/calendar"
)

// agenda collects one day's rows of a file, so that a subject can tell each
// story to its end and the file is still in order of receipt.
type agenda struct {
	table *table
	items []item
}

type item struct {
	at calendar.TimeOfDay
	// cells are those after received_at.
	cells []string
}

func (a *agenda) add(at calendar.TimeOfDay, cells ...string) {
	a.items = append(a.items, item{at, cells})
}

// write empties the agenda into its file.
func (a *agenda) write(day calendar.Date) {
	slices.SortStableFunc(a.items, func(x, y item) int { return cmp.Compare(x.at, y.at) })
	for _, i := range a.items {
		a.table.write(append([]string{stamp(day, i.at)}, i.cells...)...)
	}
	a.items = a.items[:0]
}
