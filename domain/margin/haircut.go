package margin

import (
	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/settings"
)

// Haircut is the volatility charge on one class of a book's positions.
type Haircut struct {
	Class     Class        `json:"class"`
	Positions int          `json:"positions"`
	Gross     money.Amount `json:"gross"`
	Charge    money.Amount `json:"charge"`
}

// haircutRate lets a security's own rate replace its class's, but never the one for a family issue.
func haircutRate(rules *settings.Haircut, class Class, in *instrument) *decimal.Decimal {
	switch {
	case class == FamilyIssued && in.Type.IsCMU():
		return &rules.FamilyDebt
	case class == FamilyIssued:
		return &rules.FamilyEquity
	case in.Haircut.Valid:
		return &in.Haircut.Decimal
	case class == UnitTrusts:
		return &rules.UnitTrust
	case class == MunicipalBonds:
		return &rules.MunicipalBond
	case class == CorporateBonds:
		return &rules.CorporateBond
	default:
		return &rules.Illiquid
	}
}

// haircut returns the charge on holdings of one class, unrounded, and the holdings that lead it.
func haircut(rules *settings.Haircut, class Class, held []holding) (charge decimal.Decimal, drivers leaders) {
	// Decimal arithmetic is slow, so values are added up for each rate, and multiplied once.
	type tranche struct {
		roughRate float64
		value     money.Amount
	}
	tranches := map[*decimal.Decimal]*tranche{}
	for _, h := range held {
		value := h.value.Abs()
		if class == Illiquid && h.price < rules.LeastPrice {
			value = rules.LeastPrice.Value(h.quantity.Abs(), h.Type.Basis())
		}
		rate := haircutRate(rules, class, h.instrument)
		t := tranches[rate]
		if t == nil {
			t = &tranche{roughRate: rate.InexactFloat64()}
			tranches[rate] = t
		}
		t.value = t.value.Plus(value)
		if part := cents(t.roughRate * dollars(value)); drivers.admits(part) {
			drivers.offer(h.driver("", part))
		}
	}
	for rate, t := range tranches {
		charge = charge.Add(rate.Mul(t.value.Decimal()))
	}
	return charge, drivers
}
