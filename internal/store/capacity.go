package store

import (
	"context"
	"maps"
	"slices"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

// AddOpenQuantities adds to the bound on what is open in some securities.
func (t *Tx) AddOpenQuantities(ctx context.Context, added map[security.ID]money.Quantity) error {
	if len(added) == 0 {
		return nil
	}
	ids := slices.Sorted(maps.Keys(added))
	var c copier
	c.row(2)
	texts(&c, ids, func(id *security.ID) security.ID { return *id })
	bigints(&c, ids, func(id *security.ID) money.Quantity { return added[*id] })
	return t.copy(ctx, "open_quantities", &c)
}

// SetOpenQuantities replaces the bounds.
func (t *Tx) SetOpenQuantities(ctx context.Context, open map[security.ID]money.Quantity) error {
	if err := t.exec(ctx, `delete from open_quantities`); err != nil {
		return err
	}
	return t.AddOpenQuantities(ctx, open)
}

// OpenQuantities returns the bounds. It folds the rows once they are many, so that the next reading is quick.
func (t *Tx) OpenQuantities(ctx context.Context) (map[security.ID]money.Quantity, error) {
	const mostRows = 32
	open, rows := map[security.ID]money.Quantity{}, 0
	var ids []security.ID
	var quantities []int64
	err := t.each(ctx, []any{&ids, &quantities}, func() error {
		for i, id := range ids {
			open[id] = open[id].Plus(money.Quantity(quantities[i]))
		}
		rows++
		return nil
	}, `select cusips, quantities from open_quantities`)
	if err != nil || rows <= mostRows {
		return open, err
	}
	return open, t.SetOpenQuantities(ctx, open)
}

// OtherOpenLots returns what may yet be valued apart from the nets: securities financing, uncompared
// submissions, contracts at a far price, and the portfolios of defaults whose loss is still to come.
func (t *Tx) OtherOpenLots(ctx context.Context, day calendar.Date) ([]contract.Lot, error) {
	return list(ctx, t, func(l *contract.Lot) []any { return []any{&l.Security, &l.Quantity, &l.Amount} }, `
		(select distinct on (member, cusip) cusip, abs(quantity), 0::bigint from financing
		 where from_day <= $1 order by member, cusip, from_day desc)
		union all
		select cusip, quantity, amount_cents from bond_submissions where closed_on is null
		union all
		select cusip, quantity, amount_cents from outliers, books
		where settlement_date > coalesce(last_settlement, '-infinity') and reversed_by = 0 and not paid
		union all
		select l.cusip, abs(l.quantity), l.amount
		from closeouts c
		join portfolios p on (p.taken_at, p.member) = (c.ceased_at, c.member)
		join portfolio_books b using (digest), unnest(b.cusips, b.quantities, b.amounts_cents) l (cusip, quantity, amount)
		where not c.allocated`, day)
}
