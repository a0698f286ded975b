package cns

import "math"

// Draw is the lot that decides among claims of one age.
var Draw = draw

// Scores is how many transactions each way of ordering a night's claims completes.
type Scores struct {
	Claims, SmallestFirst, Heuristic, Exhaustive int
}

func (p Pass) search(b *Book) *search {
	t := p.begin(b)
	queue := p.claims(b)
	p.oldestFirst(b, queue)
	return newSearch(t, queue)
}

// Score runs both searches, whatever the size of the book.
func (p Pass) Score(b *Book) Scores {
	heuristic, exhaustive := p.search(b), p.search(b)
	heuristic.climb()
	exhaustive.exhaust(math.MaxInt)
	return Scores{len(heuristic.best), p.SmallestFirst(b), heuristic.completed, exhaustive.completed}
}

// SmallestFirst returns what the night would complete with no search.
func (p Pass) SmallestFirst(b *Book) int {
	t := p.begin(b)
	queue := p.claims(b)
	smallestFirst(queue)
	t.advance(queue)
	return t.completed
}
