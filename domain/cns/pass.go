package cns

import (
	"slices"

	"github.com/novate-clearing/novate/domain/breach"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
)

// Pass repeats three steps until nothing moves: shorts deliver, what they
// delivered is allocated, and deliver orders complete.
type Pass struct {
	// Date is the settlement day, which for the night cycle is still to come.
	Date    calendar.Date
	Cycle   Cycle
	Members member.Roll
	Seed    string
	// AssumeDelivery lets every short and deliver order deliver, and leaves holdings untracked.
	AssumeDelivery bool
}

// Movement is shares that a member received from CNS or, when negative, delivered to it.
type Movement struct {
	Member   member.ID
	Quantity money.Quantity
	// Group is that of the claim which received the shares. A delivery has none.
	Group Group
}

// Tally counts the claims, shorts and deliver orders that stood when a pass began.
type Tally struct {
	Transactions int `json:"transactions"`
	Completed    int `json:"completed"`
	// CompletedByAge is what age and the draw would have completed in a night cycle.
	CompletedByAge int `json:"completed_by_age,omitempty"`
}

// Add counts another pass in.
func (t *Tally) Add(other Tally) {
	t.Transactions += other.Transactions
	t.Completed += other.Completed
	t.CompletedByAge += other.CompletedByAge
}

// Outcome is what a pass did in one security.
type Outcome struct {
	Movements []Movement
	// Allocations is empty when every claim was served in full.
	Allocations []Allocation
	// Delivered has the deliver orders that completed.
	Delivered []*DeliverOrder
	// Changed says that the book is not as it was.
	Changed bool
	Tally
}

// Run moves all the shares that can move. An error is a breach.
func (p Pass) Run(b *Book) (Outcome, error) {
	// Moving shares can hide a fault, such as a short that no long is owed.
	if err := b.Check(); err != nil {
		return Outcome{}, err
	}
	held := b.held()
	t := p.begin(b)
	queue := p.claims(b)
	out := Outcome{Tally: Tally{Transactions: len(queue) + len(t.shorts) + len(b.Orders)}}

	p.oldestFirst(b, queue)
	if p.Cycle == Night {
		s := newSearch(t, queue)
		out.CompletedByAge, queue = s.byAge, s.optimise()
	}
	t.advance(queue)
	out.Completed = t.completed
	p.apply(b, t, queue, &out)

	if after := b.held(); after != held {
		return out, breach.Errorf("a pass turned %s shares of %s into %s", held, b.Security, after)
	}
	return out, b.Check()
}

func (p Pass) exemption(b *Book, id member.ID) money.Quantity {
	if setting, ok := b.Instructions[Slot{id, Exempt, p.Cycle}]; ok {
		return setting.Quantity
	}
	if m := p.Members[id]; m != nil && m.Exempt {
		return All
	}
	return 0
}

// apply enters a finished trial in the book.
func (p Pass) apply(b *Book, t *trial, queue []claim, out *Outcome) {
	for _, s := range t.shorts {
		if a := &b.Accounts[s.account]; s.owed != -a.Position {
			out.Movements = append(out.Movements, Movement{Member: a.Member, Quantity: s.owed + a.Position})
			a.Position = -s.owed
		}
	}
	for i, c := range queue {
		if quantity := t.received(queue, i); quantity > 0 {
			out.Movements = append(out.Movements, b.receive(c, quantity))
		}
	}
	if !p.AssumeDelivery {
		for i, holding := range t.holdings {
			b.Accounts[i].Holding = holding
		}
	}
	out.Delivered = p.completeOrders(b, t.orders)
	out.Allocations = p.explain(b, t, queue)
	out.Changed = b.trimBuyIns() || len(out.Movements)+len(out.Delivered)+len(out.Allocations) > 0
}

// receive takes shares off a claim for the rest of the day.
func (b *Book) receive(c claim, quantity money.Quantity) Movement {
	a := &b.Accounts[c.account]
	a.Position -= quantity
	switch c.group {
	case GroupReorg:
		a.ReorgReceived += quantity
	case GroupBuyInToday, GroupBuyInNext:
		b.openBuyIn(a.Member).Open -= quantity
	case GroupIDNet:
		a.IDNetReceived += quantity
	}
	return Movement{a.Member, quantity, c.group}
}

// completeOrders takes out of the book, and returns, all its orders but those still open.
func (p Pass) completeOrders(b *Book, open []transfer) (completed []*DeliverOrder) {
	for i, o := range b.Orders {
		if len(open) > 0 && int(open[0].order) == i {
			open = open[1:]
			continue
		}
		o.Completed = p.Cycle
		completed = append(completed, o)
	}
	b.Orders = slices.DeleteFunc(b.Orders, func(o *DeliverOrder) bool { return o.Completed != "" })
	return completed
}
