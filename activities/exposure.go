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
		if !m.ComparisonOnly && m.CeasedAt == 0 && m.ID != member.Closeout {
			members = append(members, m)
		}
	}
	return members
}

// guaranteed passes on the positions of the last money settlement, and the
// contracts that have not settled. It returns the mark of the last of those.
func (d *desk) guaranteed(ctx context.Context, carry func(settlement.Marked), add func(netting.Line)) (mark int64, err error) {
	if err := d.tx.EachCarried(ctx, d.LastSettlement, carry); err != nil {
		return 0, err
	}
	return d.tx.EachUnsettled(ctx, 0, add)
}

func (d *desk) addFinancing(ctx context.Context, p *exposure.Portfolios, prices exposure.Prices) error {
	positions, err := d.tx.Financing(ctx, d.Day)
	for _, f := range positions {
		p.AddFinancing(f.Member, f.Security, f.Quantity, prices.Value(f.Security, f.Quantity))
	}
	return err
}

// intradayPortfolios returns all that the house guarantees now.
func (d *desk) intradayPortfolios(ctx context.Context, prices exposure.Prices) (p *exposure.Portfolios, mark int64, err error) {
	p = &exposure.Portfolios{}
	if mark, err = d.guaranteed(ctx, p.Carry, p.AddContracts); err != nil {
		return nil, 0, err
	}
	return p, mark, d.addFinancing(ctx, p, prices)
}

// watch keeps the intraday portfolios from one check to the next, so that each
// reads only the contracts since the last. Between a day's first check and its
// last, nets are only appended, unless a default changes the reference version.
type watch struct {
	sync.Mutex
	day        calendar.Date
	version    int64
	mark       int64
	portfolios *exposure.Portfolios
}

// watching calls use with the intraday portfolios.
func (a *Activities) watching(ctx context.Context, d *desk, use func(*exposure.Portfolios) error) (err error) {
	w := &a.watch
	w.Lock()
	defer w.Unlock()
	// A failure halfway leaves nothing to build on.
	p := w.portfolios
	w.portfolios = nil
	if p != nil && w.day == d.Day && w.version == d.ReferenceVersion {
		w.mark, err = d.tx.EachUnsettled(ctx, w.mark, p.AddContracts)
	} else {
		var prices exposure.Prices
		if prices, err = d.marketPrices(ctx); err == nil {
			p, w.mark, err = d.intradayPortfolios(ctx, prices)
		}
	}
	if err != nil {
		return err
	}
	w.day, w.version, w.portfolios = d.Day, d.ReferenceVersion, p
	return use(p)
}
