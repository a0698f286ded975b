// Package generate writes scenarios that look like a market: made-up members
// and securities, their prices, and days of trading and settlement.
//
// The same options give the same bytes on every platform, so there is no
// floating point here: compilers may fuse its operations. Each subject has its
// own file and its own dice, so that a new one leaves the others as they were.
package generate

import (
	"errors"
	"fmt"
	"math/big"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
)

var firstDay = calendar.NewDate(2026, time.March, 2)

// Summary says what was written.
type Summary struct {
	// FirstDay and LastDay are the first and the last day of trading.
	FirstDay, LastDay   calendar.Date
	Members, Securities int
	// Trades counts the rows of trades.csv, of which some are Resends and Reversals.
	Trades, Resends, Reversals     int64
	Closes, Holdings, Instructions int64
	// These count rows too. BuyIns are among the Instructions.
	BondRows, Components, ETFOrders, ETFDecisions, DeliverOrders, BuyIns int64
}

// Write writes a scenario into dir, which must be empty or not yet exist. The
// error is an *OptionError when the caller is to blame. A failure leaves no files behind.
func Write(dir string, o Options) (Summary, error) {
	if err := o.check(); err != nil {
		return Summary{}, err
	}
	out, err := newFolder(dir)
	if err != nil {
		return Summary{}, err
	}
	summary := simulate(out, o)
	if err := out.close(); err != nil {
		return Summary{}, errors.Join(fmt.Errorf("writing the scenario: %w", err), out.discard())
	}
	return summary, nil
}

// market is what the subjects share.
type market struct {
	seed     uint64
	calendar *calendar.Calendar
	firms    []firm
	issues   []issue
	// stocks counts the issues, at the head of the list, that trade on the floor.
	stocks int
	// These are ranks in issues.
	funds, scarce, bonds []int
}

func simulate(out *folder, o Options) Summary {
	days := int64(o.Days)
	// Markets grow in breadth more slowly than in volume.
	breadth := int(new(big.Int).Sqrt(big.NewInt(o.Trades / days)).Int64())
	m := &market{seed: o.Seed, calendar: calendar.New(nil, nil)}
	m.admitFirms(out, min(fewestFirms+breadth/10, mostFirms))
	m.listIssues(out, min(max(10, 2*breadth), mostStocks))

	exchange := newExchange(out, m)
	floor := newFloor(out, m)
	depository := newDepository(out, m)
	desk := newDesk(out, m)
	dealers := newDealers(out, m)
	runners := newRunners(out, m)
	squeeze := newSqueeze(floor, depository, desk, m.calendar.AddTradingDays(firstDay, o.Days-1))

	exchange.writeHistory()
	agents := newAgents(out, m)
	s := Summary{FirstDay: firstDay, Members: len(m.firms), Securities: len(m.issues)}
	for i := int64(0); i < days && out.err == nil; i++ {
		s.LastDay = m.calendar.AddTradingDays(firstDay, int(i))
		day, share := s.LastDay, func(total int64) int64 { return total*(i+1)/days - total*i/days }
		exchange.closeDay(day)
		squeeze.press(day)
		fails := squeeze.room(share(o.Trades))
		bought := floor.trade(day, share(o.Trades)-fails)
		squeeze.sell(day, fails)
		dealers.deal(day, min(share(o.Trades/tradesPerBondTrade), mostBondTrades), bought)
		agents.order(day, min(share(o.Trades/tradesPerOrder), mostOrders), bought)
		runners.passOn(day, bought, depository.owned)
		depository.cover(day, bought)
		desk.instruct(day, bought)
		if i == days-1 && m.stocks <= mostWithHistory {
			m.writePositions(out, bought)
		}
	}
	squeeze.press(squeeze.end)
	s.BondRows, s.DeliverOrders, s.BuyIns = dealers.agenda.table.rows, runners.table.rows, squeeze.buyIns
	s.Components, s.ETFOrders, s.ETFDecisions = agents.baskets.rows, agents.orders.table.rows, agents.decisions.table.rows
	s.Trades, s.Resends, s.Reversals = floor.table.rows, floor.resends, floor.reversals
	s.Closes, s.Holdings, s.Instructions = exchange.table.rows, depository.table.rows, desk.table.rows
	return s
}
