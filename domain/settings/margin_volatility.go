package settings

import (
	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/money"
)

// Haircut holds the rates for positions that take no VaR charge.
type Haircut struct {
	FamilyEquity, FamilyDebt                decimal.Decimal
	Illiquid                                decimal.Decimal
	LeastPrice                              money.Price
	UnitTrust, CorporateBond, MunicipalBond decimal.Decimal
}

func (h *Haircut) keys() []key {
	return []key{
		{"margin.haircut.family_equity", rate(&h.FamilyEquity, "1"), rulebook, "On a long in an equity that the member's own family issued."},
		{"margin.haircut.family_debt", rate(&h.FamilyDebt, "0.8"), rulebook, "On a long in a bond or unit trust of the member's own family."},
		{"margin.haircut.illiquid", rate(&h.Illiquid, "0.2"), assumed, "On a security that is marked illiquid or has too short a history. The rulebook says at least 0.1."},
		{"margin.haircut.least_price", bind(&h.LeastPrice, money.DollarPrice/100, price(0, money.MaxPrice)), rulebook, "The illiquid haircut takes a price as at least this."},
		{"margin.haircut.uit", rate(&h.UnitTrust, "0.04"), assumed, "On a unit trust. The rulebook says at least 0.02."},
		{"margin.haircut.corporate_bond", rate(&h.CorporateBond, "0.04"), assumed, "On a corporate bond. The rulebook says at least 0.02."},
		{"margin.haircut.municipal_bond", rate(&h.MunicipalBond, "0.04"), assumed, "On a municipal bond. The rulebook says at least 0.02."},
	}
}

// VaR holds the parametric value at risk.
type VaR struct {
	Returns  int
	Decay    float64
	Multiple float64
	// Days is the margin period of risk.
	Days int
}

func (v *VaR) keys() []key {
	return []key{
		{"margin.var.returns", bind(&v.Returns, 253, whole(2, 2520)), rulebook, "The daily returns in the window."},
		{"margin.var.decay", bind(&v.Decay, 0.97, fraction), assumed, "In the EWMA measure, each day weighs this much of the next."},
		{"margin.var.multiple", bind(&v.Multiple, 2.65, statistic(0, 100)), assumed, "Standard deviations covered. 2.65 is the 99% point of a Student-t with four degrees of freedom."},
		{"margin.var.days", bind(&v.Days, 3, whole(1, 20)), liquidityFiling, "The margin period of risk: the trading days that a close-out takes."},
	}
}

// Capitalisation holds the least market capitalisation of each class above micro.
type Capitalisation struct {
	Small, Mid, Large money.Amount
}

func (c *Capitalisation) keys() []key {
	return []key{
		{"margin.capitalisation.small", bind(&c.Small, 300*million, dollars), liquidityFiling, "An equity is micro-cap below this, or when its capitalisation is unknown."},
		{"margin.capitalisation.mid", bind(&c.Mid, 2_000*million, dollars), liquidityFiling, "It is mid-cap from this."},
		{"margin.capitalisation.large", bind(&c.Large, 10_000*million, dollars), liquidityFiling, "It is large-cap from this."},
	}
}

// BidAsk holds the bid-ask spread charge, in basis points of a position's value.
type BidAsk struct {
	Large, Mid, Small, Micro, ETF float64
}

func (b *BidAsk) keys() []key {
	points := statistic(0, 10_000)
	return []key{
		{"margin.bid_ask.large", bind(&b.Large, 5, points), assumed, "Basis points on a large-cap equity."},
		{"margin.bid_ask.mid", bind(&b.Mid, 5, points), assumed, "Basis points on a mid-cap equity."},
		{"margin.bid_ask.small", bind(&b.Small, 12.3, points), assumed, "Basis points on a small-cap equity."},
		{"margin.bid_ask.micro", bind(&b.Micro, 23.1, points), assumed, "Basis points on a micro-cap equity."},
		{"margin.bid_ask.etf", bind(&b.ETF, 1.5, points), assumed, "Basis points on an ETF."},
	}
}

// Floor holds the portfolio margin floor.
type Floor struct {
	Directional, Balanced float64
}

func (f *Floor) keys() []key {
	return []key{
		{"margin.floor.directional", bind(&f.Directional, 0.04, fraction), assumed, "The floor's share of the difference between longs and shorts."},
		{"margin.floor.balanced", bind(&f.Balanced, 0.01, fraction), assumed, "Its share of the lesser of the two."},
	}
}

// Gap holds the gap risk charge on concentrated positions.
type Gap struct {
	Largest, Second, Threshold float64
}

func (g *Gap) keys() []key {
	return []key{
		{"margin.gap.largest", bind(&g.Largest, 0.1, fraction), assumed, "The share charged of the largest position that is not diversified."},
		{"margin.gap.second", bind(&g.Second, 0.05, fraction), assumed, "The share charged of the second largest."},
		{"margin.gap.threshold", bind(&g.Threshold, 0.1, fraction), assumed, "The charge applies when those two are more than this share of longs plus shorts."},
	}
}
