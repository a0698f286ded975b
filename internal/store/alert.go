package store

import (
	"context"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/notice"
)

// Alert is something that needs a person.
type Alert struct {
	Day     calendar.Date
	Subject string
	Message string
}

// StoppedSubject is that of the alerts that clear when the books move again.
const StoppedSubject = "Clearing has stopped"

const clearStopped = `update alerts set cleared = true where not cleared and subject = '` + StoppedSubject + `'`

// ClearStopped clears the alerts that clearing has stopped.
func (t *Tx) ClearStopped(ctx context.Context) error { return t.exec(ctx, clearStopped) }

// RaiseAlert records an alert and mails it to the operators, once a day unless it has cleared since.
func (t *Tx) RaiseAlert(ctx context.Context, a Alert, at calendar.Instant) error {
	tag, err := t.tx.Exec(ctx, `
		insert into alerts as a (business_day, subject, message) values ($1, $2, $3)
		on conflict (business_day, subject, md5(message)) do update set cleared = false where a.cleared`,
		a.Day, a.Subject, storable(a.Message))
	if err != nil || tag.RowsAffected() == 0 {
		return err
	}
	return t.Queue(ctx, a.Day, at, []notice.Notice{{Subject: a.Subject, Body: a.Message + "\n"}})
}

// Alerts returns a day's alerts that have not cleared, oldest first.
func (t *Tx) Alerts(ctx context.Context, day calendar.Date) ([]Alert, error) {
	return list(ctx, t, func(a *Alert) []any { return []any{&a.Day, &a.Subject, &a.Message} },
		`select business_day, subject, message from alerts where business_day = $1 and not cleared order by id`, day)
}
