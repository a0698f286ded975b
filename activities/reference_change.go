package activities

import (
	"context"
	"slices"

	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/netting"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settlement"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

// takeMembers keeps a member a full one, and so margined, while the house has anything open for it.
func (d *desk) takeMembers(ctx context.Context, batch store.BatchID, rows []input.Row) error {
	read := func(row input.Row) (member.Member, error) {
		m, err := input.Member(row)
		if was := d.members[m.ID]; err != nil || was == nil || was.ComparisonOnly || !m.ComparisonOnly {
			return m, err
		}
		open, err := d.anyOpen(ctx, func(id member.ID, _ security.ID) bool { return id == m.ID })
		if err == nil && open {
			err = reject.New(reject.NotEligible, "type", "comparison_only",
				string(m.ID)+" has open positions or orders, which need its margin; send this again once they have settled")
		}
		return m, err
	}
	if err := saveRows(ctx, d, batch, rows, read, d.tx.SaveMembers); err != nil || !d.DayCycleOpen {
		return err
	}
	// A standing exemption may have been lifted.
	open, err := d.tx.OpenSecurities(ctx)
	d.Touched = append(d.Touched, open...)
	return err
}

// takeSecurities keeps a bond a bond, and a share a share, while it is open: the two are valued a hundredfold apart.
func (d *desk) takeSecurities(ctx context.Context, batch store.BatchID, rows []input.Row) error {
	read := func(row input.Row) (security.Security, error) {
		s, _, err := input.Security(row)
		was := d.securities.Get(s.ID)
		if err != nil || was == nil || was.Type.Basis() == s.Type.Basis() {
			return s, err
		}
		open, err := d.anyOpen(ctx, func(_ member.ID, id security.ID) bool { return id == s.ID })
		if err == nil && open {
			err = reject.New(reject.BadField, "type", s.Type,
				"it has open positions as "+string(was.Type)+", which is priced in another way; a row replaces the whole security, so give that type")
		}
		return s, err
	}
	return saveRows(ctx, d, batch, rows, read, d.tx.SaveSecurities)
}

// anyOpen reports whether a position, a guaranteed contract, an SFT or a pended order matches.
func (d *desk) anyOpen(ctx context.Context, match func(member.ID, security.ID) bool) (open bool, err error) {
	if err := d.flush(ctx); err != nil {
		return false, err
	}
	err = d.guaranteed(ctx, func(m settlement.Marked) {
		open = open || slices.ContainsFunc(m.Positions, func(p cns.Position) bool { return match(p.Member, m.Security) })
	}, func(l netting.Line) {
		open = open || slices.ContainsFunc(l.Nets, func(n netting.Net) bool { return match(n.Member, l.Security) })
	})
	if err != nil || open {
		return open, err
	}
	financing, err := d.tx.Financing(ctx, d.Day+1)
	if err != nil {
		return false, err
	}
	pended, err := d.ordersToday(ctx, etf.Pended)
	return slices.ContainsFunc(financing, func(f store.Financing) bool { return f.Quantity != 0 && match(f.Member, f.Security) }) ||
		slices.ContainsFunc(pended, func(o etf.Order) bool {
			return match(o.Agent, o.Shares.Security) || match(o.Participant, o.Shares.Security)
		}), err
}
