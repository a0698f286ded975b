package tests

import (
	"fmt"
	"maps"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/input"
)

// deal is the auditor's contract. One on the route fee is only money, which its buyer pays.
type deal struct {
	buyer, seller, security, route string
	quantity, amount               decimal.Decimal
	settles                        calendar.Date
	// netted says that it came before the night cycle of its settlement day.
	netted bool
}

const fee = "fee"

func (d deal) String() string {
	return fmt.Sprintf("%s buys %s %s from %s for %s, %s on %s", d.buyer, d.quantity, d.security, d.seller, d.amount, d.route, d.settles)
}

func mirror(deals ...deal) (mirrored []deal) {
	for _, d := range deals {
		d.buyer, d.seller = d.seller, d.buyer
		mirrored = append(mirrored, d)
	}
	return mirrored
}

func (a *auditor) date(text string) calendar.Date {
	date, err := calendar.ParseDate(text)
	must(a.T, err)
	return date
}

// take enters an accepted input.
func (a *auditor) take(s *sent) {
	c := s.cells
	switch account := c["member"] + "," + c["cusip"]; {
	case s.kind == input.Prices:
		if a.closes[c["cusip"]] == nil {
			a.closes[c["cusip"]] = map[calendar.Date]decimal.Decimal{}
		}
		a.closes[c["cusip"]][a.date(c["date"])] = number(c["close"])
	case s.kind == input.Holdings:
		a.holdings.add(account, number(c["quantity"]))
	case s.kind == input.Deposits:
		a.deposits.add(c["member"], number(c["amount"]))
	case c["instruction"] == "exempt":
		a.exempt[c["date"]+account] = true
	case c["instruction"] == "buy_in_executed":
		a.executed[account] = number(c["price"])
	case s.kind == input.Defaults:
		a.takeOver(c["member"])
	case s.kind == input.Trades:
		a.once(s, c["trade_id"], a.seen[c["reverses"]+c["corrects"]], a.trade)
	case s.kind == input.ETFOrders:
		a.once(s, c["order_id"], a.seen[c["original_id"]], a.order)
	case s.kind == input.BondTrades && c["side"] == "sell":
		// The seller's side comes second, and compares at once.
		a.book(s.at, deal{
			buyer: c["contra"], seller: c["member"], security: c["cusip"], route: "cns",
			quantity: number(c["quantity"]), amount: number(c["amount"]), settles: a.calendar.RegularWay(a.date(c["trade_date"])),
		})
	}
}

// once books what a row undoes and what it brings, unless it is a resend.
func (a *auditor) once(s *sent, id string, undone []deal, read func(*sent) []deal) {
	if _, resend := a.seen[id]; !resend {
		a.seen[id] = read(s)
		a.book(s.at, append(mirror(undone...), a.seen[id]...)...)
	}
}

func (a *auditor) trade(s *sent) []deal {
	c := s.cells
	if c["reverses"] != "" {
		return nil
	}
	d := deal{buyer: c["buyer"], seller: c["seller"], security: c["cusip"], route: "cns", quantity: number(c["quantity"])}
	d.amount, d.settles = worth(d.security, d.quantity, number(c["price"])), a.calendar.RegularWay(a.date(c["trade_date"]))
	if c["settlement_date"] != "" {
		d.settles = a.date(c["settlement_date"])
	}
	if d.security == "MOAT" {
		d.route = "balance_order"
	}
	if c["special"] != "" {
		d.route = "trade_for_trade"
	}
	return []deal{d}
}

func (a *auditor) order(s *sent) []deal {
	c := s.cells
	if c["action"] == "reversal" {
		return nil
	}
	priced, units := a.day, number(c["units"])
	if s.at < a.day.At(calendar.Clock(16, 0)) {
		priced--
	}
	creation := deal{buyer: c["participant"], seller: c["agent"], route: "cns", settles: a.calendar.RegularWay(a.day)}
	fund, charge := creation, creation
	fund.security, fund.quantity, fund.amount = c["etf"], units.Mul(decimal.New(fundUnit, 0)), number(c["cash"])
	charge.route, charge.amount = fee, number(c["fee"])
	var legs []deal
	for id, perUnit := range basket {
		if leg := mirror(creation)[0]; c["basket"] != "cash" {
			leg.security, leg.quantity = id, units.Mul(decimal.New(perUnit, 0))
			leg.amount = worth(id, leg.quantity, a.closeBy(id, priced))
			legs, fund.amount = append(legs, leg), fund.amount.Add(leg.amount)
		}
	}
	if legs = append(legs, fund); c["side"] == "redeem" {
		legs = mirror(legs...)
	}
	return append(legs, charge)
}

// book applies the rule for late contracts.
func (a *auditor) book(at calendar.Instant, deals ...deal) {
	for _, d := range deals {
		if d.settles <= a.day {
			if d.settles = a.day; at > a.day.At(calendar.Clock(11, 30)) || !a.calendar.IsSettlementDay(a.day) {
				d.settles = a.calendar.NextSettlementDay(a.day)
			}
		}
		d.netted = at <= a.calendar.AddBusinessDays(d.settles, -1).At(calendar.Clock(20, 30))
		if a.due[d.settles] = append(a.due[d.settles], d); d.route == fee {
			continue
		}
		a.today = append(a.today, d)
		if a.owner(d.buyer) != d.buyer || a.owner(d.seller) != d.seller {
			a.Errorf("%s: %s was accepted after a party's default", a.day, d)
		}
	}
}

func (a *auditor) takeOver(defaulter string) {
	for account, position := range maps.Clone(a.positions) {
		if id, ok := strings.CutPrefix(account, defaulter+","); ok {
			a.positions.add("CLOSEOUT,"+id, position)
			delete(a.positions, account)
		}
	}
	a.openings.add("CLOSEOUT", a.openings[defaulter])
	delete(a.openings, defaulter)
}
