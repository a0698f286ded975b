// Package settings holds every time and figure that the rules of clearing leave
// open: its default, where that default comes from, and its form in rules.toml.
//
// Each section has a file with a struct and a table of keys. A new setting is a
// field in the one and a line in the other; reading, checking and printing follow.
package settings

import "slices"

// Rules is one complete set of settings. Start from Default: the zero value is not valid.
type Rules struct {
	Calendar   Calendar
	Times      Times
	Trades     Trades
	Comparison Comparison
	ETF        ETF
	CNS        CNS

	Margin    Margin
	Liquidity Liquidity
	OffMarket OffMarket
	Closeout  Closeout
}

// keys returns the table of all settings, bound to the fields of r.
func (r *Rules) keys() []key {
	return slices.Concat(r.Calendar.keys(), r.Times.keys(), r.Trades.keys(), r.Comparison.keys(), r.ETF.keys(), r.CNS.keys(), r.Margin.keys(), r.Liquidity.keys(), r.OffMarket.keys(), r.Closeout.keys())
}

// Default returns the rules that hold where no rules.toml says otherwise.
func Default() Rules {
	var r Rules
	for _, k := range r.keys() {
		k.field.reset()
	}
	return r
}

// Standing says how far a default can be relied on to be NSCC's.
type Standing string

// The standings, from the firmest.
const (
	Filing   Standing = "filing"
	Rulebook Standing = "rulebook"
	Assumed  Standing = "assumed"
)

// Setting is one key of the rules, for display.
type Setting struct {
	Key string
	// Value and Default are as a person writes them, without quotes or brackets.
	Value   string
	Default string
	// Standing and Source describe the default, not a value that replaced it.
	// The source of a filing is its SEC file number.
	Standing    Standing
	Source      string
	Description string
}

// Settings lists every key, section by section. That includes cns.seed, which a
// live installation must keep from its members.
func (r Rules) Settings() []Setting {
	keys := r.keys()
	all := make([]Setting, len(keys))
	for i, k := range keys {
		all[i] = Setting{
			Key:         k.name,
			Value:       k.field.current().plain(),
			Default:     k.field.preset().plain(),
			Standing:    k.origin.standing,
			Source:      k.origin.source,
			Description: k.description,
		}
	}
	return all
}
