// Package housetest gives the tests of a front end a house on real PostgreSQL.
package housetest

import (
	"context"
	"errors"
	"testing"

	"go.temporal.io/sdk/client"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/settings"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/starter"
)

// Paused starts books in an empty database, with the clock standing at a time of
// their first day. Temporal is down, so the test opens the day and takes its steps.
func Paused(tb testing.TB, database string, at calendar.Instant) *starter.House {
	tb.Helper()
	ctx := tb.Context()
	books, err := store.Open(ctx, database)
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(books.Close)
	house := &starter.House{Store: books, Temporal: unreachable{}, Activities: activities.New(books, nil)}
	err = books.Update(ctx, func(tx *store.Tx) (err error) {
		if err := tx.SetClock(ctx, at, true); err != nil {
			return err
		}
		house.Installation, err = tx.Install(ctx, store.Installation{FirstDay: at.Date()}, settings.Default())
		return err
	})
	if err != nil {
		tb.Fatal(err)
	}
	return house
}

type unreachable struct{ client.Client }

func (unreachable) ExecuteWorkflow(context.Context, client.StartWorkflowOptions, any, ...any) (client.WorkflowRun, error) {
	return nil, errors.New("unreachable")
}
