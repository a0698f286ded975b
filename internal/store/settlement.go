package store

import (
	"context"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settlement"
)

// SavePositions records the positions that are open at a day's money settlement.
func (t *Tx) SavePositions(ctx context.Context, day calendar.Date, marked []settlement.Marked) error {
	var c copier
	for _, m := range marked {
		c.row(7)
		c.date(day)
		c.text(string(m.Security))
		c.bigint(int64(m.Price))
		texts(&c, m.Positions, func(p *cns.Position) member.ID { return p.Member })
		bigints(&c, m.Positions, func(p *cns.Position) money.Quantity { return p.Quantity })
		bigints(&c, m.Positions, func(p *cns.Position) int32 { return p.Age })
		bigints(&c, m.Values, func(v *money.Amount) money.Amount { return *v })
	}
	return t.copy(ctx, "positions (settlement_date, cusip, price_nanos, members, quantities, ages, values_cents)", &c)
}

// SaveProjection records the projection that follows a day's money settlement.
func (t *Tx) SaveProjection(ctx context.Context, day calendar.Date, projection settlement.Projection) error {
	var c copier
	for id, all := range projection {
		c.row(5)
		c.date(day)
		c.text(string(id))
		texts(&c, all, func(p *settlement.Projected) member.ID { return p.Member })
		bigints(&c, all, func(p *settlement.Projected) money.Quantity { return p.Position })
		bigints(&c, all, func(p *settlement.Projected) money.Quantity { return p.Due })
	}
	return t.copy(ctx, "projections", &c)
}

// SettledPosition returns a member's position at a day's money settlement.
func (t *Tx) SettledPosition(ctx context.Context, day calendar.Date, id member.ID, sec security.ID) (money.Quantity, error) {
	return one[money.Quantity](ctx, t, `
		select coalesce((select quantities[array_position(members, $2)] from positions where settlement_date = $1 and cusip = $3), 0)`,
		day, id, sec)
}

// LastStatement returns the latest money settlement that had any figure. A
// later one without a figure means that this one left nothing to carry.
func (t *Tx) LastStatement(ctx context.Context) ([]settlement.Line, error) {
	return list(ctx, t, func(l *settlement.Line) []any {
		return []any{&l.Member, &l.Opening, &l.Trades, &l.Miscellaneous, &l.MarketValue, &l.Amount}
	}, `select member, opening_cents, trades_cents, miscellaneous_cents, market_value_cents, amount_cents
	    from settlements where settlement_date = (select max(settlement_date) from settlements)`)
}

// SaveStatement records a day's money settlement.
func (t *Tx) SaveStatement(ctx context.Context, day calendar.Date, lines []settlement.Line) error {
	var c copier
	for _, l := range lines {
		c.row(7)
		c.date(day)
		c.text(string(l.Member))
		for _, amount := range []money.Amount{l.Opening, l.Trades, l.Miscellaneous, l.MarketValue, l.Amount} {
			c.bigint(int64(amount))
		}
	}
	return t.copy(ctx, "settlements", &c)
}

// SaveMiscellaneous records miscellaneous items for the days on which they settle.
func (t *Tx) SaveMiscellaneous(ctx context.Context, items []settlement.Item) error {
	var c copier
	for _, k := range items {
		c.row(4)
		c.date(k.Date)
		c.text(string(k.Member))
		c.bigint(int64(k.Amount))
		c.text(k.Reason)
	}
	return t.copy(ctx, "miscellaneous (settlement_date, member, amount_cents, reason)", &c)
}

// TakeMiscellaneous marks the miscellaneous items that are due by a day as settled, and returns them.
func (t *Tx) TakeMiscellaneous(ctx context.Context, day calendar.Date) ([]settlement.Item, error) {
	return list(ctx, t, func(c *settlement.Item) []any { return []any{&c.Date, &c.Member, &c.Amount, &c.Reason} }, `
		update miscellaneous set settled = true where settlement_date <= $1 and not settled
		returning settlement_date, member, amount_cents, reason`, day)
}

// Totals sums up a business day.
func (t *Tx) Totals(ctx context.Context, day calendar.Date) (s settlement.Totals, err error) {
	err = t.tx.QueryRow(ctx, `
		select booked.*, due.*, paid.*,
		       (select count(*) from rejects where business_day = $1),
		       (select count(*) from positions, unnest(quantities) q where settlement_date = $1 and q < 0)
		from (select coalesce(sum(contracts), 0)::bigint, coalesce(sum(gross_cents), 0)::bigint
		      from contract_totals where booked_on = $1) booked (contracts, gross),
		     (select coalesce(sum(gross_cents), 0)::bigint
		      from contract_totals where settlement_date = $1 and route = 'cns') due,
		     (select coalesce(sum(greatest(trades_cents, 0)), 0)::bigint, coalesce(sum(greatest(amount_cents, 0)), 0)::bigint
		      from settlements where settlement_date = $1) paid (netted, net)`, day).
		Scan(&s.Trades, &s.GrossValue, &s.GrossDue, &s.NetDue, &s.NetToPay, &s.Rejects, &s.Fails)
	s.Date = day
	return s, err
}
