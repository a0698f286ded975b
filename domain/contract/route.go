package contract

import (
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
)

// RouteFor returns the route of a trade between buyer and seller.
func RouteFor(t Terms, sec *security.Security, buyer, seller *member.Member) (Route, error) {
	if sec.Type.IsCMU() {
		return BondRoute(t, sec, buyer, seller), nil
	}
	route, err := EligibleRoute("cusip", sec)
	if err == nil && t.Special {
		return TradeForTrade, nil
	}
	return route, err
}

// EligibleRoute returns the route that the security named in field is eligible for.
func EligibleRoute(field string, sec *security.Security) (Route, error) {
	if sec.Eligibility == security.Ineligible {
		return "", reject.New(reject.NotEligible, field, sec.ID,
			"its eligibility is none; settle it away from the house, or have securities.csv changed")
	}
	return Route(sec.Eligibility), nil
}

// BondRoute returns the route of a bond or a unit trust. Under SR-NSCC-2015-005, T+1 is no exception.
func BondRoute(t Terms, sec *security.Security, buyer, seller *member.Member) Route {
	switch {
	case t.AgreedDate == t.TradeDate, sec.Eligibility == security.Ineligible:
		return ComparisonOnly
	case t.Special, sec.Eligibility != security.CNS, buyer.ComparisonOnly, seller.ComparisonOnly,
		sec.Type == security.CorporateBond && t.Quantity < roundLot,
		sec.Type == security.MunicipalBond && (buyer.MunicipalsTradeForTrade || seller.MunicipalsTradeForTrade):
		return TradeForTrade
	default:
		return CNS
	}
}
