package activities

import (
	"context"
	"slices"

	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/netting"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/settlement"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

func (d *desk) takeMembers(ctx context.Context, batch store.BatchID, rows []input.Row) error {
	read := func(row input.Row) (member.Member, error) {
		m, err := input.Member(row)
		if was := d.members[m.ID]; err == nil && m.ComparisonOnly && was != nil && !was.ComparisonOnly {
			err = d.checkFlat(ctx, m.ID)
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

// checkFlat keeps a member a full one, and so margined, while the house guarantees anything of its.
func (d *desk) checkFlat(ctx context.Context, id member.ID) error {
	if err := d.flush(ctx); err != nil {
		return err
	}
	var open bool
	_, err := d.guaranteed(ctx, func(m settlement.Marked) {
		open = open || slices.ContainsFunc(m.Positions, func(p cns.Position) bool { return p.Member == id })
	}, func(l netting.Line) {
		open = open || slices.ContainsFunc(l.Nets, func(n netting.Net) bool { return n.Member == id })
	})
	if err == nil && open {
		return reject.New(reject.NotEligible, "type", "comparison_only",
			string(id)+" has guaranteed contracts or positions, which need its margin; send this again once they have settled")
	}
	return err
}
