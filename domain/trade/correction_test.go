package trade_test

import (
	"testing"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/trade"
)

func TestCorrectionIsWholeOrNothing(t *testing.T) {
	check, b := checkerAt(monday, 10, 0), trade.NewBlotter(0)
	correct := func(id, original, want string, changes ...change) {
		t.Helper()
		s := submission(changes...)
		s.Ref.ID, s.Corrects = id, original
		mirror, replacement, err := b.Correct(s, check)
		if got := verdict(t, replacement, err); got != want || (mirror == nil) != (replacement == nil) {
			t.Fatalf("%s of %s: got %s with the mirror %+v, want %s", id, original, got, mirror, want)
		}
		if mirror != nil && (mirror.Reverses != original || mirror.Buyer != "B" || mirror.Ref.ID != id+"~R" || replacement.Quantity != s.Quantity) {
			t.Errorf("%s of %s: got %+v and %+v", id, original, mirror, replacement)
		}
	}
	more := func(s *sent) { s.Quantity = 300 }

	correct("C1", "T1", "UNKNOWN_ORIGINAL corrects")
	take(t, b, submission(), check, "booked")
	correct("C1", "T1", "UNKNOWN_MEMBER buyer", func(s *sent) { s.Buyer = "NOBODY" })
	correct("T1", "T1", "DUPLICATE_ID trade_id")
	// None of those used up the id or reversed the original.
	correct("C1", "T1", "booked", more)
	correct("C1", "T1", "resend", more)
	correct("C1", "T1", "DUPLICATE_ID trade_id")
	correct("C1", "T9", "DUPLICATE_ID trade_id", more)
	correct("C2", "T1", "ALREADY_REVERSED corrects")
	correct("C2", "C1~R", "UNKNOWN_ORIGINAL corrects")
	correct("C2", "C1", "booked")

	take(t, b, submission(func(s *sent) { s.Ref.ID = "C3~R" }), check, "booked")
	correct("C3", "C2", "DUPLICATE_ID trade_id")
}

func TestLagCountsSettlementDays(t *testing.T) {
	for days, want := range map[uint8]calendar.Date{0: friday, 1: monday, 2: tuesday} {
		c, err := trade.Validate(submission(func(s *sent) {
			s.TradeDate, s.Lag = friday, trade.Lag{Given: true, Days: days}
		}), checkerAt(friday, 10, 0))
		if err != nil || c.SettlementDate != want {
			t.Errorf("%d days: got %+v and %v, want %s", days, c, err, want)
		}
	}
}
