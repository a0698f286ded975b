package store

import (
	"context"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/capacity"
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
	Room             capacity.Room
}

// LockBooks waits until no other transaction is changing the books, and keeps them out.
func (t *Tx) LockBooks(ctx context.Context) (Books, error) { return t.books(ctx, "for update") }

// ShareBooks is LockBooks for the parts of one step, which work on different securities side by side.
func (t *Tx) ShareBooks(ctx context.Context) (Books, error) { return t.books(ctx, "for share") }

// Books returns where the books stand, and locks nothing.
func (t *Tx) Books(ctx context.Context) (Books, error) { return t.books(ctx, "") }

func (t *Tx) books(ctx context.Context, lock string) (b Books, err error) {
	err = t.tx.QueryRow(ctx, `select business_day, day_cycle_open, touched, last_contract, last_receipt, reference_version, netted_through, last_settlement, room_trades_cents, room_reserve_cents from books `+lock).
		Scan(&b.Day, &b.DayCycleOpen, &b.Touched, &b.LastContract, &b.LastReceipt, &b.ReferenceVersion, &b.NettedThrough, &b.LastSettlement, &b.Room.Trades, &b.Room.Reserve)
	return b, err
}

// SaveBooks records where the books now stand.
func (t *Tx) SaveBooks(ctx context.Context, b Books) error {
	return t.exec(ctx, `
		update books set business_day = $1, day_cycle_open = $2, touched = coalesce($3::text[], '{}'),
		                 last_contract = $4, last_receipt = $5, reference_version = $6, netted_through = $7, last_settlement = $8,
		                 room_trades_cents = $9, room_reserve_cents = $10`,
		b.Day, b.DayCycleOpen, b.Touched, b.LastContract, b.LastReceipt, b.ReferenceVersion, b.NettedThrough, b.LastSettlement, b.Room.Trades, b.Room.Reserve)
}
