package store

import (
	"context"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/comparison"
)

const bondColumns = `number, member, xref, side, contra, cusip, quantity, amount_cents, trade_date, settlement_date, market,
	special, comparison_only, reversal, first_terms, business_day, expires, status, closed_on, differences, reason,
	ref_source, ref_id, route, contract, undoes`

func bondFields(s *comparison.Submission) []any {
	return []any{
		&s.Number, &s.Member, &s.Xref, &s.Side, &s.Contra, &s.Security, &s.Quantity, &s.Amount, &s.TradeDate, &s.SettlementDate, &s.Market,
		&s.Special, &s.ComparisonOnly, &s.Reversal, &s.FirstTerms, &s.Day, &s.Expires, &s.Status, &s.ClosedOn, &s.Differences, &s.Reason,
		&s.Ref.Source, &s.Ref.ID, &s.Route, &s.Contract, &s.Undoes,
	}
}

// LastBondSubmission returns the highest number that a submission has.
func (t *Tx) LastBondSubmission(ctx context.Context) (int64, error) {
	return one[int64](ctx, t, `select coalesce(max(number), 0) from bond_submissions`, replan)
}

// BondSubmissions returns the submissions that have one of the keys.
func (t *Tx) BondSubmissions(ctx context.Context, keys []comparison.Key) ([]comparison.Submission, error) {
	members, xrefs := make([]string, len(keys)), make([]string, len(keys))
	for i, k := range keys {
		members[i], xrefs[i] = string(k.Member), string(k.Xref)
	}
	return list(ctx, t, bondFields, `
		select `+bondColumns+` from unnest($1::text[], $2::text[]) k (sender, id), lateral (
		  select * from bond_submissions where member = k.sender and xref = k.id offset 0) s`, replan, members, xrefs)
}

// UncomparedIn returns the open submissions of some buckets, and perhaps of their near neighbours.
func (t *Tx) UncomparedIn(ctx context.Context, buckets []comparison.Bucket) ([]comparison.Submission, error) {
	return t.submissionsIn(ctx, buckets, "closed_on is null")
}

// TradesIn returns the sides that name the trades between some buckets' parties, either way
// round, in their securities and quantities. They are in the order in which they compared.
func (t *Tx) TradesIn(ctx context.Context, buckets []comparison.Bucket) ([]comparison.Submission, error) {
	return t.submissionsIn(ctx, buckets, "contract <> 0")
}

func (t *Tx) submissionsIn(ctx context.Context, buckets []comparison.Bucket, condition string) ([]comparison.Submission, error) {
	if len(buckets) == 0 {
		return nil, nil
	}
	n := len(buckets)
	firsts, seconds, securities, quantities := make([]string, n), make([]string, n), make([]string, n), make([]int64, n)
	for i, b := range buckets {
		// In a fixed order, so that "distinct" sees a pair of members once whichever of them buys.
		firsts[i], seconds[i] = string(min(b.Buyer, b.Seller)), string(max(b.Buyer, b.Seller))
		securities[i], quantities[i] = string(b.Security), int64(b.Quantity)
	}
	// "offset 0" keeps the plan to one probe per bucket, however stale the statistics are.
	return list(ctx, t, bondFields, `
		select `+bondColumns+`
		from (select distinct * from unnest($1::text[], $2::text[], $3::text[], $4::bigint[])) k (a, b, s, q), lateral (
		  select * from bond_submissions
		  where `+condition+` and cusip = k.s and quantity = k.q
		    and least(member, contra) = k.a and greatest(member, contra) = k.b offset 0) s
		order by contract`,
		replan, firsts, seconds, securities, quantities)
}

// Uncompared returns every open submission.
func (t *Tx) Uncompared(ctx context.Context) ([]comparison.Submission, error) {
	return list(ctx, t, bondFields, `select `+bondColumns+` from bond_submissions where closed_on is null`, replan)
}

// SaveBondSubmissions adds submissions, or replaces those with the same numbers.
func (t *Tx) SaveBondSubmissions(ctx context.Context, submissions []*comparison.Submission) error {
	if len(submissions) == 0 {
		return nil
	}
	last, err := t.LastBondSubmission(ctx)
	if err != nil {
		return err
	}
	const usualRow = 256
	c := copier{data: make([]byte, 0, usualRow*len(submissions))}
	var numbers []int64
	for _, s := range submissions {
		if s.Number <= last {
			numbers = append(numbers, s.Number)
		}
		copyBondSubmission(&c, s)
	}
	if err := t.exec(ctx, `delete from bond_submissions where number = any($1)`, replan, numbers); err != nil {
		return err
	}
	return t.copy(ctx, "bond_submissions ("+bondColumns+")", &c)
}

func copyBondSubmission(c *copier, s *comparison.Submission) {
	c.row(26)
	c.bigint(s.Number)
	for _, text := range [...]string{string(s.Member), string(s.Xref), string(s.Side), string(s.Contra), string(s.Security)} {
		c.text(text)
	}
	c.bigint(int64(s.Quantity))
	c.bigint(int64(s.Amount))
	c.date(s.TradeDate)
	c.date(s.SettlementDate)
	c.text(s.Market)
	c.boolean(s.Special)
	c.boolean(s.ComparisonOnly)
	c.boolean(s.Reversal)
	c.text(s.FirstTerms)
	c.date(s.Day)
	c.date(s.Expires)
	c.text(string(s.Status))
	c.date(s.ClosedOn)
	c.text(s.Differences)
	c.text(s.Reason)
	c.text(string(s.Ref.Source))
	c.text(s.Ref.ID)
	c.text(string(s.Route))
	c.bigint(s.Contract)
	c.bigint(s.Undoes)
}

// DeleteExpiredSubmissions closes the submissions that are still open at the end of their last day.
func (t *Tx) DeleteExpiredSubmissions(ctx context.Context, day calendar.Date) error {
	return t.exec(ctx, `
		update bond_submissions set status = $2, closed_on = $1, expires = $1 where closed_on is null and expires <= $1`,
		replan, day, comparison.Deleted)
}
