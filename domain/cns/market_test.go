package cns_test

import (
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

// market makes up the books of a night. docs/settlement.md lists its assumptions.
type market struct {
	*rand.Rand
	ids  []member.ID
	pass cns.Pass
	// covered is the chance that a short holds all that it owes. The others hold nothing.
	covered float64
}

func newMarket(seed uint64, members int, covered float64) *market {
	m := &market{Rand: rand.New(rand.NewPCG(seed, 0)), pass: pass(cns.Night), covered: covered}
	m.pass.Members = member.Roll{}
	for i := range members {
		id := member.ID(fmt.Sprintf("%04d", i))
		m.ids, m.pass.Members[id] = append(m.ids, id), &member.Member{ID: id}
		if i%10 == 0 {
			m.pass.Members[id].NightPriority = member.High
		}
	}
	return m
}

// lot is log-normal, in round lots, with a median of 500 shares.
func (m *market) lot() money.Quantity {
	return 100 * money.Quantity(math.Ceil(4.5*math.Exp(1.2*m.NormFloat64())))
}

// book nets trades among some of the members, and adds chains of deliver orders.
func (m *market) book(id security.ID, members, orders int) *cns.Book {
	b := &cns.Book{Security: id}
	active := m.Perm(len(m.ids))[:members]
	for range 2 * members {
		b.Post(sale(m.ids[active[m.IntN(members)]], m.ids[active[m.IntN(members)]], m.lot()))
	}
	for i := range b.Accounts {
		a := &b.Accounts[i]
		if a.Position < 0 && m.Float64() < m.covered {
			a.Holding = -a.Position
		}
		if a.Position > 0 && m.IntN(20) == 0 {
			a.ClosedAge = 1 + m.Int32N(5)
		}
	}
	for len(b.Orders) < orders {
		m.chain(b, min(1+m.IntN(3), orders-len(b.Orders)))
	}
	m.Shuffle(orders, func(i, j int) { b.Orders[i], b.Orders[j] = b.Orders[j], b.Orders[i] })
	return b
}

// chain passes one lot from member to member. A long that starts one counts on
// its receipt from CNS. Anyone else holds the lot as often as a short is covered.
func (m *market) chain(b *cns.Book, links int) {
	from, q := &b.Accounts[m.IntN(len(b.Accounts))], m.lot()
	if from.Position > 0 {
		q = min(q, from.Position)
	} else if m.Float64() < m.covered {
		from.Holding += q
	}
	for range links {
		to := from
		for to == from && len(b.Accounts) > 1 {
			to = &b.Accounts[m.IntN(len(b.Accounts))]
		}
		b.Orders, from = append(b.Orders, order(from.Member, to.Member, q)), to
	}
}

// night shares the members and the orders out by a security's rank in activity.
func (m *market) night(securities, orders int) (books []*cns.Book) {
	weights, total := make([]float64, securities), 0.0
	for i := range weights {
		weights[i] = 1 / math.Sqrt(float64(i+1))
		total += weights[i]
	}
	sum, given := 0.0, 0
	for i, weight := range weights {
		sum += weight
		own := int(math.Round(float64(orders)*sum/total)) - given
		given += own
		members := min(len(m.ids), int(math.Round(10*float64(len(m.ids))*weight)))
		books = append(books, m.book(security.ID(fmt.Sprintf("S%05d", i)), members, own))
	}
	return books
}
