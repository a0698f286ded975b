package cns

import (
	"cmp"
	"iter"
	"slices"

	"github.com/novate-clearing/novate/domain/money"
)

// climb is the search for a security with too many claims to try every order.
// It moves one claim at a time within its group, and keeps each move that
// completes more, until none does or the budget is spent.
func (s *search) climb() {
	s.budget = climbWork * (len(s.best) + len(s.start.shorts) + len(s.start.orders))
	s.try(s.cheapestFirst())
	for improved := true; improved; {
		improved = s.tryMoves(s.boldMoves) || s.tryMoves(s.allMoves)
	}
}

// cheapestFirst orders each group by shares per transaction: a claim completes
// itself, and those of its member's deliver orders that only it makes possible.
func (s *search) cheapestFirst() []claim {
	orders := make([][]money.Quantity, len(s.start.holdings))
	for _, o := range s.start.orders {
		orders[o.from] = append(orders[o.from], o.quantity)
	}
	cost := make(map[claim]money.Quantity, len(s.best))
	for _, c := range s.best {
		own, held := orders[c.account], s.start.holdings[c.account]
		unlocked := max(affordable(own, held.Plus(c.quantity))-affordable(own, held), 0)
		cost[c] = c.quantity / money.Quantity(1+unlocked)
	}
	queue := slices.Clone(s.best)
	slices.SortStableFunc(queue, func(x, y claim) int {
		return cmp.Or(cmp.Compare(x.group, y.group), cmp.Compare(cost[x], cost[y]))
	})
	return queue
}

// affordable returns how many orders, in their order, a holding completes.
func affordable(orders []money.Quantity, holding money.Quantity) (count int) {
	for _, quantity := range orders {
		if quantity <= holding {
			holding -= quantity
			count++
		}
	}
	return count
}

// tryMoves takes the claim at one place in the best queue to another, for each
// pair of places, and reports whether that found a better queue.
func (s *search) tryMoves(moves iter.Seq2[int, int]) (improved bool) {
	var queue []claim
	for from, to := range moves {
		if s.budget <= 0 {
			return false
		}
		// Behind the claim at which the supply runs out, order changes nothing.
		if from == to || min(from, to) > s.served {
			continue
		}
		queue = append(queue[:0], s.best...)
		queue = slices.Insert(slices.Delete(queue, from, from+1), to, s.best[from])
		improved = s.try(queue) || improved
	}
	return improved
}

// boldMoves are the few that most often pay: a claim goes to the front of its
// group, to the back, or to where the supply runs out.
func (s *search) boldMoves(yield func(from, to int) bool) {
	for first, last := range s.groups {
		for from := last; from >= first; from-- {
			if !yield(from, first) || !yield(from, last) {
				return
			}
			if first < s.served && s.served < last && !yield(from, s.served) {
				return
			}
		}
	}
}

func (s *search) allMoves(yield func(from, to int) bool) {
	for first, last := range s.groups {
		for from := last; from >= first; from-- {
			for to := first; to <= last; to++ {
				if !yield(from, to) {
					return
				}
			}
		}
	}
}

// groups yields the first and last place of each contested group.
func (s *search) groups(yield func(first, last int) bool) {
	for first := len(s.best) - len(s.contested()); first < len(s.best); {
		size := len(firstGroup(s.best[first:]))
		if !yield(first, first+size-1) {
			return
		}
		first += size
	}
}
