package activities

import (
	"context"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/offmarket"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settings"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

// reference is the settings and reference data at one version. It is never
// changed, so transactions share it.
type reference struct {
	version      int64
	day          calendar.Date
	installation store.Installation
	rules        settings.Rules
	calendar     *calendar.Calendar
	members      member.Roll
	securities   *security.Master
	// closes has each security's latest before the day, and then the day's own.
	closes map[security.ID][]store.KnownClose
	screen offmarket.Screen
}

// reference returns the version that committed books have, from the cache if it can.
func (a *Activities) reference(ctx context.Context, tx *store.Tx, books store.Books) (*reference, error) {
	if ref := a.cache.Load(); ref != nil && ref.version == books.ReferenceVersion && ref.day == books.Day {
		return ref, nil
	}
	ref, err := loadReference(ctx, tx, books)
	if err == nil {
		a.cache.Store(ref)
	}
	return ref, err
}

// dayAfter returns the business day that follows one, or the first if that is zero.
func (r *reference) dayAfter(day calendar.Date) calendar.Date {
	return r.calendar.BusinessDayFrom(max(day+1, r.installation.FirstDay))
}

func loadReference(ctx context.Context, tx *store.Tx, books store.Books) (ref *reference, err error) {
	ref = &reference{version: books.ReferenceVersion, day: books.Day}
	if ref.installation, err = tx.Installation(ctx); err != nil {
		return nil, err
	}
	if ref.rules, err = tx.Rules(ctx); err != nil {
		return nil, err
	}
	// A day keeps the times that it opened with.
	opening, err := tx.RulesBefore(ctx, books.Day.Start())
	if err != nil {
		return nil, err
	}
	ref.rules.Times = opening.Times
	ref.calendar = ref.rules.NewCalendar()
	if ref.members, err = tx.Members(ctx); err != nil {
		return nil, err
	}
	if ref.securities, err = tx.Securities(ctx); err != nil {
		return nil, err
	}
	if ref.installation.FirstEdition(books.Day) {
		ref.securities = ref.securities.RequiringMarks()
	}
	ref.screen = offmarket.NewScreen(ref.rules.OffMarket)
	ref.closes, err = tx.RecentCloses(ctx, books.Day)
	return ref, err
}

// takeReference saves reference rows of one kind, and puts them in force.
func (d *desk) takeReference(ctx context.Context, batch store.BatchID, rows []input.Row) (err error) {
	switch kind := rows[0].Kind; kind {
	case input.Members:
		err = d.takeMembers(ctx, batch, rows)
	case input.Securities:
		err = d.takeSecurities(ctx, batch, rows)
	case input.Prices:
		err = d.takeCloses(ctx, batch, rows)
	case input.Baskets:
		err = saveRows(ctx, d, batch, rows, d.readComponent, d.tx.SaveBaskets)
	default:
		err = unknownKind(kind)
	}
	if err != nil {
		return err
	}
	return d.reloadReference(ctx)
}

// reloadReference bypasses the cache, since this transaction may yet roll back.
func (d *desk) reloadReference(ctx context.Context) error {
	d.ReferenceVersion++
	ref, err := loadReference(ctx, d.tx, d.Books)
	if err == nil {
		d.use(ref)
	}
	return err
}

func saveRows[T any](ctx context.Context, d *desk, batch store.BatchID, rows []input.Row,
	read func(input.Row) (T, error), save func(context.Context, []T) error,
) error {
	values := make([]T, 0, len(rows))
	for _, row := range rows {
		value, err := read(row)
		if err == nil {
			values = append(values, value)
		} else if err := d.refuse(batch, row, err); err != nil {
			return err
		}
	}
	return save(ctx, values)
}

func (d *desk) readComponent(row input.Row) (etf.Component, error) {
	return input.Component(row, d.securities)
}
