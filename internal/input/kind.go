// Package input defines what users send: the kinds of input, their columns,
// and how a row of text becomes a value of the domain. Files, HTTP and the
// journal all carry the same Row.
package input

import (
	"slices"
	"strings"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/tabular"
)

// Kind is a kind of input, named as its file is without ".csv".
type Kind string

// Reference data.
const (
	Members    Kind = "members"
	Securities Kind = "securities"
	Prices     Kind = "prices"
	Baskets    Kind = "baskets"
)

// Events.
const (
	Quotes        Kind = "quotes"
	Deposits      Kind = "deposits"
	Holdings      Kind = "holdings"
	Trades        Kind = "trades"
	BondTrades    Kind = "bond_trades"
	ETFOrders     Kind = "etf_orders"
	ETFDecisions  Kind = "etf_decisions"
	Instructions  Kind = "instructions"
	DeliverOrders Kind = "deliver_orders"
	SFT           Kind = "sft"
	Charges       Kind = "charges"
	Defaults      Kind = "defaults"
)

// The calculators' inputs, which the house itself never takes in.
const (
	Positions Kind = "positions"
	// Proposals are trades or positions that a member is thinking of.
	Proposals Kind = "proposals"
)

// issuerLines are the rows of a fund's holdings file.
const issuerLines Kind = "issuer_lines"

// Settings is a change of settings while running. Its one cell is a rules.toml.
const Settings Kind = "settings"

// Reference lists the kinds of reference data, each after those it refers to.
var Reference = []Kind{Members, Securities, Prices, Baskets}

// Events lists the kinds of event, in the order in which rows of one instant are handled.
var Events = []Kind{Quotes, Deposits, Holdings, Trades, BondTrades, ETFOrders, ETFDecisions, Instructions, DeliverOrders, SFT, Charges, Defaults}

// Sendable returns the kinds that come as files: reference data, then events.
func Sendable() []Kind { return slices.Concat(Reference, Events) }

type description struct {
	// The journal stores cells by position, so a schema only ever grows at its end.
	schema tabular.Schema
	// owner is the column that names who may send a row, besides an operator.
	owner string
	// cumulative rows have no id, and count again if they are sent again.
	cumulative bool
}

var kinds = map[Kind]description{
	Members:       {schema: memberColumns},
	Securities:    {schema: securityColumns},
	Prices:        {schema: priceColumns},
	Baskets:       {schema: basketColumns},
	Holdings:      {schema: holdingColumns, cumulative: true},
	Trades:        {schema: tradeColumns, owner: "source"},
	BondTrades:    {schema: bondColumns, owner: "member"},
	ETFOrders:     {schema: orderColumns, owner: "agent"},
	ETFDecisions:  {schema: decisionColumns, owner: "agent"},
	Instructions:  {schema: instructionColumns, owner: "member"},
	DeliverOrders: {schema: deliverOrderColumns, owner: "deliverer"},
	Quotes:        {schema: quoteColumns},
	Deposits:      {schema: depositColumns, cumulative: true},
	SFT:           {schema: holdingColumns},
	Charges:       {schema: chargeColumns},
	Defaults:      {schema: defaultColumns},
	Settings:      {schema: tabular.Schema{{Name: "rules"}}},
	Positions:     {schema: positionColumns},
	Proposals:     {schema: proposalColumns},
	issuerLines:   {schema: issuerColumns},
}

// KindOf returns the kind that a file's name begins with, as in trades-0930.xlsx.
func KindOf(file string) (Kind, bool) {
	file = strings.NewReplacer(" ", "_", "-", "_").Replace(strings.ToLower(file))
	for _, kind := range Sendable() {
		if strings.HasPrefix(file, string(kind)) {
			return kind, true
		}
	}
	return "", false
}

// Schema returns the kind's columns, without received_at.
func (k Kind) Schema() tabular.Schema { return kinds[k].schema }

// File returns the usual name of the kind's file.
func (k Kind) File() string { return string(k) + ".csv" }

// IsEvent reports whether rows of the kind belong to a business day. The others
// are in force from their receipt, even on a day on which the house is closed.
func (k Kind) IsEvent() bool { return slices.Contains(Events, k) }

// Cumulative reports whether a row that is sent twice counts twice.
func (k Kind) Cumulative() bool { return kinds[k].cumulative }

// OwnerColumn returns the column that names whose row it is. It is blank for
// the kinds that only operators send.
func (k Kind) OwnerColumn() string { return kinds[k].owner }

// Row is one input, as text.
type Row struct {
	Kind       Kind
	ReceivedAt calendar.Instant
	// File names where the row came from, for messages.
	File string
	tabular.Row
}

// Cell returns the text in one of the kind's columns.
func (row Row) Cell(column string) string {
	f := fields{schema: row.Kind.Schema(), cells: row.Cells}
	return f.text(column)
}

// The columns that several inputs share. An alias is a heading that can mean nothing else there.
var (
	securityColumn  = tabular.Column{Name: "cusip", Required: true, Aliases: []string{"isin", "symbol", "ticker", "security", "security_id"}}
	memberColumn    = tabular.Column{Name: "member", Required: true, Aliases: []string{"member_id", "clearing_member", "participant"}}
	agentColumn     = tabular.Column{Name: "agent", Required: true, Aliases: []string{"agent_id", "etf_agent"}}
	orderIDColumn   = tabular.Column{Name: "order_id", Required: true, Aliases: []string{"order_number", "order_no", "order"}}
	tradeDateColumn = tabular.Column{Name: "trade_date", Type: tabular.Date, Required: true, Aliases: []string{"trade_dt", "execution_date"}}
)

// namesSecurity reports whether a column holds a security's identifier.
func namesSecurity(column string) bool {
	return column == "cusip" || column == "etf" || column == "component"
}
