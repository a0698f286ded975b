package margin

import (
	"cmp"
	"maps"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settings"
)

// FailBand is the fails whose ages give them one rate.
type FailBand struct {
	Rate      decimal.Decimal `json:"rate"`
	Positions int             `json:"positions"`
	// Youngest and Oldest are the ages found in the band, not its bounds.
	Youngest int32        `json:"youngest"`
	Oldest   int32        `json:"oldest"`
	Value    money.Amount `json:"value"`
	Charge   money.Amount `json:"charge"`
}

type fail struct {
	security security.ID
	book     Book
	age      int32
}

func (f fail) compare(g fail) int {
	if f.age != g.age {
		return cmp.Compare(f.age, g.age)
	}
	return cmp.Or(cmp.Compare(f.security, g.security), cmp.Compare(f.book, g.book))
}

func failRate(rules *settings.Fails, age int32) *decimal.Decimal {
	switch {
	case int(age) <= rules.FirstAge:
		return &rules.FirstRate
	case int(age) <= rules.SecondAge:
		return &rules.SecondRate
	case int(age) <= rules.ThirdAge:
		return &rules.ThirdRate
	default:
		return &rules.LastRate
	}
}

func (m *Market) chargeFails(positions []Position) (charge money.Amount, bands []FailBand, drivers leaders) {
	open := map[fail]money.Quantity{}
	for _, p := range positions {
		if p.Fail != 0 {
			f := fail{p.Security, p.Book, p.FailAge}
			open[f] = open[f].Plus(p.Fail.Abs())
		}
	}
	var rate *decimal.Decimal
	var roughRate float64
	for _, f := range slices.SortedFunc(maps.Keys(open), fail.compare) {
		if next := failRate(&m.rules.Fails, f.age); next != rate {
			rate, roughRate = next, next.InexactFloat64()
			bands = append(bands, FailBand{Rate: *rate, Youngest: f.age})
		}
		short := holding{instrument: m.instrument(f.security), quantity: -open[f]}
		short.value = short.worth(short.quantity)
		band := &bands[len(bands)-1]
		band.Positions, band.Oldest, band.Value = band.Positions+1, f.age, band.Value.Minus(short.value)
		d := short.driver(f.book, cents(roughRate*dollars(-short.value)))
		d.Age = f.age
		drivers.offer(d)
	}
	var total decimal.Decimal
	for i, band := range bands {
		part := band.Rate.Mul(band.Value.Decimal())
		bands[i].Charge, total = exactCents(part), total.Add(part)
	}
	return exactCents(total), bands, drivers
}
