package margin

import (
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settings"
	"github.com/novate-clearing/novate/internal/domaintest"
)

func TestMain(m *testing.M) { domaintest.Main(m) }

var (
	rules  = settings.Default().Margin
	cal    = calendar.New(nil, nil)
	monday = calendar.NewDate(2026, 3, 2)
	firm   = &member.Member{ID: "FIRM", Family: "BANKCO"}
)

func usd(dollars float64) money.Amount { return cents(dollars) }

func price(dollars float64) money.Price { return money.Price(dollars*1e6+0.5) * 1000 }

func wantAmount(t *testing.T, what string, got money.Amount, want float64) {
	t.Helper()
	if got != usd(want) {
		t.Errorf("%s is %s, want %s", what, got, usd(want))
	}
}

func wantPhrases(t *testing.T, got string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(strings.Join(strings.Fields(got), " "), phrase) {
			t.Errorf("want %q in\n%s", phrase, got)
		}
	}
}

// listing is a security with its close for each trading day back from monday. Zero is no close.
type listing struct {
	security.Security
	volume money.Quantity
	close  func(back int) float64
}

func flat(price float64) func(int) float64 { return func(int) float64 { return price } }

// until is 100 on the last so many days, and was before them.
func until(days int, was float64) func(int) float64 {
	return func(back int) float64 {
		if back < days {
			return 100
		}
		return was
	}
}

func swing(back int) float64 { return 100 + 2*float64(back%2) }

func equity(id security.ID, marketCap float64) security.Security {
	return security.Security{ID: id, Type: security.Equity, MarketCap: usd(marketCap)}
}

const deep = 1_000_000_000

var listings = []listing{
	{equity("LARGE", 10e9), deep, flat(100)},
	{equity("MID", 2e9), deep, flat(100)},
	{equity("SMALL", 300e6), deep, flat(100)},
	{equity("MICRO", 0), deep, flat(100)},
	{equity("SWING", 10e9), deep, swing},
	{equity("TWIN", 10e9), deep, swing},
	{equity("JUMP", 10e9), deep, until(1, 80)},
	{equity("OLDJUMP", 10e9), deep, until(253, 80)},
	{equity("THIN", 10e9), 10_000, flat(100)},
	{equity("NEW", 10e9), deep, until(253, 0)},
	{security.Security{ID: "INDEX", Type: security.ETF, Diversified: true}, deep, flat(100)},
	{security.Security{ID: "FUND", Type: security.ETF, Diversified: true, InKind: true, UnitSize: 1000}, 10_000, flat(100)},
	{security.Security{ID: "THINFUND", Type: security.ETF, InKind: true, UnitSize: 700}, deep, swing},
	{security.Security{ID: "NEWFUND", Type: security.ETF, Diversified: true, InKind: true, UnitSize: 1000}, 10_000, flat(100)},
	{security.Security{ID: "OWN", Type: security.Equity, IssuerFamily: "BANKCO"}, deep, flat(100)},
	{security.Security{ID: "OWNBOND", Type: security.CorporateBond, IssuerFamily: "BANKCO"}, 0, flat(100)},
	{security.Security{ID: "PENNY", Type: security.Equity, Illiquid: true}, 0, flat(0.004)},
	{security.Security{ID: "CORP", Type: security.CorporateBond}, 0, flat(98)},
	{security.Security{ID: "JUNK", Type: security.CorporateBond, Haircut: decimal.NewNullDecimal(decimal.New(3, -1))}, 0, flat(50)},
	{security.Security{ID: "MUNI", Type: security.MunicipalBond}, 0, flat(100)},
	{security.Security{ID: "UIT", Type: security.UnitTrust}, 0, flat(10)},
}

var baskets = []etf.Component{
	{ETF: "FUND", Security: "LARGE", Quantity: 1000},
	{ETF: "THINFUND", Security: "THIN", Quantity: 300}, {ETF: "THINFUND", Security: "SWING", Quantity: 400},
	{ETF: "NEWFUND", Security: "LARGE", Quantity: 500}, {ETF: "NEWFUND", Security: "NEW", Quantity: 500},
}

// fill adds so many days of closes to a history.
func fill(h *History, days int, all []listing) (*security.Master, map[security.ID]money.Price) {
	var securities []security.Security
	prices := map[security.ID]money.Price{}
	for _, l := range all {
		securities = append(securities, l.Security)
		for back := days - 1; back >= 0; back-- {
			if p := price(l.close(back)); p > 0 {
				h.Add(security.Close{Security: l.ID, Date: cal.AddTradingDays(monday, -back), Price: p, Volume: l.volume})
				prices[l.ID] = p
			}
		}
	}
	return security.NewMaster(securities), prices
}

func marketOf(all []listing, baskets []etf.Component) *Market {
	h := NewHistory(cal, rules, monday)
	securities, prices := fill(h, 260, all)
	return NewMarket(rules, securities, h, baskets, prices)
}

var market = marketOf(listings, baskets)

// hold is a CNS position at its market value.
func hold(id security.ID, q money.Quantity) Position { return in(CNS, id, q) }

func in(book Book, id security.ID, q money.Quantity) Position {
	return Position{Security: id, Book: book, Quantity: q, Amount: market.instrument(id).worth(q)}
}

func assess(positions ...Position) Assessment { return market.Assess(firm, positions) }
