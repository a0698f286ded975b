// Package basket turns a fund's holdings into the basket of one creation unit,
// and adds it to a scenario's files.
package basket

import (
	"fmt"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/input"
)

// Basket is an ETF's standard basket of one day.
type Basket struct {
	Date       calendar.Date
	ETF        security.Security
	Components []Component
	// Shorts and Zeros are the holdings that no basket can have: those below zero, and those that round to it.
	Shorts, Zeros []input.IssuerLine
}

// Component is a holding, with its share of one creation unit.
type Component struct {
	input.IssuerLine
	// Exact is Shares before rounding.
	Exact  decimal.Decimal
	Shares money.Quantity
}

// New divides holdings that make up the given number of creation units, which is above zero.
func New(etf security.Security, date calendar.Date, holdings []input.IssuerLine, units decimal.Decimal) (*Basket, error) {
	b := &Basket{Date: date, ETF: etf}
	for _, line := range holdings {
		switch shares := line.Quantity.DivRound(units, 0); {
		case line.Quantity.IsNegative():
			b.Shorts = append(b.Shorts, line)
		case shares.IsZero():
			b.Zeros = append(b.Zeros, line)
		case line.ID == etf.ID || line.Symbol != "" && line.Symbol == etf.Symbol:
			return nil, fmt.Errorf("%s: an ETF cannot be in its own basket; name the fund that holds it", line)
		case shares.GreaterThan(decimal.NewFromInt(int64(money.MaxQuantity))):
			return nil, fmt.Errorf("%s: one unit would hold over %s; give more units", line, money.MaxQuantity)
		default:
			b.Components = append(b.Components, Component{line, line.Quantity.Div(units), money.Quantity(shares.IntPart())})
		}
	}
	if len(b.Components) == 0 {
		return nil, fmt.Errorf("no holding comes to a share in one of %s units; give the number of creation units, not of the fund's shares", units)
	}
	return b, nil
}

// Rounding returns how many components were rounded, and the one that it changed most for its size.
func (b *Basket) Rounding() (count int, worst Component) {
	var most decimal.Decimal
	for _, c := range b.Components {
		change := decimal.NewFromInt(int64(c.Shares)).Sub(c.Exact).Abs()
		if change.IsZero() {
			continue
		}
		count++
		if share := change.Div(c.Exact); share.GreaterThanOrEqual(most) {
			most, worst = share, c
		}
	}
	return count, worst
}
