package store

import (
	"context"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

// Passed is what one pass moved in one security, and why.
type Passed struct {
	Date        calendar.Date
	Cycle       cns.Cycle
	Security    security.ID
	At          calendar.Instant
	Movements   []cns.Movement
	Allocations []cns.Allocation
}

// SaveMovements records passes, in the order in which they ran.
func (t *Tx) SaveMovements(ctx context.Context, passes []Passed) error {
	var c copier
	for _, p := range passes {
		c.row(7 + allocationColumns)
		c.date(p.Date)
		c.text(string(p.Cycle))
		c.text(string(p.Security))
		c.instant(p.At)
		texts(&c, p.Movements, func(m *cns.Movement) member.ID { return m.Member })
		bigints(&c, p.Movements, func(m *cns.Movement) money.Quantity { return m.Quantity })
		bigints(&c, p.Movements, func(m *cns.Movement) cns.Group { return m.Group })
		copyAllocations(&c, p.Allocations)
	}
	return t.copy(ctx, `movements (settlement_date, cycle, cusip, moved_at, members, quantities, groups,
		claimants, claim_groups, claim_ages, claimed, received, reasons)`, &c)
}

const allocationColumns = 6

func copyAllocations(c *copier, allocations []cns.Allocation) {
	if len(allocations) == 0 {
		for range allocationColumns {
			c.null()
		}
		return
	}
	texts(c, allocations, func(a *cns.Allocation) member.ID { return a.Member })
	smallints(c, allocations, func(a *cns.Allocation) cns.Group { return a.Group })
	integers(c, allocations, func(a *cns.Allocation) int32 { return a.Age })
	bigints(c, allocations, func(a *cns.Allocation) money.Quantity { return a.Claimed })
	bigints(c, allocations, func(a *cns.Allocation) money.Quantity { return a.Received })
	smallints(c, allocations, func(a *cns.Allocation) cns.Reason { return a.Reason })
}

// EachMovement passes on the shares that have moved since the money settlement of a day and
// were saved after a mark, and returns the mark for those that follow. Zero gives them all.
func (t *Tx) EachMovement(ctx context.Context, settled calendar.Date, after int64, take func(member.ID, security.ID, money.Quantity)) (mark int64, err error) {
	var id int64
	var sec security.ID
	var members, quantities array
	ids := memberIDs{}
	mark = after
	err = t.each(ctx, []any{&id, &sec, &members.raw, &quantities.raw}, func() error {
		size, err := openArrays(&members, &quantities)
		for range size {
			take(ids.next(&members), sec, money.Quantity(quantities.bigint()))
		}
		mark = max(mark, id)
		return err
	}, `select id, cusip, members, quantities from movements
	    where settlement_date > coalesce($1::date, '-infinity') and id > $2 and cardinality(members) > 0`, replan, settled, after)
	return mark, err
}

// Moved returns how many passes of a cycle moved shares, and how many shares they allocated.
func (t *Tx) Moved(ctx context.Context, day calendar.Date, cycle cns.Cycle) (passes int, shares money.Quantity, err error) {
	err = t.tx.QueryRow(ctx, `
		select count(distinct moved_at), coalesce(sum((select sum(q) from unnest(quantities) q where q > 0)), 0)::bigint
		from movements where settlement_date = $1 and cycle = $2 and cardinality(members) > 0`, day, cycle).Scan(&passes, &shares)
	return passes, shares, err
}

// SaveNightCycle records how much of a settlement day's work its night cycle completed.
func (t *Tx) SaveNightCycle(ctx context.Context, day calendar.Date, tally cns.Tally) error {
	return t.exec(ctx, `insert into night_cycles values ($1, $2, $3, $4)`, day, tally.Transactions, tally.Completed, tally.CompletedByAge)
}
