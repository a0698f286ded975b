package margin

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/settings"
)

// Charges are the components of a requirement.
type Charges struct {
	Volatility          money.Amount `json:"volatility"`
	MarkToMarket        money.Amount `json:"mark_to_market"`
	Fails               money.Amount `json:"fails"`
	MLA                 money.Amount `json:"mla"`
	MRD                 money.Amount `json:"mrd"`
	Coverage            money.Amount `json:"coverage"`
	Backtesting         money.Amount `json:"backtesting"`
	IntradayBacktesting money.Amount `json:"intraday_backtesting"`
	Special             money.Amount `json:"special"`
	ECP                 money.Amount `json:"ecp"`
}

// Total is the sum of the charges, or the minimum if that is more.
func (c Charges) Total(rules settings.Margin) money.Amount { return max(rules.Minimum, c.sum()) }

func (c Charges) sum() money.Amount {
	return c.Volatility.Plus(c.MarkToMarket).Plus(c.Fails).Plus(c.MLA).Plus(c.MRD).Plus(c.Coverage).
		Plus(c.Backtesting).Plus(c.IntradayBacktesting).Plus(c.Special).Plus(c.ECP)
}

func (a Assessment) sum() money.Amount {
	return a.Volatility.Plus(a.MarkToMarket).Plus(a.Fails).Plus(a.MLA)
}

// premium is the excess capital premium: what a member pays for risk beyond its
// excess net capital. One that has reported none pays nothing.
func premium(rules settings.Margin, a Assessment, capital *money.Amount) money.Amount {
	charged := a.sum()
	if capital == nil || charged <= max(*capital, 0) {
		return 0
	}
	excess := charged.Minus(*capital).Decimal()
	switch {
	case premiumCapped(rules, charged, *capital):
		return exactCents(excess.Mul(rules.ECPCap))
	case *capital <= 0:
		// With no capital the ratio has no value, and with no cap nothing stands in for it.
		return exactCents(excess)
	default:
		return exactCents(excess.Mul(charged.Decimal()).DivRound(capital.Decimal(), 2))
	}
}

func premiumCapped(rules settings.Margin, charged, capital money.Amount) bool {
	return rules.ECPCap.GreaterThan(decimal.Zero) && charged.Decimal().GreaterThan(rules.ECPCap.Mul(capital.Decimal()))
}

// Record is what a member brings to a day from the days before it.
type Record struct {
	// Days are the earlier business days, and Deficiencies those of the coverage component. Both end with the newest.
	Days         []Day
	Deficiencies []money.Amount

	Backtesting, IntradayBacktesting money.Amount
	// Domination and Special are the two charges that operators set.
	Domination, Special money.Amount
	Reasons             Reasons
}

// Reasons say, in an operator's words or the review's, why each standing charge is what it is.
type Reasons struct {
	Backtesting         string `json:"backtesting,omitempty"`
	IntradayBacktesting string `json:"intraday_backtesting,omitempty"`
	Domination          string `json:"domination,omitempty"`
	Special             string `json:"special,omitempty"`
}

// Requirement is what a member must have on deposit on one day, with all that
// explains it. Like an Assessment, it is kept as JSON for good.
type Requirement struct {
	Member  member.ID     `json:"member"`
	Date    calendar.Date `json:"date"`
	Charges Charges       `json:"charges"`
	Total   money.Amount  `json:"total"`
	// WhatIf marks a requirement that leaves out the charges that need a Record.
	WhatIf bool `json:"what_if,omitempty"`
	// Capped marks one from AtCeiling, which has no workings.
	Capped bool `json:"capped,omitempty"`

	Assessment Assessment        `json:"assessment"`
	MRD        Differential      `json:"mrd,omitzero"`
	Coverage   CoverageComponent `json:"coverage,omitzero"`
	// Domination is the part of Charges.Special that counts as cover for the coverage component.
	Domination money.Amount  `json:"domination,omitempty"`
	Reasons    Reasons       `json:"reasons,omitzero"`
	Capital    *money.Amount `json:"excess_net_capital,omitempty"`
}

// WhatIf returns the requirement that follows from positions alone.
func WhatIf(rules settings.Margin, who *member.Member, date calendar.Date, a Assessment) Requirement {
	r := Requirement{Member: who.ID, Date: date, WhatIf: true, Assessment: a, Capital: who.ExcessNetCapital}
	r.Charges = Charges{
		Volatility: a.Volatility, MarkToMarket: a.MarkToMarket, Fails: a.Fails, MLA: a.MLA,
		ECP: premium(rules, a, who.ExcessNetCapital),
	}
	r.Total = r.Charges.Total(rules)
	return r
}

// NewRequirement returns a day's whole requirement.
func NewRequirement(rules settings.Margin, who *member.Member, date calendar.Date, a Assessment, past Record) Requirement {
	r := WhatIf(rules, who, date, a)
	r.WhatIf, r.Domination, r.Reasons = false, past.Domination, past.Reasons
	r.MRD = mrd(rules, append(slices.Clip(past.Days), Day{a.Volatility, a.MarkToMarket}))
	r.Coverage = coverage(rules, past.Deficiencies)
	r.Charges.MRD, r.Charges.Coverage = r.MRD.Charge, r.Coverage.Charge
	r.Charges.Backtesting, r.Charges.IntradayBacktesting = past.Backtesting, past.IntradayBacktesting
	r.Charges.Special = past.Domination.Plus(past.Special)
	r.Total = r.Charges.Total(rules)
	return r
}

// Ceiling is the most that is required of a member. Only figures that are wrong by powers of ten come near it.
const Ceiling = 100 * money.MaxAmount

// AtCeiling stands in for a requirement that passes Ceiling, or is too large to be worked out.
func AtCeiling(id member.ID, date calendar.Date) Requirement {
	return Requirement{Member: id, Date: date, Charges: Charges{Volatility: Ceiling}, Assessment: Assessment{Volatility: Ceiling}, Total: Ceiling, Capped: true}
}
