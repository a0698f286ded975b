package generate

import (
	"strconv"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/internal/input"
)

const (
	// fullHistory is a few more trading days than the margin's window needs.
	fullHistory = 260
	// A market of more than mostWithHistory stocks is there to measure trades, which a full history would swamp.
	shortHistory    = 5
	mostWithHistory = 1000

	marketVolatility = 90 * basisPoint

	tick = money.DollarPrice / 100
	// The bounds keep a walk of many years at prices that trade in cents.
	lowestPrice  = money.DollarPrice
	highestPrice = 5000 * money.DollarPrice
)

// exchange walks the prices: each day one move of the whole market, and one of each issue's own.
type exchange struct {
	*market
	dice  dice
	table *table
}

func newExchange(out *folder, m *market) *exchange {
	return &exchange{m, m.dice("prices"), out.create(input.Prices, "date", "cusip", "close", "volume")}
}

func (e *exchange) writeHistory() {
	days := fullHistory
	if e.stocks > mostWithHistory {
		days = shortHistory
	}
	for ; days > 0; days-- {
		e.closeDay(e.calendar.AddTradingDays(firstDay, -days))
	}
}

func (e *exchange) closeDay(day calendar.Date) {
	date, common := day.String(), e.move(marketVolatility)
	for i := range e.issues {
		s := &e.issues[i]
		change := common*s.beta/million + e.move(s.volatility)
		s.previous, s.last = s.last, shift(s.last, change)
		// Volume rises with the size of the move.
		volume := s.volume * (e.dice.between(50*percent, 110*percent) + 15*max(change, -change)) / million
		e.table.write(date, s.cusip, s.last.String(), strconv.FormatInt(volume, 10))
	}
}

// move draws a daily return. A few days are far wilder than the rest, as a backtest should find.
func (e *exchange) move(deviation int64) int64 {
	if e.dice.chance(3 * percent) {
		deviation *= 3
	}
	return e.dice.bell(deviation)
}

// shift changes a price by so many parts per million, to the nearest tick.
func shift(p money.Price, change int64) money.Price {
	p += p / million * money.Price(change)
	return min(max((p+tick/2)/tick*tick, lowestPrice), highestPrice)
}
