package store

import (
	"context"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

// Quotes returns the latest quote of one security, or of all if id is blank.
func (t *Tx) Quotes(ctx context.Context, id security.ID) (map[security.ID]security.Quote, error) {
	sql := `select cusip, price_nanos, quoted_at from quotes where cusip = $1`
	if id == "" {
		sql = `select cusip, price_nanos, quoted_at from quotes where $1 = ''`
	}
	quotes := map[security.ID]security.Quote{}
	var q security.Quote
	return quotes, t.each(ctx, []any{&id, &q.Price, &q.At}, func() error {
		quotes[id] = q
		return nil
	}, sql, id)
}

// SaveQuotes replaces the latest quotes of some securities.
func (t *Tx) SaveQuotes(ctx context.Context, quotes map[security.ID]security.Quote) error {
	if len(quotes) == 0 {
		return nil
	}
	var ids []string
	var prices, times []int64
	for id, q := range quotes {
		ids, prices, times = append(ids, string(id)), append(prices, int64(q.Price)), append(times, int64(q.At))
	}
	return t.exec(ctx, `
		insert into quotes select id, price, 'epoch'::timestamptz + micros * interval '1 us'
		from unnest($1::text[], $2::bigint[], $3::bigint[]) q (id, price, micros)
		on conflict (cusip) do update set (price_nanos, quoted_at) = (excluded.price_nanos, excluded.quoted_at)`, ids, prices, times)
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

// EachClose passes on each security's closes of a period, and its latest before that.
func (t *Tx) EachClose(ctx context.Context, from, to calendar.Date, take func(security.Close)) error {
	var id security.ID
	var days, prices, volumes []int64
	return t.each(ctx, []any{&id, &days, &prices, &volumes}, func() error {
		for i, day := range days {
			take(security.Close{Security: id, Date: calendar.Date(day), Price: money.Price(prices[i]), Volume: money.Quantity(volumes[i])})
		}
		return nil
	}, `select s.cusip, c.* from securities s, lateral (
	      select array_agg((date - '1970-01-01')::bigint), array_agg(price_nanos), array_agg(volume) from closes
	      where cusip = s.cusip and date <= $2
	        and date >= coalesce((select max(date) from closes where cusip = s.cusip and date <= $1), $1)) c`, from, to)
}
