package cns

import (
	"encoding/binary"

	"github.com/novate-clearing/novate/domain/money"
)

// trial is a pass on paper. It is cheap to copy and leaves the book alone, so
// that the night can try many queues of claims before it enters one.
//
// A holding cannot overflow, since the total of them all was added up with a check.
type trial struct {
	// holdings has one for each of the book's accounts.
	holdings []money.Quantity
	shorts   []short
	// orders are those still open, in order of receipt.
	orders []transfer
	// supply has been delivered and not yet allocated.
	supply money.Quantity
	// served counts the claims served in full, and part is what the next one has so far.
	served int
	part   money.Quantity

	completed int
	// work counts the accounts, claims and orders looked at since the trial was copied.
	work int
}

type short struct {
	account      int
	owed, exempt money.Quantity
}

// transfer is a deliver order, by its index in the book and those of its two accounts.
type transfer struct {
	order, from, to int32
	quantity        money.Quantity
}

// begin takes a pass as far as its first allocation. It opens the accounts that deliver orders need.
func (p Pass) begin(b *Book) *trial {
	t := &trial{}
	if p.AssumeDelivery {
		t.completed = len(b.Orders)
	} else {
		t.orders = b.transfers()
	}
	t.holdings = make([]money.Quantity, len(b.Accounts))
	for i, a := range b.Accounts {
		if t.holdings[i] = a.Holding; p.AssumeDelivery {
			t.holdings[i] = max(-a.Position, 0)
		}
		if a.Position < 0 {
			t.shorts = append(t.shorts, short{account: i, owed: -a.Position, exempt: p.exemption(b, a.Member)})
		}
	}
	t.collect()
	return t
}

func (b *Book) transfers() []transfer {
	if len(b.Orders) == 0 {
		return nil
	}
	for _, o := range b.Orders {
		b.account(o.Deliverer)
		b.account(o.Receiver)
	}
	transfers := make([]transfer, len(b.Orders))
	for i, o := range b.Orders {
		from, _ := b.find(o.Deliverer)
		to, _ := b.find(o.Receiver)
		transfers[i] = transfer{order: int32(i), from: int32(from), to: int32(to), quantity: o.Quantity}
	}
	return transfers
}

// copy makes t the same as another trial, in its own memory.
func (t *trial) copy(from *trial) {
	t.holdings = append(t.holdings[:0], from.holdings...)
	t.shorts = append(t.shorts[:0], from.shorts...)
	t.orders = append(t.orders[:0], from.orders...)
	t.supply, t.served, t.part, t.completed = from.supply, from.served, from.part, from.completed
	t.work = len(t.holdings)
}

// appendState appends all that decides how the trial goes on, but for the claims that are left.
func (t *trial) appendState(key []byte) []byte {
	put := func(n int64) { key = binary.AppendVarint(key, n) }
	put(int64(t.served))
	put(int64(t.supply))
	for _, holding := range t.holdings {
		put(int64(holding))
	}
	for _, s := range t.shorts {
		put(int64(s.owed))
	}
	for _, o := range t.orders {
		put(int64(o.order))
	}
	return key
}

// advance goes on until nothing moves, and returns true. Given only the head of
// a queue, it may stop with shares left over for a claim that is still to be chosen.
func (t *trial) advance(queue []claim) bool {
	for t.allocate(queue) {
		if !t.transfer() {
			return true
		}
		t.collect()
	}
	return false
}

// collect takes from each short what it can deliver.
func (t *trial) collect() {
	t.work += len(t.shorts)
	for i := range t.shorts {
		s := &t.shorts[i]
		quantity := min(s.owed-s.exempt, t.holdings[s.account])
		if quantity <= 0 {
			continue
		}
		t.holdings[s.account] -= quantity
		t.supply = t.supply.Plus(quantity)
		if s.owed -= quantity; s.owed == 0 {
			t.completed++
		}
	}
}

// allocate serves the claims in their order, and reports whether they took the whole supply.
func (t *trial) allocate(queue []claim) bool {
	for t.supply > 0 && t.served < len(queue) {
		t.work++
		c := &queue[t.served]
		quantity := min(c.quantity-t.part, t.supply)
		t.supply -= quantity
		t.holdings[c.account] += quantity
		if t.part += quantity; t.part == c.quantity {
			t.served, t.part = t.served+1, 0
			t.completed++
		}
	}
	return t.supply == 0
}

// transfer goes through the open deliver orders once, and reports whether any completed.
func (t *trial) transfer() bool {
	t.work += len(t.orders)
	holdings, open := t.holdings, t.orders[:0]
	for _, o := range t.orders {
		if holdings[o.from] < o.quantity {
			open = append(open, o)
			continue
		}
		holdings[o.from] -= o.quantity
		holdings[o.to] += o.quantity
	}
	completed := len(t.orders) - len(open)
	t.orders = open
	t.completed += completed
	return completed > 0
}

// received returns what the claim at a place in the queue has got.
func (t *trial) received(queue []claim, place int) money.Quantity {
	switch {
	case place < t.served:
		return queue[place].quantity
	case place == t.served:
		return t.part
	}
	return 0
}
