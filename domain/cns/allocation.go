package cns

import (
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
)

// Reason is why a claim got what it did, when there was not enough for all.
// It says what decided, and never in whose favour. The numbers are stored.
type Reason int16

// A claim that got shares was put ahead of the next one left short by its
// group, its age, the draw or the optimiser, or else had none behind it.
const (
	ServedByGroup     Reason = 1
	ServedByAge       Reason = 2
	ServedByDraw      Reason = 3
	ServedByOptimiser Reason = 4
	ServedLast        Reason = 5
)

// A claim that got none was put behind the last one served in one of the same
// four ways, or else there was nothing to allocate.
const (
	LostByGroup      Reason = 6
	LostByAge        Reason = 7
	LostByDraw       Reason = 8
	LostByOptimiser  Reason = 9
	NothingDelivered Reason = 10
)

// Allocation is what became of one claim in a pass.
type Allocation struct {
	Member   member.ID
	Group    Group
	Age      int32
	Claimed  money.Quantity
	Received money.Quantity
	Reason   Reason
}

// Reasons holds a Reason, or none, for each group.
type Reasons int32

const (
	reasonBits = 4
	reasonMask = 1<<reasonBits - 1
)

func (r Reasons) of(g Group) Reason { return Reason(r >> (g * reasonBits) & reasonMask) }

func (r *Reasons) set(g Group, why Reason) {
	*r = *r&^(reasonMask<<(g*reasonBits)) | Reasons(why)<<(g*reasonBits)
}

// explain gives the reasons for a finished trial that left a claim short.
func (p Pass) explain(b *Book, t *trial, queue []claim) (allocations []Allocation) {
	if t.served == len(queue) {
		return nil
	}
	for place, c := range queue {
		a := &b.Accounts[c.account]
		received, why := t.received(queue, place), p.reason(t, queue, place)
		if p.Cycle == Day {
			// A day has any number of passes, and a claim that waits through them needs telling once.
			told := a.Told.of(c.group)
			if received == 0 && told != 0 && (why == told || why == NothingDelivered) {
				continue
			}
			a.Told.set(c.group, why)
		}
		allocations = append(allocations, Allocation{a.Member, c.group, c.age, c.quantity, received, why})
	}
	return allocations
}

func (p Pass) reason(t *trial, queue []claim, place int) Reason {
	lastServed := t.served
	if t.part == 0 {
		lastServed--
	}
	switch nextShort := max(t.served, place+1); {
	case lastServed < 0:
		return NothingDelivered
	case place > lastServed:
		_, lost := p.decider(queue[lastServed], queue[place])
		return lost
	case nextShort == len(queue):
		return ServedLast
	default:
		served, _ := p.decider(queue[place], queue[nextShort])
		return served
	}
}

// decider returns what put one claim ahead of another, as each of them sees it.
func (p Pass) decider(ahead, behind claim) (served, lost Reason) {
	switch {
	case ahead.group != behind.group:
		return ServedByGroup, LostByGroup
	case p.Cycle == Night:
		return ServedByOptimiser, LostByOptimiser
	case ahead.age != behind.age:
		return ServedByAge, LostByAge
	}
	return ServedByDraw, LostByDraw
}
