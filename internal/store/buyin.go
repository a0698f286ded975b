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

const buyInColumns = "cusip, member, filed, expires, quantity, open, status, notified, liable, liabilities, bought_in, booked"

func (s shelf) loadBuyIns(batch *pgx.Batch, in Range) {
	var id security.ID
	var b cns.BuyIn
	var liable, booked liabilities
	queueEach(batch, []any{
		&id, &b.Member, &b.Filed, &b.Expires, &b.Quantity, &b.Open, &b.Status, &b.Notified,
		&liable.members, &liable.quantities, &booked.members, &booked.quantities,
	}, func() {
		b.Liabilities, b.Booked = liable.list(), booked.list()
		book := s.book(id)
		book.BuyIns = append(book.BuyIns, b)
	}, `select `+buyInColumns+` from buy_ins
	    where business_day = (select business_day from books) and cusip between $1 and $2 order by cusip, place`, in.From, in.To)
}

// liabilities is a list of them as it is stored.
type liabilities struct {
	members    []string
	quantities []int64
}

func (l liabilities) list() (all []cns.Liability) {
	for i, m := range l.members {
		all = append(all, cns.Liability{Member: member.ID(m), Quantity: money.Quantity(l.quantities[i])})
	}
	return all
}

// SaveBuyIns records how some books' buy-ins stand on a business day.
func (t *Tx) SaveBuyIns(ctx context.Context, day calendar.Date, books []*cns.Book) error {
	var c copier
	var ids []string
	for _, book := range books {
		if len(book.BuyIns) > 0 {
			ids = append(ids, string(book.Security))
		}
		for place := range book.BuyIns {
			copyBuyIn(&c, day, book, place)
		}
	}
	if len(ids) == 0 {
		return nil
	}
	if err := t.exec(ctx, `delete from buy_ins where business_day = $1 and cusip = any($2)`, replan, day, ids); err != nil {
		return err
	}
	return t.copy(ctx, "buy_ins (business_day, place, "+buyInColumns+")", &c)
}

func copyBuyIn(c *copier, day calendar.Date, book *cns.Book, place int) {
	b := &book.BuyIns[place]
	c.row(14)
	c.date(day)
	c.bigint(int64(place))
	c.text(string(book.Security))
	c.text(string(b.Member))
	c.date(b.Filed)
	c.date(b.Expires)
	c.bigint(int64(b.Quantity))
	c.bigint(int64(b.Open))
	c.text(string(b.Status))
	if b.Notified == 0 {
		c.null()
	} else {
		c.date(b.Notified)
	}
	for _, all := range [][]cns.Liability{b.Liabilities, b.Booked} {
		texts(c, all, func(l *cns.Liability) member.ID { return l.Member })
		bigints(c, all, func(l *cns.Liability) money.Quantity { return l.Quantity })
	}
}

// CarryBuyIns starts a business day with the buy-ins that the one before left open.
func (t *Tx) CarryBuyIns(ctx context.Context, from, to calendar.Date) error {
	return t.exec(ctx, `
		insert into buy_ins (business_day, place, `+buyInColumns+`)
		select $2, place, `+buyInColumns+` from buy_ins where business_day = $1 and status = 'open'`, from, to)
}

// SecuritiesWithBuyIns returns those that have an open buy-in on a business day.
func (t *Tx) SecuritiesWithBuyIns(ctx context.Context, day calendar.Date) ([]security.ID, error) {
	return list(ctx, t, itself[security.ID], `select distinct cusip from buy_ins where business_day = $1 and status = 'open'`, day)
}
