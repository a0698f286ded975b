package activities

import (
	"context"
	"fmt"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settings"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

// reference is the settings and reference data at one version. It is never
// changed, so transactions share it.
type reference struct {
	version      int64
	installation store.Installation
	rules        settings.Rules
	calendar     *calendar.Calendar
	members      member.Roll
	securities   *security.Master
	firstClose   map[security.ID]calendar.Date
}

// reference returns a version that has been committed, from the cache if it can.
func (a *Activities) reference(ctx context.Context, tx *store.Tx, version int64) (*reference, error) {
	if ref := a.cache.Load(); ref != nil && ref.version == version {
		return ref, nil
	}
	ref, err := loadReference(ctx, tx, version)
	if err == nil {
		a.cache.Store(ref)
	}
	return ref, err
}

func loadReference(ctx context.Context, tx *store.Tx, version int64) (ref *reference, err error) {
	ref = &reference{version: version}
	if ref.installation, err = tx.Installation(ctx); err != nil {
		return nil, err
	}
	if ref.rules, err = tx.Rules(ctx); err != nil {
		return nil, err
	}
	ref.calendar = ref.rules.NewCalendar()
	if ref.members, err = tx.Members(ctx); err != nil {
		return nil, err
	}
	if ref.securities, err = tx.Securities(ctx); err != nil {
		return nil, err
	}
	ref.firstClose, err = tx.FirstCloses(ctx)
	return ref, err
}

// takeReference saves reference rows of one kind, and puts them in force.
func (d *desk) takeReference(ctx context.Context, batch store.BatchID, rows []input.Row) (err error) {
	switch kind := rows[0].Kind; kind {
	case input.Members:
		err = saveRows(ctx, d, batch, rows, input.Member, d.tx.SaveMembers)
	case input.Securities:
		err = saveRows(ctx, d, batch, rows, readSecurity, d.tx.SaveSecurities)
	case input.Prices:
		err = saveRows(ctx, d, batch, rows, d.readClose, d.tx.SaveCloses)
	default:
		err = fmt.Errorf("the journal holds %s, which this version cannot handle", kind)
	}
	if err != nil {
		return err
	}
	return d.reloadReference(ctx)
}

// reloadReference bypasses the cache, since this transaction may yet roll back.
func (d *desk) reloadReference(ctx context.Context) error {
	d.ReferenceVersion++
	ref, err := loadReference(ctx, d.tx, d.ReferenceVersion)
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

func readSecurity(row input.Row) (security.Security, error) {
	s, _, err := input.Security(row)
	return s, err
}

func (d *desk) readClose(row input.Row) (store.KnownClose, error) {
	c, err := input.Close(row, d.securities)
	known := store.KnownClose{Close: c, KnownAt: row.ReceivedAt}
	if d.installation.Replay() {
		known.KnownAt = c.Date.At(d.rules.Times.MarketClose)
	}
	return known, err
}
