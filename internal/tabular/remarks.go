package tabular

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// maxRemarks bounds the rows of prose that are held back. A longer run is returned as data.
const maxRemarks = 200

// nextData returns the next record that may be data.
func (r *Reader) nextData() (*record, error) {
	for len(r.queue) == 0 {
		rec := &r.current
		if err := r.cursor.next(rec); err != nil {
			if errors.Is(err, io.EOF) {
				r.dropRemarks()
			}
			return nil, err
		}
		if !r.startsDate(rec) && !r.hasFigure(rec) {
			skip, err := r.setAside(rec)
			if err != nil {
				return nil, err
			}
			if skip {
				continue
			}
		}
		if len(r.remarks) == 0 {
			return rec, nil
		}
		// Prose with data below it is no footer, and the caller must see it.
		r.queue, r.remarks = slices.Concat(r.remarks, []record{*rec}), nil
	}
	rec := &r.queue[0]
	r.queue = r.queue[1:]
	return rec, nil
}

// startsDate is the fast path: a full row with a digit where a date begins is data.
func (r *Reader) startsDate(rec *record) bool {
	for i := range r.fields {
		if f := &r.fields[i]; f.Type.isMoment() && len(rec.cells) >= r.width() {
			cell := rec.cell(f.at)
			return cell != "" && isDigit(cell[0])
		}
	}
	return false
}

// hasFigure is the fast path where there is no date: a full row with a plain number
// where one is required is data, unless its label may be a total's.
func (r *Reader) hasFigure(rec *record) bool {
	i := slices.IndexFunc(r.fields, func(f field) bool { return f.Required && f.Type == Number })
	if i < 0 || len(rec.cells) < r.width() {
		return false
	}
	first := rec.cell(0)
	plain, _ := scanPlain(rec.cell(r.fields[i].at))
	return plain && first != "" && !strings.Contains(first, " ") && (!strings.ContainsAny(first[:1], totalInitials) || !totalLabel.MatchString(first))
}

// setAside reports whether rec is something other than data, and deals with it if so.
func (r *Reader) setAside(rec *record) (bool, error) {
	filled := rec.filled()
	switch {
	case rec.fault != "":
		return false, nil
	case len(filled) == 0:
		return true, nil
	case !slices.ContainsFunc(filled, isNotRule):
		r.notes.add(remark, rec.line, "%s is a ruled line and was skipped", rec)
		return true, nil
	case slices.ContainsFunc(r.fields, func(f field) bool { return f.Type.isMoment() && f.Type.reads(rec.cell(f.at)) }):
		return false, nil
	case r.isTotal(rec, filled):
		r.notes.add(totalRow, rec.line, "%s is a total and was skipped", rec)
		return true, nil
	case len(r.remarks) < maxRemarks && r.isProse(rec, filled):
		held := *rec
		held.cells = slices.Clone(rec.cells[:rec.width()])
		r.remarks = append(r.remarks, held)
		return true, nil
	default:
		return r.repeatsHeader(rec)
	}
}

func (r *Reader) dropRemarks() {
	for i := range r.remarks {
		r.notes.add(remark, r.remarks[i].line, "%s is text below the table and was skipped", &r.remarks[i])
	}
	r.remarks = nil
}

// repeatsHeader skips a header that comes again, as at a page break or where files were joined.
func (r *Reader) repeatsHeader(rec *record) (bool, error) {
	switch h := r.matcher.match(rec); {
	// A lone heading in other letters, such as MEMBER under member, could be an id.
	case !h.complete || h.matched == 1 && !slices.Equal(h.filled(), r.header.filled()):
		return false, nil
	case !slices.Equal(h.at, r.header.at):
		return false, &Fault{
			Line:   rec.line,
			Remedy: fmt.Sprintf("this header has other columns than the one on line %d; give the whole file one header, or split it", r.header.line),
		}
	default:
		r.dropRemarks()
		r.notes.add(repeatedHeader, rec.line, "the header comes again and was skipped")
		return true, nil
	}
}

// isNotRule is false for the likes of ----- and a Markdown fence.
func isNotRule(cell string) bool { return len(cell) < 3 || strings.Trim(cell, "-=_+:`") != "" }

var totalLabel = regexp.MustCompile(`^(?i)(grand |sub-? ?)?(totals?|sum|count)\b`)

// totalInitials are the letters that totalLabel can begin with.
const totalInitials = "CGSTcgst"

// isTotal reports whether rec is a label and numbers that could not be a row of data.
func (r *Reader) isTotal(rec *record, filled []string) bool {
	if !totalLabel.MatchString(filled[0]) || slices.ContainsFunc(filled[1:], func(cell string) bool { return !Number.reads(strings.TrimSuffix(cell, "%")) }) {
		return false
	}
	if r.lacksRequired(rec) {
		return true
	}
	r.notes.add(doubtfulRow, rec.line, "%s was read as data; remove the row if it is a total", rec)
	return false
}

var (
	rowCount = regexp.MustCompile(`^(?i)\(?[\d,]+ (rows?|records?)\b`)
	// A row that was quoted whole, or has another delimiter, is one cell that must not pass for prose.
	delimited = regexp.MustCompile(`[\t|]|[,;]\S*[,;]`)
)

// isProse reports whether rec is a disclaimer, a page number or the like.
func (r *Reader) isProse(rec *record, filled []string) bool {
	first := filled[0]
	words := len(strings.Fields(first))
	if isDigit(first[0]) && !rowCount.MatchString(first) || words < 20 && delimited.MatchString(first) || !strings.ContainsFunc(first, unicode.IsLetter) {
		return false
	}
	// Words under the heading of a date or a number cannot be data.
	misplaced := slices.ContainsFunc(r.fields, func(f field) bool { return f.Type.isFigure() && rec.cell(f.at) == first })
	if len(filled) > 1 {
		return words >= 3 && (misplaced || words >= 6) && r.isSentence(rec)
	}
	switch {
	case misplaced:
		return words > 1 || !strings.ContainsFunc(first, unicode.IsDigit)
	case words >= 6 || words >= 3 && r.lacksRequired(rec):
		return r.isOutsideData(rec)
	case words >= 3:
		r.notes.add(doubtfulRow, rec.line, "%s was read as data; remove the row if it is a remark", rec)
	}
	return false
}

// isOutsideData reports whether a lone cell is where a footer starts: in the first column with a heading.
func (r *Reader) isOutsideData(rec *record) bool {
	return rec.width() <= slices.IndexFunc(r.header.keys, func(key string) bool { return key != "" })+1
}

// isSentence reports whether the cells of rec are one text that was split at its commas.
func (r *Reader) isSentence(rec *record) bool {
	for _, cell := range rec.cells[1:rec.width()] {
		if !strings.HasPrefix(cell, " ") {
			return false
		}
	}
	// Where the header has a space after each comma, so has the data.
	return r.width() == 1 || !strings.HasPrefix(r.header.cells[1], " ") && r.lacksRequired(rec)
}

// lacksRequired reports whether a required cell of rec is blank, or is not the figure that it should be.
func (r *Reader) lacksRequired(rec *record) bool {
	return slices.ContainsFunc(r.fields, func(f field) bool {
		cell := rec.cell(f.at)
		return f.Required && (cell == "" || f.Type.isFigure() && !f.Type.reads(cell))
	})
}
