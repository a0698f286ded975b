package store

import (
	"context"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/netting"
	"github.com/novate-clearing/novate/domain/security"
)

// SavePosted appends netted contracts that are in their CNS books, or in balance orders.
func (t *Tx) SavePosted(ctx context.Context, lines []netting.Line) error {
	return t.saveNets(ctx, lines, true)
}

func (t *Tx) saveNets(ctx context.Context, lines []netting.Line, posted bool) error {
	var c copier
	for _, l := range lines {
		if err := l.Check(); err != nil {
			return err
		}
		c.row(9)
		c.text(string(l.Security))
		c.text(string(l.Route))
		c.date(l.TradeDate)
		c.date(l.SettlementDate)
		c.boolean(l.Component)
		texts(&c, l.Nets, func(n *netting.Net) member.ID { return n.Member })
		bigints(&c, l.Nets, func(n *netting.Net) money.Quantity { return n.Quantity })
		bigints(&c, l.Nets, func(n *netting.Net) money.Amount { return n.Amount })
		c.boolean(posted)
	}
	return t.copy(ctx, "nets ("+netColumns+", posted)", &c)
}

const netColumns = "cusip, route, trade_date, settlement_date, component, members, quantities, amounts_cents"

// TakeUnposted removes a route's lines that are due by a day and not yet posted, and passes each
// to take. The zero Range is every security. The caller saves them again, netted and posted.
func (t *Tx) TakeUnposted(ctx context.Context, route contract.Route, day calendar.Date, in Range, take func(netting.Line)) error {
	return t.eachNet(ctx, take, `
		delete from nets
		where ($4 = '' or cusip between $3 and $4) and route = $1 and settlement_date <= $2 and not posted
		returning `+netColumns, replan, route, day, in.From, in.To)
}

// TakeSettled removes the lines that money settlement on a day pays for, and passes each to take.
func (t *Tx) TakeSettled(ctx context.Context, day calendar.Date, take func(netting.Line)) error {
	return t.eachNet(ctx, take, `delete from nets where settlement_date <= $1 returning `+netColumns, day)
}

// EachUnsettled passes on the guaranteed contracts, netted, that were saved
// after a mark, and returns the mark for those that follow. Zero gives them all.
func (t *Tx) EachUnsettled(ctx context.Context, after int64, take func(netting.Line)) (mark int64, err error) {
	if err := t.eachNet(ctx, take, `select `+netColumns+` from nets where id > $1`, replan, after); err != nil {
		return 0, err
	}
	if err := t.eachNetChange(ctx, take, `select members, lines from net_changes where id > $1`, replan, after); err != nil {
		return 0, err
	}
	return one[int64](ctx, t, `select greatest($1, (select max(id) from nets), (select max(id) from net_changes))`, replan, after)
}

// Unposted returns the securities with CNS contracts that are due by a day and not yet posted.
func (t *Tx) Unposted(ctx context.Context, day calendar.Date) ([]security.ID, error) {
	return list(ctx, t, itself[security.ID], `
		select distinct cusip from nets where route = 'cns' and settlement_date <= $1 and not posted`, day)
}

// eachNet reuses the line's nets from one call of take to the next.
func (t *Tx) eachNet(ctx context.Context, take func(netting.Line), sql string, arguments ...any) error {
	var l netting.Line
	var members, quantities, amounts array
	ids := memberIDs{}
	fields := []any{&l.Security, &l.Route, &l.TradeDate, &l.SettlementDate, &l.Component, &members.raw, &quantities.raw, &amounts.raw}
	return t.each(ctx, fields, func() error {
		size, err := openArrays(&members, &quantities, &amounts)
		if err != nil {
			return err
		}
		l.Nets = l.Nets[:0]
		for range size {
			l.Nets = append(l.Nets, netting.Net{Member: ids.next(&members), Quantity: money.Quantity(quantities.bigint()), Amount: money.Amount(amounts.bigint())})
		}
		take(l)
		return nil
	}, sql, arguments...)
}
