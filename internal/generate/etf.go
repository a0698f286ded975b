package generate

import (
	"slices"
	"strconv"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/internal/input"
)

const (
	tradesPerOrder = 500
	mostOrders     = 2000

	unitSize       = 10_000
	mostComponents = 10
	orderFee       = 500 * money.Dollar

	cashOrderOdds = 20 * percent
	mistakeOdds   = 15 * percent
)

// holding is so many shares of an issue.
type holding struct {
	issue    int
	quantity money.Quantity
}

// order is a creation, or with negative units a redemption.
type order struct {
	fund, participant int
	units             money.Quantity
	basket            etf.BasketName
	cash              money.Amount
}

// agents send the ETFs' orders, in the evening, when the closes that value them are known.
type agents struct {
	*market
	dice                   dice
	baskets                *table
	orders, decisions      agenda
	firmShares, fundShares weights
	components             map[int][]holding
	day                    calendar.Date
	sent                   int64
}

// newAgents writes the baskets, at the latest closes.
func newAgents(out *folder, m *market) *agents {
	a := &agents{
		market: m, dice: m.dice("etf"), firmShares: zipf(len(m.firms)), fundShares: zipf(len(m.funds)), components: map[int][]holding{},
		baskets: out.create(input.Baskets, "date", "etf", "component", "quantity"),
		orders: agenda{table: out.create(input.ETFOrders, "received_at", "agent", "order_id", "action", "original_id",
			"participant", "etf", "side", "units", "trade_date", "basket", "cash", "fee")},
		decisions: agenda{table: out.create(input.ETFDecisions, "received_at", "agent", "order_id", "decision")},
	}
	for _, fund := range m.funds {
		a.compose(fund)
	}
	return a
}

// compose spreads a unit's value evenly over some of the busier stocks, all of which are in CNS.
func (a *agents) compose(fund int) {
	var picks []int
	for len(picks) < min(mostComponents, a.stocks/4) {
		if i := a.dice.index(a.stocks / 2); !slices.Contains(a.funds, i) && !slices.Contains(picks, i) {
			picks = append(picks, i)
		}
	}
	slices.Sort(picks)
	each := a.issues[fund].last * unitSize / money.Price(len(picks))
	for _, i := range picks {
		h := holding{i, money.Quantity(each / a.issues[i].last)}
		a.components[fund] = append(a.components[fund], h)
		a.baskets.write(firstDay.String(), a.issues[fund].cusip, a.issues[i].cusip, h.quantity.String())
	}
}

// order writes a day's orders, and adds their legs to the net purchases in CNS.
func (a *agents) order(day calendar.Date, orders int64, bought positions) {
	a.day = day
	for range orders {
		o := a.draw()
		a.book(&o, bought)
		at := calendar.Clock(16, 45) + calendar.TimeOfDay(a.dice.below(2*halfHour))
		if a.dice.chance(mistakeOdds) {
			a.mistake(at, o)
		} else {
			a.send(at, o, etf.New, "")
		}
	}
	a.orders.write(day)
	a.decisions.write(day)
}

func (a *agents) draw() order {
	o := order{fund: a.funds[a.dice.choose(a.fundShares)], units: money.Quantity(a.dice.between(1, 3)), basket: etf.Standard}
	o.participant = a.dice.other(a.firmShares, a.agent(o.fund))
	if a.dice.chance(45 * percent) {
		o.units = -o.units
	}
	if a.dice.chance(cashOrderOdds) {
		o.basket = etf.Cash
	}
	return o
}

// book moves an order's shares, and sets the cash that brings its value to the fund's close.
func (a *agents) book(o *order, bought positions) {
	bought.transfer(o.fund, a.agent(o.fund), o.participant, o.units*unitSize)
	o.cash = a.value(*o)
	if o.basket == etf.Cash {
		return
	}
	for _, h := range a.components[o.fund] {
		bought.transfer(h.issue, o.participant, a.agent(o.fund), o.units*h.quantity)
		o.cash -= a.issues[h.issue].last.Value(o.units.Abs()*h.quantity, money.PerUnit)
	}
}

func (a *agents) value(o order) money.Amount {
	return a.issues[o.fund].last.Value(o.units.Abs()*unitSize, money.PerUnit)
}

// mistake sends an order at twice its value, which is pended. Whichever way the agent decides, the right order follows.
func (a *agents) mistake(at calendar.TimeOfDay, o order) {
	wrong := o
	wrong.cash += a.value(o)
	id, agent := a.send(at, wrong, etf.New, ""), a.firms[a.agent(o.fund)].id
	if a.dice.chance(50 * percent) {
		a.decisions.add(at+halfHour, agent, id, string(etf.Reject))
		a.send(at+2*halfHour, o, etf.New, "")
		return
	}
	a.decisions.add(at+halfHour, agent, id, string(etf.Confirm))
	a.send(at+2*halfHour, o, etf.Correction, id)
}

func (a *agents) send(at calendar.TimeOfDay, o order, action etf.Action, original string) (id string) {
	a.sent++
	id, side := "E"+strconv.FormatInt(a.sent, 10), etf.Create
	if o.units < 0 {
		side = etf.Redeem
	}
	a.orders.add(at, a.firms[a.agent(o.fund)].id, id, string(action), original, a.firms[o.participant].id, a.issues[o.fund].cusip,
		string(side), o.units.Abs().String(), a.day.String(), string(o.basket), o.cash.String(), orderFee.String())
	return id
}

// agent returns the firm that acts for a fund: one of the five that every market has.
func (m *market) agent(fund int) int { return fund % fewestFirms }
