package margin

import (
	"math"
	"slices"

	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/settings"
)

// Adjustment is the margin liquidity adjustment of one book, or of all combined.
type Adjustment struct {
	Groups []Group `json:"groups,omitempty"`
	// Scaling lowers the charge of a portfolio so large that it would be sold over more days.
	Scaling float64      `json:"scaling"`
	Charge  money.Amount `json:"charge"`
}

// Group is the cost of selling one class of positions, against what the volatility charge allows for that.
type Group struct {
	Class  Class        `json:"class"`
	Gross  money.Amount `json:"gross"`
	Impact money.Amount `json:"impact"`
	// V1 is the group's volatility charge for one day.
	V1 money.Amount `json:"v1"`
	// Charge is after scaling.
	Charge money.Amount `json:"charge"`
	// Latent is set for equities that include an ETF which could be redeemed in kind.
	Latent *Latent `json:"latent,omitempty"`
	// Drivers are parts of Impact. Only a group that is charged has them.
	Drivers []Driver `json:"drivers,omitempty"`
}

// Latent compares selling ETFs as they are with exchanging them for their components first.
type Latent struct {
	Baseline money.Amount `json:"baseline"`
	// Netted is the impact of the portfolio after the exchange, and RiskChange the allowance for its other volatility.
	Netted       money.Amount `json:"netted"`
	RiskChange   money.Amount `json:"risk_change"`
	CreationCost money.Amount `json:"creation_cost"`
	Impact       money.Amount `json:"impact"`
}

// Offset records that netting the books lowered a group's gross value, so that
// the greater of two charges applied.
type Offset struct {
	Class    Class        `json:"class"`
	Combined money.Amount `json:"combined"`
	Separate money.Amount `json:"separate"`
}

// liquidation is an Adjustment with its groups' charges unrounded.
type liquidation struct {
	Adjustment
	charges map[Class]float64
}

var groups = [...]Class{Equities, Illiquid, UnitTrusts, MunicipalBonds, CorporateBonds}

// sale is a Group before scaling, unrounded.
type sale struct {
	class             Class
	gross, impact, v1 float64
	latent            *Latent
	drivers           leaders
}

func impact(rules *settings.MLA, gross, coefficient, adv float64) float64 {
	return coefficient * gross * math.Sqrt(gross/(rules.Participation*adv))
}

func (m *Market) liquidate(p *portfolio) liquidation {
	var sales []sale
	if len(p.equities) > 0 {
		sales = append(sales, m.sellEquities(p))
	}
	for _, cut := range p.haircuts {
		if cut.Class != FamilyIssued {
			sales = append(sales, m.sellGroup(cut, p.byClass[cut.Class]))
		}
	}
	var impacts, v1s, total float64
	for _, s := range sales {
		impacts, v1s = impacts+s.impact, v1s+s.v1
	}
	rules := &m.rules.MLA
	l := liquidation{Adjustment{Scaling: 1}, map[Class]float64{}}
	if impacts > 0 {
		l.Scaling = min(1, math.Sqrt(rules.ScalingRatio*v1s/impacts))
	}
	for _, s := range sales {
		charge := l.Scaling * rules.Proportion * max(0, s.impact-rules.Threshold*s.v1)
		g := Group{Class: s.class, Gross: cents(s.gross), Impact: cents(s.impact), V1: cents(s.v1), Charge: cents(charge), Latent: s.latent}
		if g.Charge > 0 {
			g.Drivers = s.drivers
		}
		l.Groups, l.charges[s.class] = append(l.Groups, g), charge
		total += charge
	}
	l.Charge = cents(total)
	return l
}

func (m *Market) sellGroup(cut Haircut, held []holding) sale {
	rules := &m.rules.MLA
	coefficient, adv := rules.Coefficient.Illiquid, rules.ADV.Illiquid
	switch cut.Class {
	case UnitTrusts:
		coefficient, adv = rules.Coefficient.UnitTrust, rules.ADV.UnitTrust
	case MunicipalBonds:
		coefficient, adv = rules.Coefficient.MunicipalBond, rules.ADV.MunicipalBond
	case CorporateBonds:
		coefficient, adv = rules.Coefficient.CorporateBond, rules.ADV.CorporateBond
	}
	s := sale{class: cut.Class, gross: dollars(cut.Gross), v1: dollars(cut.Charge) / horizon(m.rules.VaR)}
	if s.impact = impact(rules, s.gross, coefficient, dollars(adv)); s.impact == 0 {
		return s
	}
	for _, h := range held {
		if part := cents(s.impact * dollars(h.value.Abs()) / s.gross); s.drivers.admits(part) {
			s.drivers.offer(h.driver("", part))
		}
	}
	return s
}

// sellEquities takes the cheaper of two ways out: selling each position as it
// is, or first exchanging ETFs for their components, which may trade far more.
func (m *Market) sellEquities(p *portfolio) sale {
	rules := &m.rules.MLA
	s := sale{class: Equities, gross: p.risk.longs + p.risk.shorts, v1: p.risk.charge() / horizon(m.rules.VaR)}
	s.impact, s.drivers = equitiesImpact(rules, p.equities)
	if !slices.ContainsFunc(p.equities, func(e exposure) bool { return e.basket != nil }) {
		return s
	}
	exchanged, funds := exchange(p.equities)
	netted, drivers := equitiesImpact(rules, exchanged)
	after := m.risk(exchanged)
	change := rules.Threshold * (s.v1 - after.charge()/horizon(m.rules.VaR))
	latent := max(0, netted+change) + rules.CreationCost*funds
	s.latent = &Latent{cents(s.impact), cents(netted), cents(change), cents(rules.CreationCost * funds), cents(latent)}
	if latent < s.impact {
		s.impact, s.drivers = latent, drivers
	}
	return s
}

func equitiesImpact(rules *settings.MLA, portfolio []exposure) (total float64, drivers leaders) {
	for _, e := range portfolio {
		part := impact(rules, math.Abs(e.value), e.coefficient, e.adv)
		if total += part; drivers.admits(cents(part)) {
			d := e.driver(part)
			d.ADV = cents(e.adv)
			drivers.offer(d)
		}
	}
	return total, drivers
}

// exchange replaces each ETF that has a basket by its components, fractions
// kept, and nets the result. It also returns those ETFs' gross value.
func exchange(portfolio []exposure) (netted []exposure, funds float64) {
	shares := make(map[*instrument]float64, len(portfolio))
	for _, e := range portfolio {
		if e.basket == nil {
			shares[e.instrument] += e.shares
			continue
		}
		funds += math.Abs(e.value)
		for _, c := range e.basket {
			shares[c.instrument] += e.shares * float64(c.perUnit) / float64(e.UnitSize)
		}
	}
	for in, n := range shares {
		netted = append(netted, exposure{in, n, n * float64(in.price) / float64(money.DollarPrice)})
	}
	slices.SortFunc(netted, func(a, b exposure) int { return a.compare(b.instrument) })
	return netted, funds
}
