package statement

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/novate-clearing/novate/internal/tabular"
)

// checkOwners looks for one name in two spellings. A fund's are made one; members' and accounts' ids are text, and stay apart.
func (r *reader) checkOwners() {
	firsts, meant := map[string]string{}, map[string]string{}
	for _, name := range r.file.OwnerNames() {
		key := tabular.Fold(name)
		switch first, seen := firsts[key]; {
		case !seen:
			firsts[key] = name
		case r.file.Owners == Funds:
			meant[name] = first
		default:
			r.notes.add("of owners with names alike", "%s: %q and %q were kept apart; spell them alike if they are one", r.file.Name, printable(first), printable(name))
		}
	}
	if len(meant) > 0 {
		r.file.eachLine(func(l *Line) { l.Owner = cmp.Or(meant[l.Owner], l.Owner) })
	}
}

// checkRepeats looks at the lines that will be added up as one position, for signs that they are not one.
func (r *reader) checkRepeats() {
	t := r.first
	if t.content != holdings || !t.has(colDate) && !t.has(colName) {
		return
	}
	// A bare date beside an account may be that of a purchase.
	snapshots := !strings.EqualFold(t.heading(colDate), "date") || r.file.Owners != Members && r.file.Owners != Accounts
	firsts := map[position]*Line{}
	for i := range r.file.Lines {
		l := &r.file.Lines[i]
		first := cmp.Or(firsts[l.position()], l)
		firsts[l.position()] = first
		switch otherDay := l.Date != first.Date && l.Date != "" && first.Date != ""; {
		case otherDay && snapshots && r.Purpose != Fund && len(r.file.Faults) < tabular.MostFaults:
			r.file.Faults = append(r.file.Faults, &tabular.Fault{
				File: r.file.Name, Line: l.Number, Column: t.heading(colDate), Value: l.Date,
				Remedy: fmt.Sprintf("line %d has this position on %s; keep one day's holdings in the file, or head the column date_acquired if these are lots", first.Number, printable(first.Date)),
			})
		case otherDay:
			r.notes.add("added to lines of other dates", "%s %s was added to line %d, which has another date", r.file.Name, *l, first.Number)
		case l.CUSIP == "" && l.Name != first.Name:
			r.notes.add("added to lines of other names", "%s %s was added to line %d, %s, which has the same symbol", r.file.Name, *l, first.Number, printable(first.Name))
		}
	}
}
