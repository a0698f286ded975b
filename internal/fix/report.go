package fix

import (
	"cmp"
	"slices"
	"strconv"
	"time"

	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/tabular"
)

// Row maps a Trade Capture Report to a row of trades. A report that cannot be
// read with certainty gives a row with a Fault, which the house rejects alone.
// Whether the values make a good trade is judged as for any other row.
func Row(m Message) input.Row {
	r := reader{message: withoutLeadingZeros(m), cells: make([]string, len(columns))}
	r.set("source", cmp.Or(r.one(OnBehalfOfCompID), r.need(SenderCompID, "the sender")))
	r.set("trade_id", r.need(TradeReportID, "the trade's id"))
	r.set("trade_date", r.date(TradeDate, r.need(TradeDate, "the trade date")))
	switch action := r.one(TradeReportTransType); action {
	case "", "0":
		r.checkNew()
		r.terms()
	case "2":
		r.set("corrects", r.need(TradeReportRefID, "the id of the trade to correct"))
		r.terms()
	case "4":
		r.set("reverses", r.need(TradeReportRefID, "the id of the trade to reverse"))
	default:
		r.refuse(TradeReportTransType, action, "send 0 for a new trade, 2 to correct one or 4 to reverse one")
	}
	row := input.Row{Kind: input.Trades, Row: tabular.Row{Cells: r.cells}}
	if r.fault != nil {
		row.Fault = r.fault.Error()
	}
	return row
}

// integers are the fields of a report that are read, and that FIX 4.4 types as int or NumInGroup.
var integers = []Tag{PriceType, PartyRole, NoPartyIDs, TradeReportTransType, NoSides, ClearingInstruction, TrdSubType, TradeReportType}

// withoutLeadingZeros gives each integer its one plain spelling, since 04 is 4. Ids keep their zeros.
func withoutLeadingZeros(m Message) Message {
	padded := func(f Field) bool { return len(f.Value) > 1 && f.Value[0] == '0' && slices.Contains(integers, f.Tag) }
	if !slices.ContainsFunc(m, padded) {
		return m
	}
	m = slices.Clone(m)
	for i, f := range m {
		if n, err := strconv.Atoi(f.Value); padded(f) && err == nil {
			m[i].Value = strconv.Itoa(n)
		}
	}
	return m
}

// columns gives the place of each cell in a row of trades.
var columns = func() map[string]int {
	places := map[string]int{}
	for i, column := range input.Trades.Schema() {
		places[column.Name] = i
	}
	return places
}()

// Disown rejects a row for naming a source that its sender may not speak for.
// The row then names none, so that it cannot refuse the rows that come with it.
func Disown(row *input.Row, own string) {
	source := &row.Cells[columns["source"]]
	row.Fault = OnBehalfOfCompID.Refuse(*source, "this token is for "+own+"; name that source in tag 115, or in tag 49 alone").Error()
	*source = ""
}

// reader fills a row's cells. It keeps the first fault and goes on, so that the row still says which trade it is.
type reader struct {
	message Message
	cells   []string
	fault   error
}

func (r *reader) set(column, value string) { r.cells[columns[column]] = value }

func (r *reader) refuse(tag Tag, value, remedy string) {
	if r.fault == nil {
		r.fault = tag.Refuse(value, remedy)
	}
}

// one returns the value of a field that can have only one.
func (r *reader) one(tag Tag) (value string) {
	for _, f := range r.message {
		switch {
		case f.Tag != tag:
		case value == "":
			value = f.Value
		case f.Value != value:
			r.refuse(tag, f.Value, "the tag comes twice, with different values; send it once")
		}
	}
	return value
}

func (r *reader) need(tag Tag, what string) string {
	value := r.one(tag)
	if value == "" {
		r.refuse(tag, "", "send "+what)
	}
	return value
}

// allow refuses a field that is present with any other value than those given.
func (r *reader) allow(tag Tag, remedy string, values ...string) {
	if value := r.one(tag); value != "" && !slices.Contains(values, value) {
		r.refuse(tag, value, remedy)
	}
}

func (r *reader) date(tag Tag, text string) string {
	date, err := time.Parse("20060102", text)
	if err != nil {
		r.refuse(tag, text, "write a date such as 20260302")
		return ""
	}
	return date.Format(time.DateOnly)
}

// checkNew catches the other ways in which venues mark a cancellation, which must not be booked as one more trade.
func (r *reader) checkNew() {
	const remedy = "this does not go with a new trade; send 487=2 to correct a trade, or 487=4 to reverse it"
	r.allow(TradeReportRefID, remedy)
	r.allow(TradeReportType, remedy, "0")
	r.allow(ExecType, remedy, "F", "0", "1", "2")
}

func (r *reader) terms() {
	r.set("cusip", r.security())
	r.set("quantity", r.need(LastQty, "the quantity"))
	r.set("price", r.need(LastPx, "the price"))
	r.allow(PriceType, "send a price per share (2) or in percent of par (1)", "1", "2")
	r.allow(Currency, "only trades in USD are cleared", "USD")
	r.settlement()
	buyer, seller := r.clearingFirms()
	r.set("buyer", buyer)
	r.set("seller", seller)
	for _, f := range r.message {
		switch {
		case f.Tag != ClearingInstruction:
		case f.Value == "4":
			r.set("special", "yes")
		case slices.Contains(awayFromTheHouse, f.Value):
			r.refuse(f.Tag, f.Value, "this keeps the trade from being netted or cleared; send 4 for it to settle trade for trade, or do not report it")
		}
	}
}

// awayFromTheHouse are the clearing instructions for no netting, bilateral netting, ex-clearing and no central counterparty.
var awayFromTheHouse = []string{"1", "2", "3", "7"}

func (r *reader) security() string {
	if id := r.one(SecurityID); id != "" {
		if scheme := r.one(SecurityIDSource); scheme != "1" && scheme != "4" {
			r.refuse(SecurityIDSource, scheme, "send 1 if tag 48 is a CUSIP or 4 if it is an ISIN, or only a symbol in tag 55")
		}
		return id
	}
	symbol := r.need(Symbol, "a symbol, or a CUSIP or an ISIN in tags 22 and 48")
	if class := r.one(SymbolSfx); class != "" {
		return symbol + "." + class
	}
	return symbol
}

// settlementDays is what the values of SettlType that fix a number of days stand for.
var settlementDays = map[string]string{"1": "0", "2": "1", "3": "2", "4": "3", "5": "4", "9": "5"}

// settlement lets a date override the type, as the standard does.
func (r *reader) settlement() {
	switch kind, date := r.one(SettlType), r.one(SettlDate); {
	case date != "":
		r.set("settlement_date", r.date(SettlDate, date))
	case kind == "" || kind == "0":
	case kind == "6":
		r.set("settlement_days", r.need(TrdSubType, "the number of days to settlement, or the date in tag 64"))
	case settlementDays[kind] != "":
		r.set("settlement_days", settlementDays[kind])
	default:
		r.refuse(SettlType, kind, "send 0 for regular way, 1 for cash, 2 for next day, 6 with the days in tag 829, or the date in tag 64")
	}
}
