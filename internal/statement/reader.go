package statement

import (
	"cmp"
	"math"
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
	r.previous, r.lone, r.above, r.section.aside = t, nil, Omission{}, false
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
	if r.Purpose == Positions && t.content == trades && !t.has(colMember) {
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
	w.gather()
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
	case r.section.aside && r.Purpose != Trades:
		r.skip(w.ReportLine, "is under the label of something other than holdings, and was skipped")
	case w.Fault != "":
		r.failRow(w, w.Fault)
	default:
		r.takeData(w)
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
	// A pivot table names each account once. The house's own form leaves no member out.
	if l.Owner == "" && !bareLot && w.id() != "" && r.above.Owner != "" && r.above.Number == l.Number-1 && r.file.Owners == Accounts {
		l.Owner = r.above.Owner
		r.notes.add("given to the account above", "%s %s, names no account, and was given to %s, as the line above", r.file.Name, *l, printable(l.Owner))
	}
	l.Quantity = w.exact(colQuantity)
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
	if reason == "" && w.isBalance() && r.file.Owners != Members {
		r.takeBalance(w)
		return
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

func (r *reader) keep(w *row) {
	l := w.line
	var t Terms
	t.Price, t.Amount, t.Exchange = w.cell(colPrice), w.Cells[colAmount], w.Cells[colExchange]
	if r.file.Owners != Members {
		t.Amount = w.cell(colAmount)
	}
	// A broker's amount is cash, which goes out as shares come in. Beside a side it has no sign.
	brokers, sign := r.Purpose == Trades && r.file.Owners != Members, float64(l.Quantity.Sign())
	if w.figure(colAmount)*sign < 0 && (brokers || w.quantity*sign < 0) {
		t.Amount = decimal.RequireFromString(t.Amount).Neg().String()
	}
	if r.Purpose == Trades && w.table.has(colTradePrice) && (w.table.content == trades || t.Price == "") {
		t.Price = w.cell(colTradePrice)
	}
	// Some brokers give the price of a purchase the sign of its cash.
	if w.price < 0 && w.value < 0 {
		t.Price = strings.TrimPrefix(t.Price, "-")
	}
	if w.table.content == holdings {
		t.Date, t.Value = w.cell(colDate), w.cell(colValue)
	}
	// A bond may be shown under its issuer's ticker.
	if l.Bond != "" && l.CUSIP != "" {
		l.Symbol = ""
	}
	if own := w.Cells[len(Columns):]; slices.ContainsFunc(own, func(cell string) bool { return cell != "" }) {
		t.Own = slices.Clone(own)
	}
	l.Terms = t.shared()
	r.file.Lines = append(r.file.Lines, l)
}

func (r *reader) finish() {
	r.failLone()
	r.checkOwners()
	f := r.file
	if f.Owners == Sections || f.Owners == Funds && r.Purpose != Fund {
		if len(f.OwnerNames()) < 2 {
			f.Disown()
		}
	}
	r.dropRepeats()
	r.checkRepeats()
}
