package activities

import (
	"context"
	"fmt"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/capacity"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/netting"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settlement"
)

// checker returns the desk's checker, ready to check sizes.
func (d *desk) checker(ctx context.Context) *contract.Checker {
	d.check.Admit = func(lots ...contract.Lot) error { return d.admit(ctx, lots...) }
	return &d.check
}

// admit takes up room for one row's lots, or refuses them all.
func (d *desk) admit(ctx context.Context, lots ...contract.Lot) error {
	if d.check.FirstEdition {
		return nil
	}
	var trades, mirrors, rises money.Amount
	for _, lot := range lots {
		room, rise, err := d.roomFor(ctx, lot)
		if err != nil {
			return err
		}
		if rises = capacity.Sum(rises, rise); lot.Mirror {
			mirrors = capacity.Sum(mirrors, room)
			continue
		}
		// The latest price is at most twice the counted one.
		if trades = capacity.Sum(trades, room); 2*room > d.rules.Trades.MaxValue {
			if err := d.checkValue(ctx, lot); err != nil {
				return err
			}
		}
	}
	// A rise is only tried here. It takes its room once its contract is booked.
	if trial := d.Room; !trial.Take(0, rises) {
		return tooHigh("price", lots[0].Security, lots[0].Price)
	}
	wasLow := d.Room.Low()
	if !d.Room.Take(trades, mirrors) {
		return d.noRoomFor(ctx, lots[0])
	}
	for _, lot := range lots {
		d.admitted[lot.Security] += lot.Quantity
	}
	if wasLow || !d.Room.Low() {
		return nil
	}
	return d.alert(ctx, "The books are nearly full, and large trades will be refused", []string{fmt.Sprintf(
		"the latest was $%s of %s; find the sender in the report contracts, and have its trades reversed", money.Grouped(lots[0].Amount.String()), lots[0].Security)})
}

// roomFor returns the room that a lot takes, and what it would add to the rest of its security by pricing it.
func (d *desk) roomFor(ctx context.Context, lot contract.Lot) (room, rise money.Amount, err error) {
	from, err := d.pricesOf(ctx, lot.Security)
	if err != nil {
		return 0, 0, err
	}
	to := from
	if lot.Price != 0 && !d.hasMarketPrice(lot.Security) {
		to.Traded = lot.Price
	}
	rise, err = d.rise(ctx, lot.Security, from, to)
	return max(lot.Amount, capacity.Worth(lot.Quantity, to.Counted(), d.basis(lot.Security))), rise, err
}

func (d *desk) checkValue(ctx context.Context, lot contract.Lot) error {
	latest, err := d.latestPrice(ctx, lot.Security, d.check.Now)
	if err != nil {
		return err
	}
	return capacity.CheckValue(lot, latest, d.basis(lot.Security), d.rules.Trades.MaxValue)
}

func (d *desk) noRoomFor(ctx context.Context, lot contract.Lot) error {
	if d.Room.Low() && !lot.Mirror {
		return reject.New(reject.TooLarge, "quantity", lot.Quantity.String(),
			"the books are nearly full, and take only smaller rows; send it in parts of at most $"+money.Grouped(capacity.Ordinary.String()))
	}
	prices, err := d.pricesOf(ctx, lot.Security)
	if err != nil {
		return err
	}
	return reject.New(reject.TooLarge, "quantity", lot.Quantity.String(), fmt.Sprintf(
		"beside what is open, the books cannot hold that much of %s at %s; check the quantity, and its quote and closes up to today's, or send less",
		lot.Security, max(prices.Counted(), lot.Price)))
}

func tooHigh(field string, id security.ID, price money.Price) *reject.Error {
	return reject.New(reject.TooLarge, field, price.String(),
		"at this price the open positions in "+string(id)+" would be worth more than the books can hold; check it")
}

func (d *desk) basis(id security.ID) money.Basis { return d.securities.Get(id).Type.Basis() }

func (d *desk) pricesOf(ctx context.Context, id security.ID) (p capacity.Prices, err error) {
	q, err := d.quote(ctx, id)
	if err != nil {
		return p, err
	}
	p.Quote = q.Price
	for _, c := range d.closes[id] {
		p.Close = max(p.Close, c.Price)
	}
	if !d.hasMarketPrice(id) {
		p.Traded, err = d.contractPrice(ctx, id)
	} else if q.At != 0 && q.At <= d.closes[id][0].Date.At(d.rules.Times.MarketClose) {
		p.Quote = 0
	}
	return p, err
}

// rise returns the room that a change in a security's prices takes.
func (d *desk) rise(ctx context.Context, id security.ID, from, to capacity.Prices) (_ money.Amount, err error) {
	if to.Counted() <= from.Counted() {
		return 0, nil
	}
	if d.openQuantities == nil {
		if d.openQuantities, err = d.tx.OpenQuantities(ctx); err != nil {
			return 0, err
		}
	}
	return capacity.Rise(d.openQuantities[id].Plus(d.admitted[id]), from, to, d.basis(id)), nil
}

// reprice takes up the room of a change in a security's prices, and reports whether there is enough.
func (d *desk) reprice(ctx context.Context, id security.ID, from, to capacity.Prices) (bool, error) {
	if d.check.FirstEdition {
		return true, nil
	}
	rise, err := d.rise(ctx, id, from, to)
	return err == nil && d.Room.Take(0, rise), err
}

// recount counts the room afresh for a day that is about to open, at the prices of the day before.
func (d *desk) recount(ctx context.Context, day calendar.Date) error {
	open, agreed := map[security.ID]money.Quantity{}, map[security.ID]money.Amount{}
	err := d.eachOpenLot(ctx, day, func(id security.ID, q money.Quantity, amount money.Amount) {
		open[id], agreed[id] = open[id].Plus(max(q, 0)), capacity.Sum(agreed[id], max(amount, 0))
	})
	if err != nil {
		return err
	}
	var total money.Amount
	for id, quantity := range open {
		prices, err := d.pricesOf(ctx, id)
		if err != nil {
			return err
		}
		total = capacity.Sum(total, max(agreed[id], capacity.Worth(quantity, prices.Counted(), d.basis(id))))
	}
	d.Room, d.openQuantities = capacity.Open(total), open
	return d.tx.SetOpenQuantities(ctx, open)
}

// eachOpenLot passes on all that a later step may value. Where a lot has an opposite, only the long is positive.
func (d *desk) eachOpenLot(ctx context.Context, day calendar.Date, take func(security.ID, money.Quantity, money.Amount)) error {
	// Netting first makes the count the same however the rows were batched.
	var unsettled netting.Sheet
	err := d.guaranteed(ctx, func(m settlement.Marked) {
		for i, p := range m.Positions {
			take(m.Security, p.Quantity, m.Values[i])
		}
	}, unsettled.Merge)
	if err != nil {
		return err
	}
	for _, line := range unsettled.Take() {
		for _, n := range line.Nets {
			take(line.Security, n.Quantity, n.Amount)
		}
	}
	lots, err := d.tx.OtherOpenLots(ctx, day)
	for _, lot := range lots {
		take(lot.Security, lot.Quantity, lot.Amount)
	}
	return err
}

// saveOpenQuantities follows a flush of what was admitted.
func (d *desk) saveOpenQuantities(ctx context.Context, admitted map[security.ID]money.Quantity) error {
	if len(admitted) > 0 {
		d.openQuantities = nil
	}
	return d.tx.AddOpenQuantities(ctx, admitted)
}
