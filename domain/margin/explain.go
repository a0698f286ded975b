package margin

import (
	"slices"
	"strings"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/settings"
)

// Explanation tells how a requirement came about. It marshals to JSON, and String lays it out as text.
type Explanation struct {
	Member member.ID     `json:"member"`
	Date   calendar.Date `json:"date"`
	Total  money.Amount  `json:"total"`
	// Summary is the gist, in a few sentences.
	Summary []string `json:"summary"`
	// Charges add up to Total: the last is what the minimum adds, where it does.
	Charges []Charge `json:"charges"`
	// Since is the date of the requirement that this one is compared with, and Before its total.
	Since  calendar.Date `json:"since,omitempty"`
	Before *money.Amount `json:"before,omitempty"`
	// Parameters are the settings behind these charges that are not NSCC's own figures.
	Parameters   []Parameter `json:"parameters"`
	Warnings     []Warning   `json:"warnings"`
	MoreWarnings int         `json:"more_warnings,omitempty"`
}

// Charge explains one component.
type Charge struct {
	// Key is the charge's column in the margin report.
	Key    string        `json:"key"`
	Title  string        `json:"title"`
	Amount money.Amount  `json:"amount"`
	Before *money.Amount `json:"before,omitempty"`
	// Purpose says what the charge is for.
	Purpose string `json:"purpose"`
	Steps   []Step `json:"steps,omitempty"`
	// Drivers are the positions that weigh most, and Measure is what their amounts are.
	Drivers []Driver `json:"drivers,omitempty"`
	Measure string   `json:"measure,omitempty"`
	// Changes say what moved since the earlier requirement.
	Changes []string `json:"changes,omitempty"`
}

// Step is one line of a charge's arithmetic.
type Step struct {
	// Scope is the book or group that the step belongs to, if any.
	Scope   string       `json:"scope,omitempty"`
	Label   string       `json:"label"`
	Amount  money.Amount `json:"amount"`
	Formula string       `json:"formula,omitempty"`
}

// Parameter is a setting that is assumed, or that the installation has changed.
type Parameter struct {
	Key   string `json:"key"`
	Value string `json:"value"`
	// Default is set when Value differs from it.
	Default string `json:"default,omitempty"`
}

// Explain explains r under the rules that it was worked out by. Yesterday is
// any earlier requirement to compare it with, or nil.
func Explain(r Requirement, yesterday *Requirement, rules settings.Rules) Explanation {
	e := Explanation{
		Member: r.Member, Date: r.Date, Total: r.Total, Charges: explainCharges(&r, &rules.Margin),
		Parameters: parameters(&r, rules),
		Warnings:   append([]Warning{}, r.Assessment.Warnings...), MoreWarnings: r.Assessment.MoreWarnings,
	}
	if yesterday != nil {
		e.Since, e.Before = yesterday.Date, new(yesterday.Total)
		compare(e.Charges, explainCharges(yesterday, &rules.Margin))
	}
	// A what-if has no record, and the minimum is of no interest until it binds.
	e.Charges = slices.DeleteFunc(e.Charges, func(c Charge) bool {
		absent := c.Key == "minimum" || r.WhatIf && slices.Contains(fromRecord, c.Key)
		return absent && c.Amount == 0 && c.change() == 0
	})
	if e.Summary = e.summarise(&r); r.Capped {
		e.Summary = []string{"This is the most that the house can require, and stands in for a figure that is larger still. " +
			"A close, a volume or a trade is wrong by powers of ten; the next requirement will follow its correction."}
	}
	return e
}

var fromRecord = []string{"mrd", "coverage", "backtesting", "intraday_backtesting", "special"}

func (c Charge) change() money.Amount {
	if c.Before == nil {
		return 0
	}
	return c.Amount.Minus(*c.Before)
}

// parameters leaves out the settings of charges and classes that the member has nothing in.
func parameters(r *Requirement, rules settings.Rules) []Parameter {
	used := []string{"margin.minimum", "margin.ecp_cap"}
	use := func(when bool, prefixes ...string) {
		for _, prefix := range prefixes {
			if when {
				used = append(used, "margin."+prefix)
			}
		}
	}
	use(len(r.Assessment.FailBands) > 0, "fails.")
	use(r.Charges.MRD > 0, "mrd.")
	use(r.Charges.Coverage > 0, "coverage.")
	use(r.Charges.Backtesting > 0 || r.Charges.IntradayBacktesting > 0, "backtesting.")
	for _, b := range r.Assessment.Books {
		for _, cut := range b.Haircuts {
			use(cut.Class == FamilyIssued, "haircut.family_")
			use(cut.Class == Illiquid, "haircut.least_price")
			use(true, "haircut."+string(cut.Class))
		}
		for _, g := range b.MLA.Groups {
			use(true, "mla.participation", "mla.threshold", "mla.proportion", "mla.scaling_ratio", "mla.coefficient."+string(g.Class), "mla.adv."+string(g.Class))
			use(g.Latent != nil, "mla.creation_cost")
			use(g.Class == Equities, "var.", "capitalisation.", "bid_ask.", "floor.", "gap.", "mla.adv.days", "mla.adv.unknown")
			for _, subgroup := range []string{"large", "mid", "small", "micro", "treasury", "other_etf"} {
				use(g.Class == Equities, "mla.coefficient."+subgroup)
			}
		}
	}
	found := []Parameter{}
	for _, s := range rules.Settings() {
		switch {
		case !slices.ContainsFunc(used, func(prefix string) bool { return strings.HasPrefix(s.Key, prefix) }):
		case s.Value != s.Default:
			found = append(found, Parameter{s.Key, s.Value, s.Default})
		case s.Standing == settings.Assumed:
			found = append(found, Parameter{Key: s.Key, Value: s.Value})
		}
	}
	return found
}
