package activities

import (
	"cmp"
	"context"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/exposure"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/input"
)

// quoteDesk holds the latest quotes that the transaction has needed.
type quoteDesk struct {
	known map[security.ID]security.Quote
	all   bool
}

func (d *desk) takeQuote(ctx context.Context, row input.Row) error {
	id, price, err := input.Quote(row, d.securities)
	if err != nil {
		return err
	}
	from, err := d.pricesOf(ctx, id)
	if err != nil {
		return err
	}
	to := from
	to.Quote = price
	if fits, err := d.reprice(ctx, id, from, to); !fits {
		return cmp.Or[error](err, tooHigh("price", id, price))
	}
	q := security.Quote{Price: price, At: d.check.Now}
	d.quotes.known[id], d.quoted[id] = q, q
	return nil
}

// takeContractPrice has a contract price a security that has no market price.
func (d *desk) takeContractPrice(ctx context.Context, c *contract.Contract) error {
	from, err := d.pricesOf(ctx, c.Security)
	if err != nil {
		return err
	}
	to := from
	to.Traded = c.Price
	// A submission may compare long after there was room for its price. The price before it then stands.
	if fits, err := d.reprice(ctx, c.Security, from, to); err != nil || !fits && from.Traded != 0 {
		return err
	}
	d.traded[c.Security], d.contractPrices[c.Security] = c.Price, c.Price
	return nil
}

// contractPrice returns the price of the latest contract that a security had while it had no market price, or zero.
func (d *desk) contractPrice(ctx context.Context, id security.ID) (_ money.Price, err error) {
	if d.traded == nil {
		d.traded, err = d.tx.ContractPrices(ctx)
	}
	return d.traded[id], err
}

// quote returns a security's latest quote, or the zero one. It asks for a few
// singly, which keeps a lone trade quick, and after that for all.
func (d *desk) quote(ctx context.Context, id security.ID) (security.Quote, error) {
	q, ok := d.quotes.known[id]
	if ok || d.quotes.all {
		return q, nil
	}
	const few = 20
	wanted := id
	if d.quotes.all = len(d.quotes.known) >= few; d.quotes.all {
		wanted = ""
	}
	stored, err := d.tx.Quotes(ctx, wanted)
	for other, q := range stored {
		if _, ok := d.quotes.known[other]; !ok {
			d.quotes.known[other] = q
		}
	}
	d.quotes.known[id] = stored[id]
	return stored[id], err
}

// latestPrice returns the newest quote, or close known before a time: zero if there is neither.
func (d *desk) latestPrice(ctx context.Context, id security.ID, before calendar.Instant) (money.Price, error) {
	q, err := d.quote(ctx, id)
	closing := d.latestClose(id, before)
	if closing.Price == 0 || q.At != 0 && q.At > closing.Date.At(d.rules.Times.MarketClose) {
		return q.Price, err
	}
	return closing.Price, err
}

func (d *desk) latestClose(id security.ID, before calendar.Instant) (latest security.Close) {
	for _, c := range d.closes[id] {
		if c.KnownAt < before {
			latest = c.Close
		}
	}
	return latest
}

// hasMarketPrice reports whether a security has a close dated before today.
func (d *desk) hasMarketPrice(id security.ID) bool {
	closes := d.closes[id]
	return len(closes) > 0 && closes[0].Date < d.Day
}

// marketPrices returns the prices that positions take today.
func (d *desk) marketPrices(ctx context.Context) (exposure.Prices, error) {
	prices, err := d.tx.MarketPrices(ctx, d.Day, d.check.Now)
	return exposure.Prices{Securities: d.securities, Of: prices}, err
}

// latestPrices returns the prices of this instant, for a step, which knows a close of the same instant.
func (d *desk) latestPrices(ctx context.Context) (exposure.Prices, error) {
	prices, err := d.tx.ContractPrices(ctx)
	if err != nil {
		return exposure.Prices{}, err
	}
	for _, sec := range d.securities.All() {
		price, err := d.latestPrice(ctx, sec.ID, d.check.Now+1)
		if err != nil {
			return exposure.Prices{}, err
		}
		if price != 0 {
			prices[sec.ID] = price
		}
	}
	return exposure.Prices{Securities: d.securities, Of: prices}, nil
}

// atCloses returns a kept portfolio's prices, moved to the given closes where there are any.
func (d *desk) atCloses(kept, closes map[security.ID]money.Price) exposure.Prices {
	moved := make(map[security.ID]money.Price, len(kept))
	for id, price := range kept {
		moved[id] = cmp.Or(closes[id], price)
	}
	return exposure.Prices{Securities: d.securities, Of: moved}
}
