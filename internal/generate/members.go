package generate

import (
	"fmt"
	"strings"

	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/internal/input"
)

const fewestFirms, mostFirms = 5, 150

// firm is a member. The market lists the busiest first.
type firm struct{ id string }

func (m *market) admitFirms(out *folder, count int) {
	const (
		largestCapital = 6000 // in millions of dollars
		familyEvery    = 8
	)
	dice := m.dice("members")
	table := out.create(input.Members, "member", "name", "family", "excess_net_capital", "email", "night_priority", "day_priority")
	firstName := dice.index(million)
	for rank := range count {
		f := firm{id: fmt.Sprintf("M%03d", rank+1)}
		word, trade := invent(firstName+rank, firmTrades)
		family := ""
		if rank%familyEvery >= familyEvery-2 {
			family = fmt.Sprintf("F%02d", rank/familyEvery+1)
		}
		capital := money.Amount(dice.between(largestCapital/2, largestCapital)/int64(rank+1)) * million * money.Dollar
		table.write(f.id, word+" "+trade, family, capital.String(), "operations@"+strings.ToLower(word)+".example",
			standingPriority(dice), standingPriority(dice))
		m.firms = append(m.firms, f)
	}
}

func standingPriority(d dice) string {
	if d.chance(15 * percent) {
		return string(member.High)
	}
	return string(member.Low)
}
