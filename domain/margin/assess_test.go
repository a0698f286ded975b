package margin

import (
	"math"
	"testing"

	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

func TestVaRCharge(t *testing.T) {
	// A jump of 25% on $1m is one day's profit of $250,000, among 252 of nothing.
	even := 250_000 / math.Sqrt(253)
	ewma := 250_000 * math.Sqrt(0.03/(1-math.Pow(0.97, 253)))
	scale := 2.65 * math.Sqrt(3)
	tests := []struct {
		name                            string
		positions                       []Position
		valueAtRisk, bidAsk, floor, gap float64
	}{
		{"a new jump takes the EWMA", []Position{hold("JUMP", 10_000)}, scale * ewma, 500, 40_000, 100_000},
		{"an old jump takes the even mean", []Position{hold("OLDJUMP", -10_000)}, scale * even, 500, 40_000, 100_000},
		{"a perfect hedge takes the floor", []Position{hold("SWING", 10_000), hold("TWIN", -10_000)}, 0, 1000, 10_000, 150_000},
		{"each class has its spread", []Position{hold("LARGE", 40_000), hold("MID", 30_000), hold("SMALL", -20_000), hold("MICRO", 10_000)},
			0, 2000 + 1500 + 2460 + 2310, 240_000 + 20_000, 400_000 + 150_000},
		{"a diversified fund has no gap", []Position{hold("INDEX", 10_000)}, 0, 150, 40_000, 0},
		{"no gap at the threshold", []Position{hold("INDEX", 9000), hold("LARGE", 1000)}, 0, 185, 40_000, 0},
		{"a gap just above it", []Position{hold("INDEX", 8999), hold("LARGE", 1001)}, 0, 185.035, 40_000, 10_010},
		{"a short in the family's own issue", []Position{hold("OWN", -10_000)}, 0, 2310, 40_000, 100_000},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			a := assess(test.positions...)
			got := a.Breakdown()
			wantAmount(t, "VaR", got.VaR, test.valueAtRisk)
			if (got.BidAsk - usd(test.bidAsk)).Abs() > money.Cent {
				t.Errorf("bid-ask is %s, want %v", got.BidAsk, test.bidAsk)
			}
			wantAmount(t, "floor", got.Floor, test.floor)
			wantAmount(t, "gap", got.Gap, test.gap)
			wantAmount(t, "volatility", a.Volatility, max(test.valueAtRisk+test.bidAsk, test.floor)+test.gap)
		})
	}
}

func TestHaircuts(t *testing.T) {
	tests := []struct {
		position Position
		class    Class
		want     float64
	}{
		{hold("OWN", 1000), FamilyIssued, 100_000},
		{hold("OWNBOND", 100_000), FamilyIssued, 80_000},
		{hold("OWNBOND", -100_000), CorporateBonds, 4000},
		{hold("NEW", 1000), Illiquid, 20_000},
		{hold("PENNY", -1_000_000), Illiquid, 2000},
		{hold("CORP", 100_000), CorporateBonds, 3920},
		{hold("JUNK", 100_000), CorporateBonds, 15_000},
		{hold("MUNI", -100_000), MunicipalBonds, 4000},
		{hold("UIT", 1000), UnitTrusts, 400},
	}
	for _, test := range tests {
		a := assess(test.position)
		if cuts := a.Books[0].Haircuts; len(cuts) != 1 || cuts[0].Class != test.class || a.Volatility != usd(test.want) {
			t.Errorf("%+v: got %s from %+v, want %v as %s", test.position, a.Volatility, cuts, test.want, test.class)
		}
	}
}

func TestAMemberWithNoFamilyIsItsOwn(t *testing.T) {
	for id, want := range map[member.ID]bool{"BANKCO": true, "OTHER": false} {
		a := market.Assess(&member.Member{ID: id}, []Position{hold("OWN", 1000)})
		if got := a.Volatility == usd(100_000); got != want {
			t.Errorf("%s is charged %s", id, a.Volatility)
		}
	}
}

func TestMarkToMarket(t *testing.T) {
	row := func(book Book, q money.Quantity, amount float64) Position {
		return Position{Security: "LARGE", Book: book, Quantity: q, Amount: usd(amount)}
	}
	tests := map[string]struct {
		positions []Position
		want      float64
	}{
		"a long that fell":              {[]Position{row(CNS, 10, 1050)}, 50},
		"a short that rose":             {[]Position{row(CNS, -10, -980)}, 20},
		"a gain":                        {[]Position{row(CNS, 10, 900)}, 0},
		"a gain in the same book":       {[]Position{row(CNS, 10, 1050), {Security: "MID", Book: CNS, Quantity: 1, Amount: usd(70)}}, 20},
		"a gain in another book":        {[]Position{row(CNS, 10, 1050), row(BalanceOrder, 10, 900)}, 50},
		"a position closed at a loss":   {[]Position{row(CNS, 10, 1050), row(CNS, -10, -1000)}, 50},
		"an SFT, whatever its contract": {[]Position{row(SFT, 10, 5000)}, 0},
	}
	for name, test := range tests {
		wantAmount(t, name, assess(test.positions...).MarkToMarket, test.want)
	}
}

