package cns

import (
	"github.com/novate-clearing/novate/domain/breach"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
)

// Pass is one round of deliveries and allocations.
type Pass struct {
	// Date is the settlement day, which for the night cycle is still to come.
	Date    calendar.Date
	Cycle   Cycle
	Members member.Roll
	Seed    string
	// AssumeDelivery lets every short deliver, and leaves holdings untracked.
	AssumeDelivery bool
}

// Movement is shares that a member received or, when negative, delivered.
type Movement struct {
	Member   member.ID
	Quantity money.Quantity
	// Group is that of the claim which received the shares. A delivery has none.
	Group Group
}

// Tally counts the claims and shorts that stood when a pass began.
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
	Tally
}

// Run moves all the shares that can move. An error is a breach.
func (p Pass) Run(b *Book) (Outcome, error) {
	// Moving shares can hide a fault, such as a short that no long is owed.
	if err := b.Check(); err != nil {
		return Outcome{}, err
	}
	held := b.held()
	claims := p.claims(b)
	out := Outcome{Tally: Tally{Transactions: len(claims)}}
	supply := p.collect(b, &out)

	p.oldestFirst(b, claims)
	if p.Cycle == Night {
		out.CompletedByAge = out.Completed + completes(claims, supply)
		smallestFirst(claims)
	}
	out.Completed += completes(claims, supply)
	p.allocate(b, claims, supply, &out)

	if after := b.held(); after != held {
		return out, breach.Errorf("a pass turned %s shares of %s into %s", held, b.Security, after)
	}
	return out, b.Check()
}

// collect takes from each short what it can deliver, and returns the total.
func (p Pass) collect(b *Book, out *Outcome) (supply money.Quantity) {
	for i := range b.Accounts {
		a := &b.Accounts[i]
		if a.Position >= 0 {
			continue
		}
		out.Transactions++
		quantity := -a.Position - p.exemption(b, a.Member)
		if !p.AssumeDelivery {
			quantity = min(quantity, a.Holding)
		}
		if quantity <= 0 {
			continue
		}
		p.move(a, Movement{Member: a.Member, Quantity: -quantity}, out)
		supply = supply.Plus(quantity)
		if a.Position == 0 {
			out.Completed++
		}
	}
	return supply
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

// allocate serves the claims in their order. The last one served may get a part.
func (p Pass) allocate(b *Book, claims []claim, supply money.Quantity, out *Outcome) {
	for _, c := range claims {
		quantity := min(c.quantity, supply)
		if quantity == 0 {
			return
		}
		supply -= quantity
		a := &b.Accounts[c.account]
		p.move(a, Movement{a.Member, quantity, c.group}, out)
	}
}

func (p Pass) move(a *Account, m Movement, out *Outcome) {
	a.Position -= m.Quantity
	if !p.AssumeDelivery {
		a.Holding = a.Holding.Plus(m.Quantity)
	}
	switch m.Group {
	case GroupReorg:
		a.ReorgReceived += m.Quantity
	case GroupIDNet:
		a.IDNetReceived += m.Quantity
	}
	out.Movements = append(out.Movements, m)
}

// completes returns how many of the claims, in their order, the supply serves in full.
func completes(claims []claim, supply money.Quantity) int {
	for i, c := range claims {
		if supply -= c.quantity; supply < 0 {
			return i
		}
	}
	return len(claims)
}
