package generate

import (
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/internal/input"
)

// instructionOdds is the share of a day's net positions that get an instruction.
const instructionOdds = 2 * percent

var (
	longKinds      = []cns.InstructionKind{cns.Priority, cns.IDNet, cns.Reorg}
	longKindShares = weigh(6, 3, 1)
)

// desk sends the firms' instructions, in the evening before the night cycle.
type desk struct {
	*market
	dice  dice
	table *table
}

func newDesk(out *folder, m *market) *desk {
	table := out.create(input.Instructions, "received_at", "member", "cusip", "instruction", "date", "quantity", "level", "price")
	return &desk{m, m.dice("instructions"), table}
}

func (d *desk) instruct(day calendar.Date, bought positions) {
	at, due := stamp(day, calendar.Clock(19, 0)), d.calendar.RegularWay(day).String()
	for a, net := range bought.open() {
		if !d.dice.chance(instructionOdds) {
			continue
		}
		kind := cns.Exempt
		if net > 0 {
			kind = longKinds[d.dice.choose(longKindShares)]
		}
		var quantity, level string // a blank quantity is the whole position
		switch {
		case kind == cns.Priority:
			level = string(member.High)
		case d.dice.chance(50 * percent):
			quantity = ((net.Abs() + 1) / 2).String()
		}
		d.table.write(at, d.firms[a.firm].id, d.issues[a.issue].cusip, string(kind), due, quantity, level, "")
	}
}
