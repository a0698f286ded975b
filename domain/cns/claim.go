package cns

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"slices"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

// Group is a claim's rank. No claim gets a share while one of a lower number waits.
type Group int16

// The groups of SR-NSCC-2019-002. The numbers are stored.
const (
	GroupReorg      Group = 1
	GroupBuyInToday Group = 2
	GroupBuyInNext  Group = 3
	GroupIDNet      Group = 4
	GroupHigh       Group = 5
	GroupLow        Group = 6
)

// claim is the part of a long position that stands in one group.
type claim struct {
	// account is an index into the book's accounts, so it orders by member too.
	account  int
	group    Group
	quantity money.Quantity
	age      int32
}

// claims splits every long into its claims, each limited to what the ones before it leave.
func (p Pass) claims(b *Book) []claim {
	var claims []claim
	for i := range b.Accounts {
		a := &b.Accounts[i]
		left := a.Position
		if left <= 0 {
			continue
		}
		add := func(group Group, wanted money.Quantity) {
			if quantity := min(wanted, left); quantity > 0 {
				claims = append(claims, claim{account: i, group: group, quantity: quantity, age: a.age()})
				left -= quantity
			}
		}
		add(GroupReorg, b.Instructions[Slot{a.Member, Reorg, p.Cycle}].Quantity-a.ReorgReceived)
		if in := b.openBuyIn(a.Member); in != nil {
			if group, ok := in.group(p.Date); ok {
				add(group, in.Open)
			}
		}
		idNet := min(b.Instructions[Slot{a.Member, IDNet, p.Cycle}].Quantity, a.Position+a.IDNetReceived)
		add(GroupIDNet, idNet+max(a.Components, 0)-a.IDNetReceived)
		add(p.level(b, a.Member), left)
	}
	return claims
}

func (p Pass) level(b *Book, id member.ID) Group {
	level := b.Instructions[Slot{id, Priority, p.Cycle}].Level
	if m := p.Members[id]; level == "" && m != nil {
		level = m.DayPriority
		if p.Cycle == Night {
			level = m.NightPriority
		}
	}
	if level == member.High {
		return GroupHigh
	}
	return GroupLow
}

// draw returns the lot that a member draws among claims of one age; the lowest
// wins. Anyone who is given the seed can audit it.
func draw(seed string, date calendar.Date, sec security.ID, id member.ID) [sha256.Size]byte {
	return sha256.Sum256([]byte(seed + "|" + date.String() + "|" + string(sec) + "|" + string(id)))
}

// oldestFirst orders each group as the day cycle does: by age, then by the draw.
func (p Pass) oldestFirst(b *Book, claims []claim) {
	draws := make([][sha256.Size]byte, len(b.Accounts))
	for _, c := range claims {
		draws[c.account] = draw(p.Seed, p.Date, b.Security, b.Accounts[c.account].Member)
	}
	slices.SortFunc(claims, func(x, y claim) int {
		return cmp.Or(cmp.Compare(x.group, y.group), cmp.Compare(y.age, x.age), bytes.Compare(draws[x.account][:], draws[y.account][:]))
	})
}

// smallestFirst orders each group so that a given supply completes the most claims.
func smallestFirst(claims []claim) {
	slices.SortFunc(claims, func(x, y claim) int {
		return cmp.Or(cmp.Compare(x.group, y.group), cmp.Compare(x.quantity, y.quantity), cmp.Compare(x.account, y.account))
	})
}

// firstGroup returns the claims at the head of a queue that share its first group.
func firstGroup(queue []claim) []claim {
	if end := slices.IndexFunc(queue, func(c claim) bool { return c.group != queue[0].group }); end >= 0 {
		return queue[:end]
	}
	return queue
}

func total(claims []claim) (sum money.Quantity) {
	for _, c := range claims {
		sum = sum.Plus(c.quantity)
	}
	return sum
}
