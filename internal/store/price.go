package store

import (
	"context"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

// KnownClose is a closing price, and the moment from which it may be used.
type KnownClose struct {
	security.Close
	KnownAt calendar.Instant
}

// SaveCloses adds closing prices, or replaces those of the same security and date.
func (t *Tx) SaveCloses(ctx context.Context, closes []KnownClose) error {
	var c copier
	for i, k := range closes {
		c.row(6)
		c.text(string(k.Security))
		c.date(k.Date)
		c.bigint(int64(k.Price))
		c.bigint(int64(k.Volume))
		c.instant(k.KnownAt)
		c.bigint(int64(i))
	}
	return t.replace(ctx, "closes", "cusip, date", "price_nanos, volume, known_at", &c)
}

// FirstCloses returns the date of each security's earliest close.
func (t *Tx) FirstCloses(ctx context.Context) (map[security.ID]calendar.Date, error) {
	return bySecurity[calendar.Date](ctx, t, `
		select s.cusip, c.date
		from securities s, lateral (select date from closes where cusip = s.cusip order by date limit 1) c`)
}

// MarketPrices returns the prices that positions take on a day: the latest
// close before it that is known now, else the price of the latest contract.
func (t *Tx) MarketPrices(ctx context.Context, day calendar.Date, now calendar.Instant) (map[security.ID]money.Price, error) {
	return bySecurity[money.Price](ctx, t, `
		select s.cusip, coalesce(c.price_nanos, p.price_nanos)
		from securities s
		left join contract_prices p using (cusip)
		left join lateral (
		  select price_nanos from closes where cusip = s.cusip and date < $1 and known_at <= $2 order by date desc limit 1
		) c on true
		where coalesce(c.price_nanos, p.price_nanos) is not null`, day, now)
}

// SaveContractPrices records the prices of the latest contracts in securities that have no market price.
func (t *Tx) SaveContractPrices(ctx context.Context, prices map[security.ID]money.Price) error {
	if len(prices) == 0 {
		return nil
	}
	var ids []security.ID
	var nanos []money.Price
	for id, price := range prices {
		ids, nanos = append(ids, id), append(nanos, price)
	}
	return t.exec(ctx, `
		insert into contract_prices select * from unnest($1::text[], $2::bigint[])
		on conflict (cusip) do update set price_nanos = excluded.price_nanos`, ids, nanos)
}

// bySecurity runs a query for a security and one value.
func bySecurity[V any](ctx context.Context, t *Tx, sql string, arguments ...any) (map[security.ID]V, error) {
	values := map[security.ID]V{}
	var id security.ID
	var value V
	return values, t.each(ctx, []any{&id, &value}, func() error {
		values[id] = value
		return nil
	}, sql, arguments...)
}
