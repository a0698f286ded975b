package activities

import (
	"context"
	"maps"
	"slices"

	"github.com/novate-clearing/novate/domain/breach"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/netting"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settlement"
	"github.com/novate-clearing/novate/domain/timetable"
)

// Settled sums up a money settlement.
type Settled struct {
	Payers        int          `json:"payers"`
	NetToPay      money.Amount `json:"net_to_pay"`
	OpenPositions int          `json:"open_positions"`
}

// SettleMoney marks the open positions to market, and works out what each member pays or collects.
func (a *Activities) SettleMoney(ctx context.Context, step timetable.Step) (Settled, error) {
	return runStep(ctx, a, step, func(d *desk) (settled Settled, err error) {
		var statement settlement.Statement
		if err := d.openStatement(ctx, &statement); err != nil {
			return settled, err
		}
		if settled.OpenPositions, err = d.closeBooks(ctx, &statement); err != nil {
			return settled, err
		}
		lines, err := statement.Close()
		if err != nil {
			return settled, err
		}
		for _, l := range lines {
			if l.Amount > 0 {
				settled.Payers++
				settled.NetToPay = settled.NetToPay.Plus(l.Amount)
			}
		}
		d.LastSettlement = d.Day
		if err := d.tx.SaveStatement(ctx, d.Day, lines); err != nil {
			return settled, err
		}
		return settled, d.project(ctx)
	})
}

// project tells each member where the next settlement day's contracts, as known now, would leave its positions.
func (d *desk) project(ctx context.Context) error {
	if d.check.FirstEdition {
		return nil
	}
	// The night cycle would fold them anyway, and then there are fewer to read.
	next := d.calendar.NextSettlementDay(d.Day)
	if err := d.tx.FoldNets(ctx, next); err != nil {
		return err
	}
	projection := settlement.Projection{}
	err := d.guaranteed(ctx, projection.Carry, func(line netting.Line) {
		if line.Route == contract.CNS && line.SettlementDate <= next {
			projection.AddContracts(line)
		}
	})
	if err != nil {
		return err
	}
	projection.Net()
	return d.tx.SaveProjection(ctx, d.Day, projection)
}

// openStatement enters what is carried from the last settlement, and the day's contracts.
func (d *desk) openStatement(ctx context.Context, statement *settlement.Statement) error {
	unposted, err := d.fallenDue(ctx, d.Day)
	if err != nil {
		return err
	}
	if len(unposted) > 0 {
		return breach.Errorf("contracts in %s are due today, and no cycle has posted them", unposted[0])
	}
	previous, err := d.tx.LastStatement(ctx)
	if err != nil {
		return err
	}
	for i, l := range previous {
		if m := d.members[l.Member]; m != nil && m.CeasedAt != 0 {
			previous[i].Member = member.Closeout
		}
	}
	statement.Open(previous)
	items, err := d.tx.TakeMiscellaneous(ctx, d.Day)
	if err != nil {
		return err
	}
	for _, item := range items {
		statement.AddItem(item)
	}
	return d.tx.TakeSettled(ctx, d.Day, func(line netting.Line) {
		if line.Route != contract.CNS {
			return
		}
		for _, n := range line.Nets {
			statement.Trade(n.Member, n.Amount)
		}
	})
}

// closeBooks ends the settlement day in every security, a group at a time, and counts the open positions.
func (d *desk) closeBooks(ctx context.Context, statement *settlement.Statement) (open int, err error) {
	prices, err := d.tx.MarketPrices(ctx, d.Day, d.check.Now)
	if err != nil {
		return 0, err
	}
	ids, err := d.tx.BookedSecurities(ctx)
	if err != nil {
		return 0, err
	}
	for _, group := range groups(ids) {
		if d.books, err = d.tx.CNSBooks(ctx, d.Day, group.bounds()); err != nil {
			return 0, err
		}
		marked, err := d.mark(statement, prices)
		if err != nil {
			return 0, err
		}
		for _, m := range marked {
			open += len(m.Positions)
		}
		if err := d.tx.SavePositions(ctx, d.Day, marked); err != nil {
			return 0, err
		}
		if err := d.flush(ctx); err != nil {
			return 0, err
		}
	}
	return open, nil
}

// mark closes the loaded books, and values what they leave open.
func (d *desk) mark(statement *settlement.Statement, prices map[security.ID]money.Price) (marked []settlement.Marked, err error) {
	for _, id := range slices.Sorted(maps.Keys(d.books)) {
		positions := d.change(id).Close()
		if len(positions) == 0 {
			continue
		}
		price, ok := prices[id]
		if !ok {
			return nil, breach.Errorf("%s has open positions, but neither a close nor a contract to price them", id)
		}
		marked = append(marked, statement.Mark(d.securities.Get(id), price, positions))
	}
	return marked, nil
}
