package store

import (
	"context"
	"crypto/sha256"
	"slices"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settlement"
)

// EachCarried passes on the positions of a money settlement. It reuses their slices.
func (t *Tx) EachCarried(ctx context.Context, day calendar.Date, take func(settlement.Marked)) error {
	var m settlement.Marked
	var members []string
	var quantities, ages, values []int64
	return t.each(ctx, []any{&m.Security, &m.Price, &members, &quantities, &ages, &values}, func() error {
		m.Positions, m.Values = m.Positions[:0], m.Values[:0]
		for i, id := range members {
			m.Positions = append(m.Positions, cns.Position{Member: member.ID(id), Quantity: money.Quantity(quantities[i]), Age: int32(ages[i])})
			m.Values = append(m.Values, money.Amount(values[i]))
		}
		take(m)
		return nil
	}, `select cusip, price_nanos, members, quantities, ages, values_cents from positions where settlement_date = $1`, day)
}

// Purpose says why a portfolio was kept.
type Purpose string

// The purposes.
const (
	ForRequirement Purpose = "requirement"
	ForSlice       Purpose = "slice"
	ForCloseout    Purpose = "closeout"
	// ForOffMarket is the part of a defaulter's portfolio that was off the market, a contract to a position.
	ForOffMarket Purpose = "off_market"
)

// Snapshot names a member's portfolio at one moment.
type Snapshot struct {
	Member  member.ID
	At      calendar.Instant
	Purpose Purpose
}

// SavePortfolio keeps positions, which are in order of book, with the prices that they took.
func (t *Tx) SavePortfolio(ctx context.Context, s Snapshot, positions []margin.Position, prices map[security.ID]money.Price) error {
	for len(positions) > 0 {
		end := 1
		for end < len(positions) && positions[end].Book == positions[0].Book {
			end++
		}
		if err := t.saveBook(ctx, s, positions[:end], prices); err != nil {
			return err
		}
		positions = positions[end:]
	}
	return nil
}

func (t *Tx) saveBook(ctx context.Context, s Snapshot, book []margin.Position, prices map[security.ID]money.Price) error {
	var c copier
	c.row(7)
	texts(&c, book, func(p *margin.Position) security.ID { return p.Security })
	bigints(&c, book, func(p *margin.Position) money.Quantity { return p.Quantity })
	bigints(&c, book, func(p *margin.Position) money.Amount { return p.Amount })
	bigints(&c, book, func(p *margin.Position) money.Price { return prices[p.Security] })
	// Most books have no fail, and then these two are empty.
	fails := book
	if !slices.ContainsFunc(book, func(p margin.Position) bool { return p.Fail != 0 }) {
		fails = nil
	}
	bigints(&c, fails, func(p *margin.Position) money.Quantity { return p.Fail })
	bigints(&c, fails, func(p *margin.Position) int32 { return p.FailAge })
	digest := sha256.Sum256(c.data)
	c.text(string(digest[:]))

	kept, err := one[bool](ctx, t, `
		insert into portfolios values ($1, $2, $3, $4, $5) returning exists (select from portfolio_books where digest = $5)`,
		s.At, s.Member, s.Purpose, book[0].Book, digest[:])
	if err != nil || kept {
		c.release()
		return err
	}
	return t.copy(ctx, "portfolio_books ("+positionColumns+", digest)", &c)
}

const positionColumns = "cusips, quantities, amounts_cents, prices_nanos, fails, fail_ages"

// Portfolio returns positions that were kept, and the prices that they took.
func (t *Tx) Portfolio(ctx context.Context, s Snapshot) (positions []margin.Position, prices map[security.ID]money.Price, err error) {
	prices = map[security.ID]money.Price{}
	var book margin.Book
	var ids []string
	var quantities, amounts, nanos, fails, ages []int64
	err = t.each(ctx, []any{&book, &ids, &quantities, &amounts, &nanos, &fails, &ages}, func() error {
		for i, id := range ids {
			p := margin.Position{Security: security.ID(id), Book: book, Quantity: money.Quantity(quantities[i]), Amount: money.Amount(amounts[i])}
			if len(fails) > 0 {
				p.Fail, p.FailAge = money.Quantity(fails[i]), int32(ages[i])
			}
			positions, prices[p.Security] = append(positions, p), money.Price(nanos[i])
		}
		return nil
	}, `select book, `+positionColumns+` from portfolios join portfolio_books using (digest)
	    where (taken_at, member, purpose) = ($1, $2, $3) order by book`, s.At, s.Member, s.Purpose)
	return positions, prices, err
}
