package activities

import (
	"context"
	"sync"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/exposure"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/netting"
	"github.com/novate-clearing/novate/domain/settlement"
)

// margined returns the members that have a requirement, in order.
func (d *desk) margined() (members []*member.Member) {
	for _, m := range d.members.Sorted() {
		if hasRequirement(m) {
			members = append(members, m)
		}
	}
	return members
}

func hasRequirement(m *member.Member) bool {
	return !m.ComparisonOnly && m.CeasedAt == 0 && m.ID != member.Closeout
}

// guaranteed passes on the positions of the last money settlement, and the
// contracts that have not settled.
func (d *desk) guaranteed(ctx context.Context, carry func(settlement.Marked), add func(netting.Line)) error {
	if err := d.tx.EachCarried(ctx, d.LastSettlement, carry); err != nil {
		return err
	}
	_, err := d.tx.EachUnsettled(ctx, 0, add)
	return err
}

func (d *desk) addFinancing(ctx context.Context, p *exposure.Portfolios, prices exposure.Prices, day calendar.Date) error {
	positions, err := d.tx.Financing(ctx, day)
	for _, f := range positions {
		p.AddFinancing(f.Member, f.Security, f.Quantity, prices.Value(f.Security, f.Quantity))
	}
	return err
}

// intraday is all that the house guarantees, as far as the books have been read.
type intraday struct {
	exposure.Portfolios
	// contracts and movements mark the last of each to have been read.
	contracts, movements int64
}

// intraday returns all that the house guarantees now.
func (d *desk) intraday(ctx context.Context, prices exposure.Prices) (*intraday, error) {
	p := &intraday{}
	if err := d.tx.EachCarried(ctx, d.LastSettlement, p.Carry); err != nil {
		return nil, err
	}
	if err := d.addFinancing(ctx, &p.Portfolios, prices, d.Day); err != nil {
		return nil, err
	}
	return p, d.catchUp(ctx, p)
}

// catchUp reads the contracts and the movements that have come since.
func (d *desk) catchUp(ctx context.Context, p *intraday) (err error) {
	if p.contracts, err = d.tx.EachUnsettled(ctx, p.contracts, p.AddContracts); err != nil || d.check.FirstEdition {
		return err
	}
	p.movements, err = d.tx.EachMovement(ctx, d.LastSettlement, p.movements, p.Move)
	return err
}

// watch keeps the intraday portfolios from one check to the next, so that each
// reads only what is new. Between a day's first check and its last, nets
// are only appended, unless a default changes the reference version.
type watch struct {
	sync.Mutex
	day        calendar.Date
	version    int64
	portfolios *intraday
}

// watching calls use with the intraday portfolios, and the market prices at which delivered shares have left them.
func (a *Activities) watching(ctx context.Context, d *desk, use func(*exposure.Portfolios, exposure.Prices) error) error {
	prices, err := d.marketPrices(ctx)
	if err != nil {
		return err
	}
	w := &a.watch
	w.Lock()
	defer w.Unlock()
	// A failure halfway leaves nothing to build on.
	p := w.portfolios
	w.portfolios = nil
	if p != nil && w.day == d.Day && w.version == d.ReferenceVersion {
		err = d.catchUp(ctx, p)
	} else {
		p, err = d.intraday(ctx, prices)
	}
	if err != nil {
		return err
	}
	w.day, w.version, w.portfolios = d.Day, d.ReferenceVersion, p
	return use(p.LessDelivered(prices), prices)
}

// nextMorning returns the start-of-day portfolios of the next business day, if nothing more were traded or delivered.
func (d *desk) nextMorning(ctx context.Context, latest exposure.Prices) (*exposure.Portfolios, error) {
	settles := d.calendar.IsSettlementDay(d.Day) && d.LastSettlement < d.Day
	var p exposure.Portfolios
	var later netting.Sheet
	err := d.guaranteed(ctx, p.Carry, func(line netting.Line) {
		if settles && line.SettlementDate > d.Day {
			later.Merge(line)
		} else {
			p.AddContracts(line)
		}
	})
	if err != nil {
		return nil, err
	}
	if settles {
		market, err := d.marketPrices(ctx)
		if err != nil {
			return nil, err
		}
		if _, err := d.tx.EachMovement(ctx, d.LastSettlement, 0, p.Move); err != nil {
			return nil, err
		}
		p.Settle(market)
	}
	for _, line := range later.Take() {
		p.AddContracts(line)
	}
	return &p, d.addFinancing(ctx, &p, latest, d.calendar.NextBusinessDay(d.Day))
}
