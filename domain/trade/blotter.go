package trade

import (
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/reject"
)

// Blotter holds accepted trades. It need not hold all of a day's: only those
// that the submissions in hand repeat or name, and the reversals of those.
type Blotter struct {
	accepted map[Key]*contract.Contract
	reversed map[Key]bool
}

// NewBlotter returns an empty blotter with room for size trades.
func NewBlotter(size int) *Blotter {
	return &Blotter{accepted: make(map[Key]*contract.Contract, size), reversed: map[Key]bool{}}
}

// Recall adds a trade that was accepted earlier.
func (b *Blotter) Recall(c *contract.Contract) {
	b.accepted[Key{c.TradeDate, c.Ref}] = c
	if c.Reverses != "" {
		b.reversed[Key{c.TradeDate, contract.Ref{Source: c.Ref.Source, ID: c.Reverses}}] = true
	}
}

// Take validates a submission and returns its contract. A resend succeeds with
// no contract. A rejection is a *reject.Error, and does not use up the id.
// A correction goes to Correct instead.
func (b *Blotter) Take(s *Submission, check *contract.Checker) (c *contract.Contract, err error) {
	if earlier := b.accepted[s.Key]; earlier != nil {
		if repeats(s, earlier, check) {
			return nil, nil
		}
		return nil, duplicate(s.Key)
	}
	if s.Reverses == "" {
		c, err = Validate(s, check)
	} else {
		c, err = b.reverse("reverses", s, check)
	}
	if err == nil {
		err = b.accept(check, c)
	}
	if err != nil {
		return nil, err
	}
	return c, nil
}

// accept takes all of one row's contracts, or none.
func (b *Blotter) accept(check *contract.Checker, contracts ...*contract.Contract) error {
	var lots []contract.Lot
	for _, c := range contracts {
		lots = append(lots, c.Lot())
	}
	if err := check.CheckSize(lots...); err != nil {
		return err
	}
	for _, c := range contracts {
		b.Recall(c)
	}
	return nil
}

func duplicate(k Key) error {
	return reject.New(reject.DuplicateID, "trade_id", k.Ref.ID,
		"this source already has a trade with that id and other terms on "+k.TradeDate.String()+
			"; use a new id, and reverse the first if it was wrong")
}

// repeats compares by value: 20.0 is 20.00, a symbol is its CUSIP, and a blank date is regular way.
func repeats(s *Submission, earlier *contract.Contract, check *contract.Checker) bool {
	if s.Reverses != "" || earlier.Reverses != "" {
		return s.Reverses == earlier.Reverses
	}
	sec, err := check.Securities.Find("cusip", s.Security)
	return err == nil && !s.Takedown && s.terms(sec.ID, check) == earlier.Terms
}

// reverse looks only among the source's own trades, so that none but the
// submitter can reverse one (SR-NSCC-2015-005).
func (b *Blotter) reverse(field string, s *Submission, check *contract.Checker) (*contract.Contract, error) {
	original := b.accepted[s.Original()]
	switch {
	case original == nil:
		return nil, reject.New(reject.UnknownOriginal, field, s.Reverses,
			"this source has no such trade on "+s.TradeDate.String()+"; send the original's id and trade date")
	case original.Reverses != "":
		return nil, reject.New(reject.UnknownOriginal, field, s.Reverses,
			"that is itself a reversal; to restore the trade, send it again under a new id")
	case b.reversed[s.Original()]:
		return nil, reject.New(reject.AlreadyReversed, field, s.Reverses,
			"that trade has been reversed already; send nothing more")
	}
	if err := check.FormerParty("buyer", original.Buyer, original.Route); err != nil {
		return nil, err
	}
	if err := check.FormerParty("seller", original.Seller, original.Route); err != nil {
		return nil, err
	}
	mirror := original.Mirror(s.Ref.ID)
	mirror.SettlementDate = check.SettlementDate(original.SettlementDate, original.Route)
	return &mirror, nil
}
