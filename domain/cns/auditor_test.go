package cns_test

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"slices"

	"pgregory.net/rapid"

	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
)

// auditor keeps its own record of a book, and judges each pass by the positions
// and holdings before and after it, never by what the pass says it did.
type auditor struct {
	position, holding map[member.ID]money.Quantity
	// closes has each day's closing positions.
	closes []map[member.ID]money.Quantity
	// components, instructions and received are today's.
	components   map[member.ID]money.Quantity
	instructions []cns.Instruction
	received     map[claimKey]money.Quantity
	// orders are the open deliver orders, and buyIns the open buy-ins.
	orders []*cns.DeliverOrder
	buyIns map[member.ID]*buyIn
}

type buyIn struct {
	place int
	open  money.Quantity
	// days counts the settlement days since its filing.
	days   int
	liable []cns.Liability
}

// The ranks of claims, from the first served.
const (
	reorgRank = iota
	buyInTodayRank
	buyInNextRank
	idNetRank
	highRank
	lowRank
	ranks
)

type claimKey struct {
	member member.ID
	rank   int
}

type claim struct {
	claimKey
	size, got money.Quantity
}

func (a *auditor) latest(id member.ID, kind cns.InstructionKind, cycle cns.Cycle) (cns.Setting, bool) {
	for _, i := range slices.Backward(a.instructions) {
		if i.Member == id && i.Kind == kind && cmp.Or(i.Cycle, cycle) == cycle {
			return i.Setting, true
		}
	}
	return cns.Setting{}, false
}

func (a *auditor) age(id member.ID) int32 {
	age := int32(1)
	for _, closing := range slices.Backward(a.closes) {
		if closing[id]*a.position[id] <= 0 {
			break
		}
		age++
	}
	return age
}

// deliverable returns what a member must deliver from a position and a holding.
func (a *auditor) deliverable(p cns.Pass, id member.ID, position, holding money.Quantity) money.Quantity {
	exempt, instructed := a.latest(id, cns.Exempt, p.Cycle)
	if !instructed && p.Members[id].Exempt {
		return 0
	}
	due := max(0, max(0, -position)-exempt.Quantity)
	if p.AssumeDelivery {
		return due
	}
	return min(due, holding)
}

// claims splits a long, and spreads what it got over the parts from the top.
func (a *auditor) claims(p cns.Pass, id member.ID, got money.Quantity) (claims []claim) {
	reorg, _ := a.latest(id, cns.Reorg, p.Cycle)
	idNet, _ := a.latest(id, cns.IDNet, p.Cycle)
	given, _ := a.latest(id, cns.Priority, p.Cycle)
	standing := map[cns.Cycle]member.Priority{cns.Night: p.Members[id].NightPriority, cns.Day: p.Members[id].DayPriority}
	limits := [ranks]money.Quantity{reorgRank: reorg.Quantity, idNetRank: idNet.Quantity, lowRank: cns.All}
	if idNet.Quantity != cns.All {
		limits[idNetRank] += max(a.components[id], 0)
	}
	if in := a.buyIns[id]; in != nil && in.days == 2 {
		limits[buyInTodayRank] = in.open
	} else if in != nil && in.days == 1 {
		limits[buyInNextRank] = in.open
	}
	if cmp.Or(given.Level, standing[p.Cycle]) == member.High {
		limits[highRank] = cns.All
	}
	left := a.position[id]
	for rank, limit := range limits {
		c := claim{claimKey: claimKey{id, rank}}
		if c.size = min(left, limit-a.received[c.claimKey]); c.size > 0 {
			c.got = min(got, c.size)
			left, got = left-c.size, got-c.got
			claims = append(claims, c)
		}
	}
	return claims
}

func (a *auditor) outranks(p cns.Pass, x, y claim) bool {
	draw := func(c claim) string {
		return fmt.Sprintf("%x", sha256.Sum256(fmt.Appendf(nil, "%s|%s|%s|%s", p.Seed, p.Date, kiln, c.member)))
	}
	switch {
	case x.rank != y.rank:
		return x.rank < y.rank
	case p.Cycle == cns.Night:
		return x.size < y.size || x.size == y.size && x.member < y.member
	case a.age(x.member) != a.age(y.member):
		return a.age(x.member) > a.age(y.member)
	}
	return draw(x) < draw(y)
}

// judge checks the book that a pass left, takes it on record, and returns the pass's true tally.
func (a *auditor) judge(t *rapid.T, p cns.Pass, after *cns.Book) (tally cns.Tally) {
	var claims []claim
	var net, moved money.Quantity
	transferred := map[member.ID]money.Quantity{}
	count := func(complete bool) {
		if tally.Transactions++; complete {
			tally.Completed++
		}
	}
	for _, o := range a.orders {
		if count(o.Completed != ""); o.Completed != "" {
			transferred[o.Deliverer] -= o.Quantity
			transferred[o.Receiver] += o.Quantity
		}
	}
	for _, account := range after.Accounts {
		id := account.Member
		before, held := a.position[id], a.holding[id]
		got := before - account.Position
		net, moved = net+account.Position, moved+got
		if !p.AssumeDelivery {
			held += got + transferred[id]
		}
		switch {
		case account.Holding != held:
			t.Fatalf("%s got %s and holds %s, want %s", id, got, account.Holding, held)
		case before < 0 && got <= 0 && -got <= a.deliverable(p, id, before, cns.All) && a.deliverable(p, id, account.Position, held) == 0:
			count(account.Position == 0)
		case 0 <= got && got <= before:
			claims = append(claims, a.claims(p, id, got)...)
		default:
			t.Fatalf("%s stood at %s and got %s", id, before, got)
		}
	}
	if net != 0 || moved != 0 {
		t.Fatalf("positions sum to %s, and %s shares came from nowhere", net, moved)
	}
	for _, c := range claims {
		count(c.got == c.size)
	}
	a.judgeOrder(t, p, claims)
	tally.CompletedByAge = a.judgeCount(t, p, claims, tally.Completed)
	a.record(claims, after)
	for _, o := range a.orders {
		if p.AssumeDelivery || a.holding[o.Deliverer] >= o.Quantity {
			t.Fatalf("%+v is left open, and its deliverer holds %s", o, a.holding[o.Deliverer])
		}
	}
	return tally
}

func (a *auditor) record(claims []claim, after *cns.Book) {
	for _, c := range claims {
		if c.rank == buyInTodayRank || c.rank == buyInNextRank {
			a.buyIns[c.member].open -= c.got
		} else {
			a.received[c.claimKey] += c.got
		}
	}
	for _, account := range after.Accounts {
		a.position[account.Member], a.holding[account.Member] = account.Position, account.Holding
	}
	for id, in := range a.buyIns {
		if in.open = min(in.open, a.position[id]); in.open <= 0 {
			delete(a.buyIns, id)
		}
	}
	a.orders = slices.DeleteFunc(a.orders, func(o *cns.DeliverOrder) bool { return o.Completed != "" })
}

func (a *auditor) judgeOrder(t *rapid.T, p cns.Pass, claims []claim) {
	searched := p.Cycle == cns.Night && len(a.orders) > 0
	for _, waiting := range claims {
		for _, served := range claims {
			if searched && waiting.rank == served.rank {
				continue
			}
			if waiting.got < waiting.size && served.got > 0 && a.outranks(p, waiting, served) {
				t.Fatalf("%+v was served while %+v waits", served, waiting)
			}
		}
	}
}
