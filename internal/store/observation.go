package store

import (
	"context"

	"github.com/jackc/pgx/v5"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/fund"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
)

// SaveObservations records portfolios to be judged when their exit prices are known.
func (t *Tx) SaveObservations(ctx context.Context, observations []fund.Observation) error {
	var c copier
	for _, o := range observations {
		c.row(6)
		c.date(o.At.Date())
		c.text(string(o.Member))
		c.instant(o.At)
		c.boolean(o.Intraday)
		c.bigint(int64(o.Cover))
		c.bigint(int64(o.Cushion))
	}
	return t.copy(ctx, "observations (business_day, member, taken_at, intraday, cover_cents, cushion_cents)", &c)
}

// Unjudged returns the observations of days up to one that have not been judged, oldest first.
func (t *Tx) Unjudged(ctx context.Context, through calendar.Date) ([]fund.Observation, error) {
	return list(ctx, t, func(o *fund.Observation) []any { return []any{&o.Member, &o.At, &o.Intraday, &o.Cover, &o.Cushion} }, `
		select member, taken_at, intraday, cover_cents, cushion_cents from observations
		where deficiency_cents is null and business_day <= $1 order by taken_at`, through)
}

// SaveJudgements records how observations turned out.
func (t *Tx) SaveJudgements(ctx context.Context, observations []fund.Observation) error {
	var batch pgx.Batch
	for _, o := range observations {
		batch.Queue(`update observations set deficiency_cents = $5, coverage_deficiency_cents = $6
		             where (business_day, member, taken_at, intraday) = ($1, $2, $3, $4)`,
			o.At.Date(), o.Member, o.At, o.Intraday, o.Deficiency, o.CoverageDeficiency)
	}
	return t.tx.SendBatch(ctx, &batch).Close()
}

// CoverageDeficiencies returns each member's known deficiencies for the coverage component since a day, oldest first.
func (t *Tx) CoverageDeficiencies(ctx context.Context, since calendar.Date) (map[member.ID][]money.Amount, error) {
	return byKey[member.ID, []money.Amount](ctx, t, `
		select member, array_agg(coverage_deficiency_cents order by taken_at) from observations
		where business_day >= $1 and not intraday and coverage_deficiency_cents is not null group by member`, since)
}

// Deficiencies returns each member's known deficiencies in one of the two backtests since a day.
func (t *Tx) Deficiencies(ctx context.Context, since calendar.Date, intraday bool) (map[member.ID][]money.Amount, error) {
	return byKey[member.ID, []money.Amount](ctx, t, `
		select member, array_agg(deficiency_cents order by taken_at) from observations
		where business_day >= $1 and intraday = $2 and deficiency_cents is not null group by member`, since, intraday)
}
