package statement

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/tabular"
)

// reader is the state of the second pass over a file, in which its rows are read.
type reader struct {
	Options
	*habits
	file    *File
	notes   remarks
	section section
	row     row
	// previous is the last wanted table.
	previous *table
	// above is the last row that named a security, for the lots below it.
	above Omission
	// lone is the fault of a symbol on a line of its own, unless a header or a lot follows it.
	lone *tabular.Fault
	// undoes is the place of Options.Undoes among the cells, or zero.
	undoes int
}

func newReader(name string, o Options, h *habits) *reader {
	r := &reader{Options: o, habits: h, notes: remarks{file: name}}
	r.file = &File{Name: name, Lines: make([]Line, 0, h.rows), schema: o.schema(), first: h.first}
	r.undoes = max(0, slices.IndexFunc(r.file.schema, func(c tabular.Column) bool { return c.Name == o.Undoes }))
	_, r.file.Owners = r.ownerColumn(h.first)
	if h.unchecked {
		r.notes.add("", "%s: the CUSIPs have eight characters, so their check digits were added", name)
	}
	return r
}

func (r *reader) ownerColumn(t *table) (column, Owners) {
	switch {
	case t.namesFunds() && r.Purpose == Fund:
		return colFund, Funds
	case t.has(colMember):
		return colMember, Members
	case t.has(colAccount):
		return colAccount, Accounts
	case t.namesFunds():
		return colFund, Funds
	default:
		return colMember, Sections
	}
}

func (r *reader) listed(name string) bool {
	return name != "" && r.Listed != nil && r.Listed(security.Identifier(name))
}

func (r *reader) take(l *tabular.ReportLine) error {
	t := r.tables[l.Table]
	wanted := t != nil && t.wanted
	switch {
	case l.IsHeader() && wanted:
		r.startTable(t)
	case l.IsHeader():
		r.lone = nil
		r.section.endGroup()
		r.skip(l, "starts a table of something else, which was skipped")
	case l.Table == nil:
		r.section.read(l.Written)
		r.skip(l, "is above the header and was skipped")
	case !wanted:
		r.section.read(l.Written)
	default:
		r.row = row{ReportLine: l, table: t, line: Line{Number: l.Line}}
		r.takeRow(&r.row)
	}
	switch {
	case len(r.file.Faults) >= tabular.MostFaults:
		return errEnoughFaults
	case r.Tick != nil:
		return r.Tick()
	default:
		return nil
	}
}

func (r *reader) startTable(t *table) {
	least := likely
	if r.previous == nil || r.previous.layout == t.layout {
		least = possible
	}
	r.section.settle(least)
	r.previous, r.lone, r.above = t, nil, Omission{}
	if t.layout != t.Line || r.Purpose == Fund {
		return
	}
	var ignored []string
	for _, at := range t.Unused {
		if !t.tagged || at > 1 {
			ignored = append(ignored, strconv.Quote(printable(t.Headings[at])))
		}
	}
	if ignored != nil {
		r.notes.add("headers with columns that were ignored", "%s line %d: these columns were ignored: %s", r.file.Name, t.Line, strings.Join(ignored, ", "))
	}
	if r.Purpose == Positions && t.content == trades && t.has(colAction) {
		r.notes.add("headers of trades", "%s line %d: the table lists trades, so the positions are what those add up to", r.file.Name, t.Line)
	}
}

func (r *reader) skip(l *tabular.ReportLine, why string) {
	filled := slices.DeleteFunc(slices.Clone(l.Written), func(cell string) bool { return cell == "" })
	r.notes.add("skipped as titles, totals or other tables", "%s line %d: %q %s", r.file.Name, l.Line, printable(strings.Join(filled, ", ")), why)
}

func (r *reader) fault(w *row, c column, remedy string) *tabular.Fault {
	return &tabular.Fault{File: r.file.Name, Line: w.line.Number, Column: cmp.Or(w.table.heading(c), Columns[c].Name), Value: w.Cells[c], Remedy: remedy}
}

func (r *reader) fail(w *row, c column, remedy string) {
	r.file.Faults = append(r.file.Faults, r.fault(w, c, remedy))
}

func (r *reader) failRow(w *row, remedy string) {
	r.file.Faults = append(r.file.Faults, &tabular.Fault{File: r.file.Name, Line: w.line.Number, Remedy: remedy})
}

