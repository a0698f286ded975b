package input

import (
	"cmp"
	"strings"

	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/tabular"
)

var basketColumns = tabular.Schema{
	{Name: "date", Type: tabular.Date, Required: true, Aliases: []string{"trade_date", "as_of_date", "as_of"}},
	{Name: "etf", Required: true, Aliases: []string{"fund"}},
	{Name: "component", Required: true, Aliases: []string{"cusip", "isin", "symbol", "ticker"}},
	{Name: "quantity", Type: tabular.Number, Required: true, Aliases: quantityAliases},
	{Name: "basket"},
}

// Component reads one line of an ETF's basket.
func Component(row Row, securities Finder) (etf.Component, error) {
	f := read(row)
	f.need("date", "etf", "component", "quantity")
	c := etf.Component{
		Date: f.date("date"), ETF: f.security("etf", securities), Security: f.security("component", securities),
		Quantity: f.quantity("quantity"), Basket: f.basket("basket"),
	}
	if c.Quantity < 0 {
		f.fail(reject.BadQuantity, "quantity", "send the shares in one creation unit: zero or more")
	}
	if c.Basket == etf.Cash {
		f.fail(reject.BadField, "basket", "a cash basket has no components; choose another name")
	}
	if c.ETF != "" && c.ETF == c.Security {
		f.fail(reject.BadField, "component", "an ETF cannot be in its own basket; name what it holds")
	}
	return c, f.all()
}

func (f *fields) basket(column string) etf.BasketName {
	name := id[etf.BasketName](f, column)
	if lower := etf.BasketName(strings.ToLower(string(name))); lower == etf.Standard || lower == etf.Cash {
		return lower
	}
	return cmp.Or(name, etf.Standard)
}

var orderColumns = tabular.Schema{
	agentColumn,
	orderIDColumn,
	{Name: "action", Type: tabular.Word},
	{Name: "original_id"},
	{Name: "participant", Required: true, Aliases: []string{"authorized_participant", "ap"}},
	{Name: "etf", Required: true, Aliases: []string{"cusip", "symbol", "ticker", "fund"}},
	{Name: "side", Type: tabular.Word, Required: true},
	{Name: "units", Type: tabular.Number, Required: true, Aliases: []string{"creation_units"}},
	tradeDateColumn,
	{Name: "basket"},
	{Name: "cash", Type: tabular.Number},
	{Name: "fee", Type: tabular.Number},
	settlementDateColumn,
	{Name: "transaction_time", Type: tabular.Time},
}

// Order reads an ETF order. With an error the request has whatever could be
// read, and its key is zero unless that could.
func Order(row Row) (etf.Request, error) {
	f := read(row)
	r := etf.Request{
		Key:             f.orderKey(),
		Action:          cmp.Or(word(&f, "action", etf.New, etf.Reversal, etf.Correction), etf.New),
		Original:        id[etf.OrderID](&f, "original_id"),
		TradeDate:       f.date("trade_date"),
		SettlementDate:  f.date("settlement_date"),
		TransactionTime: f.instant("transaction_time"),
	}
	if r.Action == etf.New {
		f.need("trade_date")
		if r.Original != "" {
			f.fail(reject.BadField, "original_id", "a new order names no other; set action to reversal or correction, or leave this blank")
		}
	} else {
		f.need("original_id")
	}
	if r.Action != etf.Reversal {
		f.need("participant", "etf", "side", "units")
		r.Participant, r.ETF = member.ID(f.text("participant")), security.Identifier(f.text("etf"))
		r.Side, r.Units = word(&f, "side", etf.Create, etf.Redeem), f.quantity("units")
		r.Basket, r.Cash, r.Fee = f.basket("basket"), f.amount("cash"), f.amount("fee")
	}
	return r, f.err()
}

func (f *fields) orderKey() etf.Key {
	f.need("agent", "order_id")
	key := etf.Key{Agent: id[member.ID](f, "agent"), ID: id[etf.OrderID](f, "order_id")}
	if f.err() != nil {
		return etf.Key{}
	}
	return key
}

var decisionColumns = tabular.Schema{
	agentColumn,
	orderIDColumn,
	{Name: "decision", Type: tabular.Word, Required: true},
}

// Decision reads an agent's decision on a pended order.
func Decision(row Row) (etf.Key, etf.Decision, error) {
	f := read(row)
	key := f.orderKey()
	f.need("decision")
	decision := word(&f, "decision", etf.Confirm, etf.Reject)
	return key, decision, f.err()
}

// DecisionRow is the row that Decision reads back.
func DecisionRow(key etf.Key, decision etf.Decision) Row {
	return Row{Kind: ETFDecisions, File: ETFDecisions.File(), Row: tabular.Row{
		Line: 1, Cells: []string{string(key.Agent), string(key.ID), string(decision)},
	}}
}
