package generate

import (
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/input"
)

// depository has firms deposit the shares that they sold: most in time for the
// night cycle, some during the day cycle, and about one in twelve too late.
type depository struct {
	*market
	dice  dice
	table *table
	// owned is each holding plus the open position. Deliveries leave that sum as
	// it is, so it tells who cannot deliver without a model of settlement.
	owned positions
}

func newDepository(out *folder, m *market) *depository {
	table := out.create(input.Holdings, "received_at", "member", "cusip", "quantity")
	return &depository{m, m.dice("holdings"), table, m.newPositions()}
}

// cover writes the deposits for a day's sales, and for earlier fails.
func (d *depository) cover(day calendar.Date, bought positions) {
	for a, quantity := range bought.open() {
		d.owned.add(a, quantity)
	}
	due := d.calendar.RegularWay(day)
	d.deposit(stamp(day, calendar.Clock(18, 0)), 80*percent)
	d.deposit(stamp(due, calendar.Clock(9, 0)), 35*percent)
	d.deposit(stamp(due, calendar.Clock(13, 0)), 35*percent)
}

// deposit gives each firm that lacks shares the odds of finding them, in round lots.
func (d *depository) deposit(at string, odds int64) {
	for a, owned := range d.owned.open() {
		if owned > 0 || !d.dice.chance(odds) {
			continue
		}
		quantity := (-owned + roundLot - 1) / roundLot * roundLot
		d.owned.add(a, quantity)
		d.table.write(at, d.firms[a.firm].id, d.issues[a.issue].cusip, quantity.String())
	}
}
