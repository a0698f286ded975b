package exposure

import (
	"maps"
	"slices"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/netting"
	"github.com/novate-clearing/novate/domain/settlement"
)

// Liquidity works out the cash that the house would need to pay for a
// defaulter's purchases (SR-NSCC-2016-803). It is not stressed, and sales offset nothing.
type Liquidity struct {
	today, last calendar.Date
	days        map[calendar.Date]*Portfolios
}

// NewLiquidity covers today and the next three settlement days.
func NewLiquidity(cal *calendar.Calendar, today calendar.Date) *Liquidity {
	const daysAhead = 3
	return &Liquidity{today, cal.AddSettlementDays(today, daysAhead), map[calendar.Date]*Portfolios{}}
}

func (l *Liquidity) day(date calendar.Date) *Portfolios {
	if l.days[date] == nil {
		l.days[date] = &Portfolios{}
	}
	return l.days[date]
}

// Carry adds the fails of the last money settlement to today.
func (l *Liquidity) Carry(m settlement.Marked) { l.day(l.today).Carry(m) }

// AddContracts adds those that settle through CNS within the days covered.
func (l *Liquidity) AddContracts(nets netting.Line) {
	if nets.Route == contract.CNS && nets.SettlementDate <= l.last {
		l.day(max(nets.SettlementDate, l.today)).AddContracts(nets)
	}
}

// Need is the cash that one family's default would take, beside what the house has.
type Need struct {
	Family    string
	Need      money.Amount
	Resources money.Amount
}

// Shortfall returns what the resources lack.
func (n Need) Shortfall() money.Amount { return max(n.Need.Minus(n.Resources), 0) }

// Needs returns the need of each of the members' families, in order. A member with no family is its own.
func (l *Liquidity) Needs(members []*member.Member, resources money.Amount) []Need {
	longs := map[member.ID]money.Amount{}
	for _, day := range l.days {
		for _, line := range day.lines {
			for _, h := range line.holdings {
				if id := day.members[h.place]; h.quantity > 0 {
					longs[id] = longs[id].Plus(h.amount)
				}
			}
		}
	}
	families := map[string]money.Amount{}
	for _, m := range members {
		family := m.FamilyOrSelf()
		families[family] = families[family].Plus(longs[m.ID])
	}
	var needs []Need
	for _, family := range slices.Sorted(maps.Keys(families)) {
		needs = append(needs, Need{family, families[family], resources})
	}
	return needs
}
