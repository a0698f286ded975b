package tests

import (
	"cmp"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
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

// market makes up days of every kind of input, with resends and bad rows among them.
type market struct {
	*rand.Rand
	calendar *calendar.Calendar
	// day is the next to be made up, and traded the latest trading day by then.
	day, traded calendar.Date
	days, lines int
	closes      map[string]decimal.Decimal
	today       []*sent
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

func (m *market) pair() (a, b string) {
	order := m.Perm(len(firms))
	return firms[order[0]], firms[order[1]]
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
	}
	if m.traded == m.day {
		m.close(m.day, m.clock(9, 0))
		m.orders()
	}
	m.lockedIn()
	m.bonds()
	m.deliveries(longs)
	m.risk()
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

func (m *market) terms(traded calendar.Date) cells {
	buyer, seller := m.pair()
	id := pick(m, shares)
	c := cells{
		"source": pick(m, []string{"XA", "XB"}), "trade_id": m.id(), "trade_date": traded.String(), "cusip": id,
		"buyer": buyer, "seller": seller, "quantity": m.number(1, 900), "price": m.near(id, 20, 4).String(),
	}
	switch lot := m.IntN(25); {
	case lot == 0:
		c["special"] = "yes"
	case lot == 1:
		c["quantity"], c["price"] = m.number(9000, 20000), m.near(id, 300, 2).String()
	case lot < 6:
		c["settlement_date"] = m.calendar.AddSettlementDays(traded-1, 1+m.IntN(4)).String()
	}
	return c
}

var spoilers = []struct {
	cells
	code reject.Code
}{
	{cells{"buyer": "NOBODY"}, reject.UnknownMember}, {cells{"cusip": "NOTHING"}, reject.UnknownSecurity},
	{cells{"quantity": "0"}, reject.BadQuantity}, {cells{"price": "-1"}, reject.BadPrice}, {cells{"price": "dear"}, reject.BadField},
	{cells{"trade_date": "2031-01-02"}, reject.BadTradeDate}, {cells{"takedown": "yes"}, reject.Takedown},
}

func (m *market) lockedIn() {
	for range 10 + m.IntN(30) {
		traded := m.traded
		if m.odds(10) {
			traded = m.calendar.AddTradingDays(traded, -1-m.IntN(2))
		}
		if spoiler := pick(m, spoilers); m.odds(12) {
			m.send(input.Trades, m.anyTime(), m.terms(traded).with(spoiler.cells), spoiler.code)
			continue
		}
		m.trades = append(m.trades, m.send(input.Trades, m.anyTime(), m.terms(traded)))
	}
	const remembered = 60
	m.trades = m.trades[max(len(m.trades)-remembered, 0):]
	for range 6 {
		i := m.IntN(len(m.trades))
		first := m.trades[i]
		names := cells{"source": first.cells["source"], "trade_date": first.cells["trade_date"], "trade_id": m.id()}
		switch m.IntN(4) {
		case 0:
			m.follow(first, input.Trades, m.after(first), first.cells)
			continue
		case 1:
			m.follow(first, input.Trades, m.after(first), first.with(cells{"quantity": "77777"}), reject.DuplicateID)
			continue
		case 2:
			reversal := m.follow(first, input.Trades, m.after(first), names.with(cells{"reverses": first.cells["trade_id"]}))
			m.maybeResend(reversal)
			m.follow(first, input.Trades, m.after(reversal), reversal.with(cells{"trade_id": m.id()}), reject.AlreadyReversed)
		default:
			m.follow(first, input.Trades, m.after(first), first.with(names).with(cells{"corrects": first.cells["trade_id"], "quantity": m.number(1, 900)}))
		}
		m.trades = slices.Delete(m.trades, i, i+1)
	}
}

// bonds sends both sides of most trades, and leaves the others to be cancelled, refused or to lapse.
func (m *market) bonds() {
	for range 1 + m.IntN(3) {
		buyer, seller := m.pair()
		par := decimal.New(int64(1+m.lines%500), 3)
		terms := cells{"xref": m.id(), "cusip": "BOND", "quantity": par.String(), "trade_date": m.traded.String(),
			"amount": par.Mul(m.near("BOND", 20, 3)).Shift(-2).StringFixed(2)}
		first := m.send(input.BondTrades, m.between(m.day.Start(), m.clock(19, 0)), terms.with(cells{"member": buyer, "contra": seller, "side": "buy"}))
		m.maybeResend(first)
		then := m.between(first.at, m.clock(20, 0))
		switch m.IntN(8) {
		case 0:
		case 1:
			m.follow(first, input.BondTrades, then, cells{"member": buyer, "xref": terms["xref"], "action": "cancel"})
		case 2:
			m.follow(first, input.BondTrades, then, cells{"member": seller, "contra": buyer, "xref": terms["xref"], "action": "dk"})
		default:
			m.send(input.BondTrades, then, terms.with(cells{"member": seller, "contra": buyer, "side": "sell"}))
		}
	}
}

func (m *market) orders() {
	order := func() cells {
		return cells{
			"agent": "AGNT", "order_id": m.id(), "participant": pick(m, firms[1:]), "etf": "FUND", "trade_date": m.day.String(),
			"side": pick(m, []string{"create", "redeem"}), "units": m.number(1, 5), "cash": m.number(0, 90), "fee": m.number(0, 50),
		}
	}
	for range 1 + m.IntN(2) {
		first := m.send(input.ETFOrders, m.between(m.clock(0, 30), m.clock(23, 0)), order())
		m.maybeResend(first)
		switch then := m.between(first.at, m.clock(23, 30)); m.IntN(4) {
		case 0:
			m.follow(first, input.ETFOrders, then, cells{"agent": "AGNT", "order_id": m.id(), "action": "reversal", "original_id": first.cells["order_id"]})
		case 1:
			m.follow(first, input.ETFOrders, then, order().with(cells{"action": "correction", "original_id": first.cells["order_id"]}))
		}
	}
	if m.odds(20) {
		m.send(input.ETFOrders, m.clock(23, 30)+1, order(), reject.CycleClosed)
	}

	pended := m.send(input.ETFOrders, m.between(m.clock(0, 30), m.clock(20, 0)), order().with(cells{"basket": "cash", "cash": "9000000"}))
	decide := func(at calendar.Instant, decision string, verdict reject.Code) {
		m.follow(pended, input.ETFDecisions, at, cells{"agent": "AGNT", "order_id": pended.cells["order_id"], "decision": decision}, verdict)
	}
	switch deadline := m.clock(23, 30); m.IntN(5) {
	case 0:
		pended.verdicts[0] = reject.NotConfirmed
	case 1:
		pended.verdicts[0] = reject.NotConfirmed
		decide(deadline+1, "confirm", reject.NotPended)
	case 2:
		pended.verdicts[0] = reject.AgentRejected
		decide(m.between(pended.at, deadline), "reject", "")
	default:
		decide(pick(m, []calendar.Instant{deadline, m.between(pended.at, deadline)}), "confirm", "")
	}
}

func (m *market) deliveries(longs []string) {
	account := func() cells { return cells{"member": pick(m, firms), "cusip": pick(m, shares[1:])} }
	for range 12 {
		m.send(input.Holdings, m.anyTime(), account().with(cells{"quantity": m.number(1, 900)}))
	}
	m.send(input.Holdings, m.anyTime(), account().with(cells{"quantity": m.number(-900, -1)}), "", reject.InsufficientHoldings)

	tomorrow := m.calendar.NextSettlementDay(m.day).String()
	for range 3 {
		m.send(input.Instructions, m.anyTime(), account().with(cells{"date": tomorrow}).with(pick(m, []cells{
			{"instruction": "exempt"}, {"instruction": "exempt", "quantity": "100"}, {"instruction": "priority", "level": "high"},
			{"instruction": "reorg", "quantity": "50"}, {"instruction": "id_net", "quantity": "200"},
		})))
		deliverer, receiver := m.pair()
		m.maybeResend(m.send(input.DeliverOrders, m.anyTime(), cells{
			"order_id": m.id(), "date": tomorrow, "deliverer": deliverer, "receiver": receiver, "cusip": pick(m, stocks), "quantity": m.number(1, 400),
		}))
	}
	for range min(len(longs), 2) {
		member, id, _ := strings.Cut(pick(m, longs), ",")
		filing := cells{"member": member, "cusip": id}
		m.send(input.Instructions, m.between(m.day.Start(), m.clock(16, 0)), filing.with(cells{"instruction": "buy_in"}), "", reject.BuyInOpen)
		expires := m.calendar.AddSettlementDays(m.day, 2)
		m.buyIns[expires] = append(m.buyIns[expires], filing)
	}
	for _, filing := range m.buyIns[m.day] {
		execution := filing.with(cells{"instruction": "buy_in_executed", "price": m.near(filing["cusip"], 50, 2).String()})
		m.send(input.Instructions, m.between(m.clock(15, 10), m.clock(16, 30)), execution, "", reject.NotOpen)
	}
}

func (m *market) risk() {
	for range 3 {
		id := pick(m, shares)
		m.send(input.Quotes, m.anyTime(), cells{"cusip": id, "price": m.near(id, 80, 2).String()})
		m.send(input.Deposits, m.anyTime(), cells{"member": pick(m, firms), "amount": m.number(1, 200_000)})
	}
	m.send(input.Deposits, m.anyTime(), cells{"member": pick(m, firms), "amount": m.number(-90_000, -1)}, "", reject.InsufficientDeposit)
	m.send(input.SFT, m.anyTime(), cells{"member": pick(m, firms), "cusip": pick(m, stocks), "quantity": m.number(-500, 500)})
	if m.days == 2 || m.odds(20) {
		m.send(input.Charges, m.anyTime(), cells{"member": pick(m, firms), "charge": "special", "amount": m.number(0, 9000), "reason": "a thin book"})
		m.send(input.Settings, m.anyTime(), cells{"rules": pick(m, []string{
			"etf.threshold = 0." + m.number(80, 98), "margin.var.multiple = 2." + m.number(10, 90), "margin.intraday.threshold = 0." + m.number(2, 8),
			`times.summaries = ["` + m.number(10, 22) + `:45"]`,
		})})
	}
	// Between money settlement and the night cycle no shares are provisional, which spares the auditor those.
	if m.days == 4 || m.days > 4 && m.defaults < 2 && m.odds(3) {
		m.defaults++
		m.send(input.Defaults, m.between(m.clock(16, 30), m.clock(20, 30)), cells{"member": firms[m.defaults]})
	}
}
