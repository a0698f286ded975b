package trade_test

import (
	"testing"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/trade"
)

func take(t *testing.T, b *trade.Blotter, s *sent, check *contract.Checker, want string) *contract.Contract {
	t.Helper()
	c, err := b.Take(s, check)
	if got := verdict(t, c, err); got != want {
		t.Fatalf("%s: got %s, want %s", s.Ref, got, want)
	}
	return c
}

func TestResendsAreComparedByValue(t *testing.T) {
	const duplicate = "DUPLICATE_ID trade_id"
	for name, tt := range map[string]struct {
		change change
		want   string
	}{
		"the same":              {func(*sent) {}, "resend"},
		"by symbol":             {func(s *sent) { s.Security = "KILN" }, "resend"},
		"regular way spelt out": {func(s *sent) { s.SettlementDate = tuesday }, "resend"},
		"other security":        {func(s *sent) { s.Security = "LOOM" }, duplicate},
		"unknown security":      {func(s *sent) { s.Security = "NONE" }, duplicate},
		"other buyer":           {func(s *sent) { s.Buyer = "C" }, duplicate},
		"other seller":          {func(s *sent) { s.Seller = "C" }, duplicate},
		"other quantity":        {func(s *sent) { s.Quantity++ }, duplicate},
		"other price":           {func(s *sent) { s.Price++ }, duplicate},
		"other settlement date": {func(s *sent) { s.SettlementDate = tuesday + 1 }, duplicate},
		"special":               {func(s *sent) { s.Special = true }, duplicate},
		"takedown":              {func(s *sent) { s.Takedown = true }, duplicate},
		"as its own reversal":   {func(s *sent) { s.Reverses = "T1" }, duplicate},
		"other source":          {func(s *sent) { s.Ref.Source = "ARCA" }, "booked"},
		"other trade date":      {func(s *sent) { s.TradeDate = friday }, "booked"},
	} {
		t.Run(name, func(t *testing.T) {
			b := trade.NewBlotter(0)
			take(t, b, submission(), checkerAt(monday, 10, 0), "booked")
			// By now the late rule would give the same terms another date.
			take(t, b, submission(tt.change), checkerAt(tuesday, 12, 0), tt.want)
		})
	}
}

func TestARejectionLeavesItsIDFree(t *testing.T) {
	b, check := trade.NewBlotter(0), checkerAt(monday, 10, 0)
	take(t, b, submission(func(s *sent) { s.Quantity = 0 }), check, "BAD_QUANTITY quantity")
	take(t, b, reversal("R1", "T1"), check, "UNKNOWN_ORIGINAL reverses")
	take(t, b, submission(), check, "booked")
	take(t, b, reversal("R1", "T1"), check, "booked")
}

func TestAReversalMirrorsItsOriginal(t *testing.T) {
	for name, tt := range map[string]struct {
		original change
		check    *contract.Checker
		settles  calendar.Date
	}{
		"the same day":     {func(*sent) {}, checkerAt(monday, 15, 0), tuesday},
		"at the cut-off":   {func(*sent) {}, checkerAt(tuesday, 11, 30), tuesday},
		"past the cut-off": {func(*sent) {}, checkerAt(tuesday, 11, 31), tuesday + 1},
		"special":          {func(s *sent) { s.Special = true }, checkerAt(monday, 15, 0), tuesday},
		"comparison only":  {func(s *sent) { s.Security, s.SettlementDate = "CORP", monday }, checkerAt(tuesday, 12, 0), monday},
	} {
		t.Run(name, func(t *testing.T) {
			b := trade.NewBlotter(0)
			want := *take(t, b, submission(tt.original), checkerAt(monday, 10, 0), "booked")
			want.Ref.ID, want.Reverses, want.Buyer, want.Seller, want.SettlementDate = "R1", "T1", "B", "A", tt.settles
			if got := take(t, b, reversal("R1", "T1"), tt.check, "booked"); *got != want {
				t.Errorf("got %+v\nwant %+v", *got, want)
			}
		})
	}
}

func TestWhatAReversalMayName(t *testing.T) {
	b, check := trade.NewBlotter(0), checkerAt(monday, 10, 0)
	original := take(t, b, submission(), check, "booked")

	stranger, otherDay := reversal("R1", "T1"), reversal("R1", "T1")
	stranger.Ref.Source, otherDay.TradeDate = "ARCA", friday
	take(t, b, stranger, check, "UNKNOWN_ORIGINAL reverses")
	take(t, b, otherDay, check, "UNKNOWN_ORIGINAL reverses")
	mirror := take(t, b, reversal("R1", "T1"), check, "booked")

	recalled := trade.NewBlotter(0)
	recalled.Recall(mirror)
	recalled.Recall(original)
	for _, b := range []*trade.Blotter{b, recalled} {
		take(t, b, reversal("R1", "T1"), check, "resend")
		take(t, b, submission(), check, "resend")
		take(t, b, reversal("R2", "T1"), check, "ALREADY_REVERSED reverses")
		take(t, b, reversal("R2", "R1"), check, "UNKNOWN_ORIGINAL reverses")
		take(t, b, reversal("R1", "T2"), check, "DUPLICATE_ID trade_id")
		take(t, b, submission(func(s *sent) { s.Ref.ID = "R1" }), check, "DUPLICATE_ID trade_id")
	}
}

func TestATradeOfACeasedMemberCanBeResentButNotReversed(t *testing.T) {
	b, check := trade.NewBlotter(0), checkerAt(monday, 10, 0)
	take(t, b, submission(), check, "booked")
	check.Members["B"].CeasedAt = check.Now
	take(t, b, submission(), check, "resend")
	take(t, b, reversal("R1", "T1"), check, "MEMBER_CEASED seller")
	check.Members["A"].CeasedAt = check.Now
	take(t, b, reversal("R1", "T1"), check, "MEMBER_CEASED buyer")
}
