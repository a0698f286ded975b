package margin

import (
	"cmp"
	"maps"
	"slices"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settings"
)

// Class says how a position is charged for volatility. All but FamilyIssued are
// also the groups of the margin liquidity adjustment.
type Class string

// Equities, which include ETFs, take the VaR charge. The others take a haircut.
const (
	Equities       Class = "equities"
	Illiquid       Class = "illiquid"
	UnitTrusts     Class = "uit"
	MunicipalBonds Class = "municipal_bond"
	CorporateBonds Class = "corporate_bond"
	FamilyIssued   Class = "family_issued"
)

var haircutClasses = [...]Class{FamilyIssued, Illiquid, UnitTrusts, MunicipalBonds, CorporateBonds}

// Market is what all members' positions are assessed against on one day. It is
// safe for concurrent use.
type Market struct {
	rules       settings.Margin
	from, to    calendar.Date
	instruments map[security.ID]*instrument
	weights     weights
}

// instrument is a security with all that the charges need to know of it.
type instrument struct {
	*security.Security
	// rank orders instruments as their IDs do, from 1. It is 0 for one that the market has never heard of.
	rank     int
	class    Class
	price    money.Price
	warnings []Warning

	// The rest is for Equities only.
	returns     []float64
	adv         float64
	spread      float64
	coefficient float64
	// basket is set for an ETF that has latent liquidity.
	basket []component
}

type component struct {
	*instrument
	perUnit money.Quantity
}

// NewMarket works out each security's returns, once for all members. Baskets are
// each ETF's newest standard one, and prices are what positions are valued at. A
// security that the master lacks is taken for an equity.
func NewMarket(rules settings.Margin, securities *security.Master, history *History, baskets []etf.Component, prices map[security.ID]money.Price) *Market {
	ids := slices.AppendSeq(slices.Collect(maps.Keys(prices)), maps.Keys(history.series))
	for _, s := range securities.All() {
		ids = append(ids, s.ID)
	}
	slices.Sort(ids)
	m := &Market{
		rules: rules, from: history.From(), to: history.To(),
		instruments: map[security.ID]*instrument{},
		weights:     newWeights(rules.VaR.Decay, len(history.days)-1),
	}
	for i, id := range slices.Compact(ids) {
		closes := history.series[id]
		in := newInstrument(&m.rules, lookUp(securities, id), closes != nil && closes.dates[0] != 0)
		in.rank, in.price = i+1, prices[id]
		if in.class == Equities {
			in.returns, in.adv = closes.returns(), cmp.Or(closes.adv(), dollars(rules.MLA.ADV.Unknown))
		}
		in.warnings = m.suspect(in, closes)
		m.instruments[id] = in
	}
	m.linkBaskets(baskets)
	return m
}

func lookUp(securities *security.Master, id security.ID) *security.Security {
	if s := securities.Get(id); s != nil {
		return s
	}
	return &security.Security{ID: id, Type: security.Equity}
}

func newInstrument(rules *settings.Margin, s *security.Security, fullHistory bool) *instrument {
	in := &instrument{Security: s, class: classOf(s, fullHistory)}
	spread, c := rules.BidAsk, rules.MLA.Coefficient
	subgroup := s.Subgroup
	if s.Type != security.ETF {
		subgroup = capitalisation(rules.Capitalisation, s.MarketCap)
	}
	switch subgroup {
	case security.Large:
		in.spread, in.coefficient = spread.Large, c.Large
	case security.Mid:
		in.spread, in.coefficient = spread.Mid, c.Mid
	case security.Small:
		in.spread, in.coefficient = spread.Small, c.Small
	case security.Micro:
		in.spread, in.coefficient = spread.Micro, c.Micro
	case security.Treasury:
		in.coefficient = c.Treasury
	default:
		in.coefficient = c.OtherETF
	}
	if s.Type == security.ETF {
		in.spread = spread.ETF
	}
	in.spread /= 10_000
	return in
}

func classOf(s *security.Security, fullHistory bool) Class {
	switch {
	case s.Illiquid, !s.Type.IsCMU() && !fullHistory:
		return Illiquid
	case s.Type == security.UnitTrust:
		return UnitTrusts
	case s.Type == security.MunicipalBond:
		return MunicipalBonds
	case s.Type == security.CorporateBond:
		return CorporateBonds
	default:
		return Equities
	}
}

func capitalisation(least settings.Capitalisation, marketCap money.Amount) security.Subgroup {
	switch {
	case marketCap == 0, marketCap < least.Small:
		return security.Micro
	case marketCap < least.Mid:
		return security.Small
	case marketCap < least.Large:
		return security.Mid
	default:
		return security.Large
	}
}

// linkBaskets gives a basket to each ETF that could be redeemed in kind for
// securities that all take the VaR charge.
func (m *Market) linkBaskets(lines []etf.Component) {
	baskets := map[security.ID][]component{}
	for _, line := range lines {
		baskets[line.ETF] = append(baskets[line.ETF], component{m.instrument(line.Security), line.Quantity})
	}
	for id, basket := range baskets {
		fund := m.instrument(id)
		haircut := slices.ContainsFunc(basket, func(c component) bool { return c.class != Equities })
		if fund.Type == security.ETF && fund.InKind && fund.UnitSize > 0 && fund.class == Equities && !haircut {
			slices.SortFunc(basket, func(a, b component) int { return a.compare(b.instrument) })
			fund.basket = basket
		}
	}
}

func (m *Market) instrument(id security.ID) *instrument {
	in := m.instruments[id]
	if in == nil {
		in = newInstrument(&m.rules, &security.Security{ID: id, Type: security.Equity}, false)
		in.warnings = m.suspect(in, nil)
	}
	return in
}

func (in *instrument) compare(other *instrument) int {
	if in.rank == 0 && other.rank == 0 {
		return cmp.Compare(in.ID, other.ID)
	}
	return in.rank - other.rank
}

func (in *instrument) worth(q money.Quantity) money.Amount { return in.price.Value(q, in.Type.Basis()) }

// ownIssue reports whether a long in the security would fall with the member itself.
func (in *instrument) ownIssue(who *member.Member) bool {
	return in.IssuerFamily != "" && in.IssuerFamily == who.FamilyOrSelf()
}
