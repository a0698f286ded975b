package cns_test

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"math/bits"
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
}

// The ranks of claims, from the first served.
const (
	reorgRank = iota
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

func (a *auditor) deliverable(p cns.Pass, id member.ID) money.Quantity {
	exempt, instructed := a.latest(id, cns.Exempt, p.Cycle)
	if !instructed && p.Members[id].Exempt {
		return 0
	}
	due := max(0, -a.position[id]-exempt.Quantity)
	if p.AssumeDelivery {
		return due
	}
	return min(due, a.holding[id])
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
	count := func(complete bool) {
		if tally.Transactions++; complete {
			tally.Completed++
		}
	}
	for _, account := range after.Accounts {
		id := account.Member
		before, held := a.position[id], a.holding[id]
		got := before - account.Position
		net, moved = net+account.Position, moved+got
		if !p.AssumeDelivery {
			held += got
		}
		switch {
		case account.Holding != held:
			t.Fatalf("%s got %s and holds %s, want %s", id, got, account.Holding, held)
		case before < 0 && -got == a.deliverable(p, id):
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
	a.judgeOrder(t, p, claims)
	for _, c := range claims {
		count(c.got == c.size)
		a.received[c.claimKey] += c.got
	}
	for _, account := range after.Accounts {
		a.position[account.Member], a.holding[account.Member] = account.Position, account.Holding
	}
	return tally
}

func (a *auditor) judgeOrder(t *rapid.T, p cns.Pass, claims []claim) {
	var byRank [ranks][]claim
	for _, waiting := range claims {
		byRank[waiting.rank] = append(byRank[waiting.rank], waiting)
		for _, served := range claims {
			if waiting.got < waiting.size && served.got > 0 && a.outranks(p, waiting, served) {
				t.Fatalf("%+v was served while %+v waits", served, waiting)
			}
		}
	}
	for _, group := range byRank {
		if p.Cycle == cns.Night && couldCompleteMore(group) {
			t.Fatalf("another order would complete more of %+v", group)
		}
	}
}

// couldCompleteMore tries the shares that some claims got on every subset of them.
func couldCompleteMore(claims []claim) bool {
	var supply money.Quantity
	completed := 0
	for _, c := range claims {
		if supply += c.got; c.got == c.size {
			completed++
		}
	}
	for subset := range uint(1) << len(claims) {
		var needed money.Quantity
		for i, c := range claims {
			needed += c.size * money.Quantity(subset>>i&1)
		}
		if needed <= supply && bits.OnesCount(subset) > completed {
			return true
		}
	}
	return false
}
