package tabular

import (
	"fmt"
	"strings"
)

// witness is the first cell that can only be read one way, with a count of its like.
type witness struct {
	count int
	line  int
	cell  string
}

func (w *witness) see(line int, cell string) {
	if w.count++; w.count == 1 {
		w.line, w.cell = line, cell
	}
}

func (w *witness) String() string { return fmt.Sprintf("%s on line %d", quote(w.cell), w.line) }

// decimals is what a file shows of its decimal mark.
type decimals struct {
	surveyed       bool
	points, commas witness
}

// number reads a cell of a Number column.
func (r *Reader) number(cell string, line int) (value, doubt string, err error) {
	d := &r.decimals
	if ok, groupable := scanPlain(cell); ok && (!groupable || d.commas.count == 0 && d.points.count > 0) {
		return cell, "", nil
	}
	point, comma := readings(cell)
	switch {
	case point == "" && comma == "":
		return cell, "", nil
	case point == comma || comma == "":
		return point, "", nil
	}
	if err := r.surveyDecimals(); err != nil {
		return "", "", err
	}
	switch r.decimalMark(cell, point != "") {
	case '.':
		if d.points.count == 0 && r.table.delimiter != ',' && (r.table.sheet == "" || strings.Contains(cell, ",")) {
			r.notes.add(decimalMark, line, "%s was read as %s, since nothing in the file shows a decimal comma", quote(cell), point)
		}
		return point, "", nil
	case ',':
		r.notes.add(decimalMark, line, "numbers were read with a decimal comma, as %s shows", &d.commas)
		return comma, "", nil
	default:
		return cell, d.doubt(point, comma), nil
	}
}

// decimalMark decides for a cell that needs a decimal comma, or that reads either way. It is 0 when in doubt.
func (r *Reader) decimalMark(cell string, eitherWay bool) byte {
	points, commas := r.decimals.points.count, r.decimals.commas.count
	// Spreadsheets write semicolons where the comma is the decimal mark. A comma
	// between cells speaks for the point, and so does the way a sheet stores numbers.
	european := r.table.delimiter == ';'
	american := r.table.delimiter == ',' || r.table.sheet != ""
	switch {
	case !eitherWay && commas > points:
		return ','
	case !eitherWay:
		return 0
	case commas == 0 && (points > 0 || !european):
		return '.'
	case commas > 0 && points == 0 && !american:
		return ','
	// One mistyped 1,5 must not cast doubt on every 63.875.
	case points >= commas && !european && !strings.Contains(plain(cell), ","):
		return '.'
	default:
		return 0
	}
}

func (d *decimals) doubt(point, comma string) string {
	const remedy = "write numbers with a decimal point and no thousands separators"
	switch {
	case point == "":
		return fmt.Sprintf("has a decimal comma, but %s has a decimal point; %s", &d.points, remedy)
	case d.commas.count > 0:
		return fmt.Sprintf("may be %s or %s, since %s has a decimal comma; %s", point, comma, &d.commas, remedy)
	default:
		return fmt.Sprintf("may be %s or %s, and no other number shows the decimal mark; write it with four decimals or none, or separate cells with commas", point, comma)
	}
}

// surveyDecimals looks for numbers that read only one way. It stops early
// once the point leads, so that a clean file is not read twice.
func (r *Reader) surveyDecimals() error {
	d := &r.decimals
	if d.surveyed {
		return nil
	}
	d.surveyed = true
	rows := 0
	return r.survey(func(rec *record) bool {
		for i := range r.fields {
			if f := &r.fields[i]; f.Type == Number {
				d.see(rec.line, rec.cell(f.at))
			}
		}
		rows++
		return rows < surveyRows || d.points.count <= d.commas.count
	})
}

func (d *decimals) see(line int, cell string) {
	if ok, groupable := scanPlain(cell); groupable || ok && !strings.Contains(cell, ".") {
		return
	}
	switch point, comma := readings(cell); {
	case point != "" && comma == "":
		d.points.see(line, cell)
	case point == "" && comma != "":
		d.commas.see(line, cell)
	}
}
