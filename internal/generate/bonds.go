package generate

import (
	"strconv"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/comparison"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/input"
)

const (
	tradesPerBondTrade = 50
	// mostBondTrades is a day's average in SR-NSCC-2015-005.
	mostBondTrades = 45_000

	bondLot = 1000
)

var (
	bondLots      = []int64{5, 10, 25, 50, 100, 250, 1000}
	bondLotShares = weigh(22, 28, 22, 13, 9, 4, 2)
)

// fate is what becomes of the first side of a bond trade.
type fate int

const (
	agreed fate = iota
	centsApart
	dollarsApart // compares in the end-of-day run
	mended       // a near miss, and then a modification
	missed       // a near miss that stays
	accepted
	denied
	withdrawn
)

// fateShares is in the order of the fates.
var fateShares = weigh(72, 10, 5, 3, 4, 3, 2, 1)

// bargain is what two submissions must share to compare, within one settlement date.
type bargain struct {
	buyer, seller, issue int
	par                  money.Quantity
}

// bondSide is one firm's account of a bargain.
type bondSide struct {
	bargain
	sells   bool
	amount  money.Amount
	special bool
}

// dealers submit their sides of bond trades.
type dealers struct {
	*market
	dice                   dice
	agenda                 agenda
	firmShares, bondShares weights
	trades                 int64

	day, due calendar.Date
	// taken keeps the trades of a settlement date apart. Otherwise a side could
	// compare with another trade's, and a later action on it would be rejected.
	taken map[bargain]bool
}

func newDealers(out *folder, m *market) *dealers {
	table := out.create(input.BondTrades, "received_at", "member", "xref", "action", "contra",
		"side", "cusip", "quantity", "amount", "trade_date", "special", "reason")
	return &dealers{market: m, dice: m.dice("bonds"), agenda: agenda{table: table}, firmShares: zipf(len(m.firms)), bondShares: zipf(len(m.bonds))}
}

// deal writes a day's trades, and adds those that compare to the net purchases in CNS.
func (d *dealers) deal(day calendar.Date, trades int64, bought positions) {
	if due := d.calendar.RegularWay(day); due != d.due {
		d.due, d.taken = due, map[bargain]bool{}
	}
	d.day = day
	for i := range trades {
		first := d.strike()
		if d.play(first, openingBell+calendar.TimeOfDay(secondOf(d.dice, i, trades))) && d.issues[first.issue].eligibility == security.CNS {
			bought.transfer(first.issue, first.seller, first.buyer, first.par)
		}
	}
	d.agenda.write(day)
}

func (d *dealers) strike() bondSide {
	d.trades++
	b := bargain{issue: d.bonds[d.dice.choose(d.bondShares)], par: money.Quantity(bondLot * bondLots[d.dice.choose(bondLotShares)])}
	b.buyer, b.seller = d.dice.pair(d.firmShares)
	b = d.reserve(b)
	price := shift(d.issues[b.issue].last, d.dice.bell(10*basisPoint))
	return bondSide{bargain: b, sells: d.dice.chance(50 * percent), amount: price.Value(b.par, money.PerHundred)}
}

// reserve raises a bargain's par until no other is like it.
func (d *dealers) reserve(b bargain) bargain {
	for d.taken[b] {
		b.par += bondLot
	}
	d.taken[b] = true
	return b
}

// play submits the first side and whatever follows it, and reports whether the trade compares.
func (d *dealers) play(first bondSide, at calendar.TimeOfDay) bool {
	d.submit(at, comparison.New, first)
	second, reply := first, at+calendar.TimeOfDay(d.dice.between(1, halfHour))
	second.sells = !first.sells
	firm, contra := d.parties(first)

	switch fate(d.dice.choose(fateShares)) {
	case agreed:
		d.submit(reply, comparison.New, second)
	case centsApart:
		second.amount += money.Amount(d.dice.between(-99, 99))
		d.submit(reply, comparison.New, second)
	case dollarsApart:
		second.amount += money.Amount(d.dice.between(3, 9)) * money.Dollar
		d.submit(reply, comparison.New, second)
	case mended:
		d.submit(reply, comparison.New, d.slip(second))
		d.submit(reply+halfHour, comparison.Modify, second)
	case missed:
		d.submit(reply, comparison.New, d.slip(second))
		return false
	case accepted:
		d.act(reply, contra, comparison.Accept, firm, "")
	case denied:
		d.act(reply, contra, comparison.DK, firm, "no such trade on our books")
		return false
	case withdrawn:
		d.act(reply, firm, comparison.Cancel, "", "")
		return false
	}
	return true
}

// slip gets one field wrong, by more than any tolerance.
func (d *dealers) slip(s bondSide) bondSide {
	switch d.dice.index(3) {
	case 0:
		s.amount += s.amount/100 + 25*money.Dollar
	case 1:
		s.bargain = d.reserve(s.bargain)
	default:
		s.special = true
	}
	return s
}

func (d *dealers) parties(s bondSide) (firm, contra string) {
	if s.sells {
		return d.firms[s.seller].id, d.firms[s.buyer].id
	}
	return d.firms[s.buyer].id, d.firms[s.seller].id
}

func (d *dealers) submit(at calendar.TimeOfDay, action comparison.Action, s bondSide) {
	firm, contra := d.parties(s)
	side := comparison.Buy
	if s.sells {
		side = comparison.Sell
	}
	d.agenda.add(at, firm, d.xref(), string(action), contra,
		string(side), d.issues[s.issue].cusip, s.par.String(), s.amount.String(), d.day.String(), mark(s.special), "")
}

func (d *dealers) act(at calendar.TimeOfDay, firm string, action comparison.Action, contra, reason string) {
	d.agenda.add(at, firm, d.xref(), string(action), contra, "", "", "", "", "", "", reason)
}

// xref is the same for both sides of the trade in hand, so that a reader can pair them.
func (d *dealers) xref() string { return "B" + strconv.FormatInt(d.trades, 10) }
