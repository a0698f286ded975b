package generate

import (
	"strconv"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/input"
)

const (
	resendOdds   = 50 * basisPoint
	reversalOdds = 30 * basisPoint
	specialOdds  = 50 * basisPoint
	oddLotOdds   = 20 * percent

	roundLot = 100
	// recall is how many trades back a resend or a reversal may reach.
	recall = 256
)

var (
	sources      = []string{"EXCH1", "EXCH2", "EXCH3", "ATS1", "ATS2"}
	sourceShares = weigh(36, 27, 17, 12, 8)

	lots      = []int64{1, 2, 3, 4, 5, 10, 20, 50, 100}
	lotShares = weigh(500, 170, 90, 50, 90, 65, 22, 10, 3)
)

// deal is one locked-in trade.
type deal struct {
	source, id           string
	issue, buyer, seller int
	quantity             money.Quantity
	price                money.Price
	special, reversed    bool
}

// floor makes the trades.
type floor struct {
	*market
	dice                    dice
	table                   *table
	firmShares, issueShares weights
	resends, reversals      int64

	// bought is the day's net purchases in CNS.
	bought positions
	// recent is a ring of the last of the day's deals.
	recent [recall]deal
	deals  int64

	// second counts from the opening bell, and now is its time of receipt.
	second     int64
	today, now string
}

func newFloor(out *folder, m *market) *floor {
	return &floor{
		market: m,
		dice:   m.dice("trades"),
		table: out.create(input.Trades, "received_at", "source", "trade_id", "trade_date",
			"cusip", "buyer", "seller", "quantity", "price", "special", "reverses"),
		firmShares:  zipf(len(m.firms)),
		issueShares: zipf(m.stocks),
		bought:      m.newPositions(),
	}
}

// trade writes a day's rows, and returns the net purchases in CNS, which are good until the next call.
func (f *floor) trade(day calendar.Date, rows int64) positions {
	clear(f.bought.quantities)
	f.today, f.second, f.deals = day.String(), -1, 0
	for i := int64(0); i < rows && f.table.folder.err == nil; i++ {
		if second := secondOf(f.dice, i, rows); second != f.second {
			f.second, f.now = second, stamp(day, openingBell+calendar.TimeOfDay(second))
		}
		switch roll := f.dice.below(million); {
		case f.deals == 0 || roll >= resendOdds+reversalOdds:
			f.strike()
		case roll < resendOdds:
			f.resends++
			f.send(f.anyRecent())
		default:
			f.reverse(f.anyRecent())
		}
	}
	return f.bought
}

func (f *floor) strike() {
	d := &f.recent[f.deals%recall]
	f.deals++
	*d = deal{
		source:   sources[f.dice.choose(sourceShares)],
		id:       f.nextID(),
		issue:    f.dice.choose(f.issueShares),
		quantity: f.size(),
		special:  f.dice.chance(specialOdds),
	}
	d.buyer, d.seller = f.dice.pair(f.firmShares)
	d.price = f.quote(&f.issues[d.issue])
	f.send(d)
	f.book(d, d.quantity)
}

func (f *floor) reverse(d *deal) {
	if d.reversed {
		f.strike()
		return
	}
	d.reversed = true
	f.reversals++
	f.table.write(f.now, d.source, f.nextID(), f.today, "", "", "", "", "", "", d.id)
	f.book(d, -d.quantity)
}

func (f *floor) send(d *deal) {
	f.table.write(f.now, d.source, d.id, f.today, f.issues[d.issue].cusip, f.firms[d.buyer].id, f.firms[d.seller].id,
		d.quantity.String(), d.price.String(), mark(d.special), "")
}

func (f *floor) book(d *deal, quantity money.Quantity) {
	if f.issues[d.issue].eligibility == security.CNS && !d.special {
		f.bought.transfer(d.issue, d.seller, d.buyer, quantity)
	}
}

func (f *floor) anyRecent() *deal { return &f.recent[f.dice.below(min(f.deals, recall))] }

func (f *floor) nextID() string { return "T" + strconv.FormatInt(f.table.rows+1, 10) }

func (f *floor) size() money.Quantity {
	if f.dice.chance(oddLotOdds) {
		return money.Quantity(f.dice.between(1, roundLot-1))
	}
	return money.Quantity(roundLot * lots[f.dice.choose(lotShares)])
}

// quote scatters prices along the line from yesterday's close to today's.
func (f *floor) quote(s *issue) money.Price {
	along := s.previous + (s.last-s.previous)*money.Price(f.second)/sessionLength
	return shift(along, f.dice.bell(s.volatility/10))
}
