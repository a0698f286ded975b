package activities

import (
	"context"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/offmarket"
)

// bookTrade books a trade that two parties priced themselves, and so may have priced off the market.
func (d *desk) bookTrade(ctx context.Context, c *contract.Contract, reversal bool) error {
	if err := d.book(ctx, c); err != nil || reversal || !c.Route.Guaranteed() {
		return err
	}
	latest, err := d.latestPrice(ctx, c.Security, d.check.Now)
	if err != nil || latest == 0 || !d.screen.Far(c.Price, latest) {
		return err
	}
	number := d.LastContract + int64(len(d.contracts))
	d.outliers = append(d.outliers, offmarket.NewOutlier(number, c, d.securities.Get(c.Security), latest))
	return nil
}

// flagOutliers follows the saving of contracts, which are numbered from first.
func (d *desk) flagOutliers(ctx context.Context, work unsaved, first int64) error {
	if err := d.tx.SaveOutliers(ctx, work.outliers); err != nil {
		return err
	}
	if err := d.tx.UndoOutliers(ctx, work.undone); err != nil {
		return err
	}
	reversed := map[calendar.Date]bool{}
	for _, c := range work.contracts {
		if c.Reverses == "" || c.Origin != contract.LockedIn || reversed[c.TradeDate] {
			continue
		}
		reversed[c.TradeDate] = true
		if err := d.tx.ReverseOutliers(ctx, c.TradeDate, first); err != nil {
			return err
		}
	}
	if len(work.outliers) == 0 {
		return nil
	}
	series, err := d.tx.SeriesSince(ctx, first)
	if err != nil {
		return err
	}
	return d.tx.FlagOutliers(ctx, d.Day, offmarket.Flag(d.rules.OffMarket, series))
}

// settleDemands ends the flags of contracts whose margin has been paid.
func (d *desk) settleDemands(ctx context.Context) error {
	// One that was due on a day since made a holiday is still open.
	dueFrom := min(d.Day, d.LastSettlement+1)
	if d.check.FirstEdition {
		dueFrom = d.Day
	}
	return d.tx.SettleDemands(ctx, d.Day, dueFrom)
}
