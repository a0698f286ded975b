package generate

import (
	"slices"
	"strconv"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/input"
)

const (
	// chainOdds is the share of a day's net purchases that are passed on.
	chainOdds = 1 * percent
	mostLinks = 3
)

// runners pass shares on from firm to firm at the depository. A chain starts
// with a receipt from CNS, so it is the night cycle's order that decides how far it gets.
type runners struct {
	*market
	dice       dice
	table      *table
	firmShares weights
}

func newRunners(out *folder, m *market) *runners {
	table := out.create(input.DeliverOrders, "received_at", "order_id", "date", "deliverer", "receiver", "cusip", "quantity")
	return &runners{m, m.dice("deliver orders"), table, zipf(len(m.firms))}
}

// passOn writes the orders that follow a day's purchases. It takes the shares off what their
// buyers own, and credits them to nobody: a chain may break, and no firm may count on it.
func (r *runners) passOn(day calendar.Date, bought, owned positions) {
	at, due := stamp(day, calendar.Clock(19, 30)), r.calendar.RegularWay(day).String()
	for a, quantity := range bought.open() {
		if quantity < 0 || !r.dice.chance(chainOdds) {
			continue
		}
		owned.add(a, -quantity)
		chain := []int{a.firm}
		for links := 1 + r.dice.index(mostLinks); len(chain) <= links; {
			if next := r.dice.choose(r.firmShares); !slices.Contains(chain, next) {
				r.table.write(at, "D"+strconv.FormatInt(r.table.rows+1, 10), due,
					r.firms[chain[len(chain)-1]].id, r.firms[next].id, r.issues[a.issue].cusip, quantity.String())
				chain = append(chain, next)
			}
		}
	}
}
