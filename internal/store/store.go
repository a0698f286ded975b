// Package store keeps the books in PostgreSQL. It holds all of Novate's SQL and
// none of its rules: a caller opens a transaction, loads values of the domain,
// and saves what the domain made of them.
package store

import (
	"context"
	"errors"

	"github.com/jackc/pgx/v5"

	"github.com/novate-clearing/novate/domain/money"
)

// Tx is one transaction on the books.
type Tx struct {
	tx pgx.Tx
}

// Update runs do in a transaction, and commits if it returns nil.
func (s *Store) Update(ctx context.Context, do func(*Tx) error) error {
	return s.run(ctx, pgx.TxOptions{IsoLevel: pgx.ReadCommitted}, do)
}

// View runs do on a snapshot of the books.
func (s *Store) View(ctx context.Context, do func(*Tx) error) error {
	return s.run(ctx, pgx.TxOptions{IsoLevel: pgx.RepeatableRead, AccessMode: pgx.ReadOnly}, do)
}

// Get returns what read finds in a snapshot of the books.
func Get[T any](ctx context.Context, s *Store, read func(*Tx, context.Context) (T, error)) (value T, err error) {
	err = s.View(ctx, func(tx *Tx) error {
		value, err = read(tx, ctx)
		return err
	})
	return value, err
}

func (s *Store) run(ctx context.Context, options pgx.TxOptions, do func(*Tx) error) error {
	return pgx.BeginTxFunc(ctx, s.pool, options, func(tx pgx.Tx) (err error) {
		defer money.Catch(&err)
		return do(&Tx{tx})
	})
}

// args are a statement's named arguments.
type args = pgx.NamedArgs

func (t *Tx) exec(ctx context.Context, sql string, arguments ...any) error {
	_, err := t.tx.Exec(ctx, sql, arguments...)
	return err
}

// one returns the single value that a query selects.
func one[T any](ctx context.Context, t *Tx, sql string, arguments ...any) (value T, err error) {
	err = t.tx.QueryRow(ctx, sql, arguments...).Scan(&value)
	return value, err
}

// list returns a value per row. fields says where in it the row's columns go.
func list[T any](ctx context.Context, t *Tx, fields func(*T) []any, sql string, arguments ...any) ([]T, error) {
	rows, err := t.tx.Query(ctx, sql, arguments...)
	if err != nil {
		return nil, err
	}
	return pgx.CollectRows(rows, func(row pgx.CollectableRow) (value T, err error) {
		err = row.Scan(fields(&value)...)
		return value, err
	})
}

// itself is the fields of a row with one column.
func itself[T any](value *T) []any { return []any{value} }

// each scans every row into fields, and calls do.
func (t *Tx) each(ctx context.Context, fields []any, do func() error, sql string, arguments ...any) error {
	rows, err := t.tx.Query(ctx, sql, arguments...)
	if err != nil {
		return err
	}
	_, err = pgx.ForEachRow(rows, fields, do)
	return err
}

// queueEach is each for a query that goes to the server with others, in one round trip.
func queueEach(batch *pgx.Batch, fields []any, do func(), sql string, arguments ...any) {
	batch.Queue(sql, arguments...).Query(func(rows pgx.Rows) error {
		_, err := pgx.ForEachRow(rows, fields, func() error {
			do()
			return nil
		})
		return err
	})
}

// byKey runs a query for a key and one value.
func byKey[K comparable, V any](ctx context.Context, t *Tx, sql string, arguments ...any) (map[K]V, error) {
	values := map[K]V{}
	var key K
	var value V
	return values, t.each(ctx, []any{&key, &value}, func() error {
		values[key] = value
		return nil
	}, sql, arguments...)
}

// found turns the error of a query for one row into whether there was one.
func found(err error) (bool, error) {
	if errors.Is(err, pgx.ErrNoRows) {
		return false, nil
	}
	return err == nil, err
}

// replan, as a query's first argument, has it planned for the tables as they
// are now. A plan cached while a day's partition was empty would scan it.
const replan = pgx.QueryExecModeCacheDescribe
