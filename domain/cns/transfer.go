package cns

import (
	"slices"

	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
)

// Transfer passes a defaulter's position to another account, with its age. An
// allocation is provisional until it is paid for (SR-NSCC-2019-002), so those
// shares go too, as far as the defaulter still holds them. It returns how many did.
func (b *Book) Transfer(defaulter, to member.ID, provisional money.Quantity) (returned money.Quantity) {
	from := b.account(defaulter)
	was := *from
	returned = min(provisional, was.Holding)
	*from = Account{Member: defaulter, Holding: was.Holding - returned}

	heir := b.account(to)
	if heir.Position == 0 {
		heir.ClosedAge = was.ClosedAge
	}
	heir.Position, heir.Holding = heir.Position.Plus(was.Position), heir.Holding.Plus(returned)
	b.transferBuyIns(defaulter, to)
	return returned
}

// transferBuyIns ends the defaulter's own demand, and leaves its heir liable for those of others.
func (b *Book) transferBuyIns(defaulter, to member.ID) {
	for i := range b.BuyIns {
		switch in := &b.BuyIns[i]; {
		case in.Status == BuyInExecuted:
			in.passBooked(defaulter, to)
		case in.Status != BuyInOpen:
		case in.Member == defaulter:
			in.Status = BuyInExpired
		default:
			in.passLiability(defaulter, to)
		}
	}
}

// passLiability keeps to one liability a member, since each is held against the whole of its short.
func (in *BuyIn) passLiability(defaulter, to member.ID) {
	of := func(id member.ID) int {
		return slices.IndexFunc(in.Liabilities, func(l Liability) bool { return l.Member == id })
	}
	switch from, heir := of(defaulter), of(to); {
	case from < 0:
	case heir < 0:
		in.Liabilities[from].Member = to
	default:
		in.Liabilities[heir].Quantity = min(in.Liabilities[heir].Quantity.Plus(in.Liabilities[from].Quantity), in.Quantity)
		in.Liabilities = slices.Delete(in.Liabilities, from, from+1)
	}
}

// passBooked follows a contract that has yet to be posted, and is now the heir's.
func (in *BuyIn) passBooked(defaulter, to member.ID) {
	for i, l := range in.Booked {
		if l.Member == defaulter {
			in.Booked[i].Member = to
		}
	}
}
