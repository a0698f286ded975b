package store

import (
	"context"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/offmarket"
)

// SaveOutliers records contracts at a far price.
func (t *Tx) SaveOutliers(ctx context.Context, outliers []offmarket.Outlier) error {
	var c copier
	for _, o := range outliers {
		c.row(12)
		c.bigint(o.Number)
		c.text(string(o.Ref.Source))
		c.text(o.Ref.ID)
		c.date(o.TradeDate)
		c.date(o.SettlementDate)
		c.text(string(o.Buyer))
		c.text(string(o.Seller))
		c.text(string(o.Security))
		c.boolean(o.Above)
		c.bigint(int64(o.Amount))
		c.bigint(int64(o.Gain))
		c.bigint(int64(o.Quantity))
	}
	return t.copy(ctx, "outliers (number, source, source_id, trade_date, settlement_date, buyer, seller, cusip, above, amount_cents, gain_cents, quantity)", &c)
}

// ReverseOutliers notes which outliers the locked-in reversals of a trade date, numbered from first, have undone.
func (t *Tx) ReverseOutliers(ctx context.Context, tradeDate calendar.Date, first int64) error {
	return t.exec(ctx, `
		update outliers o set reversed_by = c.number
		from contracts c
		where c.trade_date = $1 and c.origin = 1 and c.reverses is not null and c.number >= $2
		  and (o.trade_date, o.source, o.source_id, o.buyer, o.seller) = ($1, c.source, c.reverses, c.seller, c.buyer)`,
		replan, tradeDate, first)
}

// UndoOutliers notes which outliers some compared reversals have undone. undone has each reversal's number under its original's.
func (t *Tx) UndoOutliers(ctx context.Context, undone map[int64]int64) error {
	if len(undone) == 0 {
		return nil
	}
	var originals, reversals []int64
	for original, reversal := range undone {
		originals, reversals = append(originals, original), append(reversals, reversal)
	}
	return t.exec(ctx, `
		update outliers set reversed_by = u.reversal from unnest($1::bigint[], $2::bigint[]) u (original, reversal)
		where number = u.original`, replan, originals, reversals)
}

// openOutliers selects the contracts that are off the market at the expense of $1, since the money settlement of $2.
const openOutliers = `
	from outliers
	where loser = $1 and gainer <> $1 and flagged_on is not null and reversed_by = 0 and not paid
	  and settlement_date > coalesce($2::date, '-infinity')`

// OffMarketPositions returns a member's side of each contract that is off the market at its expense.
func (t *Tx) OffMarketPositions(ctx context.Context, id member.ID, settled calendar.Date) ([]margin.Position, error) {
	return list(ctx, t, func(p *margin.Position) []any { return []any{&p.Security, &p.Book, &p.Quantity, &p.Amount} }, `
		select cusip, 'cns', case when above then quantity else -quantity end, case when above then amount_cents else -amount_cents end
		`+openOutliers+` order by number`, id, settled)
}

// SeriesSince returns, in order, the outliers of every series that has one numbered from first.
func (t *Tx) SeriesSince(ctx context.Context, first int64) ([]offmarket.Outlier, error) {
	return list(ctx, t, func(o *offmarket.Outlier) []any {
		return []any{&o.Buyer, &o.Seller, &o.Security, &o.SettlementDate, &o.Above, &o.Number, &o.Amount, &o.Flagged, &o.ReversedBy, &o.Paid}
	}, `select o.buyer, o.seller, o.cusip, o.settlement_date, above, number, amount_cents, flagged_on is not null, reversed_by, paid
	    from (select distinct settlement_date, buyer, seller, cusip from outliers where number >= $1) s, lateral (
	      select * from outliers
	      where (settlement_date, buyer, seller, cusip) = (s.settlement_date, s.buyer, s.seller, s.cusip) offset 0) o
	    order by number`, replan, first)
}

// FlagOutliers marks outliers as off the market from a day.
func (t *Tx) FlagOutliers(ctx context.Context, day calendar.Date, numbers []int64) error {
	return t.exec(ctx, `update outliers set flagged_on = $1 where number = any($2)`, replan, day, numbers)
}

// SettleDemands marks the outliers that were in a demand of the day, where the
// loser's deposit now covers that demand and all those before it. It looks at those that were due from a day on.
func (t *Tx) SettleDemands(ctx context.Context, day, dueFrom calendar.Date) error {
	return t.exec(ctx, `
		with demands as (
		  select member, last_contract, start_of_day, sum(cents) over (partition by member order by demanded_at) as due
		  from (
		    select member, last_contract, true, total_cents, computed_at from requirements
		    where business_day = $1 and deposit_cents is not null
		    union all
		    select member, last_contract, false, amount_cents, called_at from margin_calls where business_day = $1
		  ) d (member, last_contract, start_of_day, cents, demanded_at)
		)
		update outliers o set paid = true
		from demands d join deposits f using (member)
		where o.settlement_date >= $2 and not o.paid and o.loser = d.member and f.amount_cents >= d.due
		  and o.number <= d.last_contract and (o.trade_date < $1 or not d.start_of_day)`, replan, day, dueFrom)
}
