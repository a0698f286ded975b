package activities

import (
	"context"
	"slices"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/closeout"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/internal/store"
)

// AllocateLoss follows a close-out's timer. If the books are behind, as after
// an outage, the loss waits for their own end of that day.
func (a *Activities) AllocateLoss(ctx context.Context, id member.ID, at calendar.Instant) (closeout.Closeout, error) {
	if err := a.atDeadline(ctx, at, (*desk).allocateLosses); err != nil {
		return closeout.Closeout{}, outlast(err)
	}
	return a.ReviewCloseout(ctx, id)
}

// allocateLosses meets the losses whose day has ended, oldest default first. Each may add to a later one.
func (d *desk) allocateLosses(ctx context.Context) error {
	for {
		all, err := d.tx.Closeouts(ctx)
		i := slices.IndexFunc(all, func(c store.Closeout) bool { return !c.Allocated && c.LossDay <= d.Day })
		if err != nil || i < 0 {
			return err
		}
		if err := d.allocateLoss(ctx, all[i], all); err != nil {
			return err
		}
	}
}

func (d *desk) allocateLoss(ctx context.Context, c store.Closeout, all []store.Closeout) error {
	loss, err := d.closingLoss(ctx, c, store.ForCloseout)
	if err != nil {
		return err
	}
	c.Loss = max(loss.Plus(c.Portions), 0)
	resources, err := d.resources(ctx, c, all)
	if err != nil {
		return err
	}
	portions := closeout.Allocate(c.Member, c.Loss, resources)
	d.notices = append(d.notices, c.Notices(portions)...)
	for _, p := range portions {
		if p.Layer == closeout.OffMarket && !d.check.FirstEdition {
			if err := d.tx.AddToLoss(ctx, p); err != nil {
				return err
			}
		}
	}
	return d.tx.SaveLoss(ctx, d.Day, c.Closeout, portions)
}

// closingLoss returns what some positions that were kept at a default lose at today's closes.
func (d *desk) closingLoss(ctx context.Context, c store.Closeout, purpose store.Purpose) (money.Amount, error) {
	positions, kept, err := d.tx.Portfolio(ctx, store.Snapshot{Member: c.Member, At: c.CeasedAt, Purpose: purpose})
	if err != nil {
		return 0, err
	}
	// Tomorrow's market prices are today's closes.
	closes, err := d.tx.MarketPrices(ctx, d.Day+1, d.check.Now)
	return d.atCloses(kept, closes).Loss(positions), err
}

func (d *desk) resources(ctx context.Context, c store.Closeout, all []store.Closeout) (r closeout.Resources, err error) {
	account, err := d.tx.Account(ctx, c.Member)
	if err != nil {
		return r, err
	}
	r = closeout.Resources{Deposit: account.Deposit, Corporate: d.rules.Closeout.CorporateContribution}
	if r.Gains, err = d.tx.Gains(ctx, c.Member); err != nil {
		return r, err
	}
	// The first edition did not keep a defaulter's off-the-market contracts.
	if !d.installation.FirstEdition(c.CeasedAt.Date()) {
		loss, err := d.closingLoss(ctx, c, store.ForOffMarket)
		if r.OffMarketLoss = &loss; err != nil {
			return r, err
		}
	}
	if !d.check.FirstEdition {
		r.Gone = map[member.ID]bool{member.Closeout: true}
		for _, other := range all {
			r.Gone[other.Member] = other.Allocated
		}
	}
	r.Requirements, err = d.tx.RequiredSince(ctx, d.calendar.AddBusinessDays(d.Day, 1-d.rules.Closeout.LookbackDays))
	return r, err
}
