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

// ClosesAsOf returns each security's latest close that is dated on or before a day.
func (t *Tx) ClosesAsOf(ctx context.Context, day calendar.Date) (map[security.ID]money.Price, error) {
	return byKey[security.ID, money.Price](ctx, t, `
		select s.cusip, c.price_nanos
		from securities s, lateral (select price_nanos from closes where cusip = s.cusip and date <= $1 order by date desc limit 1) c`, day)
}

// ClosesBetween returns the closes of some days, in order.
func (t *Tx) ClosesBetween(ctx context.Context, from, to calendar.Date) ([]security.Close, error) {
	return list(ctx, t, func(c *security.Close) []any { return []any{&c.Security, &c.Date, &c.Price} }, `
		select s.cusip, c.date, c.price_nanos
		from securities s, lateral (select * from closes where cusip = s.cusip and date between $1 and $2 offset 0) c
		order by s.cusip, c.date`, from, to)
}

// DeleteClose takes a close out of the books.
func (t *Tx) DeleteClose(ctx context.Context, c security.Close) error {
	return t.exec(ctx, `delete from closes where cusip = $1 and date = $2`, c.Security, c.Date)
}

// ContractPrices returns the price of the latest contract in each security that then had no market price.
func (t *Tx) ContractPrices(ctx context.Context) (map[security.ID]money.Price, error) {
	return byKey[security.ID, money.Price](ctx, t, `select cusip, price_nanos from contract_prices`)
}

// MarketPrices returns the prices that positions take on a day: the latest
// close before it that is known now, else the price of the latest contract.
func (t *Tx) MarketPrices(ctx context.Context, day calendar.Date, now calendar.Instant) (map[security.ID]money.Price, error) {
	return byKey[security.ID, money.Price](ctx, t, `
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

// RecentCloses returns, for each security, its latest close before a day and then its close of that day.
func (t *Tx) RecentCloses(ctx context.Context, day calendar.Date) (map[security.ID][]KnownClose, error) {
	closes := map[security.ID][]KnownClose{}
	var c KnownClose
	return closes, t.each(ctx, []any{&c.Security, &c.Date, &c.Price, &c.KnownAt}, func() error {
		closes[c.Security] = append(closes[c.Security], c)
		return nil
	}, `select s.cusip, c.date, c.price_nanos, c.known_at from securities s, lateral (
	      (select * from closes where cusip = s.cusip and date < $1 order by date desc limit 1)
	      union all
	      select * from closes where cusip = s.cusip and date = $1) c
	    order by c.date`, day)
}

// EachClose passes on each security's closes of a period, and its latest before that, as far as they are known by a time.
func (t *Tx) EachClose(ctx context.Context, from, to calendar.Date, known calendar.Instant, take func(security.Close)) error {
	var id security.ID
	var days, prices, volumes []int64
	return t.each(ctx, []any{&id, &days, &prices, &volumes}, func() error {
		for i, day := range days {
			take(security.Close{Security: id, Date: calendar.Date(day), Price: money.Price(prices[i]), Volume: money.Quantity(volumes[i])})
		}
		return nil
	}, `select s.cusip, c.* from securities s, lateral (
	      select array_agg((date - '1970-01-01')::bigint), array_agg(price_nanos), array_agg(volume) from closes
	      where cusip = s.cusip and date <= $2 and known_at <= $3
	        and date >= coalesce((select max(date) from closes where cusip = s.cusip and date <= $1), $1)) c`, from, to, known)
}
