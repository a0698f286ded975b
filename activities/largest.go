package activities

import (
	"cmp"
	"context"
	"fmt"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/netting"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settlement"
)

type holding struct {
	member   member.ID
	security security.ID
}

// openHoldings sums in decimals, since the quantities may be what has overflowed.
func (d *desk) openHoldings(ctx context.Context) (map[holding]decimal.Decimal, error) {
	open := map[holding]decimal.Decimal{}
	add := func(m member.ID, id security.ID, q money.Quantity) {
		open[holding{m, id}] = open[holding{m, id}].Add(decimal.NewFromInt(int64(q)))
	}
	err := d.guaranteed(ctx, func(m settlement.Marked) {
		for _, p := range m.Positions {
			add(p.Member, m.Security, p.Quantity)
		}
	}, func(l netting.Line) {
		for _, n := range l.Nets {
			add(n.Member, l.Security, n.Quantity)
		}
	})
	if err != nil {
		return nil, err
	}
	financing, err := d.tx.Financing(ctx, d.Day)
	for _, f := range financing {
		add(f.Member, f.Security, f.Quantity)
	}
	return open, err
}

// largestPosition describes the open position that is worth most: blank if there is none.
func (d *desk) largestPosition(ctx context.Context) (string, error) {
	open, err := d.openHoldings(ctx)
	if err != nil {
		return "", err
	}
	var top holding
	var topPrice money.Price
	var topWorth decimal.Decimal
	for h, quantity := range open {
		prices, err := d.pricesOf(ctx, h.security)
		if err != nil {
			return "", err
		}
		price := max(prices.Close, prices.Quote, prices.Traded)
		worth := quantity.Abs().Mul(price.Decimal()).Div(decimal.NewFromInt(int64(d.basis(h.security))))
		// A long comes before the short that faces it.
		if cmp.Or(worth.Cmp(topWorth), quantity.Cmp(open[top]), cmp.Compare(top.member, h.member), cmp.Compare(top.security, h.security)) > 0 {
			top, topPrice, topWorth = h, price, worth
		}
	}
	if topWorth.IsZero() {
		return "", nil
	}
	return fmt.Sprintf("the largest open position is %s's %s %s, at a price of up to %s", top.member, money.Grouped(open[top].String()),
		cmp.Or(d.securities.Get(top.security).Symbol, string(top.security)), money.Grouped(topPrice.String())), nil
}
