package activities

import (
	"context"
	"fmt"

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
	if d.check.FirstEdition || len(lots) == 0 {
		return nil
	}
	var room, repricing money.Amount
	for _, lot := range lots {
		counted, err := d.countedPrice(ctx, lot.Security)
		if err != nil {
			return err
		}
		own := max(lot.Amount, capacity.Worth(lot.Quantity, counted, d.basis(lot.Security)))
		// The latest price is at most twice the counted one.
		if !lot.Mirror && 2*own > d.rules.Trades.MaxValue {
			if err := d.checkValue(ctx, lot); err != nil {
				return err
			}
		}
		if room = capacity.Sum(room, own); lot.Price > counted && !d.hasMarketPrice(lot.Security) {
			rise, err := d.revaluation(ctx, lot.Security, counted, lot.Price)
			if err != nil {
				return err
			}
			repricing = capacity.Sum(repricing, rise)
		}
	}
	switch lot := lots[0]; {
	case !capacity.Fits(room, d.CapacityUsed):
		return d.noRoomFor(ctx, lot)
	case repricing > 0 && !capacity.Fits(capacity.Sum(room, repricing), d.CapacityUsed+room):
		return tooHigh("price", lot.Security, lot.Price)
	}
	d.CapacityUsed += room
	for _, lot := range lots {
		d.admitted[lot.Security] += lot.Quantity
	}
	return nil
}

func (d *desk) checkValue(ctx context.Context, lot contract.Lot) error {
	latest, err := d.latestPrice(ctx, lot.Security, d.check.Now)
	if err != nil {
		return err
	}
	return capacity.CheckValue(lot, latest, d.basis(lot.Security), d.rules.Trades.MaxValue)
}

func (d *desk) noRoomFor(ctx context.Context, lot contract.Lot) error {
	counted, err := d.countedPrice(ctx, lot.Security)
	if err != nil {
		return err
	}
	return reject.New(reject.TooLarge, "quantity", lot.Quantity.String(), fmt.Sprintf(
		"beside what is open, the books cannot hold that much of %s at %s, the highest price that it may be valued at; check the quantity and its closes, or send less",
		lot.Security, max(counted, lot.Price)))
}

func tooHigh(field string, id security.ID, price money.Price) error {
	return reject.New(reject.TooLarge, field, price.String(),
		"at this price the open positions in "+string(id)+" would be worth more than the books can hold; check it")
}

func (d *desk) basis(id security.ID) money.Basis { return d.securities.Get(id).Type.Basis() }

// countedPrice returns the price at which a security takes up room.
func (d *desk) countedPrice(ctx context.Context, id security.ID) (money.Price, error) {
	p, err := d.pricesOf(ctx, id)
	return p.Counted(), err
}

func (d *desk) pricesOf(ctx context.Context, id security.ID) (p capacity.Prices, err error) {
	q, err := d.quote(ctx, id)
	if err != nil {
		return p, err
	}
	p = capacity.Prices{Close: d.highest[id], Quote: q.Price}
	if !d.hasMarketPrice(id) {
		p.Traded, err = d.contractPrice(ctx, id)
	} else if q.At != 0 && q.At <= d.closes[id][0].Date.At(d.rules.Times.MarketClose) {
		p.Quote = 0
	}
	return p, err
}

// revaluation returns the change in the room that a security takes up, from one price to another.
func (d *desk) revaluation(ctx context.Context, id security.ID, from, to money.Price) (change money.Amount, err error) {
	if from == to {
		return 0, nil
	}
	if d.openQuantities == nil {
		if d.openQuantities, err = d.tx.OpenQuantities(ctx); err != nil {
			return 0, err
		}
	}
	open, per := d.openQuantities[id].Plus(d.admitted[id]), d.basis(id)
	return capacity.Worth(open, to, per) - capacity.Worth(open, from, per), nil
}

// reprice takes up or frees the room of a change in a security's prices, and reports whether it fits.
func (d *desk) reprice(ctx context.Context, id security.ID, from, to capacity.Prices) (bool, error) {
	if d.check.FirstEdition {
		return true, nil
	}
	room, err := d.revaluation(ctx, id, from.Counted(), to.Counted())
	if err != nil || room > 0 && !capacity.Fits(room, d.CapacityUsed) {
		return false, err
	}
	d.CapacityUsed = capacity.Sum(d.CapacityUsed, room)
	return true, nil
}

// recount counts the room afresh as a day opens.
func (d *desk) recount(ctx context.Context) error {
	open, agreed := map[security.ID]money.Quantity{}, map[security.ID]money.Amount{}
	err := d.eachOpenLot(ctx, func(id security.ID, q money.Quantity, amount money.Amount) {
		open[id], agreed[id] = open[id].Plus(max(q, 0)), capacity.Sum(agreed[id], max(amount, 0))
	})
	if err != nil {
		return err
	}
	var used money.Amount
	for id, quantity := range open {
		counted, err := d.countedPrice(ctx, id)
		if err != nil {
			return err
		}
		used = capacity.Sum(used, max(agreed[id], capacity.Worth(quantity, counted, d.basis(id))))
	}
	d.CapacityUsed = min(used, capacity.MostCarried)
	return d.tx.SetOpenQuantities(ctx, open)
}

// eachOpenLot passes on all that a later step may value. Where a lot has an opposite, only the long is positive.
func (d *desk) eachOpenLot(ctx context.Context, take func(security.ID, money.Quantity, money.Amount)) error {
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
	lots, err := d.tx.OtherOpenLots(ctx, d.Day)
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
