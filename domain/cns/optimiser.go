package cns

import (
	"slices"
)

// The night's search is bounded by work counted and not by the clock, so that
// it gives the same answer on any machine.
const (
	// exactClaims is the most contested claims whose every order is tried.
	exactClaims = 12
	// exactWork ends that search where few claims stand before very many deliver orders.
	exactWork = 1 << 24
	// climbWork is what the heuristic may spend for each transaction in the security.
	climbWork = 2000
)

// search looks for the queue of claims that completes the most transactions
// (SR-NSCC-2019-002 leaves the method open). Every queue that it tries is in
// order of group, and a later one must beat the best so far to replace it.
type search struct {
	start *trial
	// byAge is what the day cycle's order completes.
	byAge int

	best []claim
	// completed and served are those of the best queue's trial.
	completed, served int

	scratch trial
	// seen has the states that exhaust has been in, and key the latest.
	seen map[string]bool
	key  []byte
	// budget is the work left to spend.
	budget int
}

// newSearch starts from the better of smallest first and the day cycle's order.
func newSearch(start *trial, oldestFirst []claim) *search {
	s := &search{start: start, completed: -1}
	queue := slices.Clone(oldestFirst)
	smallestFirst(queue)
	s.try(queue)
	s.try(oldestFirst)
	s.byAge = s.scratch.completed
	return s
}

// optimise returns the best queue that it can find.
func (s *search) optimise() []claim {
	contested := s.contested()
	if !s.unlocks(contested) {
		return s.best
	}
	if len(contested) > exactClaims || !s.exhaust(exactWork) {
		s.climb()
	}
	return s.best
}

// contested returns the claims below the groups that the opening supply serves in full.
func (s *search) contested() []claim {
	claims, supply := s.best, s.start.supply
	for len(claims) > 0 {
		group := firstGroup(claims)
		if supply -= total(group); supply < 0 {
			break
		}
		claims = claims[len(group):]
	}
	return claims
}

// unlocks reports whether a deliver order can depend on which of some claims is
// served. If none can, the supply is fixed, and smallest first completes the most.
func (s *search) unlocks(claims []claim) bool {
	if s.scratch.served == 0 && s.scratch.part == 0 {
		return false // nothing is ever delivered
	}
	delivers := make([]bool, len(s.start.holdings))
	for _, o := range s.start.orders {
		delivers[o.from] = true
	}
	return slices.ContainsFunc(claims, func(c claim) bool { return delivers[c.account] })
}

// try runs the pass with a queue, and reports whether that is the new best.
func (s *search) try(queue []claim) bool {
	s.scratch.copy(s.start)
	s.scratch.advance(queue)
	s.budget -= s.scratch.work
	return s.offer(queue, &s.scratch)
}

func (s *search) offer(queue []claim, finished *trial) bool {
	if finished.completed <= s.completed {
		return false
	}
	s.best, s.completed, s.served = append(s.best[:0], queue...), finished.completed, finished.served
	return true
}

// exhaust tries every queue that can make a difference, and reports whether the budget lasted.
func (s *search) exhaust(budget int) bool {
	s.budget, s.seen = budget, map[string]bool{}
	trials := make([]trial, len(s.best)+1)
	trials[0].copy(s.start)
	s.branch(trials, slices.Clone(s.best), 0, -1)
	return s.budget > 0
}

// branch goes on with trials[0] on the claims that are chosen, and tries each
// of the others next whenever shares are left over. Claims that are served in
// full out of one supply can come in any order to the same effect, so it tries
// only one: after the account given, they must rise.
func (s *search) branch(trials []trial, queue []claim, chosen, after int) {
	t := &trials[0]
	for !t.advance(queue[:chosen]) {
		group := firstGroup(queue[chosen:])
		if total(group) <= t.supply {
			chosen, after = chosen+len(group), -1
			continue
		}
		if s.budget -= t.work; after < 0 && s.seenBefore(t, group) {
			return
		}
		for i := 0; i < len(group) && s.budget > 0; i++ {
			c, next := group[i], -1
			if c.quantity <= t.supply && c.account < after {
				continue
			}
			if c.quantity < t.supply {
				next = c.account
			}
			group[0], group[i] = group[i], group[0]
			trials[1].copy(t)
			s.branch(trials[1:], queue, chosen+1, next)
			group[0], group[i] = group[i], group[0]
		}
		return
	}
	s.budget -= t.work
	s.offer(queue, t)
}

// seenBefore reports whether another order of the same claims has led to this very state, and so to all that can follow it.
func (s *search) seenBefore(t *trial, left []claim) bool {
	s.key = t.appendState(s.key[:0])
	// A member has one claim in a group, so a mark for each account says which are left.
	marks := len(s.key)
	s.key = append(s.key, make([]byte, len(t.holdings))...)
	for _, c := range left {
		s.key[marks+c.account] = 1
	}
	if s.seen[string(s.key)] {
		return true
	}
	s.seen[string(s.key)] = true
	return false
}
