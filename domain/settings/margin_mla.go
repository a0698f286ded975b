package settings

import (
	"slices"

	"github.com/novate-clearing/novate/domain/money"
)

// MLA holds the margin liquidity adjustment.
type MLA struct {
	Participation float64
	Threshold     float64
	Proportion    float64
	ScalingRatio  float64
	CreationCost  float64

	Coefficient Coefficients
	ADV         ADV
}

func (m *MLA) keys() []key {
	own := []key{
		{"margin.mla.participation", bind(&m.Participation, 0.1, statistic(0.0001, 1)), assumed, "The share of a day's volume that the house could trade in a close-out."},
		{"margin.mla.threshold", bind(&m.Threshold, 0.4, statistic(0, 100)), liquidityFiling, "Market impact is charged where it passes this share of the one-day volatility charge."},
		{"margin.mla.proportion", bind(&m.Proportion, 1, statistic(0, 100)), assumed, "The share of that excess which is charged."},
		{"margin.mla.scaling_ratio", bind(&m.ScalingRatio, 2, statistic(0, 1000)), assumed, "The charge is scaled down once impact is more than this many times the one-day volatility charge."},
		{"margin.mla.creation_cost", bind(&m.CreationCost, 0.001, fraction), assumed, "The cost of creating or redeeming an ETF in kind, as a share of its value."},
	}
	return slices.Concat(own, m.Coefficient.keys(), m.ADV.keys())
}

// Coefficients holds the market impact of trading a day's participation, as a share of its value.
type Coefficients struct {
	Large, Mid, Small, Micro, Treasury, OtherETF      float64
	Illiquid, UnitTrust, MunicipalBond, CorporateBond float64
}

func (c *Coefficients) keys() []key {
	coefficient := func(name string, target *float64, preset float64, of string) key {
		return key{"margin.mla.coefficient." + name, bind(target, preset, fraction), assumed, "The impact coefficient of " + of + "."}
	}
	return []key{
		coefficient("large", &c.Large, 0.01, "large-cap equities"),
		coefficient("mid", &c.Mid, 0.013, "mid-cap equities"),
		coefficient("small", &c.Small, 0.017, "small-cap equities"),
		coefficient("micro", &c.Micro, 0.025, "micro-cap equities"),
		coefficient("treasury", &c.Treasury, 0.004, "Treasury ETFs"),
		coefficient("other_etf", &c.OtherETF, 0.01, "ETFs with no subgroup"),
		coefficient("illiquid", &c.Illiquid, 0.04, "illiquid securities"),
		coefficient("uit", &c.UnitTrust, 0.005, "unit trusts"),
		coefficient("municipal_bond", &c.MunicipalBond, 0.003, "municipal bonds"),
		coefficient("corporate_bond", &c.CorporateBond, 0.004, "corporate bonds"),
	}
}

// ADV holds average daily volumes, in dollars: how an equity's is measured, and each other group's.
type ADV struct {
	Days                                              int
	Unknown                                           money.Amount
	Illiquid, UnitTrust, MunicipalBond, CorporateBond money.Amount
}

func (a *ADV) keys() []key {
	volume := amount(money.Dollar, money.MaxAmount)
	return []key{
		{"margin.mla.adv.days", bind(&a.Days, 20, whole(1, 2520)), assumed, "An equity's average daily volume is taken over this many of the window's last days."},
		{"margin.mla.adv.unknown", bind(&a.Unknown, million, volume), assumed, "Dollars a day for an equity with no volume on those days."},
		{"margin.mla.adv.illiquid", bind(&a.Illiquid, 500*million, volume), assumed, "Dollars a day for illiquid securities as a group."},
		{"margin.mla.adv.uit", bind(&a.UnitTrust, 100*million, volume), assumed, "Dollars a day for unit trusts."},
		{"margin.mla.adv.municipal_bond", bind(&a.MunicipalBond, 10_000*million, volume), assumed, "Dollars a day for municipal bonds."},
		{"margin.mla.adv.corporate_bond", bind(&a.CorporateBond, 30_000*million, volume), assumed, "Dollars a day for corporate bonds."},
	}
}
