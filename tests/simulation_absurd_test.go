package tests

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/settings"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/internal/tabular"
)

// Absurd values are well formed, and lie at or past the edges of what is allowed.
var (
	absurdNumbers = []string{
		"0", "1", "-1", "0.01", "0.000000001", "999999999", "1000000000", "99999999999.99", "100000000000", "999999999999", "1000000000000",
		"-1000000000000", "9223372036854775807", "-9223372036854775808", strings.Repeat("9", 40),
	}
	absurdDates = []string{"1900-01-02", "1970-01-01", "1971-01-04", "1999-12-31", "2199-12-31", "9999-12-31"}
	absurdTexts = []string{
		strings.Repeat("Z", 12), strings.Repeat("Z", 64), strings.Repeat("é𝄞", 2000), strings.Repeat("0123456789", 10_000),
		"HOUSE", "CLOSEOUT", "..", "'; drop table books; --", "=1+1",
	}
)

// anyVerdict is for a row that the house may take or leave.
const anyVerdict reject.Code = "any"

// absurdCell returns a value of a column's type, or blank for a column of words.
func (m *market) absurdCell(column tabular.Column) string {
	switch column.Type {
	case tabular.Number:
		return pick(m, absurdNumbers)
	case tabular.Date:
		return pick(m, absurdDates)
	case tabular.Time:
		return pick(m, absurdDates) + " 23:59:59"
	case tabular.Mark:
		return "yes"
	case tabular.Text:
		return pick(m, absurdTexts)
	}
	return ""
}

// absurd sends a row with absurd values in one or two of some columns.
func (m *market) absurd(kind input.Kind, at calendar.Instant, c cells, columns ...string) *sent {
	schema := slices.DeleteFunc(slices.Clone(kind.Schema()), func(c tabular.Column) bool { return !slices.Contains(columns, c.Name) })
	for range 1 + m.IntN(2) {
		column := pick(m, schema)
		c = c.with(cells{column.Name: m.absurdCell(column)})
	}
	return m.send(kind, at, c, anyVerdict)
}

// absurdSetting returns the least or the greatest value that a setting takes, or one that it does not.
func (m *market) absurdSetting(name string) string {
	values := slices.Concat(
		[]string{"-1", "0", "0.000000001", "0.000001", "0.01", "0.5", "0.999999", "1", "2", "10", "20", "50", "100", "250", "1000", "2520", "10000", "36500", "1000000", "1000000000", "1000000000000"},
		[]string{`"00:00"`, `"00:01"`, `"23:59"`, `"1s"`, `"1m"`, `"1h"`, `"24h"`, "true", "[]", `["00:00", "23:59"]`, "[1971-01-04, 2199-12-31]"})
	taken := slices.DeleteFunc(slices.Clone(values), func(value string) bool {
		_, err := settings.Default().With("rules.toml", []byte(name+" = "+value))
		return err != nil
	})
	if len(taken) > 0 && m.odds(90) {
		values = []string{taken[0], taken[len(taken)-1]}
	}
	return name + " = " + pick(m, values)
}

func settingsUnder(prefixes ...string) (names []string) {
	for _, s := range settings.Default().Settings() {
		if slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(s.Key, prefix) }) {
			names = append(names, s.Key)
		}
	}
	return names
}

