package activities

import (
	"context"

	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/security"
)

func (d *desk) fileBuyIn(ctx context.Context, i cns.Instruction, sec *security.Security) error {
	settled, err := d.tx.SettledPosition(ctx, d.LastSettlement, i.Member, sec.ID)
	if err != nil {
		return err
	}
	book, err := d.touch(ctx, sec.ID)
	if err != nil {
		return err
	}
	return book.FileBuyIn(i, settled, &d.check)
}

func (d *desk) executeBuyIn(ctx context.Context, i cns.Instruction, sec *security.Security) error {
	book, err := d.touch(ctx, sec.ID)
	if err != nil {
		return err
	}
	band, err := d.buyInBand(ctx, sec.ID)
	if err != nil {
		return err
	}
	contracts, err := book.ExecuteBuyInWithin(band, i, sec, &d.check)
	if err != nil {
		return err
	}
	for _, c := range contracts {
		if err := d.book(ctx, c); err != nil {
			return err
		}
	}
	return nil
}

func (d *desk) buyInBand(ctx context.Context, id security.ID) (band cns.Band, err error) {
	if d.check.FirstEdition {
		return band, nil
	}
	band.Width = d.rules.CNS.BuyInPriceBand
	if band.Latest, err = d.latestPrice(ctx, id, d.check.Now); err == nil && band.Latest == 0 {
		band.Latest, err = d.contractPrice(ctx, id)
	}
	return band, err
}

// notifyShorts passes on the new buy-ins in some loaded securities.
func (d *desk) notifyShorts(ids []security.ID) {
	notify := (*cns.Book).NotifyShorts
	if d.check.FirstEdition {
		notify = (*cns.Book).NotifyShortsFirstEdition
	}
	for _, id := range ids {
		if len(d.books[id].BuyIns) > 0 {
			d.notices = append(d.notices, notify(d.change(id), d.Day, d.rules.Times.DayCycleClose)...)
		}
	}
}

func (d *desk) expireBuyIns(ctx context.Context) error {
	ids, err := d.tx.SecuritiesWithBuyIns(ctx, d.Day)
	if err != nil {
		return err
	}
	for _, id := range ids {
		if err := d.load(ctx, id); err != nil {
			return err
		}
		d.change(id).ExpireBuyIns(d.Day)
	}
	return nil
}
