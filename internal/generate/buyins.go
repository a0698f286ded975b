package generate

import (
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/money"
)

// tradesPerFail keeps the staged fails to a small part of a day's trades.
const tradesPerFail = 100

// fail is a sale of a scarce stock by a firm that has none.
type fail struct {
	deal
	// due is its settlement date, on whose evening the buyer files a buy-in.
	due calendar.Date
	// delivers says that the seller finds the shares once it is notified.
	delivers bool
}

// squeeze stages the buy-ins. Only a firm that was long at money settlement may
// file one, and who that is depends on the allocation. So each has a scarce
// stock to itself, in which nothing else happens until it is over.
type squeeze struct {
	*market
	dice       dice
	floor      *floor
	depository *depository
	desk       *desk
	// fails has the one under way in each scarce stock, or nil.
	fails []*fail
	// end is the scenario's last settlement day, which no buy-in is to prolong.
	end    calendar.Date
	buyIns int64
}

func newSqueeze(f *floor, depository *depository, desk *desk, lastDay calendar.Date) *squeeze {
	return &squeeze{
		market: f.market, dice: f.market.dice("buy-ins"), floor: f, depository: depository, desk: desk,
		fails: make([]*fail, len(f.scarce)), end: f.calendar.RegularWay(lastDay),
	}
}

// room returns how many of a day's trades are to fail.
func (s *squeeze) room(trades int64) (free int64) {
	for _, f := range s.fails {
		if f == nil {
			free++
		}
	}
	return min(free, trades/tradesPerFail)
}

// sell writes those trades, as the last of the day.
func (s *squeeze) sell(day calendar.Date, trades int64) {
	s.floor.now = stamp(day, openingBell+sessionLength-1)
	for i := 0; trades > 0; i++ {
		if s.fails[i] != nil {
			continue
		}
		trades--
		d := deal{source: sources[0], id: s.floor.nextID(), issue: s.scarce[i], price: s.issues[s.scarce[i]].last}
		// The seller is always the same, since a firm that once bought the stock could deliver it.
		d.seller = i % len(s.firms)
		d.buyer = s.dice.other(s.floor.firmShares, d.seller)
		d.quantity = money.Quantity(roundLot * s.dice.between(1, 20))
		s.floor.send(&d)
		s.fails[i] = &fail{d, s.calendar.RegularWay(day), s.dice.chance(60 * percent)}
	}
}

// press writes what a day brings for the fails: first the deliveries, then the executions, then the new buy-ins.
func (s *squeeze) press(day calendar.Date) {
	for i, f := range s.fails {
		if f != nil && f.delivers && day == s.calendar.NextSettlementDay(f.due) {
			s.depository.table.write(stamp(day, calendar.Clock(14, 0)), s.firms[f.seller].id, s.issues[f.issue].cusip, f.quantity.String())
			s.fails[i] = nil
		}
	}
	for i, f := range s.fails {
		if f != nil && day == s.calendar.AddSettlementDays(f.due, 2) && day < s.end {
			price := shift(s.issues[f.issue].last, s.dice.between(percent, 5*percent))
			s.instruct(stamp(day, calendar.Clock(15, 30)), f, cns.ExecuteBuyIn, "", price.String())
			s.fails[i] = nil
		}
	}
	for _, f := range s.fails {
		if f != nil && day == f.due {
			s.buyIns++
			s.instruct(stamp(day, calendar.Clock(17, 0)), f, cns.FileBuyIn, f.quantity.String(), "")
		}
	}
}

func (s *squeeze) instruct(at string, f *fail, kind cns.InstructionKind, quantity, price string) {
	s.desk.table.write(at, s.firms[f.buyer].id, s.issues[f.issue].cusip, string(kind), "", quantity, "", price)
}
