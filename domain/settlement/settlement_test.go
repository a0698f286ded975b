package settlement_test

import (
	"errors"
	"slices"
	"testing"

	"github.com/novate-clearing/novate/domain/breach"
	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settlement"
)

const (
	dollar   = money.Dollar
	halfCent = money.DollarPrice / 200
)

var (
	stock = &security.Security{ID: "KILN", Type: security.Equity}
	bond  = &security.Security{ID: "CORP", Type: security.CorporateBond}
)

// positions gives the quantities to A, B, C and so on.
func positions(quantities ...money.Quantity) (open []cns.Position) {
	for i, q := range quantities {
		open = append(open, cns.Position{Member: member.ID(rune('A' + i)), Quantity: q})
	}
	return open
}

func closeAs(t *testing.T, s *settlement.Statement, want ...settlement.Line) []settlement.Line {
	t.Helper()
	got, err := s.Close()
	if err != nil || !slices.Equal(got, want) {
		t.Fatalf("got %+v, %v\nwant %+v", got, err, want)
	}
	return got
}

func TestAFailIsMarkedToMarketUntilItIsDelivered(t *testing.T) {
	var failed, stillOpen, delivered, after settlement.Statement
	failed.Trade("B", -2000*dollar)
	failed.Trade("A", 2000*dollar)
	failed.Mark(stock, 21*money.DollarPrice, positions(100, -100))
	stillOpen.Open(closeAs(t, &failed,
		settlement.Line{Member: "A", Trades: 2000 * dollar, MarketValue: 2100 * dollar, Amount: -100 * dollar},
		settlement.Line{Member: "B", Trades: -2000 * dollar, MarketValue: -2100 * dollar, Amount: 100 * dollar}))

	stillOpen.Mark(stock, 18*money.DollarPrice, positions(100, -100))
	delivered.Open(closeAs(t, &stillOpen,
		settlement.Line{Member: "A", Opening: 2100 * dollar, MarketValue: 1800 * dollar, Amount: 300 * dollar},
		settlement.Line{Member: "B", Opening: -2100 * dollar, MarketValue: -1800 * dollar, Amount: -300 * dollar}))

	after.Open(closeAs(t, &delivered,
		settlement.Line{Member: "A", Opening: 1800 * dollar, Amount: 1800 * dollar},
		settlement.Line{Member: "B", Opening: -1800 * dollar, Amount: -1800 * dollar}))
	closeAs(t, &after)
}

func TestTheHouseTakesUpTheRoundingAndGivesItBack(t *testing.T) {
	var today, tomorrow settlement.Statement
	today.Mark(stock, halfCent, positions(1, 1, -2))
	tomorrow.Open(closeAs(t, &today,
		settlement.Line{Member: "A", MarketValue: 1, Amount: -1},
		settlement.Line{Member: "B", MarketValue: 1, Amount: -1},
		settlement.Line{Member: "C", MarketValue: -1, Amount: 1},
		settlement.Line{Member: member.House, Amount: 1}))
	closeAs(t, &tomorrow,
		settlement.Line{Member: "A", Opening: 1, Amount: 1},
		settlement.Line{Member: "B", Opening: 1, Amount: 1},
		settlement.Line{Member: "C", Opening: -1, Amount: -1},
		settlement.Line{Member: member.House, Amount: -1})
}

func TestABondIsMarkedPerHundredWithHalvesAwayFromZero(t *testing.T) {
	var s settlement.Statement
	marked := s.Mark(bond, 99_876_500_000, positions(5000, -5000))
	if want := []money.Amount{4993_83, -4993_83}; !slices.Equal(marked.Values, want) {
		t.Errorf("got %v, want %v", marked.Values, want)
	}
}

func TestMoneyThatDoesNotSumToZeroIsABreach(t *testing.T) {
	for name, corrupt := range map[string]func(*settlement.Statement){
		"a cent of trades":         func(s *settlement.Statement) { s.Trade("A", 1) },
		"a long with no short":     func(s *settlement.Statement) { s.Mark(stock, 2*halfCent, positions(1)) },
		"more than rounding gives": func(s *settlement.Statement) { s.Mark(stock, 2*halfCent, positions(1, 1, -4)) },
	} {
		var s settlement.Statement
		corrupt(&s)
		if lines, err := s.Close(); !errors.Is(err, breach.Err) {
			t.Errorf("%s: got %v, %v", name, lines, err)
		}
	}
}

func TestNetted(t *testing.T) {
	if percent, ok := (settlement.Totals{GrossDue: 400, NetDue: 100}).Netted(); percent != 75 || !ok {
		t.Errorf("got %v, %t", percent, ok)
	}
	if percent, ok := (settlement.Totals{}).Netted(); ok {
		t.Errorf("got %v%% of nothing", percent)
	}
}
