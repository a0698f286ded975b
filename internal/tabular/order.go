package tabular

import (
	"fmt"
	"strings"
	"time"
)

// dateOrder is what a file shows of whether 03/02/2026 starts with its month or its day.
type dateOrder struct {
	surveyed             bool
	monthFirst, dayFirst witness
}

// see takes a date as evidence, and fails once the file has shown both orders.
func (o *dateOrder) see(m moment, f *field, cell string, line int) error {
	this, other, first := &o.monthFirst, &o.dayFirst, "month"
	switch {
	case !m.yearLast || m.date != "" && m.dayFirst != "":
		return nil
	case m.date == "":
		this, other, first = other, this, "day"
	}
	this.see(line, cell)
	if other.count == 0 {
		return nil
	}
	return &Fault{
		Line: line, Column: f.Name, Value: cell,
		Remedy: fmt.Sprintf("this date has its %s first, unlike %s; write all dates one way, best as 2026-03-02", first, other),
	}
}

// moment reads a cell of a Date or Time column.
func (r *Reader) moment(f *field, cell string, line int) (value, doubt string, err error) {
	const t = len(time.DateOnly)
	switch {
	case isCanonical(cell, f.Type):
		return cell, "", nil
	case cell == f.written:
		return f.meant, "", nil
	case f.Type == Time && len(cell) > t && cell[t] == 'T':
		if spaced := cell[:t] + " " + cell[t+1:]; isCanonical(spaced, Time) {
			return spaced, "", nil
		}
	}
	m, ok := parseMoment(cell, r.epoch)
	if !ok || !m.suits(f.Type) {
		return cell, "", nil
	}
	if err := r.order.see(m, f, cell, line); err != nil {
		return "", "", err
	}
	return r.settle(m, f, cell, line)
}

// suits reports whether a time has a time of day, or a date has none but midnight.
func (m moment) suits(t Type) bool {
	if t == Time {
		return m.clock != ""
	}
	return strings.Trim(m.clock, "0:.") == ""
}

// settle gives the canonical form of m, in the order of day and month that the file uses.
func (r *Reader) settle(m moment, f *field, cell string, line int) (value, doubt string, err error) {
	if m.date, err = r.date(m, cell, line); err != nil {
		return "", "", err
	}
	if m.serial {
		r.notes.add(serialDates, line, "%s was read as a spreadsheet's number for %s, and others like it in the same way", quote(cell), m)
	}
	value = m.date
	if f.Type == Time {
		var inSeason bool
		if value, inSeason, err = m.withZone(); err != nil || !inSeason {
			return cell, "names a zone that New York was not in on that day; write ET, or an offset such as -05:00", err
		}
	}
	f.written, f.meant = cell, value
	return value, "", nil
}

func (r *Reader) date(m moment, cell string, line int) (string, error) {
	switch {
	case m.dayFirst == "" || m.dayFirst == m.date:
		return m.date, nil
	case m.date == "":
		return m.dayFirst, nil
	}
	if err := r.surveyDates(); err != nil {
		return "", err
	}
	const assumed = "%s was read as %s, with the %s first, since no date in the file shows the order; write dates as 2026-03-02 to be sure"
	switch o := &r.order; {
	case o.monthFirst.count > 0:
		return m.date, nil
	case o.dayFirst.count > 0:
		r.notes.add(slashedDates, line, "dates were read with the day first, as %s shows", &o.dayFirst)
		return m.dayFirst, nil
	case m.dotted: // where dates have dots, the day comes first
		r.notes.add(dottedDates, line, assumed, quote(cell), m.dayFirst, "day")
		return m.dayFirst, nil
	default:
		r.notes.add(slashedDates, line, assumed, quote(cell), m.date, "month")
		return m.date, nil
	}
}

// surveyDates reads the whole file, so that one with both orders is refused before a date is misread.
func (r *Reader) surveyDates() error {
	if r.order.surveyed {
		return nil
	}
	r.order.surveyed = true
	var conflict error
	previous := make([]string, len(r.fields))
	err := r.survey(func(rec *record) bool {
		for i := range r.fields {
			f := &r.fields[i]
			cell := rec.cell(f.at)
			// Only the date matters here, and it rarely changes from one row to the next.
			day, _, _ := strings.Cut(cell, " ")
			if !f.Type.isMoment() || day == previous[i] {
				continue
			}
			if m, ok := parseMoment(cell, r.epoch); ok && conflict == nil {
				previous[i], conflict = day, r.order.see(m, f, cell, rec.line)
			}
		}
		return conflict == nil
	})
	if conflict != nil {
		return conflict
	}
	return err
}
