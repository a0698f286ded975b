package store

import (
	"context"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/exposure"
	"github.com/novate-clearing/novate/domain/fund"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

// Account returns a member's standing with the Clearing Fund.
func (t *Tx) Account(ctx context.Context, id member.ID) (a fund.Account, err error) {
	err = t.tx.QueryRow(ctx, `
		with due as (
		  select business_day, total_cents from requirements
		  where member = $1 and deposit_cents is not null order by business_day desc limit 1)
		select coalesce((select amount_cents from deposits where member = $1), 0),
		       coalesce((select total_cents from due), 0) + (
		         select coalesce(sum(amount_cents), 0)::bigint from margin_calls
		         where member = $1 and business_day >= coalesce((select business_day from due), '-infinity')),
		       (select coalesce(max(total_cents), 0) from requirements
		        where member = $1 and business_day > coalesce((select business_day from due), '-infinity'))`, id).
		Scan(&a.Deposit, &a.Demanded, &a.Published)
	return a, err
}

// Deposits returns what each member has in the fund.
func (t *Tx) Deposits(ctx context.Context) (map[member.ID]money.Amount, error) {
	return byKey[member.ID, money.Amount](ctx, t, `select member, amount_cents from deposits`)
}

// SaveDeposit records what a member now has in the fund.
func (t *Tx) SaveDeposit(ctx context.Context, id member.ID, amount money.Amount) error {
	return t.exec(ctx, `insert into deposits values ($1, $2) on conflict (member) do update set amount_cents = $2`, id, amount)
}

// SaveCharge sets a charge for a month, or without end if that is zero.
func (t *Tx) SaveCharge(ctx context.Context, c fund.Charge, month calendar.Date, at calendar.Instant) error {
	return t.exec(ctx, `insert into set_charges (member, charge, month, amount_cents, reason, set_at) values ($1, $2, $3, $4, $5, $6)`,
		c.Member, c.Kind, month, c.Amount, c.Reason, at)
}

// ChargesInForce returns the charges that hold in a month.
func (t *Tx) ChargesInForce(ctx context.Context, month calendar.Date) (map[member.ID]fund.Charges, error) {
	charges := map[member.ID]fund.Charges{}
	var c fund.Charge
	return charges, t.each(ctx, []any{&c.Member, &c.Kind, &c.Amount, &c.Reason}, func() error {
		if charges[c.Member] == nil {
			charges[c.Member] = fund.Charges{}
		}
		charges[c.Member][c.Kind] = c
		return nil
	}, `select member, charge, amount_cents, reason from set_charges where coalesce(month = $1, true) order by id`, month)
}

// Financing is a member's securities financing position.
type Financing struct {
	Member   member.ID
	Security security.ID
	Quantity money.Quantity
}

// SaveFinancing replaces a position from a day on.
func (t *Tx) SaveFinancing(ctx context.Context, f Financing, from calendar.Date) error {
	return t.exec(ctx, `insert into financing values ($1, $2, $3, $4) on conflict (member, cusip, from_day) do update set quantity = $4`,
		f.Member, f.Security, from, f.Quantity)
}

// Financing returns the positions that hold on a day.
func (t *Tx) Financing(ctx context.Context, day calendar.Date) ([]Financing, error) {
	return list(ctx, t, func(f *Financing) []any { return []any{&f.Member, &f.Security, &f.Quantity} }, `
		select distinct on (member, cusip) member, cusip, quantity from financing
		where from_day <= $1 order by member, cusip, from_day desc`, day)
}

// SaveCall records an intraday call, which included the contracts up to a number.
func (t *Tx) SaveCall(ctx context.Context, c fund.Call, lastContract int64) error {
	return t.exec(ctx, `insert into margin_calls values ($1, $2, $3, $4, $5)`, c.At.Date(), c.At, c.Member, c.Amount, lastContract)
}

// Called returns what each member has been called for on a day.
func (t *Tx) Called(ctx context.Context, day calendar.Date) (map[member.ID]money.Amount, error) {
	return byKey[member.ID, money.Amount](ctx, t, `select member, sum(amount_cents)::bigint from margin_calls where business_day = $1 group by member`, day)
}

// SaveLiquidity records a morning's liquidity needs.
func (t *Tx) SaveLiquidity(ctx context.Context, day calendar.Date, needs []exposure.Need) error {
	var c copier
	for _, n := range needs {
		c.row(4)
		c.date(day)
		c.text(n.Family)
		c.bigint(int64(n.Need))
		c.bigint(int64(n.Resources))
	}
	return t.copy(ctx, "liquidity", &c)
}