// wild sends absurd rows of every kind whose effect the auditor can follow. They keep to
// members and securities of their own, so that the other rows' verdicts can still be foretold.
func (m *market) wild() {
	opening, today := m.day.Start(), m.day.String()
	if m.days == 1 {
		m.send(input.Members, opening, cells{"member": "WA"})
		m.send(input.Members, opening, cells{"member": "WB"})
		m.send(input.Securities, opening, cells{"symbol": "WILD"})
		m.send(input.Securities, opening, cells{"symbol": "WFUND", "type": "etf", "agent": "WA", "unit_size": fmt.Sprint(fundUnit)})
		for _, id := range []string{"WILD", "WFUND"} {
			m.send(input.Prices, opening, cells{"date": m.calendar.AddTradingDays(m.day, -1).String(), "cusip": id, "close": "10"})
		}
		m.send(input.Settings, opening, cells{"rules": "trades.max_age_days = 0"})
	}
	account := cells{"member": pick(m, []string{"WA", "WB"}), "cusip": "WILD", "quantity": "100"}
	tomorrow := m.calendar.NextSettlementDay(m.day).String()
	for range 6 {
		m.absurd(input.Trades, m.anyTime(), m.terms(m.traded).with(cells{"cusip": "WILD", "buyer": "WA", "seller": "WB", "price": "10"}),
			"source", "trade_date", "settlement_date", "quantity", "price")
	}
	m.absurd(input.Members, m.anyTime(), cells{"member": "WB"}, "name", "family", "email", "excess_net_capital")
	m.absurd(input.Securities, m.anyTime(), cells{"symbol": "WILD"}, "name", "market_cap", "illiquid", "issuer_family", "haircut")
	m.absurd(input.Prices, m.clock(9, 0), cells{"date": m.traded.String(), "cusip": "WFUND", "close": "10"}, "date", "volume")
	if m.traded == m.day {
		m.absurd(input.Prices, m.clock(9, 0), cells{"date": today, "cusip": "WILD", "close": "10"}, "close", "volume")
		m.absurd(input.ETFOrders, m.between(m.clock(0, 30), m.clock(23, 0)), cells{
			"agent": "WA", "order_id": m.id(), "participant": "WB", "etf": "WFUND", "trade_date": today, "side": "create",
			"units": "1", "basket": "cash", "cash": "1000",
		}, "units", "cash", "fee", "transaction_time")
	}
	m.absurd(input.Baskets, m.anyTime(), cells{"date": today, "etf": "WFUND", "component": "WILD", "quantity": "1"}, "date", "quantity", "basket")
	m.absurd(input.ETFDecisions, m.anyTime(), cells{"agent": "WA", "order_id": "NONE", "decision": "confirm"}, "agent", "order_id")
	m.absurd(input.BondTrades, m.between(opening, m.clock(19, 0)), cells{
		"member": "WA", "contra": "WB", "side": "buy", "xref": m.id(), "cusip": "BOND", "quantity": "1000", "amount": "1000", "trade_date": m.traded.String(),
	}, "xref", "quantity", "amount", "trade_date", "settlement_date", "market")
	m.absurd(input.Holdings, m.anyTime(), account, "quantity")
	m.absurd(input.SFT, m.anyTime(), account, "quantity")
	m.absurd(input.Instructions, m.anyTime(), account.with(cells{"instruction": "reorg", "date": tomorrow}), "date", "quantity")
	m.absurd(input.DeliverOrders, m.anyTime(), account.with(cells{"order_id": m.id(), "date": tomorrow, "deliverer": "WB", "receiver": "WA"}), "order_id", "date", "quantity")
	m.absurd(input.Quotes, m.anyTime(), account, "price")
	m.absurd(input.Deposits, m.anyTime(), account, "amount")
	m.absurd(input.Charges, m.anyTime(), account.with(cells{"charge": "special", "amount": "1", "reason": "why not"}), "amount", "reason")
	m.absurd(input.Defaults, m.anyTime(), account, "member").verdicts = []reject.Code{reject.UnknownMember, reject.BadField}
	m.send(input.Settings, m.anyTime(), cells{"rules": m.absurdSetting(pick(m, settingsUnder("margin.", "liquidity.", "off_market.")))}, anyVerdict)
}