func (r *reader) takeRow(w *row) {
	if r.Elements {
		w.line.Number--
	}
	w.identify(r.habits, r.listed)
	w.quantity, w.price = w.figure(colQuantity), w.figure(w.priceColumn())
	if w.value = w.figure(colValue); w.value == 0 && w.table.content == trades {
		w.value = w.figure(colAmount)
	}
	switch {
	case r.undoes > 0 && w.Cells[r.undoes] != "" && w.Fault == "":
		r.keep(w)
	case w.isTotal() && !r.listed(w.id()):
		r.section.endKind(strings.Join(w.Written, " "))
		r.skip(w.ReportLine, "is a total and was skipped")
	case w.isText():
		r.takeText(w)
	case w.Fault != "":
		r.failRow(w, w.Fault)
	default:
		r.takeData(w)
	}
}

var (
	totalWord  = regexp.MustCompile(`(?i)\b(sub-?)?totals?\b`)
	totalLabel = regexp.MustCompile(`(?i)^((grand|sub|account|portfolio)[- ]?)?totals?:?$|^(sum|count|all accounts)$`)
	// A row that was quoted whole, or has another delimiter, is one cell that must not pass for a label.
	undivided = regexp.MustCompile(`^[^,;|\t]{0,40}([|\t]|[,;]\S).*\d`)
)

func (r *row) isTotal() bool {
	switch {
	case r.table.tagged && len(r.Written) > 1 && r.Written[1] != "Data", totalLevel.MatchString(r.word(colLevel)), totalLabel.MatchString(r.Cells[colAccount]):
		return true
	// A fund without a ticker may have the word in its name, but no total has a price.
	case r.id() == "":
		return r.price == 0 && slices.ContainsFunc(r.Written, func(cell string) bool { return totalWord.MatchString(cell) || totalLabel.MatchString(cell) })
	default:
		return strings.Contains(r.symbol, "TOTAL") && totalWord.MatchString(r.symbol) && r.price == 0 || r.symbol == "SUM" && r.name == "" && r.value != 0 && r.price == 0
	}
}

// isText reports whether the line is a label or a remark, and not a row that lacks its figures.
func (r *row) isText() bool {
	if isNumber(r.Cells[colQuantity]) || r.price != 0 || r.value != 0 || r.figure(colAmount) != 0 {
		return false
	}
	id := r.id()
	switch {
	case len(r.Written) == 1:
		return true
	case id == "":
		return r.cell(colQuantity) == "" || strings.Contains(r.Cells[colQuantity], " ")
	case strings.Contains(id, " ") && (r.cell(colQuantity) == "" || len(strings.Fields(id)) > 2) || strings.HasSuffix(id, ":"):
		return !cashName.MatchString(r.symbol) && !optionSymbol.MatchString(r.symbol)
	default:
		// A detail of a title is two cells, such as Stock and a dash.
		key := strings.TrimSuffix(r.Written[0], ":")
		return len(r.Written) == 2 && (keyedOwner.MatchString(key+": "+r.Written[1]) || key == id && id != r.symbol && len(r.table.Headings) > 2)
	}
}

func (r *reader) takeText(w *row) {
	const fewWords, fewColumns = 20, 3
	first := w.Written[0]
	if len(w.Written) == 1 && undivided.MatchString(first) && len(strings.Fields(first)) < fewWords && !asOf.MatchString(first) && strings.Count(first, " ") <= strings.Count(first, ",")+fewColumns {
		r.failRow(w, "the whole row is in one cell; divide it as the header is, without quotes around it")
		return
	}
	r.failLone()
	if len(w.Written) == 1 && w.id() != "" && !isAssetLabel(w.symbol) &&
		(isTicker(first) || len(w.table.Headings) <= fewColumns && !strings.Contains(first, " ")) {
		r.lone = r.fault(w, colQuantity, fmt.Sprintf("fill it in; or if %s names an account or a fund, write Account: %[1]s", printable(first)))
		r.above = Omission{Line: w.line}
	}
	r.section.read(w.Written)
	r.skip(w.ReportLine, "is a label or a remark and was skipped")
}

func (r *reader) failLone() {
	if r.lone != nil {
		r.file.Faults, r.lone = append(r.file.Faults, r.lone), nil
	}
}

