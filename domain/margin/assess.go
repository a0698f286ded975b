package margin

import (
	"fmt"
	"slices"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
)

// Assessment is the charges that follow from a member's positions alone, with
// what it takes to explain them. It is kept as JSON for good: add fields, and never rename one.
type Assessment struct {
	// From and To are the first and last days of the window of closes.
	From calendar.Date `json:"from"`
	To   calendar.Date `json:"to"`

	Volatility   money.Amount `json:"volatility"`
	MarkToMarket money.Amount `json:"mark_to_market"`
	Fails        money.Amount `json:"fails"`
	MLA          money.Amount `json:"mla"`

	// Books leaves out those with no position.
	Books     []BookAssessment `json:"books,omitempty"`
	FailBands []FailBand       `json:"fail_bands,omitempty"`
	// Combined is the adjustment of all books as one, which counts when there are SFT positions.
	Combined *Adjustment `json:"combined,omitempty"`
	Offsets  []Offset    `json:"offsets,omitempty"`
	Drivers  Drivers     `json:"drivers,omitzero"`

	// Warnings are those on the largest positions, and MoreWarnings counts the rest.
	Warnings     []Warning `json:"warnings,omitempty"`
	MoreWarnings int       `json:"more_warnings,omitempty"`
}

// BookAssessment is one book's part in an Assessment.
type BookAssessment struct {
	Book      Book `json:"book"`
	Positions int  `json:"positions"`

	Equities   VaRCharge    `json:"equities,omitzero"`
	Haircuts   []Haircut    `json:"haircuts,omitempty"`
	Volatility money.Amount `json:"volatility"`

	ContractValue money.Amount `json:"contract_value"`
	MarketValue   money.Amount `json:"market_value"`
	MarkToMarket  money.Amount `json:"mark_to_market"`

	MLA Adjustment `json:"mla"`
}

// Drivers are the positions that weigh most in each charge. Those of the
// liquidity adjustment are with its groups.
type Drivers struct {
	Volatility   []Driver `json:"volatility,omitempty"`
	MarkToMarket []Driver `json:"mark_to_market,omitempty"`
	Fails        []Driver `json:"fails,omitempty"`
}

// Assess charges a member's positions. Their order makes no difference.
func (m *Market) Assess(who *member.Member, positions []Position) Assessment {
	a := Assessment{From: m.from, To: m.to}
	held := m.sortIntoBooks(positions)
	separate, units := map[Class]float64{}, map[Class]money.Quantity{}
	for i, book := range books {
		if len(held[i]) == 0 {
			continue
		}
		p := m.portfolio(who, held[i])
		l := m.liquidate(p)
		b := BookAssessment{Book: book, Equities: p.risk.parts(m.rules.Gap), Haircuts: p.haircuts, MLA: l.Adjustment}
		b.Volatility = b.Equities.Charge.Plus(exactCents(p.haircutTotal))
		m.offerDrivers((*leaders)(&a.Drivers.Volatility), book, p)
		b.mark(held[i], (*leaders)(&a.Drivers.MarkToMarket))
		a.Books = append(a.Books, b)
		a.Volatility, a.MarkToMarket = a.Volatility.Plus(b.Volatility), a.MarkToMarket.Plus(b.MarkToMarket)
		for _, class := range groups {
			separate[class] += l.charges[class]
			units[class] = units[class].Plus(p.units[class])
		}
	}
	if slices.ContainsFunc(held[slices.Index(books[:], SFT)], func(h holding) bool { return h.quantity != 0 }) {
		separate = a.combine(m, m.portfolio(who, net(slices.Concat(held[:]...))), separate, units)
	}
	var mla float64
	for _, class := range groups {
		mla += separate[class]
	}
	a.MLA = cents(mla)
	a.Fails, a.FailBands, a.Drivers.Fails = m.chargeFails(positions)
	a.Warnings, a.MoreWarnings = warningsOn(held[:])
	return a
}

// sortIntoBooks nets the rows of each book, and drops positions of which nothing is left.
func (m *Market) sortIntoBooks(positions []Position) (held [len(books)][]holding) {
	held[0] = make([]holding, 0, len(positions))
	for _, p := range positions {
		i := slices.Index(books[:], p.Book)
		if i < 0 {
			panic(fmt.Sprintf("margin: a position in %s is in no book: %q", p.Security, p.Book))
		}
		if p.Book == SFT {
			p.Amount = 0
		}
		held[i] = append(held[i], holding{instrument: m.instrument(p.Security), quantity: p.Quantity, contract: p.Amount})
	}
	for i := range held {
		held[i] = slices.DeleteFunc(net(held[i]), func(h holding) bool { return h.quantity == 0 && h.contract == 0 })
	}
	return held
}

// mark charges the book's loss since its contracts were made. A gain earns no credit.
func (b *BookAssessment) mark(held []holding, drivers *leaders) {
	b.Positions = len(held)
	for _, h := range held {
		b.ContractValue, b.MarketValue = b.ContractValue.Plus(h.contract), b.MarketValue.Plus(h.value)
	}
	if b.Book == SFT {
		b.ContractValue = b.MarketValue
	}
	if b.MarkToMarket = max(0, b.ContractValue.Minus(b.MarketValue)); b.MarkToMarket == 0 {
		return
	}
	for _, h := range held {
		if loss := h.contract.Minus(h.value); drivers.admits(loss) {
			drivers.offer(h.driver(b.Book, loss))
		}
	}
}

// combine returns each group's liquidity adjustment for a member with SFT
// positions. All its books would be sold into one market, so they are charged as
// one; but where they offset each other, the charge is no less than theirs apart.
func (a *Assessment) combine(m *Market, all *portfolio, separate map[Class]float64, units map[Class]money.Quantity) map[Class]float64 {
	l := m.liquidate(all)
	a.Combined = &l.Adjustment
	for _, class := range groups {
		if all.units[class] < units[class] {
			a.Offsets = append(a.Offsets, Offset{class, cents(l.charges[class]), cents(separate[class])})
			l.charges[class] = max(l.charges[class], separate[class])
		}
	}
	return l.charges
}

// Breakdown is the parts of the volatility charge, summed over the books.
type Breakdown struct {
	VaR      money.Amount `json:"var"`
	BidAsk   money.Amount `json:"bid_ask"`
	Floor    money.Amount `json:"floor"`
	Gap      money.Amount `json:"gap"`
	Haircuts money.Amount `json:"haircuts"`
}

// Breakdown does not add up to the charge, since each book takes its floor or its VaR.
func (a Assessment) Breakdown() (sum Breakdown) {
	for _, b := range a.Books {
		e := b.Equities
		sum = Breakdown{
			sum.VaR.Plus(e.VaR), sum.BidAsk.Plus(e.BidAsk), sum.Floor.Plus(e.Floor), sum.Gap.Plus(e.Gap),
			sum.Haircuts.Plus(b.Volatility.Minus(e.Charge)),
		}
	}
	return sum
}
