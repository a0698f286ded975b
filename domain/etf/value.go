package etf

import (
	"cmp"
	"fmt"

	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
)

// terms works out an order's legs, all but its settlement date.
func (c Checker) terms(r Request, original *Order) (t Terms, market Market, err error) {
	if r.Action != New && !original.Reversed {
		// Any of its legs may be guaranteed.
		if err := cmp.Or(c.FormerParty("participant", original.Participant, contract.CNS), c.FormerParty("agent", r.Agent, contract.CNS)); err != nil {
			return t, market, err
		}
	}
	if r.Action == Reversal {
		market, err = c.Market(original.Shares.Security, Cash, r.TradeDate)
		return original.Terms, market, err
	}

	fund, err := c.fund(r)
	if err != nil {
		return t, market, err
	}
	t = Terms{Participant: r.Participant, Side: r.Side, TradeDate: r.TradeDate, Cash: r.Cash, Fee: r.Fee}
	if t.Shares, err = leg("etf", fund, r.Units, fund.UnitSize); err != nil {
		return t, market, err
	}
	if market, err = c.Market(fund.ID, r.Basket, r.TradeDate); err != nil {
		return t, market, err
	}
	if t.Components, err = c.components(r, market); err != nil {
		return t, market, err
	}
	return t, market, t.value()
}

// fund returns the order's ETF, having checked that the parties may deal in it.
func (c Checker) fund(r Request) (*security.Security, error) {
	fund, err := c.Securities.Find("etf", r.ETF)
	switch {
	case err != nil:
		return nil, err
	case fund.Agent != r.Agent:
		return nil, reject.New(reject.NotAgent, "agent", r.Agent,
			"only the agent that securities.csv names for "+string(fund.ID)+" may send its orders")
	case fund.Type != security.ETF || fund.UnitSize == 0:
		return nil, reject.New(reject.NotEligible, "etf", r.ETF, "securities.csv must give it the type etf and a unit_size")
	case r.Units <= 0:
		return nil, reject.New(reject.BadQuantity, "units", r.Units.String(), "send a whole number above zero")
	case r.Fee < 0:
		return nil, reject.New(reject.BadField, "fee", r.Fee.String(), "the participant pays the fee, so send zero or more")
	}
	if _, err := c.Party("agent", r.Agent, fund); err != nil {
		return nil, err
	}
	if _, err := c.Party("participant", r.Participant, fund); err != nil {
		return nil, err
	}
	return fund, c.CheckTradeDate(r.TradeDate)
}

func (c Checker) components(r Request, market Market) ([]Leg, error) {
	if r.Basket == Cash {
		return nil, nil
	}
	if len(market.Basket) == 0 {
		return nil, reject.New(reject.NoBasket, "basket", r.Basket,
			"baskets.csv has none of that name for this ETF on or before "+r.TradeDate.String()+"; have it added, or name another")
	}
	var legs []Leg
	for _, component := range market.Basket {
		if component.Quantity == 0 {
			continue
		}
		sec := c.Securities.Get(component.Security)
		l, err := leg("component", sec, r.Units, component.Quantity)
		if err != nil {
			return nil, err
		}
		if l.Price = market.Closes[sec.ID]; l.Price == 0 {
			return nil, reject.New(reject.NoPrice, "component", sec.ID,
				"it has no close on or before "+r.TradeDate.String()+"; have one added, or send a cash order")
		}
		var ok bool
		if l.Amount, ok = l.Price.ContractValue(l.Quantity, sec.Type.Basis()); !ok {
			return nil, tooLarge("units", r.Units)
		}
		legs = append(legs, l)
	}
	return legs, nil
}

func leg(field string, sec *security.Security, units, perUnit money.Quantity) (Leg, error) {
	if units > money.MaxQuantity/perUnit {
		return Leg{}, tooLarge("units", units)
	}
	route, err := contract.EligibleRoute(field, sec)
	return Leg{Security: sec.ID, Quantity: units * perUnit, Route: route}, err
}

// value prices the ETF's shares at the cash plus the components.
func (t *Terms) value() error {
	value := t.Cash
	for _, l := range t.Components {
		if value += l.Amount; value > money.MaxAmount {
			return tooLarge("value", value)
		}
	}
	if value < 0 {
		return reject.New(reject.NegativeValue, "cash", t.Cash.String(), "it makes the order's value "+value.String()+"; check its sign and size")
	}
	price, ok := money.ImpliedPrice(value, t.Shares.Quantity, money.PerUnit)
	if !ok {
		return reject.New(reject.BadPrice, "cash", t.Cash.String(), "it makes a share worth more than "+money.MaxPrice.String()+"; check it")
	}
	t.Shares.Amount, t.Shares.Price = value, price
	return nil
}

// checkSize covers the order's own legs and those that it would undo.
func (c Checker) checkSize(r Request, t Terms, original *Order) error {
	var lots []contract.Lot
	add := func(t Terms, mirror bool) {
		for _, l := range append([]Leg{t.Shares}, t.Components...) {
			lots = append(lots, contract.Lot{Security: l.Security, Quantity: l.Quantity, Price: l.Price, Amount: l.Amount, Mirror: mirror})
		}
	}
	if r.Action != New && !original.Reversed {
		add(original.Terms, true)
	}
	if r.Action != Reversal {
		if t.Fee > c.Rules.MaxFee && !c.FirstEdition {
			return reject.New(reject.TooLarge, "fee", t.Fee.String(), "a fee is at most $"+money.Grouped(c.Rules.MaxFee.String())+"; check it, and send the order under a new order_id")
		}
		add(t, false)
	}
	return c.CheckSize(lots...)
}

func tooLarge(field string, figure fmt.Stringer) error {
	return reject.Oversize(reject.BadQuantity, field, figure.String(), "the order is too large; send several smaller ones")
}
