package store

import (
	"context"
	"encoding/json"

	"github.com/jackc/pgx/v5"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/settings"
)

const chargeColumns = `volatility_cents, mark_to_market_cents, fails_cents, mla_cents, mrd_cents, coverage_cents,
	backtesting_cents, intraday_backtesting_cents, special_cents, ecp_cents`

func chargeFields(c *margin.Charges) []any {
	return []any{&c.Volatility, &c.MarkToMarket, &c.Fails, &c.MLA, &c.MRD, &c.Coverage, &c.Backtesting, &c.IntradayBacktesting, &c.Special, &c.ECP}
}

// SaveRequirements records requirements that were worked out at one moment,
// over the contracts up to a number. Each is of record until FallDue chooses.
func (t *Tx) SaveRequirements(ctx context.Context, requirements []margin.Requirement, at calendar.Instant, published bool, lastContract int64) error {
	var batch pgx.Batch
	for _, r := range requirements {
		workings, err := json.Marshal(r)
		if err != nil {
			return err
		}
		batch.Queue(`
			insert into requirements (business_day, member, computed_at, published, last_contract, total_cents, workings,
			                          `+chargeColumns+`, of_record, settings_version)
			select $1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16, $17, true, max(version) from settings`,
			append([]any{r.Date, r.Member, at, published, lastContract, r.Total, workings}, chargeFields(&r.Charges)...)...)
	}
	return t.tx.SendBatch(ctx, &batch).Close()
}

// FallDue makes one of a member's two requirements of a day its record, beside the deposit that it had.
func (t *Tx) FallDue(ctx context.Context, day calendar.Date, id member.ID, published bool, deposit money.Amount) error {
	return t.exec(ctx, `
		update requirements set of_record = (published = $3), deposit_cents = case when published = $3 then $4::bigint end
		where business_day = $1 and member = $2`, day, id, published, deposit)
}

// Withdraw takes a member's published requirement of a day off the record.
func (t *Tx) Withdraw(ctx context.Context, day calendar.Date, id member.ID) error {
	return t.exec(ctx, `update requirements set of_record = false where business_day = $1 and member = $2`, day, id)
}

// Requirement is a member's requirement of record, with when and by which settings it was worked out.
type Requirement struct {
	margin.Requirement
	At              calendar.Instant
	SettingsVersion int
}

// Requirements returns a day's requirements of record: one member's, or everyone's if id is blank.
func (t *Tx) Requirements(ctx context.Context, day calendar.Date, id member.ID) ([]Requirement, error) {
	return list(ctx, t, func(r *Requirement) []any { return []any{&r.Requirement, &r.At, &r.SettingsVersion} }, `
		select workings, computed_at, settings_version from requirements
		where business_day = $1 and $2 in ('', member) and of_record order by member`, day, id)
}

// RulesOfVersion returns the settings that a requirement was worked out by.
func (t *Tx) RulesOfVersion(ctx context.Context, version int) (settings.Rules, error) {
	return t.rules(ctx, `select rules from settings where version = $1`, version)
}

// DayCharges is one member's charges of one day.
type DayCharges struct {
	Date   calendar.Date
	Member member.ID
	Total  money.Amount
	margin.Charges
}

// ChargesBetween returns the charges of record of some days, oldest first: one member's, or everyone's if id is blank.
func (t *Tx) ChargesBetween(ctx context.Context, from, to calendar.Date, id member.ID) ([]DayCharges, error) {
	return list(ctx, t, func(d *DayCharges) []any {
		return append([]any{&d.Date, &d.Member, &d.Total}, chargeFields(&d.Charges)...)
	}, `
		select business_day, member, total_cents, `+chargeColumns+` from requirements
		where business_day between $1 and $2 and $3 in ('', member) and of_record order by business_day`, from, to, id)
}

// StandardBaskets returns each ETF's newest standard basket as of a day.
func (t *Tx) StandardBaskets(ctx context.Context, day calendar.Date) ([]etf.Component, error) {
	return list(ctx, t, componentFields, `
		select b.etf, b.basket, b.date, b.component, b.quantity from securities s
		join baskets b on (b.etf, b.basket, b.date) =
		  (s.cusip, $2, (select max(date) from baskets where etf = s.cusip and basket = $2 and date <= $1))
		where s.in_kind order by b.etf, b.component`, day, etf.Standard)
}
