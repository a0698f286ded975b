package tabular

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// locate finds the table that has the header, among the ways to split a text or the sheets of a workbook.
func (m *matcher) locate(tables []table) (table, *header, error) {
	var (
		chosen table
		best   *header
		sheets []string
		failed error
		least  int
	)
	for _, t := range tables {
		h, err := m.search(t)
		if failed = cmp.Or(failed, err); h == nil {
			continue
		}
		if h.complete && t.sheet != "" {
			switch rank := m.rankOf(t.sheet, h); {
			case sheets == nil || rank < least:
				sheets, least, best = nil, rank, nil
			case rank > least:
				continue
			}
			sheets = append(sheets, quote(t.sheet))
		}
		// Where two delimiters match as much, as in "member;", the one that splits the line is right.
		if best == nil || cmp.Or(h.compare(best), len(h.cells)-len(best.cells)) > 0 {
			chosen, best = t, h
		}
	}
	switch {
	// What goes wrong below the header of a text is reported when the reader gets there.
	case failed != nil && (best == nil || !best.complete || chosen.sheet != ""):
		return table{}, nil, failed
	case best == nil:
		return table{}, nil, Faults{{Remedy: fmt.Sprintf("the file is empty, or blank for %d lines; %s", MaxHeaderLine, m.schema.howToStart())}}
	case len(sheets) > 1:
		return table{}, nil, Faults{{Remedy: "the sheets " + strings.Join(sheets, " and ") + " each have the header; keep one, or save the right one as CSV"}}
	}
	if faults := best.faults(); faults != nil {
		return table{}, nil, faults
	}
	return chosen, best, nil
}

func (m *matcher) rankOf(sheet string, h *header) int {
	if m.rank == nil {
		return 0
	}
	return m.rank(sheet, h.table())
}

// search returns the first complete header of t. Failing that it returns the
// nearest thing to one, whose faults say the most, or nil for a blank table.
func (m *matcher) search(t table) (*header, error) {
	var best, previous, earlier *header
	err := t.scan(0, 0, func(rec *record) bool {
		if rec.line > MaxHeaderLine {
			return false
		}
		if rec.width() == 0 {
			return true
		}
		h := m.match(rec)
		if stacked(earlier, previous, h) {
			h.cells = append(h.cells[:1], earlier.cells[1:]...)
			h = m.match(&h.record)
			h.top = earlier.line
		}
		if best != nil && best.complete && !best.mayBeTitle(h, previous) {
			return false
		}
		if best == nil || h.compare(best) > 0 {
			best = h
		}
		earlier, previous = previous, h
		return !best.complete || best.matched == 1
	})
	return best, err
}

// compare is positive if h is the likelier header.
func (h *header) compare(other *header) int {
	switch {
	case h.complete == other.complete:
		return h.matched - other.matched
	case h.complete:
		return 1
	default:
		return -1
	}
}

// mayBeTitle reports whether h, which has one known heading, may yet prove to
// be a title such as "Member", or a detail such as "Member, ALFA", above next.
func (h *header) mayBeTitle(next, previous *header) bool {
	const details = 10
	return h == previous || len(h.keys) > 1 && next.line <= h.line+details
}

// stacked recognises the header that pandas writes for market data: a row of
// headings, a row of tickers, and the first column's heading on a row of its own.
func stacked(top, middle, bottom *header) bool {
	return top != nil && middle.keys[0] == "ticker" && len(bottom.keys) == 1 && len(top.keys) > 1 && len(top.keys) == len(middle.keys)
}

// passTitles notes the rows above the header. Data there, as sorting a file leaves it, is a fault.
func (r *Reader) passTitles() error {
	var faults Faults
	err := r.table.scan(0, 0, func(rec *record) bool {
		switch {
		case rec.line >= cmp.Or(r.header.top, r.header.line):
			return false
		case r.isWholeRow(rec):
			faults = r.header.below(rec)
		case rec.width() > 0:
			r.notes.add(titleRow, rec.line, "%s is above the header and was skipped", rec)
		}
		return faults == nil
	})
	if faults != nil {
		return faults
	}
	return err
}

// below is the fault of a header that comes after rec, a row of its data.
func (h *header) below(rec *record) Faults {
	return Faults{{Line: rec.line, Remedy: fmt.Sprintf("this row of data is above the header on line %d; move the header to the top", h.line)}}
}

// isWholeRow reports whether rec fills every required column, with at least one figure and none unreadable.
func (r *Reader) isWholeRow(rec *record) bool {
	return !r.lacksRequired(rec) && slices.ContainsFunc(r.fields, func(f field) bool {
		return f.Required && f.Type.reads(rec.cell(f.at))
	})
}
