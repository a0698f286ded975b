package tabular

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
)

// surveyRows is how many rows are enough to show a habit of the program that wrote them.
const surveyRows = 1000

// row turns a record of data into a Row.
func (r *Reader) row(rec *record) (Row, error) {
	if rec.recoded {
		r.notes.add(legacyText, rec.line, "the text is not UTF-8 and was read as Windows-1252; if letters look wrong, save the file as UTF-8")
	}
	if rec.lastLine > rec.line {
		r.notes.add(longRow, rec.line, "a quoted cell runs on to line %d, so these lines were read as one row", rec.lastLine)
	}
	fault := rec.fault
	if fault == "" && len(rec.cells) != r.width() {
		var err error
		if fault, err = r.shapeFault(rec); err != nil {
			return Row{}, err
		}
	}
	clear(r.cells)
	for i := range r.fields {
		f := &r.fields[i]
		cell := rec.cell(f.at)
		if cell == "" {
			continue
		}
		value, doubt, err := r.value(f, rec, cell)
		if err != nil {
			return Row{}, err
		}
		if doubt == "" && r.isThousands(f, rec, cell) {
			doubt = "looks like the end of the number before it; put quotes around a value that holds a comma"
		}
		if doubt != "" {
			fault = cmp.Or(fault, fmt.Sprintf("%s %s %s", f.Name, quote(cell), doubt))
		}
		r.cells[f.index] = value
	}
	return Row{Line: rec.line, Cells: r.cells, Fault: fault}, nil
}

// value gives a cell's canonical form, or the cell as written with the reason to doubt it.
func (r *Reader) value(f *field, rec *record, cell string) (value, doubt string, err error) {
	switch f.Type {
	case Number:
		return r.number(cell, rec.line)
	case Date, Time:
		return r.moment(f, cell, rec.line)
	case Mark:
		return readMark(cell), "", nil
	case Word:
		return readWord(cell), "", nil
	default:
		return readText(cell, rec.ascii), "", nil
	}
}

// shapeFault says what is wrong with a row that has more or fewer cells than the header, if anything.
func (r *Reader) shapeFault(rec *record) (string, error) {
	switch n := rec.width(); {
	case n > r.width() && r.table.sheet != "":
		return fmt.Sprintf("cell %d has no heading above it; clear it, or give its column a heading", n), nil
	case n > r.width():
		return r.tooManyCells(n), nil
	case len(rec.cells) < r.width() && rec.unended:
		return fmt.Sprintf("the file stops after %d of the row's %d cells and looks cut short; send it again, or end the line if it is whole", len(rec.cells), r.width()), nil
	case len(rec.cells) > len(r.header.cells) && r.hasSplitNumber(rec):
		if usual, err := r.usualPadding(len(rec.cells)); err != nil || usual {
			return "", err
		}
		return r.tooManyCells(len(rec.cells)), nil
	default:
		return "", nil
	}
}

func (r *Reader) tooManyCells(n int) string {
	names := map[byte]string{',': "comma", ';': "semicolon", '\t': "tab"}
	delimiter := cmp.Or(names[r.table.delimiter], string(r.table.delimiter))
	return fmt.Sprintf("the row has %d cells and the header %d; put quotes around a value that holds a %s", n, r.width(), delimiter)
}

var splitNumber = regexp.MustCompile(`^[-($]*(\d{1,3},\d{3}\.\d*|\d+,\d{1,4})\)?$`)

// hasSplitNumber reports whether two cells may be one number with an unquoted
// comma. In a row that ends in blanks, all that 1,234.50 pushes out is a blank.
func (r *Reader) hasSplitNumber(rec *record) bool {
	endsFull := slices.ContainsFunc(r.fields, func(f field) bool { return f.Required && f.at == r.width()-1 })
	return r.table.delimiter == ',' && !endsFull && slices.ContainsFunc(r.fields, func(f field) bool {
		return f.Type == Number && f.at+1 < len(rec.cells) && splitNumber.MatchString(rec.cell(f.at)+","+rec.cells[f.at+1])
	})
}

var thousands = regexp.MustCompile(`^[-($]*[1-9]\d{0,2},0\d\d(\.\d*)?\)?$`)

// isThousands catches 100,000 in a row with room for both halves. Only a leading zero gives it away.
func (r *Reader) isThousands(f *field, rec *record, cell string) bool {
	return f.Type == Number && cell[0] == '0' && len(cell) > 2 && cell[1] != '.' && r.table.delimiter == ',' &&
		slices.ContainsFunc(r.fields, func(before field) bool { return before.Type == Number && before.at == f.at-1 }) &&
		thousands.MatchString(rec.cell(f.at-1)+","+cell)
}

// padding is the most cells in a row that surely ends in spare delimiters and no more.
type padding struct {
	surveyed bool
	cells    int
}

// usualPadding reports whether the file pads other rows to n cells too.
func (r *Reader) usualPadding(n int) (bool, error) {
	p := &r.padding
	if p.surveyed {
		return n <= p.cells, nil
	}
	p.surveyed = true
	rows := 0
	err := r.survey(func(rec *record) bool {
		if n := rec.width(); n > 0 && n <= r.width() && !r.hasSplitNumber(rec) {
			p.cells = max(p.cells, len(rec.cells))
		}
		rows++
		return rows < surveyRows
	})
	return n <= p.cells, err
}
