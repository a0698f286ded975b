package activities

import (
	"context"
	"maps"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/novate-clearing/novate/domain/balance"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/comparison"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/netting"
	"github.com/novate-clearing/novate/domain/notice"
	"github.com/novate-clearing/novate/domain/offmarket"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settlement"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

// desk is one transaction's work on the books. What a batch of inputs changes
// piles up here and is saved together, so that the database is not asked once per row.
type desk struct {
	tx    *store.Tx
	began time.Time
	store.Books
	*reference
	check contract.Checker

	// rows are the inputs in hand, for a subject to load what they need at one go.
	rows     []input.Row
	scripted bool
	// closed says that the latest day has ended, so that its reports must stay as they are.
	closed bool
	quotes quoteDesk
	// traded has the prices of the latest contracts, and openQuantities the saved bounds. Each is nil until it is needed.
	traded         map[security.ID]money.Price
	openQuantities map[security.ID]money.Quantity
	trades         tradeDesk
	bonds          *comparison.Book
	// deliverOrders has those, earlier or new, whose keys the rows use. It is nil until they are looked up.
	deliverOrders map[cns.DeliverOrderKey]*cns.DeliverOrder
	books         map[security.ID]*cns.Book
	unsaved
}

// unsaved is what the next flush writes.
type unsaved struct {
	contracts      []*contract.Contract
	contractPrices map[security.ID]money.Price
	admitted       map[security.ID]money.Quantity
	quoted         map[security.ID]security.Quote
	outliers       []offmarket.Outlier
	// undone has the numbers of compared reversals, under those of their originals.
	undone   map[int64]int64
	unposted []*contract.Contract
	posted   netting.Sheet
	changed  map[security.ID]*cns.Book
	passes   []store.Passed
	orders   []balance.Order
	parked   []store.Parked
	items    []settlement.Item
	rejects  []store.Reject
	notices  []notice.Notice
	// ordered has new deliver orders, and delivered those that completed, new or not.
	ordered, delivered []*cns.DeliverOrder
}

func newUnsaved() unsaved {
	return unsaved{
		contractPrices: map[security.ID]money.Price{}, quoted: map[security.ID]security.Quote{},
		admitted: map[security.ID]money.Quantity{}, undone: map[int64]int64{}, changed: map[security.ID]*cns.Book{},
	}
}

func newDesk(tx *store.Tx, books store.Books, ref *reference) *desk {
	d := &desk{tx: tx, began: time.Now(), Books: books, books: map[security.ID]*cns.Book{}, unsaved: newUnsaved()}
	d.quotes.known = map[security.ID]security.Quote{}
	d.use(ref)
	return d
}

// use puts reference data in force.
func (d *desk) use(ref *reference) {
	d.reference = ref
	was := d.check
	d.check = contract.NewChecker(d.Day, ref.rules, ref.calendar, ref.members, ref.securities)
	d.check.Now, d.check.Admit, d.check.FirstEdition = was.Now, was.Admit, ref.installation.FirstEdition(d.Day)
}

// book enters a contract in the books. From here on the house guarantees it, if its route is so.
func (d *desk) book(ctx context.Context, c *contract.Contract) error {
	d.contracts = append(d.contracts, c)
	if !d.hasMarketPrice(c.Security) {
		if err := d.takeContractPrice(ctx, c); err != nil {
			return err
		}
	}
	order, single := balance.Order{}, false
	if c.Route != contract.CNS {
		order, single = balance.Single(c, d.securities.Get(c.Security), max(d.Day, d.NettedThrough))
	}
	switch {
	case single:
		if d.orders = append(d.orders, order); c.Route.Guaranteed() {
			d.posted.Add(c)
		}
	case c.Route == contract.CNS && c.SettlementDate == d.Day && d.DayCycleOpen:
		book, err := d.touch(ctx, c.Security)
		if err != nil {
			return err
		}
		book.Post(netting.LineOf(c))
		d.posted.Add(c)
	case c.Route.Guaranteed():
		d.unposted = append(d.unposted, c)
	}
	return nil
}

// announce sends a notice to the operators and to every member.
func (d *desk) announce(subject, body string) {
	d.notices = append(d.notices, notice.Notice{Subject: subject, Body: body})
	for _, m := range d.members.Sorted() {
		if m.ID != member.Closeout {
			d.notices = append(d.notices, notice.Notice{To: m.ID, Subject: subject, Body: body})
		}
	}
}

// queueNotices stamps the notices so far with this instant, which may have passed by the next flush.
func (d *desk) queueNotices(ctx context.Context) error {
	if len(d.notices) == 0 {
		return nil
	}
	notices := d.notices
	d.notices = nil
	return d.tx.Queue(ctx, d.check.Now.Date(), d.check.Now, notices)
}

// reportDay returns the business day whose reports show the rows in hand.
func (d *desk) reportDay() calendar.Date {
	if d.closed {
		return d.dayAfter(d.Day)
	}
	return d.Day
}

// flush saves the work so far. A query of the books sees only what has been flushed.
func (d *desk) flush(ctx context.Context) error {
	work, first := d.unsaved, d.LastContract+1
	d.unsaved = newUnsaved()
	d.LastContract += int64(len(work.contracts))
	changed := slices.Collect(maps.Values(work.changed))

	// One core nets the contracts while PostgreSQL stores them on another.
	var netter errgroup.Group
	var nets store.NetChanges
	netter.Go(func() (err error) {
		nets, err = net(work.unposted)
		return err
	})

	for _, save := range []func() error{
		func() error { return d.tx.SaveContracts(ctx, d.Day, first, work.contracts) },
		func() error { return d.tx.SaveContractPrices(ctx, work.contractPrices) },
		func() error { return d.saveOpenQuantities(ctx, work.admitted) },
		func() error { return d.flagOutliers(ctx, work, first) },
		func() error { return d.tx.SaveQuotes(ctx, work.quoted) },
		netter.Wait,
		func() error { return d.tx.SaveNetChanges(ctx, nets) },
		func() error { return d.tx.SavePosted(ctx, work.posted.Take()) },
		func() error { return d.tx.SaveCNSBooks(ctx, changed) },
		func() error { return d.tx.SaveBuyIns(ctx, d.Day, changed) },
		func() error { return d.tx.SaveDeliverOrders(ctx, work.ordered) },
		func() error { return d.tx.SaveDeliverOrders(ctx, work.delivered) },
		func() error { return d.tx.SaveMovements(ctx, work.passes) },
		func() error { return d.tx.SaveRejects(ctx, d.reportDay(), work.rejects) },
		func() error { return d.tx.SaveMiscellaneous(ctx, work.items) },
		func() error { return d.tx.SaveBalanceOrders(ctx, work.orders) },
		func() error { return d.saveBonds(ctx) },
		func() error { return d.tx.Park(ctx, work.parked) },
		func() error { return d.tx.Queue(ctx, d.check.Now.Date(), d.check.Now, work.notices) },
	} {
		if err := save(); err != nil {
			return err
		}
	}
	return nil
}

func net(contracts []*contract.Contract) (_ store.NetChanges, err error) {
	defer money.Catch(&err)
	var sheet netting.Sheet
	for _, c := range contracts {
		sheet.Add(c)
	}
	return store.PackNets(sheet.Take())
}
