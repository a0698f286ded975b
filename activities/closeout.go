package activities

import (
	"context"
	"fmt"
	"slices"

	"github.com/novate-clearing/novate/domain/closeout"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/exposure"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

// takeDefault ceases to act for a member.
func (d *desk) takeDefault(ctx context.Context, row input.Row) error {
	id, err := input.Default(row)
	if err != nil {
		return err
	}
	if _, err := d.members.Active("member", id); err != nil {
		return err
	}
	// What follows works on the stored books.
	if err := d.flush(ctx); err != nil {
		return err
	}
	d.bonds = nil
	clear(d.books)
	if err := d.tx.DropDeliverOrdersOf(ctx, id); err != nil {
		return err
	}
	c := closeout.New(id, d.check.Now, d.calendar, d.rules)
	if c.Positions, err = d.takeOver(ctx, id); err != nil {
		return err
	}
	if err := d.rejectPendedOrders(ctx, id); err != nil {
		return err
	}
	if err := d.tx.SaveMembers(ctx, []member.Member{{ID: member.Closeout, Name: "Defaulters' positions"}}); err != nil {
		return err
	}
	if err := d.tx.Cease(ctx, c, d.LastSettlement); err != nil {
		return err
	}
	d.announce(c.Announcement())
	if err := d.reissueBalanceOrders(ctx, id); err != nil {
		return err
	}
	return d.reloadReference(ctx)
}

// takeOver passes a defaulter's CNS positions to CLOSEOUT, keeps its portfolio as it stood, and counts the positions.
func (d *desk) takeOver(ctx context.Context, id member.ID) (int, error) {
	prices, err := d.marketPrices(ctx)
	if err != nil {
		return 0, err
	}
	portfolios, err := d.intraday(ctx, prices)
	if err != nil {
		return 0, err
	}
	provisional, err := d.tx.Provisional(ctx, id, d.LastSettlement)
	if err != nil {
		return 0, err
	}
	involved, err := d.tx.SecuritiesOf(ctx, id)
	if err != nil {
		return 0, err
	}
	// The house keeps what it owes for delivered shares, so they leave at no price.
	positions := portfolios.LessDelivered(exposure.Prices{Securities: d.securities}).ByMember()[id]
	count := len(positions)
	for _, sec := range involved {
		book, err := d.touch(ctx, sec)
		if err != nil {
			return 0, err
		}
		returned := book.Transfer(id, member.Closeout, provisional[sec])
		// Shares that are gone must be bought in, which is a short that nobody paid for.
		if gone := provisional[sec] - returned; gone > 0 && !d.rules.CNS.AssumeDelivery {
			positions = append(positions, margin.Position{Security: sec, Book: goneShares, Quantity: -gone})
		}
	}
	offMarket, err := d.tx.OffMarketPositions(ctx, id, d.LastSettlement)
	if err != nil {
		return 0, err
	}
	if err := d.tx.SavePortfolio(ctx, store.Snapshot{Member: id, At: d.check.Now, Purpose: store.ForOffMarket}, offMarket, prices.Of); err != nil {
		return 0, err
	}
	return count, d.tx.SavePortfolio(ctx, store.Snapshot{Member: id, At: d.check.Now, Purpose: store.ForCloseout}, positions, prices.Of)
}

// goneShares is the book in which a defaulter's kept portfolio has the provisional shares that it no longer held.
const goneShares margin.Book = "gone"

// rejectPendedOrders leaves held orders alone: they are checked, and so rejected, in their turn.
func (d *desk) rejectPendedOrders(ctx context.Context, id member.ID) error {
	pended, err := d.ordersToday(ctx, etf.Pended)
	if err != nil {
		return err
	}
	for i := range pended {
		o := &pended[i]
		original, err := d.original(ctx, o)
		if err != nil {
			return err
		}
		if o.Agent != id && o.Participant != id && (!o.Reverses || original.Participant != id) {
			continue
		}
		o.Reject(reject.MemberCeased)
		if err := d.tx.SaveOrder(ctx, o, 0); err != nil {
			return err
		}
	}
	return nil
}

// ReviewCloseout returns where a default stands.
func (a *Activities) ReviewCloseout(ctx context.Context, id member.ID) (c closeout.Closeout, err error) {
	err = a.store.Update(ctx, func(tx *store.Tx) error {
		all, err := tx.Closeouts(ctx)
		if err != nil {
			return err
		}
		i := slices.IndexFunc(all, func(c store.Closeout) bool { return c.Member == id })
		if i < 0 {
			return fmt.Errorf("the books have no default of %s", id)
		}
		c = all[i].Closeout
		return tx.CloseoutWoken(ctx, id, c.Allocated)
	})
	return c, err
}
