package statement

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/tabular"
)

// row is a line of a wanted table, as it is being read.
type row struct {
	*tabular.ReportLine
	table *table
	line  Line
	// symbol and name are the line's in upper case. The name includes any title of the class.
	symbol, name string
	// isin and sedol are those of the row that are no use as its identifier.
	isin, sedol string
	// listing is what a suffix of the symbol says.
	listing listing
	// The figures are zero where the row has none. They are only compared, never booked.
	quantity, price, value float64
	// faced says that the quantity is from a column of face values.
	faced bool
}

// cell is blank for the likes of -- and n/a.
func (r *row) cell(c column) string {
	if text := r.Cells[c]; text != "" && !isNull(text, c) {
		return text
	}
	return ""
}

func isNull(text string, c column) bool {
	switch first := text[0]; {
	case first == '-' || first == "–"[0]:
		return strings.Trim(text, "-–—") == ""
	case first != 'N' && first != 'n':
		return false
	default:
		// NA and NAN are tickers too.
		return strings.EqualFold(text, "n/a") ||
			c != colSymbol && (strings.EqualFold(text, "null") || strings.EqualFold(text, "nan") || strings.EqualFold(text, "none") || text == "NA")
	}
}

func (r *row) upper(c column) string {
	if r.Cells[c] == "" {
		return ""
	}
	return strings.ToUpper(r.cell(c))
}

func isNumber(text string) bool {
	whole, fraction, pointed := strings.Cut(strings.TrimPrefix(text, "-"), ".")
	return isDigits(whole) && (!pointed || isDigits(fraction))
}

func (r *row) figure(c column) float64 {
	if r.Cells[c] == "" || !isNumber(r.Cells[c]) {
		return 0
	}
	n, _ := strconv.ParseFloat(r.Cells[c], 64) // out of range, it is infinite
	return n
}

// exact is zero for a cell that is no number.
func (r *row) exact(c column) decimal.Decimal {
	if !isNumber(r.Cells[c]) {
		return decimal.Decimal{}
	}
	return decimal.RequireFromString(r.Cells[c])
}

// gather fills in the cells of the quantity and the fund, where the table has them under other columns.
func (r *row) gather() {
	if at := r.table.fundAt; at >= 0 && at < len(r.Written) {
		r.Cells[colFund] = r.Written[at]
	}
	// An order is a trade only as far as it was filled.
	if filled := r.Cells[colFilled]; isNumber(filled) {
		if strings.HasPrefix(r.Cells[colQuantity], "-") {
			filled = "-" + strings.TrimPrefix(filled, "-")
		}
		r.Cells[colQuantity] = filled
	}
	if cmp.Or(r.Cells[colLong], r.Cells[colShort], r.Cells[colFace]) == "" || r.cell(colQuantity) != "" && (!isNumber(r.Cells[colQuantity]) || r.figure(colQuantity) != 0) {
		return
	}
	for _, c := range [...]column{colLong, colShort, colFace} {
		if text := r.cell(c); text != "" && !isNumber(text) && !r.table.has(colQuantity) {
			r.Cells[colQuantity] = text // to be refused
			return
		}
	}
	switch {
	// Beside a quantity, a lone column of shorts may be the whole market's short interest.
	case (isNumber(r.Cells[colLong]) || isNumber(r.Cells[colShort])) && (r.table.has(colLong) || !r.table.has(colQuantity)):
		r.Cells[colQuantity] = r.exact(colLong).Sub(r.exact(colShort).Abs()).String()
	// A trade's principal is its money, and a share's par value is a cent or a dollar.
	case isNumber(r.Cells[colFace]) && (!r.table.has(colQuantity) || r.table.content == holdings && math.Abs(r.figure(colFace)) > 1):
		r.Cells[colQuantity], r.faced = r.Cells[colFace], true
	}
}

// id is the cell that names the row's security.
func (r *row) id() string { return cmp.Or(r.line.Symbol, r.line.CUSIP, r.isin, r.sedol) }

// priceColumn is the one that the row's value was worked out from.
func (r *row) priceColumn() column {
	if r.table.content == trades && r.table.has(colTradePrice) {
		return colTradePrice
	}
	return colPrice
}

// identify sorts the row's identifiers into a CUSIP, a symbol and those that only show where it is listed.
func (r *row) identify(h *habits, listed func(string) bool) {
	l := &r.line
	l.CUSIP, l.Symbol, l.Name = r.cell(colCUSIP), r.cell(colSymbol), r.cell(colName)
	if l.Name == "" && !r.table.namesFunds() {
		l.Name = r.cell(colFund)
	}
	// In the house's own form, a bare name may be the member's.
	if t := r.table; t.has(colMember) && !t.has(colPrice) && !t.has(colValue) && strings.EqualFold(t.heading(colName), "name") {
		l.Name = ""
	}
	// Beside a CUSIP, the column Security may hold a name.
	if l.Name == "" && l.CUSIP != "" && strings.EqualFold(r.table.heading(colSymbol), "security") && !isTicker(l.Symbol) {
		l.Name, l.Symbol = l.Symbol, ""
	}
	r.isin, r.sedol = r.upper(colISIN), r.upper(colSEDOL)
	if l.CUSIP == "" && (isCUSIP(l.Symbol) || hasISINShape(l.Symbol) && !optionSymbol.MatchString(l.Symbol)) {
		l.CUSIP, l.Symbol = l.Symbol, ""
	}
	switch digit, cut := security.CheckDigit(l.CUSIP); {
	case cut && h.unchecked:
		l.CUSIP += string(rune(digit))
	case isForeignISIN(l.CUSIP) && !listed(l.CUSIP):
		r.isin, l.CUSIP = l.CUSIP, ""
	case isSEDOL(l.CUSIP) && !listed(l.CUSIP) && !r.lostZeros(h):
		r.sedol, l.CUSIP = l.CUSIP, ""
	}
	if l.CUSIP == "" && !isForeignISIN(r.isin) {
		l.CUSIP, r.isin = r.isin, ""
	}
	if bare, where := cutListing(l.Symbol); where != unknown && !listed(l.Symbol) {
		if r.listing = where; where == domestic {
			l.Symbol = bare
		}
	}
	r.symbol = strings.ToUpper(cmp.Or(l.Symbol, l.CUSIP))
	r.name = strings.ToUpper(strings.TrimSpace(l.Name + " " + r.cell(colTitle)))
}

// lostZeros decides for seven digits that pass both as a SEDOL and as a CUSIP without its zeros.
func (r *row) lostZeros(h *habits) bool {
	return regainsZeros(r.line.CUSIP) && (h.lostZeros || r.line.Symbol == "" && r.line.Name == "")
}
