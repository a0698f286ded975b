package cns

import (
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
	return returned
}