// spoil adds to a day's rows copies of them that are absurd in any column, and absurd values of any setting.
func (m *market) spoil(day calendar.Date) []*sent {
	byKind := map[input.Kind][]*sent{}
	for _, s := range slices.Concat(m.listed, m.today) {
		byKind[s.kind] = append(byKind[s.kind], s)
	}
	anyTime := func() calendar.Instant { return m.between(day.Start(), day.End()) }
	for _, kind := range input.Sendable() {
		var every, figures []string
		for _, column := range kind.Schema() {
			if every = append(every, column.Name); column.Type == tabular.Number {
				figures = append(figures, column.Name)
			}
		}
		for i := range min(12, 4*len(byKind[kind])) {
			s, columns := pick(m, byKind[kind]), every
			if i%3 > 0 && len(figures) > 0 {
				columns = figures
			}
			s = m.absurd(kind, pick(m, []calendar.Instant{max(s.at, day.Start()), anyTime()}), s.with(cells{"trade_id": m.id(), "order_id": m.id(), "xref": m.id()}), columns...)
			m.answer(s, day)
		}
	}
	for range 25 {
		m.send(input.Settings, anyTime(), cells{"rules": m.absurdSetting(pick(m, settingsUnder("")))})
	}
	// Limits that refuse everything would leave the later days with nothing to do.
	m.send(input.Settings, day.End(), cells{"rules": "trades.max_value = 1000000000000\ntrades.max_age_days = 0\ntrades.max_settlement_days = 50"})
	slices.SortStableFunc(m.today, func(a, b *sent) int { return cmp.Compare(a.at, b.at) })
	return m.today
}

// answer sends what an absurd row needs in order to become a contract.
func (m *market) answer(s *sent, day calendar.Date) {
	switch c, then := s.cells, m.between(s.at, day.End()); s.kind {
	case input.BondTrades:
		m.send(s.kind, min(then, day.End()), c.with(cells{"member": c["contra"], "contra": c["member"], "side": map[string]string{"buy": "sell", "sell": "buy"}[c["side"]]}))
	case input.ETFOrders:
		m.send(input.ETFDecisions, min(then, day.End()), c.with(cells{"decision": "confirm"}))
	}
}

// TestSimulationOfAbsurdDays goes where the auditor cannot follow. No step may halt, no
// row may get past the limits and have to be sifted out, the money must balance, and an audit must agree.
func TestSimulationOfAbsurdDays(t *testing.T) {
	t.Parallel()
	const perHouse = 8
	for seed, left := *firstSeed, *simulated; left > 0; seed, left = seed+1, left-daysPerHouse {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			t.Parallel()
			clearAbsurdDays(t, seed, min(left, perHouse))
		})
	}
}

func clearAbsurdDays(t *testing.T, seed uint64, days int) {
	market, gremlin := newMarket(seed), &gremlin{seed: seed, done: map[string]map[mischief]int{}}
	house, clearThrough := gremlin.walkedHouse(t, installer(t, market.day, settings.Default()))
	var rows []input.Row
	var dates []calendar.Date
	var longs []string
	var rejected int
	for range days {
		day, _ := market.next(longs)
		for _, s := range market.spoil(day) {
			rows = append(rows, s.row())
		}
		must(t, clearThrough(t.Context(), feedOf(rows), day))
		dates = append(dates, day)

		today, money := storedReports(t, house, day), decimal.Zero
		for _, row := range today.table(t, "settlement") {
			money = money.Add(number(row["amount"]))
		}
		if !money.IsZero() {
			t.Errorf("%s: the money sums to %s", day, money)
		}
		longs, rejected = nil, rejected+len(today.table(t, "rejects"))
		for _, row := range today.table(t, "positions") {
			longs = append(longs, row["member"]+","+row["cusip"])
		}
		alerts, err := store.Get(t.Context(), house, func(tx *store.Tx, ctx context.Context) ([]store.Alert, error) { return tx.Alerts(ctx, day) })
		must(t, err)
		for _, alert := range alerts {
			if strings.Contains(alert.Subject, "could not be booked") {
				t.Errorf("%s: %s", day, alert.Message)
			}
		}
	}
	wantAuditToAgree(t, house, dates)
	t.Logf("%d days: %d rows, of which %d rejected", days, len(rows), rejected)
}
