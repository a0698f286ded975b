package generate

import (
	"fmt"
	"strconv"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/internal/input"
)

// WriteLoad writes one day of nothing but new, valid trades, among as many members
// and securities as a national market has. It is the benchmarks' yardstick, which
// plain SQL can load too.
func WriteLoad(dir string, trades int64) error {
	const firms, stocks = 150, 10_000
	out, err := newFolder(dir)
	if err != nil {
		return err
	}
	m := &market{seed: 1, calendar: calendar.New(nil, nil), stocks: stocks}
	m.admitFirms(out, firms)
	dice, securities := m.dice("load"), out.create(input.Securities, "cusip", "market_cap")
	for rank := range stocks {
		m.issues = append(m.issues, issue{cusip: cusip(rank, "10"), volatility: percent, volume: million, last: tick * money.Price(dice.between(1000, 30_000))})
		securities.write(m.issues[rank].cusip, fmt.Sprint(million*million/int64(rank+1)))
	}
	exchange := newExchange(out, m)
	exchange.closeDay(m.calendar.AddTradingDays(firstDay, -1))
	exchange.closeDay(firstDay)

	table := out.create(input.Trades, "received_at", "source", "trade_id", "trade_date", "cusip", "buyer", "seller", "quantity", "price")
	firmShares, issueShares, today := zipf(firms), zipf(stocks), firstDay.String()
	second, now := int64(-1), ""
	for i := int64(0); i < trades && out.err == nil; i++ {
		if s := i * sessionLength / trades; s != second {
			second, now = s, stamp(firstDay, openingBell+calendar.TimeOfDay(s))
		}
		stock := &m.issues[dice.choose(issueShares)]
		buyer, seller := dice.pair(firmShares)
		table.write(now, sources[dice.choose(sourceShares)], strconv.FormatInt(i, 10), today, stock.cusip, m.firms[buyer].id, m.firms[seller].id,
			strconv.FormatInt(dice.between(1, 499), 10), (stock.previous + tick*money.Price(dice.between(-20, 20))).String())
	}
	return out.close()
}
