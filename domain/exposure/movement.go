package exposure

import (
	"maps"
	"slices"

	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

// Move notes shares that a member has received from CNS or, when negative, delivered
// to it, since the last money settlement. Only LessDelivered and Settle heed them.
func (p *Portfolios) Move(id member.ID, sec security.ID, quantity money.Quantity) {
	h := p.add(p.line(sec, margin.CNS), id, 0, 0)
	h.moved = h.moved.Plus(quantity)
}

// LessDelivered returns the portfolios without the shares that each member has
// delivered, net, which leave at the given prices. Shares that it has received are
// still a risk, since it has yet to pay for them. The result is good until p changes.
func (p *Portfolios) LessDelivered(prices Prices) *Portfolios {
	less := &Portfolios{p.members, p.places, maps.Clone(p.lines)}
	for key, l := range p.lines {
		if !slices.ContainsFunc(l.holdings, func(h holding) bool { return h.moved < 0 }) {
			continue
		}
		holdings := slices.Clone(l.holdings)
		price, basis := prices.Of[key.security], prices.Securities.Get(key.security).Type.Basis()
		for i := range holdings {
			if h := &holdings[i]; h.moved < 0 {
				h.quantity, h.amount, h.moved = h.quantity.Plus(-h.moved), h.amount.Plus(price.Value(-h.moved, basis)), 0
			}
		}
		less.lines[key] = &line{holdings}
	}
	return less
}

// Settle leaves what a money settlement would, if all in the portfolios were due
// and nothing more moved: the open CNS positions, at the market's prices and a day older.
func (p *Portfolios) Settle(market Prices) {
	maps.DeleteFunc(p.lines, func(key lineKey, _ *line) bool { return key.book == margin.BalanceOrder })
	for key, l := range p.lines {
		for i, h := range l.holdings {
			open := holding{place: h.place, quantity: h.quantity.Plus(-h.moved)}
			if open.amount = market.Value(key.security, open.quantity); open.quantity < 0 {
				open.fail, open.failAge = -open.quantity, h.failAge+1
			}
			l.holdings[i] = open
		}
	}
}