func (r *reader) takeData(w *row) {
	l := &w.line
	bareLot := w.isBareLot() && r.above.Number > 0
	if bareLot && r.lone != nil {
		r.lone, r.section.next = nil, owner{}
	}
	r.failLone()
	r.section.settle(likely)
	ownerColumn, _ := r.ownerColumn(w.table)
	if l.Owner = w.cell(ownerColumn); l.Owner == "" && (r.file.Owners == Sections || r.section.owner.certainty == certain) {
		l.Owner = printable(r.section.owner.name)
	}
	if isNumber(w.Cells[colQuantity]) {
		l.Quantity = decimal.RequireFromString(w.Cells[colQuantity])
	}
	l.layer = layer{int32(w.table.layout), w.detail()}

	class := w.class(r.section.class)
	var reason Reason
	switch {
	case bareLot:
		l.CUSIP, l.Symbol, l.Name, l.Bond, reason = r.above.CUSIP, r.above.Symbol, r.above.Name, r.above.Bond, r.above.Reason
		l.Owner, l.layer.detail = cmp.Or(l.Owner, r.above.Owner), lot
		if above := r.above.layer.detail; above == datedRow || above == continued {
			l.layer.detail = continued
		}
	case w.isNoTrade():
		reason = NoTrade
	default:
		if reason = w.reason(class, r.habits, r.listed); reason == "" && w.id() == "" && (w.name != "" || w.cell(colQuantity) == "") {
			reason = Unnamed
		}
		// Its issuer's ticker would be taken for the shares.
		if l.Bond = w.bond(class); reason == "" && l.Bond != "" && l.CUSIP == "" && isTicker(w.symbol) && !r.listed(l.Symbol) {
			reason = Unnumbered
		}
	}
	r.above = Omission{*l, reason}
	if reason != "" {
		r.file.LeftOut = append(r.file.LeftOut, r.above)
	} else if r.checkQuantity(w) && r.checkValue(w) && r.sign(w) {
		r.keep(w)
	}
}

func (r *reader) checkQuantity(w *row) bool {
	switch text := w.Cells[colQuantity]; {
	case w.line.Symbol == "" && w.line.CUSIP == "":
		r.fail(w, w.table.idColumn(), "fill it in")
	case text != "" && w.cell(colQuantity) == "" && w.line.CUSIP == "" && w.value == 0 && r.file.Owners != Members:
		r.notes.add("skipped as placeholders", "%s line %d: %q has a dash for its shares, and was skipped as a placeholder", r.file.Name, w.line.Number, printable(w.id()))
	case text == "":
		r.fail(w, colQuantity, "fill it in")
	case !isNumber(text):
		r.fail(w, colQuantity, "write a number in digits, such as 1200")
	case math.Abs(w.quantity) > float64(money.MaxQuantity):
		r.fail(w, colQuantity, "send at most "+money.MaxQuantity.String())
	default:
		return true
	}
	return false
}

// checkValue holds quantity times price against the row's own value.
func (r *reader) checkValue(w *row) bool {
	l, c := &w.line, colValue
	if w.figure(colValue) == 0 {
		c = colAmount
	}
	doubt := func() {
		r.notes.add("at odds with their own values", "%s %s, has the value %s, but %s; check the row", r.file.Name, *l, money.Grouped(w.Cells[c]), w.discrepancy())
	}
	switch scale := w.scale(); {
	case scale == unvalued, scale == perUnit, scale == inThousands, scale == perHundred && l.Bond != "":
	case scale == tenfold && l.Bond != "":
		r.notes.add("read as bonds of 1,000", "%s %s, was read as that many bonds of 1,000, as its value shows", r.file.Name, *l)
		l.Quantity = l.Quantity.Shift(3)
	case scale == perHundred && r.listed(w.id()):
		l.Bond = security.CorporateBond
	// The house's own amount is whatever was agreed, and a small trade's may be mostly fees.
	// A bond's value may allow for principal that has been repaid.
	case scale == adrift, l.Bond != "" && math.Abs(w.value) < math.Abs(w.quantity*w.price)/100, scale != perHundred && (c == colAmount || w.table.content == trades && near(w.value, w.quantity*w.price, 1)):
		doubt()
	case r.file.Owners == Members:
		r.fail(w, c, w.discrepancy()+"; correct one of the three, or remove the row if it is neither shares nor a bond in dollars")
		return false
	default:
		doubt()
		r.above.Reason = Misvalued
		r.file.LeftOut = append(r.file.LeftOut, r.above)
		return false
	}
	return true
}

