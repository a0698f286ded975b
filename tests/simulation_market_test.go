package tests

import (
	"cmp"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/tabular"
)

// cells is a row, by the names of its columns.
type cells map[string]string

func (c cells) with(others cells) cells {
	c = maps.Clone(c)
	maps.Copy(c, others)
	return c
}

// sent is an input of the simulation, with the verdict that it should get.
type sent struct {
	kind input.Kind
	at   calendar.Instant
	line int
	cells
	// verdicts lists the codes that it may get. Blank is acceptance.
	verdicts []reject.Code
	// parties are the members whose default would change the verdict.
	parties []string
}

func (s *sent) row() input.Row {
	row := input.Row{Kind: s.kind, ReceivedAt: s.at, File: s.kind.File(), Row: tabular.Row{Line: s.line}}
	for _, column := range s.kind.Schema() {
		row.Cells = append(row.Cells, s.cells[column.Name])
	}
	return row
}

var (
	firms  = []string{"AGNT", "B", "C", "D", "E", "F", "G"}
	stocks = []string{"KILN", "LOOM", "PIER", "QUAY"}
	// MOAT settles by balance order. One unit of FUND is 100 shares, for 60 KILN and 40 LOOM.
	shares = append([]string{"MOAT", "FUND"}, stocks...)
	basket = map[string]int64{"KILN": 60, "LOOM": 40}
)

const fundUnit = 100

// market makes up days of every kind of input, with resends, bad rows and absurd ones among them.
type market struct {
	*rand.Rand
	calendar *calendar.Calendar
	// day is the next to be made up, and traded the latest trading day by then.
	day, traded calendar.Date
	days, lines int
	closes      map[string]decimal.Decimal
	// listed is the reference data that the books began with.
	today, listed []*sent
	// trades have not been reversed or corrected yet.
	trades   []*sent
	buyIns   map[calendar.Date][]cells
	defaults int
}

func newMarket(seed uint64) *market {
	m := &market{Rand: rand.New(rand.NewPCG(seed, 0)), calendar: calendar.New(nil, nil), buyIns: map[calendar.Date][]cells{}}
	// These years have the change to T+1, days that only trade, and one that only settles.
	m.day = m.calendar.AddTradingDays(calendar.NewDate(2024, time.January, 1), 1+m.IntN(600))
	return m
}

func pick[T any](m *market, from []T) T { return from[m.IntN(len(from))] }

func (m *market) odds(percent int) bool { return m.IntN(100) < percent }

func (m *market) number(least, most int) string { return fmt.Sprint(least + m.IntN(most-least+1)) }

func (m *market) id() string { return fmt.Sprint("N", m.lines+1) }

// between returns a time after from and before to, off the whole second.
func (m *market) between(from, to calendar.Instant) calendar.Instant {
	return (from + 1 + calendar.Instant(m.Int64N(int64(max(to-from-2, 1))))) | 1
}

func (m *market) clock(hour, minute int) calendar.Instant {
	return m.day.At(calendar.Clock(hour, minute))
}

// anyTime is now and then the very instant of a deadline, or the next.
func (m *market) anyTime() calendar.Instant {
	if m.odds(10) {
		return pick(m, []calendar.Instant{m.clock(6, 30), m.clock(10, 0), m.clock(11, 30), m.clock(15, 10), m.clock(20, 30)}) + calendar.Instant(m.IntN(2))
	}
	return m.between(m.day.Start(), m.clock(23, 50))
}

// firm is seldom one that has defaulted, since all that names one is rejected.
func (m *market) firm() string {
	for {
		if i := m.IntN(len(firms)); i == 0 || i > m.defaults || m.odds(10) {
			return firms[i]
		}
	}
}

func (m *market) besides(id string) string {
	for {
		if other := m.firm(); other != id {
			return other
		}
	}
}

func (m *market) pair() (a, b string) {
	a = m.firm()
	return a, m.besides(a)
}

