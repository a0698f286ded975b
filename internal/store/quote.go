package store

import (
	"context"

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
