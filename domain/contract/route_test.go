package contract_test

import (
	"testing"

	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
)

// deal is all that a route depends on.
type deal struct {
	contract.Terms
	security      security.Security
	buyer, seller member.Member
}

type change func(*deal)

func special(d *deal)        { d.Special = true }
func sameDay(d *deal)        { d.AgreedDate = d.TradeDate }
func oddLot(d *deal)         { d.Quantity = 999 }
func buyerCompares(d *deal)  { d.buyer.ComparisonOnly = true }
func sellerCompares(d *deal) { d.seller.ComparisonOnly = true }
func buyerOptsOut(d *deal)   { d.buyer.MunicipalsTradeForTrade = true }
func sellerOptsOut(d *deal)  { d.seller.MunicipalsTradeForTrade = true }

func eligible(e security.Eligibility) change { return func(d *deal) { d.security.Eligibility = e } }

// routeOf routes a CNS-eligible round lot for T+1, with some changes.
func routeOf(kind security.Type, changes ...change) (contract.Route, error) {
	d := deal{
		Terms:    contract.Terms{Quantity: 1000, TradeDate: date("2026-03-02"), AgreedDate: date("2026-03-03")},
		security: security.Security{ID: "X", Type: kind, Eligibility: security.CNS},
	}
	for _, apply := range changes {
		apply(&d)
	}
	return contract.RouteFor(d.Terms, &d.security, &d.buyer, &d.seller)
}

func TestRoutes(t *testing.T) {
	type (
		kinds   = []security.Type
		changes = []change
	)
	shares := kinds{security.Equity, security.ETF}
	cmu := kinds{security.CorporateBond, security.MunicipalBond, security.UnitTrust}
	municipal := kinds{security.MunicipalBond}
	for _, tt := range []struct {
		name    string
		kinds   kinds
		changes changes
		want    contract.Route
	}{
		{"plain", shares, nil, contract.CNS},
		{"balance order issue", shares, changes{eligible(security.BalanceOrder)}, contract.BalanceOrder},
		{"trade-for-trade issue", shares, changes{eligible(security.TradeForTrade)}, contract.TradeForTrade},
		{"special", shares, changes{special}, contract.TradeForTrade},
		{"special balance order", shares, changes{special, eligible(security.BalanceOrder)}, contract.TradeForTrade},
		{"what only moves a bond", shares, changes{sameDay, oddLot, buyerOptsOut}, contract.CNS},

		{"same day", cmu, changes{sameDay}, contract.ComparisonOnly},
		{"ineligible", cmu, changes{eligible(security.Ineligible)}, contract.ComparisonOnly},
		{"same day and special", cmu, changes{sameDay, special}, contract.ComparisonOnly},
		{"special", cmu, changes{special}, contract.TradeForTrade},
		{"balance order issue", cmu, changes{eligible(security.BalanceOrder)}, contract.TradeForTrade},
		{"trade-for-trade issue", cmu, changes{eligible(security.TradeForTrade)}, contract.TradeForTrade},
		{"odd lot", kinds{security.CorporateBond}, changes{oddLot}, contract.TradeForTrade},
		{"odd lot", kinds{security.UnitTrust}, changes{oddLot}, contract.CNS},
		{"comparison-only buyer", municipal, changes{buyerCompares}, contract.TradeForTrade},
		{"comparison-only seller", municipal, changes{sellerCompares}, contract.TradeForTrade},
		{"buyer opts out", municipal, changes{buyerOptsOut}, contract.TradeForTrade},
		{"seller opts out", municipal, changes{sellerOptsOut}, contract.TradeForTrade},
		{"buyer opts out of municipals", kinds{security.CorporateBond, security.UnitTrust}, changes{buyerOptsOut}, contract.CNS},
		{"plain, for T+1", cmu, nil, contract.CNS},
	} {
		for _, kind := range tt.kinds {
			if got, err := routeOf(kind, tt.changes...); got != tt.want || err != nil {
				t.Errorf("%s, %s: got %q, %v; want %q", kind, tt.name, got, err, tt.want)
			}
		}
	}
}

func TestIneligibleSharesAreRejectedEvenWhenSpecial(t *testing.T) {
	for _, changes := range [][]change{{eligible(security.Ineligible)}, {eligible(security.Ineligible), special}} {
		if route, err := routeOf(security.Equity, changes...); code(t, err) != reject.NotEligible {
			t.Errorf("got %q, %v", route, err)
		}
	}
}

func TestOnlyNettedRoutesAreGuaranteed(t *testing.T) {
	for route, want := range map[contract.Route]bool{
		contract.CNS: true, contract.BalanceOrder: true, contract.TradeForTrade: false, contract.ComparisonOnly: false,
	} {
		if route.Guaranteed() != want {
			t.Errorf("%s: guaranteed is %t", route, !want)
		}
	}
}
