package store

import (
	"context"

	"github.com/jackc/pgx/v5"

	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/security"
)

// Members returns the membership.
func (t *Tx) Members(ctx context.Context) (member.Roll, error) {
	members, err := list(ctx, t, func(m *member.Member) []any {
		return []any{
			&m.ID, &m.Name, &m.Family, &m.Emails, &m.ComparisonOnly, &m.ExcessNetCapital,
			&m.NightPriority, &m.DayPriority, &m.Exempt, &m.MunicipalsTradeForTrade, &m.CeasedAt,
		}
	}, `select member, name, family, emails, comparison_only, excess_net_capital_cents,
	           night_priority, day_priority, exempt, municipals_trade_for_trade, ceased_at
	    from members`)
	roll := make(member.Roll, len(members))
	for i := range members {
		roll[members[i].ID] = &members[i]
	}
	return roll, err
}

// SaveMembers adds members, or replaces their details. One that has ceased stays so.
func (t *Tx) SaveMembers(ctx context.Context, members []member.Member) error {
	var batch pgx.Batch
	for _, m := range members {
		batch.Queue(`
			insert into members values ($1, $2, $3, coalesce($4::text[], '{}'), $5, $6, $7, $8, $9, $10)
			on conflict (member) do update
			set (name, family, emails, comparison_only, excess_net_capital_cents,
			     night_priority, day_priority, exempt, municipals_trade_for_trade) =
			    ($2, $3, excluded.emails, $5, $6, $7, $8, $9, $10)`,
			m.ID, m.Name, m.Family, m.Emails, m.ComparisonOnly, m.ExcessNetCapital,
			m.NightPriority, m.DayPriority, m.Exempt, m.MunicipalsTradeForTrade)
	}
	return t.tx.SendBatch(ctx, &batch).Close()
}

// Securities returns every security.
func (t *Tx) Securities(ctx context.Context) (*security.Master, error) {
	all, err := list(ctx, t, func(s *security.Security) []any {
		return []any{
			&s.ID, &s.Symbol, &s.Name, &s.Type, &s.Eligibility, &s.MarketCap, &s.Illiquid, &s.Diversified,
			&s.IssuerFamily, &s.Haircut, &s.Agent, &s.UnitSize, &s.InKind, &s.Subgroup,
		}
	}, `select cusip, symbol, name, type, eligibility, market_cap_cents, illiquid, diversified,
	           issuer_family, haircut, agent, unit_size, in_kind, subgroup
	    from securities`)
	return security.NewMaster(all), err
}

// SaveSecurities adds securities, or replaces their details.
func (t *Tx) SaveSecurities(ctx context.Context, securities []security.Security) error {
	var batch pgx.Batch
	for _, s := range securities {
		batch.Queue(`
			insert into securities values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14)
			on conflict (cusip) do update
			set (symbol, name, type, eligibility, market_cap_cents, illiquid, diversified,
			     issuer_family, haircut, agent, unit_size, in_kind, subgroup) =
			    ($2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14)`,
			s.ID, s.Symbol, s.Name, s.Type, s.Eligibility, s.MarketCap, s.Illiquid, s.Diversified,
			s.IssuerFamily, s.Haircut, s.Agent, s.UnitSize, s.InKind, s.Subgroup)
	}
	return t.tx.SendBatch(ctx, &batch).Close()
}
