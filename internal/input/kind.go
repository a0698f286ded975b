// Package input defines what users send: the kinds of input, their columns,
// and how a row of text becomes a value of the domain. Files, HTTP and the
// journal all carry the same Row.
package input

import (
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
)

// Events.
const (
	Holdings     Kind = "holdings"
	Trades       Kind = "trades"
	Instructions Kind = "instructions"
)

// Reference lists the kinds of reference data, each after those it refers to.
var Reference = []Kind{Members, Securities, Prices}

// Events lists the kinds of event, in the order in which rows of one instant are handled.
var Events = []Kind{Holdings, Trades, Instructions}

// The journal stores cells by position, so a schema only ever grows at its end.
var schemas = map[Kind]tabular.Schema{
	Members:      memberColumns,
	Securities:   securityColumns,
	Prices:       priceColumns,
	Holdings:     holdingColumns,
	Trades:       tradeColumns,
	Instructions: instructionColumns,
}

// Schema returns the kind's columns, without received_at.
func (k Kind) Schema() tabular.Schema { return schemas[k] }

// Row is one input, as text.
type Row struct {
	Kind       Kind
	ReceivedAt calendar.Instant
	// File names where the row came from, for messages.
	File string
	tabular.Row
}

// securityColumn is the column that names a security, in every input that has one.
var securityColumn = tabular.Column{Name: "cusip", Required: true, Aliases: []string{"isin", "symbol", "ticker", "security"}}
