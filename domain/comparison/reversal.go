package comparison

import (
	"slices"

	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
)

// deal is what a reversal must share exactly with the trade that it undoes. Its parties are that trade's.
type deal struct {
	buyer, seller member.ID
	security      security.ID
	quantity      money.Quantity
}

func (t Terms) deal(submitter member.ID) deal {
	b := t.Bucket(submitter)
	if t.Reversal {
		return deal{b.Seller, b.Buyer, t.Security, t.Quantity}
	}
	return deal{b.Buyer, b.Seller, t.Security, t.Quantity}
}

// RecallTrade adds an earlier trade or reversal, by the side that names it. They must come in the order in which they compared.
func (b *Book) RecallTrade(named *Submission) { b.enter(named) }

// enter adds a trade to those that stand. For a reversal it takes out, and returns, the one that is undone.
func (b *Book) enter(named *Submission) (undone *Submission) {
	key := named.deal(named.Member)
	if !named.Reversal {
		b.standing[key] = append(b.standing[key], named)
		return nil
	}
	i := b.original(named.Member, named.Terms)
	if named.Undoes != 0 {
		// The tolerance may have changed since.
		i = slices.IndexFunc(b.standing[key], func(s *Submission) bool { return s.Contract == named.Undoes })
	}
	if i >= 0 {
		undone = b.standing[key][i]
		b.standing[key] = slices.Delete(b.standing[key], i, i+1)
	}
	return undone
}

// original returns the place of the earliest standing trade that a reversal fits, or -1.
func (b *Book) original(submitter member.ID, t Terms) int {
	return slices.IndexFunc(b.standing[t.deal(submitter)], func(s *Submission) bool { return within(b.rules.EndOfDay, s.Amount, t.Amount) })
}

// checkReversal keeps the mark from covering a new trade, which would escape the off-the-market rule.
func (b *Book) checkReversal(submitter member.ID, t Terms) error {
	if !t.Reversal || b.check.FirstEdition || b.original(submitter, t) >= 0 {
		return nil
	}
	return reject.New(reject.UnknownOriginal, "reversal", "yes",
		"these parties have no compared trade left to undo with the opposite sides and this security, quantity and amount; check those, or send it unmarked as a new trade")
}
