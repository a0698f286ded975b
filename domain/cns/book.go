// Package cns is Continuous Net Settlement (SR-NSCC-2019-002): each member has
// one position per security against the house, shorts deliver what they can,
// and what they deliver is allocated to the longs by priority.
//
// Securities never affect each other, so everything here works on one Book.
package cns

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/novate-clearing/novate/domain/breach"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/netting"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
)

// Account is where one member stands in one security.
type Account struct {
	Member member.ID
	// Position is positive when the member is owed shares, negative when it owes them.
	Position money.Quantity
	// Holding is what the member has at the depository.
	Holding money.Quantity
	// ClosedAge is the position's age at the last money settlement, negative for a short.
	ClosedAge int32
	// Components is today's net purchase as a component of ETF orders.
	Components money.Quantity
	// ReorgReceived and IDNetReceived are what those two claims have received today.
	ReorgReceived money.Quantity
	IDNetReceived money.Quantity
	// Told is the reason that today's day cycle last recorded for each claim.
	Told Reasons
}

// age is the number of settlement days in a row, today included, on which the
// position has been on its present side.
func (a *Account) age() int32 {
	switch {
	case a.Position > 0 && a.ClosedAge > 0:
		return a.ClosedAge + 1
	case a.Position < 0 && a.ClosedAge < 0:
		return -a.ClosedAge + 1
	default:
		return 1
	}
}

// Book is every member's account in one security, during one settlement day.
type Book struct {
	Security security.ID
	// Accounts are in order of member.
	Accounts []Account
	// Instructions are those for the settlement day.
	Instructions Instructions
	// Orders are the open deliver orders due on the settlement day, in order of receipt.
	Orders []*DeliverOrder
	// BuyIns are those that are open or ended on this business day, in order of filing.
	BuyIns []BuyIn
}

// find returns where a member's account is, or would be.
func (b *Book) find(id member.ID) (int, bool) {
	return slices.BinarySearchFunc(b.Accounts, id, func(a Account, id member.ID) int { return cmp.Compare(a.Member, id) })
}

func (b *Book) position(id member.ID) money.Quantity {
	if i, found := b.find(id); found {
		return b.Accounts[i].Position
	}
	return 0
}

// account opens one if need be. The pointer is good until the next call.
func (b *Book) account(id member.ID) *Account {
	i, found := b.find(id)
	if !found {
		b.Accounts = slices.Insert(b.Accounts, i, Account{Member: id})
	}
	return &b.Accounts[i]
}

// Post adds net purchases and sales that settle today to what is still open.
func (b *Book) Post(line netting.Line) {
	// Buy-ins are executed once the day's postings are over, so the next includes their contracts.
	for i := range b.BuyIns {
		b.BuyIns[i].Booked = nil
	}
	for _, n := range line.Nets {
		a := b.account(n.Member)
		a.Position, a.Told = a.Position.Plus(n.Quantity), 0
		if line.Component {
			a.Components = a.Components.Plus(n.Quantity)
		}
	}
}

// HoldingChange is a deposit at the depository or, when negative, a withdrawal.
type HoldingChange struct {
	Member   member.ID
	Security security.Identifier
	Quantity money.Quantity
}

// mostHeld keeps the sum of a security's holdings from overflowing.
const mostHeld = 1_000_000 * money.MaxQuantity

// ChangeHolding deposits or withdraws shares. It refuses to overdraw.
func (b *Book) ChangeHolding(id member.ID, change money.Quantity) error {
	a := b.account(id)
	if -change > a.Holding {
		return reject.New(reject.InsufficientHoldings, "quantity", change.String(),
			fmt.Sprintf("%s holds %s of %s; withdraw no more than that", id, a.Holding, b.Security))
	}
	if change > mostHeld-b.held() {
		return reject.New(reject.TooLarge, "quantity", change.String(), "the books cannot hold that many more of "+string(b.Security)+"; check the holdings that were sent")
	}
	a.Holding = a.Holding.Plus(change)
	return nil
}

// Open reports whether any member is long or short.
func (b *Book) Open() bool {
	return slices.ContainsFunc(b.Accounts, func(a Account) bool { return a.Position != 0 })
}

// Position is a long or a short that is open at money settlement: a fail.
type Position struct {
	Member   member.ID
	Quantity money.Quantity
	Age      int32
}

// Close ends the settlement day, and returns the positions that are carried to the next.
func (b *Book) Close() []Position {
	var open []Position
	kept := b.Accounts[:0]
	for _, a := range b.Accounts {
		next := Account{Member: a.Member, Position: a.Position, Holding: a.Holding}
		if a.Position != 0 {
			open = append(open, Position{a.Member, a.Position, a.age()})
			next.ClosedAge = a.age() * int32(cmp.Compare(a.Position, 0))
		}
		if a.Position != 0 || a.Holding != 0 {
			kept = append(kept, next)
		}
	}
	b.Accounts, b.Instructions, b.Orders = kept, nil, nil
	return open
}

// Check verifies that the positions sum to zero, that nobody is overdrawn, and that the buy-ins are sound.
func (b *Book) Check() error {
	var net money.Quantity
	for _, a := range b.Accounts {
		if a.Holding < 0 {
			return breach.Errorf("%s holds %s of %s", a.Member, a.Holding, b.Security)
		}
		net = net.Plus(a.Position)
	}
	if net != 0 {
		return breach.Errorf("the positions in %s sum to %s, not to zero", b.Security, net)
	}
	return b.checkBuyIns()
}

// held returns all the shares that members have at the depository.
func (b *Book) held() (total money.Quantity) {
	for _, a := range b.Accounts {
		total = total.Plus(a.Holding)
	}
	return total
}
