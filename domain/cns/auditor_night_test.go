package cns_test

import (
	"cmp"
	"maps"
	"slices"

	"pgregory.net/rapid"

	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/money"
)

// judgeCount holds the number of transactions that a pass completed against the
// auditor's own passes, and returns what age order would have completed at night.
func (a *auditor) judgeCount(t *rapid.T, p cns.Pass, claims []claim, completed int) int {
	inOrderOf := func(cycle cns.Cycle) int {
		as := p
		as.Cycle = cycle
		return a.replay(p, slices.SortedFunc(slices.Values(claims), func(x, y claim) int {
			if a.outranks(as, x, y) {
				return -1
			}
			return 1
		}))
	}
	byAge := inOrderOf(cns.Day)
	if p.Cycle == cns.Day {
		if completed != byAge {
			t.Fatalf("the day cycle completed %d, want %d", completed, byAge)
		}
		return 0
	}
	if smallest := inOrderOf(cns.Night); completed < max(byAge, smallest) {
		t.Fatalf("the night completed %d, age order %d and smallest first %d", completed, byAge, smallest)
	}
	const mostPermuted = 6
	if len(claims) <= mostPermuted {
		queue := slices.SortedFunc(slices.Values(claims), func(x, y claim) int { return cmp.Compare(x.rank, y.rank) })
		if best := a.best(p, queue, 0); completed != best {
			t.Fatalf("the night completed %d, and the best order %d", completed, best)
		}
	}
	return byAge
}

// best replays every order of the claims from a place on that keeps their ranks.
func (a *auditor) best(p cns.Pass, queue []claim, place int) (most int) {
	if place == len(queue) {
		return a.replay(p, slices.Clone(queue))
	}
	for i := place; i < len(queue) && queue[i].rank == queue[place].rank; i++ {
		queue[place], queue[i] = queue[i], queue[place]
		most = max(most, a.best(p, queue, place+1))
		queue[place], queue[i] = queue[i], queue[place]
	}
	return most
}

// replay makes a pass in the plainest way, uses up the queue, and counts what completed.
func (a *auditor) replay(p cns.Pass, queue []claim) (completed int) {
	position, holding, orders := maps.Clone(a.position), maps.Clone(a.holding), slices.Clone(a.orders)
	for moved := true; moved; {
		var supply money.Quantity
		for id := range position {
			q := a.deliverable(p, id, position[id], holding[id])
			position[id], holding[id], supply = position[id]+q, holding[id]-q, supply+q
			if q > 0 && position[id] == 0 {
				completed++
			}
		}
		moved = supply > 0
		for i := range queue {
			c := &queue[i]
			q := min(c.size, supply)
			c.size, holding[c.member], supply = c.size-q, holding[c.member]+q, supply-q
			if q > 0 && c.size == 0 {
				completed++
			}
		}
		for i, o := range orders {
			if o != nil && (p.AssumeDelivery || holding[o.Deliverer] >= o.Quantity) {
				holding[o.Deliverer] -= o.Quantity
				holding[o.Receiver] += o.Quantity
				orders[i], moved = nil, true
				completed++
			}
		}
	}
	return completed
}
