package activities

import (
	"context"

	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/internal/input"
)

// takeSettings puts a change of settings in force, and announces it to the members and the operators.
func (d *desk) takeSettings(ctx context.Context, row input.Row) error {
	before, err := d.tx.Rules(ctx)
	if err != nil {
		return err
	}
	text := row.Cell("rules")
	after, err := before.Change(text, d.calendar.NextBusinessDay(d.check.Now.Date()))
	if err != nil {
		return reject.New(reject.BadField, "settings", text, err.Error())
	}
	if err := d.tx.SaveRules(ctx, after, d.check.Now); err != nil {
		return err
	}
	if subject, body := after.Announcement(before, d.check.Now); subject != "" {
		d.announce(subject, body)
	}
	if err := d.flush(ctx); err != nil {
		return err
	}
	if err := d.reloadReference(ctx); err != nil {
		return err
	}
	return d.moveOffHolidays(ctx, d.Day)
}
