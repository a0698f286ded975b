package exposure

import (
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

// Prices are what positions are valued at.
type Prices struct {
	Securities *security.Master
	Of         map[security.ID]money.Price
}

// Value returns what a quantity of a security is worth.
func (p Prices) Value(id security.ID, quantity money.Quantity) money.Amount {
	return p.Of[id].Value(quantity, p.Securities.Get(id).Type.Basis())
}

// Refinance gives the securities financing among some positions its market value as its contract value.
func (p Prices) Refinance(positions []margin.Position) {
	for i, position := range positions {
		if position.Book == margin.SFT {
			positions[i].Amount = p.Value(position.Security, position.Quantity)
		}
	}
}

// Worth returns what positions are worth, each rounded once.
func (p Prices) Worth(positions []margin.Position) (worth money.Amount) {
	for _, position := range positions {
		worth = worth.Plus(p.Value(position.Security, position.Quantity))
	}
	return worth
}

// Loss returns how far the positions' contract value is above their worth.
func (p Prices) Loss(positions []margin.Position) money.Amount {
	loss := -p.Worth(positions)
	for _, position := range positions {
		loss = loss.Plus(position.Amount)
	}
	return loss
}

// MarkToMarket returns each member's loss at some prices. A gain in one book
// offsets nothing in another, and securities financing has neither.
func (p *Portfolios) MarkToMarket(prices Prices) map[member.ID]money.Amount {
	losses := map[margin.Book][]money.Amount{
		margin.CNS: make([]money.Amount, len(p.members)), margin.BalanceOrder: make([]money.Amount, len(p.members)),
	}
	for key, l := range p.lines {
		if key.book == margin.SFT {
			continue
		}
		book, price, basis := losses[key.book], prices.Of[key.security], prices.Securities.Get(key.security).Type.Basis()
		for _, h := range l.holdings {
			book[h.place] = book[h.place].Plus(h.amount).Minus(price.Value(h.quantity, basis))
		}
	}
	marks := make(map[member.ID]money.Amount, len(p.members))
	for place, id := range p.members {
		marks[id] = max(losses[margin.CNS][place], 0).Plus(max(losses[margin.BalanceOrder][place], 0))
	}
	return marks
}
