package tests

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/internal/input"
)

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
			"agent": "AGNT", "order_id": m.id(), "participant": m.besides("AGNT"), "etf": "FUND", "trade_date": m.day.String(),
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
	account := func() cells { return cells{"member": m.firm(), "cusip": pick(m, shares[1:])} }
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
		m.send(input.Deposits, m.anyTime(), cells{"member": m.firm(), "amount": m.number(1, 200_000)})
	}
	m.send(input.Deposits, m.anyTime(), cells{"member": m.firm(), "amount": m.number(-90_000, -1)}, "", reject.InsufficientDeposit)
	m.send(input.SFT, m.anyTime(), cells{"member": m.firm(), "cusip": pick(m, stocks), "quantity": m.number(-500, 500)})
	if m.days == 2 || m.odds(20) {
		m.send(input.Charges, m.anyTime(), cells{"member": m.firm(), "charge": "special", "amount": m.number(0, 9000), "reason": "a thin book"})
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
