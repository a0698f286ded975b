package store

import (
	"context"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/settings"
)

// Installation says whose books these are. It never changes.
type Installation struct {
	ID string
	// Scenario is the fingerprint of the scenario that the books replay, or blank if they are live.
	Scenario string
	FirstDay calendar.Date
	// FirstEditionThrough is the last day that release 0.1.0 opened, or zero if it never held these books.
	FirstEditionThrough calendar.Date
}

// FirstEdition reports whether a business day is cleared by the rules of release 0.1.0.
func (i Installation) FirstEdition(day calendar.Date) bool {
	return i.FirstEditionThrough != 0 && day <= i.FirstEditionThrough
}

// Replay reports whether the books run on a replay's clock.
func (i Installation) Replay() bool { return i.Scenario != "" }

// Install starts empty books as wanted, under rules. Books that have been
// started before are left alone. It returns the installation that is in force.
func (t *Tx) Install(ctx context.Context, wanted Installation, rules settings.Rules) (Installation, error) {
	tag, err := t.tx.Exec(ctx, `
		insert into installation (scenario, first_day, first_edition_through) values (nullif($1, ''), $2, $3)
		on conflict do nothing`, wanted.Scenario, wanted.FirstDay, wanted.FirstEditionThrough)
	if err == nil && tag.RowsAffected() == 1 {
		err = t.SaveRules(ctx, rules, wanted.FirstDay.Start())
	}
	if err != nil {
		return Installation{}, err
	}
	return t.Installation(ctx)
}

// Installation returns the zero value for books that have not been started.
func (t *Tx) Installation(ctx context.Context) (i Installation, err error) {
	_, err = found(t.tx.QueryRow(ctx, `select id::text, coalesce(scenario, ''), first_day, first_edition_through from installation`).
		Scan(&i.ID, &i.Scenario, &i.FirstDay, &i.FirstEditionThrough))
	return i, err
}

// Rules returns the latest settings.
func (t *Tx) Rules(ctx context.Context) (settings.Rules, error) { return t.RulesBefore(ctx, 0) }

// FirstRules returns the settings that the books were started with.
func (t *Tx) FirstRules(ctx context.Context) (settings.Rules, error) { return t.RulesBefore(ctx, 1) }

// RulesBefore returns the settings as they were before a time, or the first if there were none.
func (t *Tx) RulesBefore(ctx context.Context, at calendar.Instant) (settings.Rules, error) {
	return t.rules(ctx, `
		select rules from settings
		where $1::timestamptz is null or effective_at < $1 or version = (select min(version) from settings)
		order by version desc limit 1`, at)
}

func (t *Tx) rules(ctx context.Context, sql string, argument any) (settings.Rules, error) {
	text, err := one[string](ctx, t, sql, argument)
	if err != nil {
		return settings.Rules{}, err
	}
	return settings.Default().With("the stored settings", []byte(text))
}

// SaveRules puts settings in force, and keeps the earlier ones on record.
func (t *Tx) SaveRules(ctx context.Context, rules settings.Rules, at calendar.Instant) error {
	return t.exec(ctx, `insert into settings (effective_at, rules) values ($1, $2)`, at, string(rules.TOML()))
}