// sign gives the quantity the sign that the row's words or its value call for.
func (r *reader) sign(w *row) bool {
	const remedy = "write buy, sell, long or short; or remove the row if it is no position and no trade"
	l := &w.line
	s, c := w.side()
	l.Sided = s != 0
	switch heading, cell := w.unreadSide(); {
	case s != 0 && c != colName && undoing.MatchString(w.word(c)):
		r.fail(w, c, "this undoes another trade; remove both rows")
	case s == long && w.quantity < 0:
		r.fail(w, colQuantity, fmt.Sprintf("it is below zero, but %s says %s; correct one of the two", w.table.heading(c), printable(w.Cells[c])))
	case s == 0 && w.cell(colSide) != "":
		r.fail(w, colSide, remedy)
	case s == 0 && w.cell(colAction) != "" && !r.hasParties(w):
		r.fail(w, colAction, remedy)
	case s == 0 && heading != "" && w.quantity > 0 && !r.signed && !r.hasParties(w):
		r.file.Faults = append(r.file.Faults, &tabular.Fault{
			File: r.file.Name, Line: l.Number, Column: heading, Value: cell,
			Remedy: "this seems to be the row's side; head the column side if so, and otherwise remove it",
		})
	case s == 0 && r.Purpose == Trades && r.file.Owners != Members && !r.signed && w.figure(colAmount) < 0 && !r.hasParties(w):
		r.fail(w, colAmount, "only its sign tells a purchase from a sale; add a column side, or give each sale a quantity below zero")
	case s == short:
		l.Quantity = l.Quantity.Abs().Neg()
		return true
	case s == 0 && w.quantity > 0 && r.section.side == short:
		r.notes.add("read as shorts", "%s %s, was read as a short, as the label above it says", r.file.Name, *l)
		l.Quantity = l.Quantity.Neg()
		return true
	case s == 0 && w.table.content == holdings && r.Purpose != Trades && w.quantity > 0 && w.value < 0:
		r.notes.add("read as shorts", "%s %s, was read as a short, since its value is below zero", r.file.Name, *l)
		l.Quantity = l.Quantity.Neg()
		return true
	default:
		return true
	}
	return false
}

// hasParties reports whether the caller's own columns say who buys and who sells.
func (r *reader) hasParties(w *row) bool {
	for i, c := range r.Own {
		if slices.Contains(r.Parties, c.Name) && w.Cells[len(Columns)+i] != "" {
			return true
		}
	}
	return false
}

func (r *reader) keep(w *row) {
	l := w.line
	l.Price, l.Amount, l.Exchange = w.cell(colPrice), w.Cells[colAmount], w.Cells[colExchange]
	if r.file.Owners != Members {
		l.Amount = w.cell(colAmount)
	}
	// A broker's amount is cash, which goes out as shares come in. Beside a side it has no sign.
	brokers, sign := r.Purpose == Trades && r.file.Owners != Members, float64(l.Quantity.Sign())
	if w.figure(colAmount)*sign < 0 && (brokers || w.quantity*sign < 0) {
		l.Amount = decimal.RequireFromString(l.Amount).Neg().String()
	}
	if r.Purpose == Trades && w.table.has(colTradePrice) && (w.table.content == trades || l.Price == "") {
		l.Price = w.cell(colTradePrice)
	}
	// Some brokers give the price of a purchase the sign of its cash.
	if w.price < 0 && w.value < 0 {
		l.Price = strings.TrimPrefix(l.Price, "-")
	}
	if w.table.content == holdings {
		l.Date, l.Value = w.cell(colDate), w.cell(colValue)
	}
	// A bond may be shown under its issuer's ticker.
	if l.Bond != "" && l.CUSIP != "" {
		l.Symbol = ""
	}
	if own := w.Cells[len(Columns):]; slices.ContainsFunc(own, func(cell string) bool { return cell != "" }) {
		l.Own = slices.Clone(own)
	}
	r.file.Lines = append(r.file.Lines, l)
}

func (r *reader) finish() {
	r.failLone()
	f := r.file
	if f.Owners == Sections || f.Owners == Funds && r.Purpose != Fund {
		if len(f.OwnerNames()) < 2 {
			f.Disown()
		}
	}
	r.dropRepeats()
	r.checkRepeats()
}
