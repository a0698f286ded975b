package margin

import (
	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
)

// portfolio is the holdings of one book, or of all combined, sorted into classes
// and charged for volatility.
type portfolio struct {
	equities []exposure
	risk     risk

	haircuts []Haircut
	// haircutTotal is unrounded, and haircutDrivers has the leading positions of each class.
	haircutTotal   decimal.Decimal
	haircutDrivers leaders
	byClass        map[Class][]holding

	// units is each class's gross quantity. It falls exactly when gross value does, and has no rounding.
	units map[Class]money.Quantity
}

func (m *Market) portfolio(who *member.Member, held []holding) *portfolio {
	p := &portfolio{equities: make([]exposure, 0, len(held)), byClass: map[Class][]holding{}, units: map[Class]money.Quantity{}}
	var shares money.Quantity
	for _, h := range held {
		switch {
		case h.quantity == 0:
		case h.quantity > 0 && h.ownIssue(who):
			p.byClass[FamilyIssued] = append(p.byClass[FamilyIssued], h)
		case h.class == Equities:
			p.equities = append(p.equities, exposure{h.instrument, float64(h.quantity), dollars(h.value)})
			shares = shares.Plus(h.quantity.Abs())
		default:
			p.byClass[h.class] = append(p.byClass[h.class], h)
		}
	}
	p.risk, p.units[Equities] = m.risk(p.equities), shares
	for _, class := range haircutClasses {
		if len(p.byClass[class]) > 0 {
			m.addHaircut(p, class)
		}
	}
	return p
}

func (m *Market) addHaircut(p *portfolio, class Class) {
	held := p.byClass[class]
	charge, drivers := haircut(&m.rules.Haircut, class, held)
	cut := Haircut{Class: class, Positions: len(held), Charge: exactCents(charge)}
	var units money.Quantity
	for _, h := range held {
		cut.Gross, units = cut.Gross.Plus(h.value.Abs()), units.Plus(h.quantity.Abs())
	}
	p.haircuts, p.haircutTotal, p.units[class] = append(p.haircuts, cut), p.haircutTotal.Add(charge), units
	for _, d := range drivers {
		p.haircutDrivers.offer(d)
	}
}

// offerDrivers puts forward the positions that make up the portfolio's volatility charge.
func (m *Market) offerDrivers(to *leaders, book Book, p *portfolio) {
	contribution := m.contribution(&p.risk)
	for _, e := range p.equities {
		if part := contribution(e); to.admits(cents(part)) {
			d := e.driver(part)
			d.Book = book
			to.offer(d)
		}
	}
	for _, d := range p.haircutDrivers {
		d.Book = book
		to.offer(d)
	}
}