func (m *market) send(kind input.Kind, at calendar.Instant, c cells, verdicts ...reject.Code) *sent {
	m.lines++
	s := &sent{kind: kind, at: at, line: m.lines, cells: c, verdicts: verdicts}
	if len(verdicts) == 0 {
		s.verdicts = []reject.Code{""}
	}
	for _, column := range []string{"member", "contra", "buyer", "seller", "participant", "deliverer", "receiver"} {
		s.parties = append(s.parties, c[column])
	}
	m.today = append(m.today, s)
	return s
}

// follow sends a row that refers to an earlier one.
func (m *market) follow(first *sent, kind input.Kind, at calendar.Instant, c cells, verdicts ...reject.Code) *sent {
	s := m.send(kind, at, c, verdicts...)
	s.parties = append(s.parties, first.parties...)
	return s
}

func (m *market) after(s *sent) calendar.Instant {
	return m.between(max(s.at, m.day.Start()), m.day.End())
}

func (m *market) maybeResend(s *sent) {
	if m.odds(15) {
		m.follow(s, s.kind, m.after(s), s.cells)
	}
}

// next returns a day's inputs in order of receipt. longs are the positions, "member,security", on which a buy-in may be filed.
func (m *market) next(longs []string) (calendar.Date, []*sent) {
	m.today, m.traded = nil, m.calendar.AddTradingDays(m.day+1, -1)
	if m.days++; m.days == 1 {
		m.list()
		m.listed = slices.DeleteFunc(slices.Clone(m.today), func(s *sent) bool { return s.kind == input.Prices })
	}
	if m.traded == m.day {
		m.close(m.day, m.clock(9, 0))
		m.orders()
	}
	m.lockedIn()
	m.bonds()
	m.deliveries(longs)
	m.risk()
	m.wild()
	day := m.day
	m.day = m.calendar.NextBusinessDay(day)
	slices.SortStableFunc(m.today, func(a, b *sent) int { return cmp.Compare(a.at, b.at) })
	return day, m.today
}

func (m *market) list() {
	opening := m.day.Start()
	for _, id := range firms {
		m.send(input.Members, opening, cells{"member": id, "night_priority": pick(m, []string{"high", "low"}), "excess_net_capital": "50000"})
	}
	for _, id := range stocks {
		m.send(input.Securities, opening, cells{"symbol": id})
	}
	m.send(input.Securities, opening, cells{"symbol": "MOAT", "eligibility": "balance_order"})
	m.send(input.Securities, opening, cells{"symbol": "FUND", "type": "etf", "agent": "AGNT", "unit_size": fmt.Sprint(fundUnit)})
	m.send(input.Securities, opening, cells{"symbol": "BOND", "type": "corporate_bond"})
	m.closes = map[string]decimal.Decimal{}
	for back := 260; back > 0; back-- {
		m.close(m.calendar.AddTradingDays(m.day, -back), opening)
	}
	for _, component := range slices.Sorted(maps.Keys(basket)) {
		m.send(input.Baskets, opening, cells{"date": m.day.String(), "etf": "FUND", "component": component, "quantity": fmt.Sprint(basket[component])})
	}
}

// near returns a price within some thousandths of a security's close.
func (m *market) near(id string, thousandths int, places int32) decimal.Decimal {
	last, ok := m.closes[id]
	if !ok {
		last = decimal.New(100, 0)
	}
	return last.Mul(decimal.New(int64(1000-thousandths+m.IntN(2*thousandths+1)), -3)).Round(places)
}

// close gives QUAY fractions of a cent, so that its positions have to be rounded.
func (m *market) close(day calendar.Date, at calendar.Instant) {
	for _, id := range append([]string{"BOND"}, shares...) {
		switch m.closes[id] = m.near(id, 30, 2); id {
		case "QUAY":
			m.closes[id] = m.near(id, 1, 4)
		case "FUND":
			m.closes[id] = m.near("KILN", 10, 2).Add(m.near("LOOM", 10, 2)).DivRound(decimal.New(2, 0), 2)
		}
		m.send(input.Prices, at, cells{"date": day.String(), "cusip": id, "close": m.closes[id].String(), "volume": m.number(1000, 90000)})
	}
}
