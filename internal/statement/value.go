package statement

import (
	"fmt"
	"math"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

// scale is how a row's own value stands to its quantity times its price.
type scale int

const (
	// unvalued is for a row that lacks one of the three.
	unvalued scale = iota
	perUnit
	// perHundred is a bond's: its price is for 100 of par.
	perHundred
	// tenfold is a bond's too, where the quantity counts bonds of 1,000.
	tenfold
	// hundredfold is an option's: a contract is for 100 shares.
	hundredfold
	// inThousands is for a value in thousands of dollars.
	inThousands
	// adrift is a difference that an older price, fees or a rate of exchange could explain.
	adrift
	contradictory
)

// near reports whether a is within a share of b, whatever their signs.
func near(a, b, share float64) bool { return math.Abs(math.Abs(a)-math.Abs(b)) <= share*math.Abs(b) }

func (r *row) scale() scale {
	const (
		// A value may be rounded to the dollar, and a price to the cent.
		dollar, halfCent = 1, 0.005
		// An amount of money may include fees or accrued interest.
		tight, loose = 0.02, 0.1
	)
	product := math.Abs(r.quantity * r.price)
	if product == 0 || r.value == 0 {
		return unvalued
	}
	switch ratio := math.Abs(r.value) / product; {
	case near(ratio, 1, tight+dollar/product+halfCent/math.Abs(r.price)):
		return perUnit
	case near(ratio, 0.01, loose):
		return perHundred
	case near(ratio, 10, loose):
		return tenfold
	case near(ratio, 100, loose):
		return hundredfold
	case math.Abs(product/1000-math.Abs(r.value)) <= dollar+tight*math.Abs(r.value):
		return inThousands
	case ratio > 2.0/3 && ratio < 1.5:
		return adrift
	default:
		return contradictory
	}
}

// isPricedAsShares reports whether the row's figures are those of shares, and not of cash or contracts.
func (r *row) isPricedAsShares() bool { return r.scale() == perUnit && r.price != 1 }

// parPerUnit is the par that a bond's price is for, where its value is simply quantity times price: 1, 1,000, or zero if the price fits neither.
func (r *row) parPerUnit() int64 {
	for _, par := range [...]int64{1, 1000} {
		if near(r.price, float64(par), 0.6) {
			return par
		}
	}
	return 0
}

// restate gives such a bond its quantity in par and its price for 100.
func (r *row) restate() {
	par := decimal.NewFromInt(r.parPerUnit())
	r.line.Quantity = r.line.Quantity.Mul(par)
	r.Cells[r.priceColumn()] = r.exact(r.priceColumn()).Shift(2).Div(par).String()
}

// discrepancy says how the row's value differs from what its quantity and price give.
func (r *row) discrepancy() string {
	product := decimal.RequireFromString(r.Cells[r.priceColumn()]).Mul(r.line.Quantity).Abs()
	return fmt.Sprintf("its quantity times its price is %s", money.Grouped(product.StringFixed(2)))
}

// checkValue holds quantity times price against the row's own value.
func (r *reader) checkValue(w *row) bool {
	l, c := &w.line, colValue
	if w.figure(colValue) == 0 {
		c = colAmount
	}
	doubt := func() {
		r.notes.add("at odds with their own values", "%s %s, has the value %s, but %s; check the row", r.file.Name, *l, money.Grouped(w.Cells[c]), w.discrepancy())
	}
	switch scale := w.scale(); {
	case scale == perUnit && l.Bond != "":
		r.notes.add("read as bonds priced by the unit", "%s %s, was read as a bond whose price is for %d of par, as its value shows", r.file.Name, *l, w.parPerUnit())
		w.restate()
	case scale == unvalued, scale == perUnit, scale == inThousands, scale == perHundred && l.Bond != "":
	case scale == tenfold && l.Bond != "":
		r.notes.add("read as bonds of 1,000", "%s %s, was read as that many bonds of 1,000, as its value shows", r.file.Name, *l)
		l.Quantity = l.Quantity.Shift(3)
	case scale == perHundred && r.listed(w.id()):
		l.Bond = security.CorporateBond
	// The house's own amount is whatever was agreed, and a small trade's may be mostly fees.
	// A bond's value may allow for principal that has been repaid.
	case scale == adrift, l.Bond != "" && math.Abs(w.value) < math.Abs(w.quantity*w.price)/100, scale != perHundred && (c == colAmount || w.table.content == trades && near(w.value, w.quantity*w.price, 1)):
		doubt()
	case r.file.Owners == Members:
		r.fail(w, c, w.discrepancy()+"; correct one of the three, or remove the row if it is neither shares nor a bond in dollars")
		return false
	default:
		doubt()
		r.above.Reason = Misvalued
		r.file.LeftOut = append(r.file.LeftOut, r.above)
		return false
	}
	return true
}
