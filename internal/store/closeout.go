package store

import (
	"context"

	"github.com/jackc/pgx/v5"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/closeout"
	"github.com/novate-clearing/novate/domain/comparison"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

// Cease records a default. The member's uncompared submissions are deleted, its
// unsettled contracts and miscellaneous items pass to CLOSEOUT, and the gains made
// on it off the market are noted. settled is the day of the last money settlement.
func (t *Tx) Cease(ctx context.Context, c closeout.Closeout, settled calendar.Date) error {
	if err := t.FoldNets(ctx, 0); err != nil {
		return err
	}
	var batch pgx.Batch
	batch.Queue(`update members set ceased_at = $2 where member = $1`, c.Member, c.CeasedAt)
	batch.Queue(`insert into closeouts (member, ceased_at, loss_day, positions) values ($1, $2, $3, $4)`, c.Member, c.CeasedAt, c.LossDay, c.Positions)
	batch.Queue(`update bond_submissions set status = $2, closed_on = $3 where member = $1 and closed_on is null`,
		c.Member, comparison.Deleted, c.CeasedAt.Date())
	batch.Queue(`update nets set members = array_replace(members, $1, $2) where $1 = any(members)`, c.Member, member.Closeout)
	batch.Queue(`update miscellaneous set member = $2 where member = $1 and not settled`, c.Member, member.Closeout)
	batch.Queue(`insert into closeout_gains select $1, gainer, sum(gain_cents) `+openOutliers+` group by gainer`, c.Member, settled)
	return t.tx.SendBatch(ctx, &batch).Close()
}

// Provisional returns the shares that a member has been allocated, less those
// that it has delivered, since the money settlement of a day.
func (t *Tx) Provisional(ctx context.Context, id member.ID, settled calendar.Date) (map[security.ID]money.Quantity, error) {
	return byKey[security.ID, money.Quantity](ctx, t, `
		select cusip, sum(m.quantity)::bigint from movements, unnest(members, quantities) m (member, quantity)
		where settlement_date > coalesce($2::date, '-infinity') and m.member = $1
		group by cusip having sum(m.quantity) > 0`, id, settled)
}

// SecuritiesOf returns the securities in which a member has an account, or has moved shares that are not yet paid for.
func (t *Tx) SecuritiesOf(ctx context.Context, id member.ID) ([]security.ID, error) {
	return list(ctx, t, itself[security.ID], `
		select cusip from cns_books where $1 = any(members)
		union
		select cusip from movements, books where $1 = any(members) and settlement_date > coalesce(last_settlement, '-infinity')
		order by cusip`, id)
}

// Closeout is a default, and whether its workflow has been started.
type Closeout struct {
	closeout.Closeout
	Started bool
	// Portions is what has fallen on the member, since it ceased, of other defaults' losses.
	Portions money.Amount
}

// Closeouts returns every default, oldest first.
func (t *Tx) Closeouts(ctx context.Context) ([]Closeout, error) { return t.closeouts(ctx, "true") }

// UntoldCloseouts returns the defaults whose workflow has yet to be started, or to hear of the loss.
func (t *Tx) UntoldCloseouts(ctx context.Context) ([]Closeout, error) {
	return t.closeouts(ctx, "not workflow_started or allocated and not workflow_told")
}

func (t *Tx) closeouts(ctx context.Context, condition string) ([]Closeout, error) {
	return list(ctx, t, func(c *Closeout) []any {
		return []any{&c.Member, &c.CeasedAt, &c.LossDay, &c.Positions, &c.Allocated, &c.Loss, &c.Started, &c.Portions}
	}, `select member, ceased_at, loss_day, positions, allocated, loss_cents, workflow_started, portions_cents
	    from closeouts where `+condition+` order by ceased_at, member`)
}

// CloseoutWoken records that a close-out's workflow has started, and whether it knows the outcome.
func (t *Tx) CloseoutWoken(ctx context.Context, id member.ID, told bool) error {
	return t.exec(ctx, `update closeouts set workflow_started = true, workflow_told = workflow_told or $2 where member = $1`, id, told)
}

// Gains returns what each counterparty had gained off the market on a defaulter.
func (t *Tx) Gains(ctx context.Context, defaulter member.ID) (map[member.ID]money.Amount, error) {
	return byKey[member.ID, money.Amount](ctx, t, `select member, gain_cents from closeout_gains where defaulter = $1`, defaulter)
}

// RequiredSince returns the sum of each active full member's requirements since a day, but for those at the ceiling.
// Only their proportions count, so sums that are too large to be held are scaled down together.
func (t *Tx) RequiredSince(ctx context.Context, day calendar.Date) (map[member.ID]money.Amount, error) {
	return byKey[member.ID, money.Amount](ctx, t, `
		select member, ceil(sum(total_cents) / greatest(1, ceil(sum(sum(total_cents)) over () / 1e18)))::bigint
		from requirements join members using (member)
		where business_day >= $1 and of_record and ceased_at is null and not comparison_only and total_cents <> $2
		group by member`, day, margin.Ceiling)
}

// SaveLoss records a default's loss, and who bears it.
func (t *Tx) SaveLoss(ctx context.Context, day calendar.Date, c closeout.Closeout, portions []closeout.Portion) error {
	var batch pgx.Batch
	batch.Queue(`update closeouts set allocated = true, loss_cents = $2 where member = $1`, c.Member, c.Loss)
	for _, p := range portions {
		batch.Queue(`insert into losses (business_day, defaulter, layer, member, amount_cents) values ($1, $2, $3, $4, $5)`,
			day, c.Member, p.Layer, p.Member, p.Amount)
		if p.Layer == closeout.Deposit {
			batch.Queue(`update deposits set amount_cents = amount_cents - $2 where member = $1`, p.Member, p.Amount)
		}
	}
	return t.tx.SendBatch(ctx, &batch).Close()
}

// AddToLoss adds a portion to its member's own loss, if it has ceased and that is still to be allocated.
func (t *Tx) AddToLoss(ctx context.Context, p closeout.Portion) error {
	return t.exec(ctx, `update closeouts set portions_cents = portions_cents + $2 where member = $1 and not allocated`, p.Member, p.Amount)
}
