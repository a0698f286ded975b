package generate

import (
	"fmt"
	"strings"

	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/input"
)

const (
	mostStocks      = 10_000
	stocksPerScarce = 200
	stocksPerBond   = 10
)

// issue is a security. The market lists the busiest of each kind first.
type issue struct {
	cusip       string
	eligibility security.Eligibility
	// beta and volatility, the daily deviation that is its own, are in parts per million.
	beta, volatility int64
	// volume is the shares traded on a usual day, on all markets.
	volume int64
	// previous and last are the two newest closes.
	previous, last money.Price
}

// tier describes a quarter of the stocks.
type tier struct {
	// Capitalisation is in millions of dollars, and prices in dollars.
	leastCap, mostCap     int64
	leastPrice, mostPrice int64
	volatility            int64
}

var tiers = []tier{
	{10_000, 400_000, 40, 400, 110 * basisPoint},
	{2000, 9900, 20, 150, 160 * basisPoint},
	{300, 1990, 8, 60, 230 * basisPoint},
	{40, 290, 2, 15, 350 * basisPoint},
}

// listing is an issue, with what only securities.csv says of it.
type listing struct {
	issue
	kind         security.Type
	symbol, name string
	// capitalisation is in dollars, and blank for a bond.
	capitalisation string
}

// listIssues lists so many stocks, some of them funds, and then a few scarce stocks and some bonds.
func (m *market) listIssues(out *folder, stocks int) {
	const fundEvery = 12
	dice := m.dice("securities")
	table := out.create(input.Securities,
		"cusip", "symbol", "name", "type", "eligibility", "market_cap", "diversified", "agent", "unit_size", "in_kind")
	list := func(l listing) (rank int) {
		rank = len(m.issues)
		fund, agent, unit := l.kind == security.ETF, "", ""
		if fund {
			m.funds = append(m.funds, rank)
			agent, unit = m.firms[m.agent(rank)].id, fmt.Sprint(unitSize)
		}
		table.write(l.cusip, l.symbol, l.name, string(l.kind), string(l.eligibility), l.capitalisation, mark(fund), agent, unit, mark(fund))
		m.issues = append(m.issues, l.issue)
		return rank
	}

	m.stocks = stocks
	firstName, smallest := dice.index(million), tiers[len(tiers)-1]
	for rank := range stocks {
		t := tiers[rank*len(tiers)/stocks]
		l := inventStock(dice, t, rank, firstName+rank)
		switch {
		case rank%fundEvery == 1:
			l.name, l.kind = strings.TrimSuffix(l.name, "Inc.")+"Index ETF", security.ETF
			l.beta, l.volatility = million, 20*basisPoint
		case t == smallest && (stocks-1-rank)%5 == 0:
			l.eligibility = security.BalanceOrder
		}
		list(l)
	}
	for rank := stocks; rank < stocks+2+stocks/stocksPerScarce; rank++ {
		m.scarce = append(m.scarce, list(inventStock(dice, smallest, rank, firstName+rank)))
	}
	for rank := range 3 + stocks/stocksPerBond {
		m.bonds = append(m.bonds, list(inventBond(dice, rank, firstName+rank)))
	}
}

func inventStock(d dice, t tier, rank, name int) listing {
	const turnover = 70 * basisPoint
	capitalisation, dollars := d.between(t.leastCap, t.mostCap), d.between(t.leastPrice, t.mostPrice)
	word, trade := invent(name, issueTrades)
	return listing{
		kind: security.Equity, symbol: symbol(rank), name: word + " " + trade + " Inc.", capitalisation: fmt.Sprint(capitalisation * million),
		issue: issue{
			cusip:       cusip(rank, "10"),
			eligibility: security.CNS,
			beta:        d.between(60*percent, 140*percent),
			volatility:  t.volatility,
			volume:      capitalisation * turnover / dollars,
			last:        money.Price(dollars) * money.DollarPrice,
		},
	}
}

// cusip takes the nth of the issuer numbers that are set aside for private use, and a two-character
// issue number. Its letter, never an E, keeps a spreadsheet from taking it for a number.
func cusip(n int, issue string) string {
	const letters = "ABCDFGHJKLM"
	base := fmt.Sprintf("99%03d%c%s", n/len(letters), letters[n%len(letters)], issue)
	digit, _ := security.CheckDigit(base) // base is eight letters and digits
	return base + string(digit)
}

func symbol(n int) string {
	const letters = 26
	return fmt.Sprintf("ZZ%c%c%c", 'A'+n/letters/letters, 'A'+n/letters%letters, 'A'+n%letters)
}

// inventBond makes every other bond a municipal, and one in ten ineligible for CNS.
func inventBond(d dice, rank, name int) listing {
	word, trade := invent(name, issueTrades)
	l := listing{kind: security.CorporateBond, issue: issue{
		cusip: cusip(rank, "AB"), eligibility: security.CNS, beta: 10 * percent, volatility: 20 * basisPoint,
		volume: d.between(1, 20) * million, last: money.Price(d.between(90, 106)) * money.DollarPrice,
	}}
	if rank%2 == 1 {
		l.kind, trade = security.MunicipalBond, "County"
	}
	if rank%10 == 2 {
		l.eligibility = security.TradeForTrade
	}
	l.name = fmt.Sprintf("%s %s %d.%02d%% %d", word, trade, d.between(2, 6), 25*d.below(4), d.between(2047, 2060))
	return l
}
