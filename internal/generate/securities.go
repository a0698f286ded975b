package generate

import (
	"fmt"

	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/input"
)

const mostIssues = 10_000

// issue is a security. The market lists the busiest first.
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

// tier describes a quarter of the issues.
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

func (m *market) listIssues(out *folder, count int) {
	const (
		fundEvery = 12
		turnover  = 70 * basisPoint
	)
	dice := m.dice("securities")
	table := out.create(input.Securities, "cusip", "symbol", "name", "type", "eligibility", "market_cap", "diversified")
	firstName := dice.index(million)
	for rank := range count {
		t := tiers[rank*len(tiers)/count]
		capitalisation, dollars := dice.between(t.leastCap, t.mostCap), dice.between(t.leastPrice, t.mostPrice)
		s := issue{
			cusip:       cusip(rank),
			eligibility: security.CNS,
			beta:        dice.between(60*percent, 140*percent),
			volatility:  t.volatility,
			volume:      capitalisation * turnover / dollars,
			last:        money.Price(dollars) * money.DollarPrice,
		}
		word, trade := invent(firstName+rank, issueTrades)
		name, kind := word+" "+trade+" Inc.", security.Equity
		switch {
		case rank%fundEvery == 1:
			name, kind = word+" "+trade+" Index ETF", security.ETF
			s.beta, s.volatility = million, 20*basisPoint
		case t == tiers[len(tiers)-1] && (count-1-rank)%5 == 0:
			s.eligibility = security.BalanceOrder
		}
		table.write(s.cusip, symbol(rank), name, string(kind), string(s.eligibility),
			fmt.Sprint(capitalisation*million), mark(kind == security.ETF))
		m.issues = append(m.issues, s)
	}
}

// cusip takes the nth of the issuer numbers that are set aside for private use.
// Its letter, never an E, keeps a spreadsheet from taking it for a number.
func cusip(n int) string {
	const letters = "ABCDFGHJKL"
	base := fmt.Sprintf("99%03d%c10", n/len(letters), letters[n%len(letters)])
	digit, _ := security.CheckDigit(base) // base is eight letters and digits
	return base + string(digit)
}

func symbol(n int) string {
	const letters = 26
	return fmt.Sprintf("ZZ%c%c%c", 'A'+n/letters/letters, 'A'+n/letters%letters, 'A'+n%letters)
}
