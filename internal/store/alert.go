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

// RaiseAlert records an alert and mails it to the operators, once a day.
func (t *Tx) RaiseAlert(ctx context.Context, a Alert, at calendar.Instant) error {
	tag, err := t.tx.Exec(ctx, `insert into alerts (business_day, subject, message) values ($1, $2, $3) on conflict do nothing`,
		a.Day, a.Subject, a.Message)
	if err != nil || tag.RowsAffected() == 0 {
		return err
	}
	return t.Queue(ctx, a.Day, at, []notice.Notice{{Subject: a.Subject, Body: a.Message + "\n"}})
}

// Alerts returns a day's alerts, oldest first.
func (t *Tx) Alerts(ctx context.Context, day calendar.Date) ([]Alert, error) {
	return list(ctx, t, func(a *Alert) []any { return []any{&a.Day, &a.Subject, &a.Message} },
		`select business_day, subject, message from alerts where business_day = $1 order by id`, day)
}
