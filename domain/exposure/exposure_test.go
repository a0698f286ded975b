package exposure_test

import (
	"maps"
	"reflect"
	"slices"
	"testing"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/exposure"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/netting"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settlement"
)

// A share of either stock is worth ten cents, and a dollar of the bond's par fifty.
var prices = exposure.Prices{
	Securities: security.NewMaster([]security.Security{
		{ID: "KILN", Type: security.Equity}, {ID: "LOOM", Type: security.Equity}, {ID: "BOND", Type: security.CorporateBond},
	}),
	Of: map[security.ID]money.Price{"KILN": money.DollarPrice / 10, "LOOM": money.DollarPrice / 10, "BOND": 50 * money.DollarPrice},
}

// bought has A buy from B, or sell to it if the figures are negative.
func bought(id security.ID, route contract.Route, q money.Quantity, amount money.Amount) netting.Line {
	return netting.Line{
		Key:  netting.Key{Security: id, Route: route},
		Nets: []netting.Net{{Member: "B", Quantity: -q, Amount: -amount}, {Member: "A", Quantity: q, Amount: amount}},
	}
}

// fail has B fail to deliver 5 KILN, worth 55, for the third day.
var fail = settlement.Marked{
	Security: "KILN", Values: []money.Amount{55, -55},
	Positions: []cns.Position{{Member: "A", Quantity: 5, Age: 3}, {Member: "B", Quantity: -5, Age: 3}},
}

func TestPositionsNetWithinABook(t *testing.T) {
	var p exposure.Portfolios
	p.AddFinancing("A", "KILN", 7, 70)
	p.AddContracts(bought("LOOM", contract.CNS, 3, 30))
	p.AddContracts(bought("LOOM", contract.CNS, -3, -31))
	p.AddContracts(bought("BOND", contract.CNS, 2, 100))
	p.AddContracts(bought("BOND", contract.CNS, -2, -100))
	p.AddContracts(bought("KILN", contract.BalanceOrder, 1, 10))
	p.Carry(fail)
	p.AddContracts(bought("KILN", contract.CNS, -5, -55))

	want := map[member.ID][]margin.Position{
		"A": {
			{Security: "KILN", Book: margin.BalanceOrder, Quantity: 1, Amount: 10},
			{Security: "LOOM", Book: margin.CNS, Amount: -1},
			{Security: "KILN", Book: margin.SFT, Quantity: 7, Amount: 70},
		},
		"B": {
			{Security: "KILN", Book: margin.BalanceOrder, Quantity: -1, Amount: -10},
			// Buying a short back does not undo its having failed.
			{Security: "KILN", Book: margin.CNS, Fail: 5, FailAge: 3},
			{Security: "LOOM", Book: margin.CNS, Amount: 1},
		},
	}
	if got := p.ByMember(); !reflect.DeepEqual(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
}

func TestMarkToMarket(t *testing.T) {
	dear := bought("KILN", contract.CNS, 10, 130)
	for name, tt := range map[string]struct {
		lines []netting.Line
		a, b  money.Amount
	}{
		"a gain is no credit":         {[]netting.Line{dear}, 30, 0},
		"it offsets within a book":    {[]netting.Line{dear, bought("LOOM", contract.CNS, 10, 80)}, 10, 0},
		"but not from another":        {[]netting.Line{dear, bought("LOOM", contract.BalanceOrder, 10, 80)}, 30, 20},
		"a bond is priced by its par": {[]netting.Line{bought("BOND", contract.CNS, 10, 490)}, 0, 10},
	} {
		var p exposure.Portfolios
		p.AddFinancing("A", "KILN", 1, 999)
		for _, line := range tt.lines {
			p.AddContracts(line)
		}
		if got := p.MarkToMarket(prices); !maps.Equal(got, map[member.ID]money.Amount{"A": tt.a, "B": tt.b}) {
			t.Errorf("%s: got %v, want %s and %s", name, got, tt.a, tt.b)
		}
	}
}

func TestALossIsOverAllBooks(t *testing.T) {
	positions := []margin.Position{
		{Security: "KILN", Book: margin.CNS, Quantity: 10, Amount: 130},
		{Security: "BOND", Book: margin.BalanceOrder, Quantity: -1, Amount: -70},
		{Security: "LOOM", Book: margin.SFT, Quantity: 2, Amount: 25},
	}
	if worth, loss := prices.Worth(positions), prices.Loss(positions); worth != 70 || loss != 15 {
		t.Errorf("worth %d, with a loss of %d", worth, loss)
	}
	if prices.Refinance(positions); prices.Loss(positions) != 10 {
		t.Errorf("refinanced to %+v", positions)
	}
}

func TestLiquidityNeeds(t *testing.T) {
	thursday := calendar.NewDate(2026, 3, 5)
	due := func(days calendar.Date, id security.ID, q money.Quantity, amount money.Amount) netting.Line {
		line := bought(id, contract.CNS, q, amount)
		line.SettlementDate = thursday + days
		return line
	}
	// A's need starts from the 55 of its fail.
	for name, tt := range map[string]struct {
		line netting.Line
		a, b money.Amount
	}{
		"a purchase":                    {due(0, "LOOM", 1, 10), 65, 0},
		"a sale nets with today's fail": {due(0, "KILN", -2, -20), 35, 0},
		"but not on another day":        {due(1, "KILN", -2, -20), 55, 20},
		"nor in another security":       {due(0, "LOOM", -2, -20), 55, 20},
		"the third settlement day":      {due(5, "LOOM", 1, 10), 65, 0},
		"the fourth":                    {due(6, "LOOM", 1, 10), 55, 0},
		"a balance order":               {bought("LOOM", contract.BalanceOrder, 1, 10), 55, 0},
	} {
		l := exposure.NewLiquidity(calendar.New(nil, nil), thursday)
		l.Carry(fail)
		l.AddContracts(tt.line)
		apart := l.Needs([]*member.Member{{ID: "B"}, {ID: "A"}}, 60)
		if want := []exposure.Need{{Family: "A", Need: tt.a, Resources: 60}, {Family: "B", Need: tt.b, Resources: 60}}; !slices.Equal(apart, want) {
			t.Errorf("%s: got %v, want %v", name, apart, want)
		}
		family := l.Needs([]*member.Member{{ID: "A", Family: "F"}, {ID: "B", Family: "F"}}, 60)
		if len(family) != 1 || family[0].Need != tt.a+tt.b || family[0].Shortfall() != max(tt.a+tt.b-60, 0) {
			t.Errorf("%s: as one family, got %v", name, family)
		}
	}
}
