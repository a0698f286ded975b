package store

import (
	"context"
	"encoding/binary"
	"errors"
	"math"

	"github.com/jackc/pgx/v5/pgtype"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/netting"
	"github.com/novate-clearing/novate/domain/security"
)

// NetChanges is one batch's unposted lines in their stored form. A heavy batch
// touches nearly every security, and a row for each would cost a third as much as its trades.
//
// A line is its security and route, each after its length, and then varints: trade
// date, settlement date, component, count, and each net's member, quantity and amount.
type NetChanges struct {
	firstDue calendar.Date
	members  []string
	lines    []byte
}

// PackNets refuses a line that does not balance.
func PackNets(lines []netting.Line) (NetChanges, error) {
	n := NetChanges{firstDue: math.MaxInt32}
	places := map[member.ID]int64{}
	for _, l := range lines {
		if err := l.Check(); err != nil {
			return n, err
		}
		n.firstDue = min(n.firstDue, l.SettlementDate)
		n.text(string(l.Security))
		n.text(string(l.Route))
		var component int64
		if l.Component {
			component = 1
		}
		n.numbers(int64(l.TradeDate), int64(l.SettlementDate), component, int64(len(l.Nets)))
		for _, net := range l.Nets {
			place, ok := places[net.Member]
			if !ok {
				place = int64(len(n.members))
				places[net.Member], n.members = place, append(n.members, string(net.Member))
			}
			n.numbers(place, int64(net.Quantity), int64(net.Amount))
		}
	}
	return n, nil
}

func (n *NetChanges) numbers(numbers ...int64) {
	for _, number := range numbers {
		n.lines = binary.AppendVarint(n.lines, number)
	}
}

func (n *NetChanges) text(s string) {
	n.numbers(int64(len(s)))
	n.lines = append(n.lines, s...)
}

// SaveNetChanges appends a batch's lines.
func (t *Tx) SaveNetChanges(ctx context.Context, n NetChanges) error {
	if len(n.lines) == 0 {
		return nil
	}
	return t.exec(ctx, `insert into net_changes (first_due, members, lines) values ($1, $2, $3)`, n.firstDue, n.members, n.lines)
}

// FoldNets moves the changes that have a line due by a day, or with the zero day all, into the nets.
// Whatever takes or alters unposted lines finds only those.
func (t *Tx) FoldNets(ctx context.Context, day calendar.Date) error {
	var sheet netting.Sheet
	err := t.eachNetChange(ctx, sheet.Merge, `delete from net_changes where coalesce(first_due <= $1, true) returning members, lines`, day)
	if err != nil {
		return err
	}
	return t.saveNets(ctx, sheet.Take(), false)
}

var errNetChanges = errors.New("a row of net_changes is damaged")

// eachNetChange reuses the line's nets from one call of take to the next.
func (t *Tx) eachNetChange(ctx context.Context, take func(netting.Line), sql string, arguments ...any) error {
	var members []string
	var lines pgtype.UndecodedBytes
	var l netting.Line
	return t.each(ctx, []any{&members, &lines}, func() error {
		for u := (unpacker{rest: lines}); len(u.rest) > 0; take(l) {
			if u.line(&l, members); u.damaged {
				return errNetChanges
			}
		}
		return nil
	}, sql, arguments...)
}

type unpacker struct {
	rest    []byte
	damaged bool
}

func (u *unpacker) line(l *netting.Line, members []string) {
	l.Security = security.ID(u.text())
	if route := u.text(); string(route) != string(l.Route) {
		l.Route = contract.Route(route)
	}
	l.TradeDate, l.SettlementDate, l.Component = calendar.Date(u.number()), calendar.Date(u.number()), u.number() == 1
	l.Nets = l.Nets[:0]
	for range u.below(len(members) + 1) {
		id := member.ID(members[u.below(len(members))])
		l.Nets = append(l.Nets, netting.Net{Member: id, Quantity: money.Quantity(u.number()), Amount: money.Amount(u.number())})
	}
}

func (u *unpacker) number() int64 {
	n, size := binary.Varint(u.rest)
	if size <= 0 {
		u.damaged = true
		return 0
	}
	u.rest = u.rest[size:]
	return n
}

func (u *unpacker) below(limit int) int {
	n := u.number()
	if n < 0 || n >= int64(limit) {
		u.damaged = true
		return 0
	}
	return int(n)
}

func (u *unpacker) text() (text []byte) {
	size := u.below(len(u.rest))
	text, u.rest = u.rest[:min(size, len(u.rest))], u.rest[min(size, len(u.rest)):]
	return text
}
