package store

import (
	"context"

	"github.com/jackc/pgx/v5"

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

// shelf holds the books that are being loaded.
type shelf map[security.ID]*cns.Book

func (s shelf) book(id security.ID) *cns.Book {
	if s[id] == nil {
		s[id] = &cns.Book{Security: id}
	}
	return s[id]
}

// CNSBooks returns the books of a range of securities, with their instructions
// and open deliver orders for a settlement day, and the open business day's buy-ins.
func (t *Tx) CNSBooks(ctx context.Context, day calendar.Date, in Range) (map[security.ID]*cns.Book, error) {
	books := shelf{}
	var batch pgx.Batch
	books.loadAccounts(&batch, in)
	books.loadInstructions(&batch, day, in)
	books.loadOrders(&batch, day, in)
	books.loadBuyIns(&batch, in)
	return books, t.tx.SendBatch(ctx, &batch).Close()
}

const bookColumns = "cusip, members, positions, holdings, closed_ages, components, reorg_received, id_net_received, told"

func (s shelf) loadAccounts(batch *pgx.Batch, in Range) {
	var id security.ID
	var members []string
	var positions, holdings, ages, components, reorg, idNet, told []int64
	queueEach(batch, []any{&id, &members, &positions, &holdings, &ages, &components, &reorg, &idNet, &told}, func() {
		accounts := make([]cns.Account, len(members))
		for i, m := range members {
			accounts[i] = cns.Account{
				Member: member.ID(m), Position: money.Quantity(positions[i]), Holding: money.Quantity(holdings[i]),
				ClosedAge: int32(ages[i]), Components: money.Quantity(components[i]),
				ReorgReceived: money.Quantity(reorg[i]), IDNetReceived: money.Quantity(idNet[i]), Told: cns.Reasons(told[i]),
			}
		}
		s.book(id).Accounts = accounts
	}, `select `+bookColumns+` from cns_books where cusip between $1 and $2`, in.From, in.To)
}

func (s shelf) loadInstructions(batch *pgx.Batch, day calendar.Date, in Range) {
	var id security.ID
	var i cns.Instruction
	queueEach(batch, []any{&id, &i.Member, &i.Kind, &i.Cycle, &i.Quantity, &i.Level}, func() { s.book(id).Instruct(i) }, `
		select cusip, member, kind, cycle, coalesce(quantity, $4), level from instructions
		where settlement_date = $1 and cusip between $2 and $3`, day, in.From, in.To, cns.All)
}

// SaveCNSBooks replaces the accounts in some securities. It refuses a book that does not balance.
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
		c.row(10)
		c.text(string(b.Security))
		texts(&c, b.Accounts, func(a *cns.Account) member.ID { return a.Member })
		bigints(&c, b.Accounts, func(a *cns.Account) money.Quantity { return a.Position })
		bigints(&c, b.Accounts, func(a *cns.Account) money.Quantity { return a.Holding })
		bigints(&c, b.Accounts, func(a *cns.Account) int32 { return a.ClosedAge })
		bigints(&c, b.Accounts, func(a *cns.Account) money.Quantity { return a.Components })
		bigints(&c, b.Accounts, func(a *cns.Account) money.Quantity { return a.ReorgReceived })
		bigints(&c, b.Accounts, func(a *cns.Account) money.Quantity { return a.IDNetReceived })
		bigints(&c, b.Accounts, func(a *cns.Account) cns.Reasons { return a.Told })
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

// SecuritiesToSettle returns those in which a pass for a settlement day may have something to do.
func (t *Tx) SecuritiesToSettle(ctx context.Context, day calendar.Date) ([]security.ID, error) {
	return list(ctx, t, itself[security.ID], `
		select cusip from cns_books where open
		union select cusip from deliver_orders where settlement_date = $1 and status = 'open'
		union select cusip from buy_ins where business_day = (select business_day from books) and status = 'open'`, day)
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
