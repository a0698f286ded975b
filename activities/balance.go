package activities

import (
	"cmp"
	"context"
	"slices"

	"github.com/novate-clearing/novate/domain/balance"
	"github.com/novate-clearing/novate/domain/breach"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/netting"
	"github.com/novate-clearing/novate/domain/timetable"
	"github.com/novate-clearing/novate/internal/store"
)

// Issued counts the netted balance orders of a settlement day.
type Issued struct {
	Orders int `json:"balance_orders"`
}

// IssueBalanceOrders nets the contracts of a settlement day that settle between members.
func (a *Activities) IssueBalanceOrders(ctx context.Context, step timetable.Step) (Issued, error) {
	return beginStep(ctx, a, step, "balance orders", func(d *desk) (Issued, error) {
		d.NettedThrough = step.Settles
		// A mend may have come since the cycle began.
		if err := d.tx.FoldNets(ctx, step.Settles); err != nil {
			return Issued{}, err
		}
		var due netting.Sheet
		err := d.tx.TakeUnposted(ctx, contract.BalanceOrder, step.Settles, store.Range{}, func(line netting.Line) {
			// They stay guaranteed, and so stay among the nets, until money settlement.
			d.posted.Merge(line)
			due.Merge(netting.Line{Key: netting.Key{Security: line.Security}, Nets: line.Nets})
		})
		lines := due.Take()
		if err != nil || len(lines) == 0 {
			return Issued{}, err
		}
		prices, err := d.tx.MarketPrices(ctx, step.Settles, d.check.Now)
		if err != nil {
			return Issued{}, err
		}
		slices.SortFunc(lines, func(a, b netting.Line) int { return cmp.Compare(a.Security, b.Security) })
		for _, line := range lines {
			if err := line.Check(); err != nil {
				return Issued{}, err
			}
			price, ok := prices[line.Security]
			if !ok {
				return Issued{}, breach.Errorf("%s has balance orders due, but neither a close nor a contract to price them", line.Security)
			}
			orders, adjustments := balance.Net(step.Settles, d.securities.Get(line.Security), price, line.Nets)
			d.orders, d.items = append(d.orders, orders...), append(d.items, adjustments...)
		}
		return Issued{len(d.orders)}, nil
	})
}

// reissueBalanceOrders keeps the house's guaranty of a defaulter's orders.
func (d *desk) reissueBalanceOrders(ctx context.Context, defaulter member.ID) error {
	if d.check.FirstEdition {
		return nil
	}
	orders, err := d.tx.ReissueBalanceOrders(ctx, defaulter, d.LastSettlement)
	d.notices = append(d.notices, balance.Reissued(defaulter, orders)...)
	return err
}

// moveOffHolidays has the orders that are due after a day follow the calendar, as their contracts do.
func (d *desk) moveOffHolidays(ctx context.Context, after calendar.Date) error {
	if d.check.FirstEdition {
		return nil
	}
	return d.tx.MoveBalanceOrders(ctx, after, func(day calendar.Date) calendar.Date { return d.calendar.NextSettlementDay(day - 1) })
}
