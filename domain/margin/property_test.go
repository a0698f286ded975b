package margin

import (
	"encoding/json"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

func figureUpTo[T ~int64](t *rapid.T, label string, least, most T) T {
	return T(rapid.Int64Range(int64(least), int64(most)).Draw(t, label))
}

var anyPosition = rapid.Custom(func(t *rapid.T) Position {
	ids := []security.ID{"STRANGER", "ALIEN"}
	for _, l := range listings {
		ids = append(ids, l.ID)
	}
	p := in(rapid.SampledFrom(books[:]).Draw(t, "book"), rapid.SampledFrom(ids).Draw(t, "security"), figureUpTo[money.Quantity](t, "quantity", -5e6, 5e6))
	p.Amount += figureUpTo(t, "loss", usd(-1e5), usd(1e5))
	if p.Book == CNS {
		p.Fail, p.FailAge = figureUpTo[money.Quantity](t, "fail", 0, 1000), rapid.Int32Range(0, 25).Draw(t, "age")
	}
	return p
})

var anyPortfolio = rapid.SliceOfN(anyPosition, 1, 12)

func TestSplittingAndShufflingRowsChangesNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		whole := anyPortfolio.Draw(t, "positions")
		split, part := slices.Clone(whole), whole[0]
		part.Quantity, part.Amount = figureUpTo[money.Quantity](t, "quantity", -5e6, 5e6), figureUpTo(t, "amount", usd(-1e8), usd(1e8))
		part.Fail = figureUpTo(t, "fail", 0, part.Fail)
		split[0].Quantity -= part.Quantity
		split[0].Amount -= part.Amount
		split[0].Fail -= part.Fail
		split = rapid.Permutation(append(split, part)).Draw(t, "order")
		if got, want := assess(split...), assess(whole...); !reflect.DeepEqual(got, want) {
			t.Fatalf("got  %+v\nwant %+v", got, want)
		}
	})
}

func TestLatentLiquidityNeverRaisesTheEquitiesImpact(t *testing.T) {
	without := marketOf(listings, nil)
	rapid.Check(t, func(t *rapid.T) {
		fund := hold(rapid.SampledFrom([]security.ID{"FUND", "THINFUND"}).Draw(t, "fund"), figureUpTo[money.Quantity](t, "shares", -5e6, 5e6))
		positions := append(anyPortfolio.Draw(t, "positions"), fund)
		baseline := without.Assess(firm, positions)
		for i, b := range assess(positions...).Books {
			for j, g := range b.MLA.Groups {
				if was := baseline.Books[i].MLA.Groups[j].Impact; g.Impact > was || g.Latent != nil && g.Latent.Baseline != was {
					t.Fatalf("%s: the impact is %s with baskets (%+v) and %s without", b.Book, g.Impact, g.Latent, was)
				}
			}
		}
	})
}

func TestAMarkToMarketCreditNeverLowersTheRequirement(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		who := &member.Member{ID: "FIRM", ExcessNetCapital: new(figureUpTo(t, "capital", 1, usd(1e8)))}
		positions := anyPortfolio.Draw(t, "positions")
		book := positions[0].Book
		// The gain takes one book from no loss into credit. The others keep their losses.
		var loss money.Amount
		for _, b := range assess(positions...).Books {
			if b.Book == book {
				loss = b.ContractValue - b.MarketValue
			}
		}
		total := func(gain money.Amount) money.Amount {
			rows := append(slices.Clone(positions), Position{Security: "LARGE", Book: book, Amount: -loss - gain})
			return WhatIf(rules, who, monday, market.Assess(who, rows)).Total
		}
		if even, ahead := total(0), total(figureUpTo(t, "gain", 1, usd(1e9))); ahead != even {
			t.Fatalf("a credit moved the requirement from %s to %s", even, ahead)
		}
	})
}

func TestContributionsAddUpToTheVolatilityCharge(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := assess(rapid.SliceOfN(anyPosition, 1, mostDrivers).Draw(t, "positions")...)
		var sum money.Amount
		for _, d := range a.Drivers.Volatility {
			sum += d.Amount
		}
		if (sum - a.Volatility).Abs() > mostDrivers*money.Cent {
			t.Fatalf("%+v add up to %s, want %s", a.Drivers.Volatility, sum, a.Volatility)
		}
	})
}

func TestAStoredRequirementExplainsItselfAsBefore(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := WhatIf(rules, firm, monday, assess(anyPortfolio.Draw(t, "positions")...))
		stored, err := json.Marshal(r)
		var read Requirement
		if err != nil || json.Unmarshal(stored, &read) != nil {
			t.Fatalf("%v, or cannot read back %s", err, stored)
		}
		if got, want := explainCharges(&read, &rules), explainCharges(&r, &rules); !reflect.DeepEqual(got, want) {
			t.Fatalf("got  %+v\nwant %+v", got, want)
		}
	})
}
