package comparison

import (
	"cmp"
	"math/bits"

	"github.com/tidwall/btree"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/settings"
)

// index finds the best match for a submission in logarithmic time, even among
// many with the same terms. Each open submission is on two shelves, in order of
// amount and then of receipt: that of its trade date, and that of every date.
type index struct {
	buckets map[Bucket]int
	entries *btree.BTreeG[entry]
}

const anyDate calendar.Date = 0

type shelf struct {
	bucket int
	sells  bool
	date   calendar.Date
}

type entry struct {
	shelf
	amount     money.Amount
	number     int64
	submission *Submission
}

func newIndex() index {
	return index{map[Bucket]int{}, btree.NewBTreeGOptions(func(a, b entry) bool {
		if a.bucket != b.bucket {
			return a.bucket < b.bucket
		}
		if a.sells != b.sells {
			return b.sells
		}
		return cmp.Or(cmp.Compare(a.date, b.date), cmp.Compare(a.amount, b.amount), cmp.Compare(a.number, b.number)) < 0
	}, btree.Options{NoLocks: true})}
}

func (x index) places(s *Submission) [2]entry {
	bucket := s.Bucket(s.Member)
	id, ok := x.buckets[bucket]
	if !ok {
		id = len(x.buckets)
		x.buckets[bucket] = id
	}
	return [2]entry{
		{shelf{id, s.Side == Sell, s.TradeDate}, s.Amount, s.Number, s},
		{shelf{id, s.Side == Sell, anyDate}, s.Amount, s.Number, s},
	}
}

func (x index) add(s *Submission) {
	for _, e := range x.places(s) {
		x.entries.Set(e)
	}
}

func (x index) remove(s *Submission) {
	for _, e := range x.places(s) {
		x.entries.Delete(e)
	}
}

// match prefers the same trade date, then the least difference in money, then the earliest received.
func (x index) match(s *Submission, tolerance settings.Tolerance) (best *Submission) {
	rank := func(c *Submission) money.Amount { return (c.Amount - s.Amount).Abs() }
	for _, own := range x.places(s) {
		opposite := shelf{own.bucket, !own.sells, own.date}
		// If the nearest amount on one side is out of tolerance, so are those beyond it.
		for _, c := range [...]*Submission{x.below(opposite, s.Amount), x.from(opposite, s.Amount)} {
			if c != nil && tolerates(tolerance, s, c) && (best == nil || cmp.Or(cmp.Compare(rank(c), rank(best)), cmp.Compare(c.Number, best.Number)) < 0) {
				best = c
			}
		}
		if best != nil {
			return best
		}
	}
	return nil
}

// from returns the earliest submission with the least amount that is no less than the given one.
func (x index) from(on shelf, amount money.Amount) (found *Submission) {
	x.entries.Ascend(entry{shelf: on, amount: amount}, func(e entry) bool {
		if e.shelf == on {
			found = e.submission
		}
		return false
	})
	return found
}

// below returns the earliest submission with the greatest amount that is less than the given one.
func (x index) below(on shelf, amount money.Amount) (found *Submission) {
	x.entries.Descend(entry{shelf: on, amount: amount}, func(e entry) bool {
		if e.shelf == on {
			found = x.from(on, e.amount)
		}
		return false
	})
	return found
}

func tolerates(t settings.Tolerance, a, b *Submission) bool {
	buyer, seller := parties(a, b)
	return within(t, seller.Amount, buyer.Amount)
}

// within takes the tolerance on the seller's amount, and multiplies it out so that it is not rounded.
func within(t settings.Tolerance, sellers, other money.Amount) bool {
	gapHigh, gapLow := bits.Mul64(uint64((sellers - other).Abs()), uint64(t.UpTo))
	mostHigh, mostLow := bits.Mul64(uint64(t.Amount), uint64(max(sellers, t.UpTo)))
	return cmp.Or(cmp.Compare(gapHigh, mostHigh), cmp.Compare(gapLow, mostLow)) <= 0
}

func parties(a, b *Submission) (buyer, seller *Submission) {
	if a.Side == Sell {
		return b, a
	}
	return a, b
}
