package generate

import (
	"crypto/sha256"
	"fmt"
	"math/bits"
	"math/rand/v2"
	"slices"
)

// million is the unit of odds and returns: they are in parts per million.
const (
	million    = 1_000_000
	percent    = million / 100
	basisPoint = percent / 100
)

// dice draws from ChaCha8, whose output is specified, by arithmetic that no release of Go can change.
type dice struct{ source *rand.ChaCha8 }

func (m *market) dice(subject string) dice {
	return dice{rand.NewChaCha8(sha256.Sum256(fmt.Appendf(nil, "%d|%s", m.seed, subject)))}
}

// below returns a number from 0 to n-1.
func (d dice) below(n int64) int64 {
	high, _ := bits.Mul64(d.source.Uint64(), uint64(n))
	return int64(high)
}

func (d dice) index(n int) int { return int(d.below(int64(n))) }

// between includes both bounds.
func (d dice) between(low, high int64) int64 { return low + d.below(high-low+1) }

func (d dice) chance(odds int64) bool { return d.below(million) < odds }

// bell is nearly normal around zero: three even draws from ±deviation add up to that deviation.
func (d dice) bell(deviation int64) (sum int64) {
	for range 3 {
		sum += d.between(-deviation, deviation)
	}
	return sum
}

// weights holds the running totals of the weights of some choices.
type weights []int64

func weigh(each ...int64) weights {
	totals := weights(slices.Clone(each))
	for i := 1; i < len(totals); i++ {
		totals[i] += totals[i-1]
	}
	return totals
}

// zipf weighs n choices by the inverse of their rank, with the head flattened a little.
func zipf(n int) weights {
	each := make([]int64, n)
	for rank := range each {
		each[rank] = 1000 * million / int64(rank+3)
	}
	return weigh(each...)
}

func (w weights) total() int64 { return w[len(w)-1] }

// at returns the choice whose weight covers a point below the total.
func (w weights) at(point int64) int {
	i, _ := slices.BinarySearch(w, point+1)
	return i
}

func (d dice) choose(w weights) int { return w.at(d.below(w.total())) }

// pair returns two different choices. Drawing both again keeps the heaviest from coming first more often than second.
func (d dice) pair(w weights) (first, second int) {
	for first == second {
		first, second = d.choose(w), d.choose(w)
	}
	return first, second
}

// other returns any choice but one.
func (d dice) other(w weights, but int) int {
	for {
		if i := d.choose(w); i != but {
			return i
		}
	}
}