func TestFailsByAge(t *testing.T) {
	for age, want := range map[int32]float64{1: 500, 4: 500, 5: 1500, 10: 1500, 11: 2000, 20: 2000, 21: 10_000} {
		// The short has been bought back since, and is charged all the same.
		if got := assess(Position{Security: "LARGE", Book: CNS, Fail: 100, FailAge: age}).Fails; got != usd(want) {
			t.Errorf("at age %d got %s, want %v", age, got, want)
		}
	}
}

func TestMLA(t *testing.T) {
	root3 := math.Sqrt(3)
	charge := func(impact, volatility float64) float64 {
		return min(1, math.Sqrt(2*volatility/root3/impact)) * (impact - 0.4*volatility/root3)
	}
	// THIN and FUND trade $1m a day, and unit trusts $100m.
	thin := charge(0.01*10e6*10, 1.4e6)
	tests := map[string]struct {
		positions []Position
		want      float64
	}{
		"within the allowance":          {[]Position{hold("LARGE", 100_000)}, 0},
		"ten days' volume":              {[]Position{hold("THIN", 100_000)}, thin},
		"so large that it is scaled":    {[]Position{hold("THIN", 1_600_000)}, charge(0.01*160e6*40, 22.4e6)},
		"a group":                       {[]Position{hold("UIT", 16_000_000)}, charge(0.005*160e6*4, 6.4e6)},
		"a family issue is left out":    {[]Position{hold("OWNBOND", 1e11)}, 0},
		"a fund with latent liquidity":  {[]Position{hold("FUND", 100_000)}, 0},
		"one with an illiquid holding":  {[]Position{hold("NEWFUND", 100_000)}, charge(1e6, 400_000)},
		"books are charged apart":       {[]Position{hold("THIN", 100_000), in(BalanceOrder, "THIN", 100_000)}, 2 * thin},
		"an SFT adds to the position":   {[]Position{hold("THIN", 50_000), in(SFT, "THIN", 50_000)}, thin},
		"an SFT that offsets saves nil": {[]Position{hold("THIN", 100_000), in(SFT, "THIN", -100_000)}, 2 * thin},
	}
	for name, test := range tests {
		wantAmount(t, name, assess(test.positions...).MLA, test.want)
	}
}

func TestMLAOfAnETF(t *testing.T) {
	// Each fund is diversified, costs $100 and trades $1m a day. Among equities, $10m takes the floor
	// of $400,000 and has an impact of c x $10m x sqrt(10m / 100,000). Among illiquid securities, $800m
	// takes a haircut of $160m and has an impact of 4% x $800m x sqrt(800m / 50m).
	tests := map[string]struct {
		subgroup    security.Subgroup
		illiquid    bool
		closes      func(int) float64
		quantity    money.Quantity
		class       Class
		impact, mla float64
	}{
		"treasury":              {security.Treasury, false, flat(100), 100_000, Equities, 400_000, 307_623.96},
		"treasury, short":       {security.Treasury, false, flat(100), -100_000, Equities, 400_000, 307_623.96},
		"treasury, little":      {security.Treasury, false, flat(100), 1000, Equities, 400, 0},
		"no subgroup":           {"", false, flat(100), 16_000, Equities, 64_000, 49_219.83},
		"marked illiquid":       {"", true, flat(100), 8_000_000, Illiquid, 128e6, 91_049_582.77},
		"illiquid and treasury": {security.Treasury, true, flat(100), 8_000_000, Illiquid, 128e6, 91_049_582.77},
		"too short a history":   {"", false, until(253, 0), 8_000_000, Illiquid, 128e6, 91_049_582.77},
	}
	for name, test := range tests {
		t.Run(name, func(t *testing.T) {
			fund := security.Security{ID: "ETF", Type: security.ETF, Diversified: true, Subgroup: test.subgroup, Illiquid: test.illiquid}
			a := marketOf([]listing{{fund, 10_000, test.closes}}, nil).Assess(firm, []Position{{Security: fund.ID, Book: CNS, Quantity: test.quantity}})
			sold := a.Books[0].MLA.Groups
			if len(sold) != 1 || sold[0].Class != test.class {
				t.Fatalf("the groups are %+v, want only %s", sold, test.class)
			}
			wantAmount(t, "the impact", sold[0].Impact, test.impact)
			wantAmount(t, "the adjustment", a.MLA, test.mla)
		})
	}
}

func TestLatentLiquidityNetsAFundWithItsHedge(t *testing.T) {
	g := assess(hold("FUND", 100_000), hold("LARGE", -100_000)).Books[0].MLA.Groups[0]
	// Nothing is left after the exchange, so all of the floor and the gap are a change in risk.
	change := 0.4 * (100_000 + 1e6) / math.Sqrt(3)
	wantAmount(t, "netted", g.Latent.Netted, 0)
	wantAmount(t, "change in risk", g.Latent.RiskChange, change)
	wantAmount(t, "impact", g.Impact, change+10_000)
}
