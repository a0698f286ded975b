package trade

import "github.com/novate-clearing/novate/domain/contract"

// mirrorSuffix makes the id of a correction's reversal, which is a contract of its own.
const mirrorSuffix = "~R"

// Mirror returns the key under which a correction's reversal is booked.
func (s *Submission) Mirror() Key {
	return Key{s.TradeDate, contract.Ref{Source: s.Ref.Source, ID: s.Ref.ID + mirrorSuffix}}
}

// Correct validates a correction, and returns the reversal of the trade that it
// names and the trade that takes its place. It returns both or, for a resend
// or a rejection, neither.
func (b *Blotter) Correct(s *Submission, check *contract.Checker) (mirror, replacement *contract.Contract, err error) {
	earlier, earlierMirror := b.accepted[s.Key], b.accepted[s.Mirror()]
	switch {
	case earlier != nil && earlierMirror != nil && earlierMirror.Reverses == s.Corrects && repeats(s, earlier, check):
		return nil, nil, nil
	case earlier != nil:
		return nil, nil, duplicate(s.Key)
	case earlierMirror != nil:
		return nil, nil, duplicate(s.Mirror())
	}
	if mirror, err = b.reverse("corrects", &Submission{Key: s.Mirror(), Reverses: s.Corrects}, check); err != nil {
		return nil, nil, err
	}
	if replacement, err = Validate(s, check); err != nil {
		return nil, nil, err
	}
	if err := b.accept(check, mirror, replacement); err != nil {
		return nil, nil, err
	}
	return mirror, replacement, nil
}
