package store

import (
	"context"
	"encoding/json"
	"fmt"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/notice"
	"github.com/novate-clearing/novate/domain/security"
)

// Books is where the books stand.
type Books struct {
	// Day is the latest business day to have opened.
	Day          calendar.Date
	DayCycleOpen bool
	// Touched lists the securities whose pass waits for the rest of an instant's inputs.
	Touched      []security.ID
	LastContract int64
	// LastSettlement is the day of the latest money settlement.
	LastSettlement calendar.Date
	// NettedThrough is the latest settlement day whose balance orders have been netted.
	NettedThrough calendar.Date
	// LastReceipt is when the latest input to be handled was received.
	LastReceipt      calendar.Instant
	ReferenceVersion int64
}

// LockBooks waits until no other transaction is changing the books, and keeps them out.
func (t *Tx) LockBooks(ctx context.Context) (Books, error) { return t.books(ctx, "for update") }

// ShareBooks is LockBooks for the parts of one step, which work on different securities side by side.
func (t *Tx) ShareBooks(ctx context.Context) (Books, error) { return t.books(ctx, "for share") }

// Books returns where the books stand, and locks nothing.
func (t *Tx) Books(ctx context.Context) (Books, error) { return t.books(ctx, "") }

func (t *Tx) books(ctx context.Context, lock string) (b Books, err error) {
	err = t.tx.QueryRow(ctx, `select business_day, day_cycle_open, touched, last_contract, last_receipt, reference_version, netted_through, last_settlement from books `+lock).
		Scan(&b.Day, &b.DayCycleOpen, &b.Touched, &b.LastContract, &b.LastReceipt, &b.ReferenceVersion, &b.NettedThrough, &b.LastSettlement)
	return b, err
}

// SaveBooks records where the books now stand.
func (t *Tx) SaveBooks(ctx context.Context, b Books) error {
	return t.exec(ctx, `
		update books set business_day = $1, day_cycle_open = $2, touched = coalesce($3::text[], '{}'),
		                 last_contract = $4, last_receipt = $5, reference_version = $6, netted_through = $7, last_settlement = $8`,
		b.Day, b.DayCycleOpen, b.Touched, b.LastContract, b.LastReceipt, b.ReferenceVersion, b.NettedThrough, b.LastSettlement)
}

// Once runs do unless the task with this key has been done, and returns its
// result either way. A second attempt that overlaps the first waits for it.
func Once[R any](ctx context.Context, t *Tx, key string, do func() (R, error)) (result R, err error) {
	tag, err := t.tx.Exec(ctx, `insert into tasks (key) values ($1) on conflict do nothing`, key)
	if err != nil {
		return result, err
	}
	if tag.RowsAffected() == 0 {
		stored, err := one[[]byte](ctx, t, `select result from tasks where key = $1`, key)
		if err != nil {
			return result, err
		}
		return result, json.Unmarshal(stored, &result)
	}
	if result, err = do(); err != nil {
		return result, err
	}
	stored, err := json.Marshal(result)
	if err != nil {
		return result, fmt.Errorf("record task %s: %w", key, err)
	}
	return result, t.exec(ctx, `update tasks set result = $2 where key = $1`, key, stored)
}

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
