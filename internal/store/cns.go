package store

import (
	"context"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

// Range is the securities from one id to another, both included.
type Range struct {
	From security.ID
	To   security.ID
}

// CNSBooks returns the books of a range of securities, with their instructions for a settlement day.
func (t *Tx) CNSBooks(ctx context.Context, day calendar.Date, in Range) (map[security.ID]*cns.Book, error) {
	books := map[security.ID]*cns.Book{}
	var id security.ID
	var members []string
	var positions, holdings, ages, components, reorg, idNet []int64
	err := t.each(ctx, []any{&id, &members, &positions, &holdings, &ages, &components, &reorg, &idNet}, func() error {
		book := &cns.Book{Security: id, Accounts: make([]cns.Account, len(members))}
		for i, m := range members {
			book.Accounts[i] = cns.Account{
				Member: member.ID(m), Position: money.Quantity(positions[i]), Holding: money.Quantity(holdings[i]),
				ClosedAge: int32(ages[i]), Components: money.Quantity(components[i]),
				ReorgReceived: money.Quantity(reorg[i]), IDNetReceived: money.Quantity(idNet[i]),
			}
		}
		books[id] = book
		return nil
	}, `select `+bookColumns+` from cns_books where cusip between $1 and $2`, in.From, in.To)
	if err != nil {
		return nil, err
	}

	var i cns.Instruction
	return books, t.each(ctx, []any{&id, &i.Member, &i.Kind, &i.Cycle, &i.Quantity, &i.Level}, func() error {
		if books[id] == nil {
			books[id] = &cns.Book{Security: id}
		}
		books[id].Instruct(i)
		return nil
	}, `select cusip, member, kind, cycle, coalesce(quantity, $4), level from instructions
	    where settlement_date = $1 and cusip between $2 and $3`, day, in.From, in.To, cns.All)
}

const bookColumns = "cusip, members, positions, holdings, closed_ages, components, reorg_received, id_net_received"

// SaveCNSBooks replaces the books of some securities. It refuses one that does not balance.
func (t *Tx) SaveCNSBooks(ctx context.Context, books []*cns.Book) error {
	if len(books) == 0 {
		return nil
	}
	var c copier
	ids := make([]string, len(books))
	for i, b := range books {
		if err := b.Check(); err != nil {
			return err
		}
		if ids[i] = string(b.Security); len(b.Accounts) == 0 {
			continue
		}
		c.row(9)
		c.text(string(b.Security))
		texts(&c, b.Accounts, func(a *cns.Account) member.ID { return a.Member })
		bigints(&c, b.Accounts, func(a *cns.Account) money.Quantity { return a.Position })
		bigints(&c, b.Accounts, func(a *cns.Account) money.Quantity { return a.Holding })
		bigints(&c, b.Accounts, func(a *cns.Account) int32 { return a.ClosedAge })
		bigints(&c, b.Accounts, func(a *cns.Account) money.Quantity { return a.Components })
		bigints(&c, b.Accounts, func(a *cns.Account) money.Quantity { return a.ReorgReceived })
		bigints(&c, b.Accounts, func(a *cns.Account) money.Quantity { return a.IDNetReceived })
		c.boolean(b.Open())
	}
	if err := t.exec(ctx, `delete from cns_books where cusip = any($1)`, replan, ids); err != nil {
		return err
	}
	return t.copy(ctx, "cns_books ("+bookColumns+", open)", &c)
}

// OpenSecurities returns the securities in which a member is long or short.
func (t *Tx) OpenSecurities(ctx context.Context) ([]security.ID, error) {
	return list(ctx, t, itself[security.ID], `select cusip from cns_books where open`)
}

// BookedSecurities returns the securities that have a CNS book, in order.
func (t *Tx) BookedSecurities(ctx context.Context) ([]security.ID, error) {
	return list(ctx, t, itself[security.ID], `select cusip from cns_books order by cusip`)
}

// SaveInstruction replaces the member's earlier instruction of the same kind and cycle.
func (t *Tx) SaveInstruction(ctx context.Context, id security.ID, i cns.Instruction) error {
	for _, slot := range i.Slots() {
		err := t.exec(ctx, `
			insert into instructions values ($1, $2, $3, $4, $5, nullif($6::bigint, $8::bigint), $7)
			on conflict (settlement_date, cusip, member, kind, cycle) do update
			set quantity = excluded.quantity, level = excluded.level`,
			i.Date, id, slot.Member, slot.Kind, slot.Cycle, i.Quantity, i.Level, cns.All)
		if err != nil {
			return err
		}
	}
	return nil
}

// Passed is what one pass moved in one security.
type Passed struct {
	Date      calendar.Date
	Cycle     cns.Cycle
	Security  security.ID
	At        calendar.Instant
	Movements []cns.Movement
}

// SaveMovements records passes, in the order in which they ran.
func (t *Tx) SaveMovements(ctx context.Context, passes []Passed) error {
	var c copier
	for _, p := range passes {
		c.row(7)
		c.date(p.Date)
		c.text(string(p.Cycle))
		c.text(string(p.Security))
		c.instant(p.At)
		texts(&c, p.Movements, func(m *cns.Movement) member.ID { return m.Member })
		bigints(&c, p.Movements, func(m *cns.Movement) money.Quantity { return m.Quantity })
		bigints(&c, p.Movements, func(m *cns.Movement) cns.Group { return m.Group })
	}
	return t.copy(ctx, "movements (settlement_date, cycle, cusip, moved_at, members, quantities, groups)", &c)
}

// Moved returns how many passes of a cycle moved shares, and how many shares they allocated.
func (t *Tx) Moved(ctx context.Context, day calendar.Date, cycle cns.Cycle) (passes int, shares money.Quantity, err error) {
	err = t.tx.QueryRow(ctx, `
		select count(distinct moved_at), coalesce(sum((select sum(q) from unnest(quantities) q where q > 0)), 0)::bigint
		from movements where settlement_date = $1 and cycle = $2`, day, cycle).Scan(&passes, &shares)
	return passes, shares, err
}

// SaveNightCycle records how much of a settlement day's work its night cycle completed.
func (t *Tx) SaveNightCycle(ctx context.Context, day calendar.Date, tally cns.Tally) error {
	return t.exec(ctx, `insert into night_cycles values ($1, $2, $3, $4)`, day, tally.Transactions, tally.Completed, tally.CompletedByAge)
}
