package margin

import (
	"cmp"
	"fmt"

	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/settings"
)

// explainCharges gives the same charges in the same order for any requirement.
func explainCharges(r *Requirement, rules *settings.Margin) []Charge {
	return []Charge{
		explainVolatility(&r.Assessment, rules), explainMark(&r.Assessment), explainFails(&r.Assessment), explainMLA(&r.Assessment, rules),
		explainMRD(r, rules.MRD), explainCoverage(r, rules.Coverage),
		explainBacktesting("backtesting", "Backtesting", "start-of-day", r.Charges.Backtesting, r.Reasons.Backtesting, rules.Backtesting, rules.Backtesting.Rank),
		explainBacktesting("intraday_backtesting", "Intraday backtesting", "intraday", r.Charges.IntradayBacktesting, r.Reasons.IntradayBacktesting, rules.Backtesting, rules.Backtesting.IntradayRank),
		explainSpecial(r), explainPremium(r, rules),
		{
			Key: "minimum", Title: "Top-up to the minimum", Amount: r.Total.Minus(r.Charges.sum()),
			Purpose: fmt.Sprintf("No requirement is less than %s.", figure(rules.Minimum)),
		},
	}
}

func (c *Charge) step(scope, label string, amount money.Amount, formula string, args ...any) {
	c.Steps = append(c.Steps, Step{scope, label, amount, fmt.Sprintf(formula, args...)})
}

var (
	bookNames  = map[Book]string{CNS: "CNS book", BalanceOrder: "Balance order book", SFT: "SFT book"}
	classNames = map[Class]string{
		Equities: "equities", Illiquid: "illiquid", UnitTrusts: "unit trusts",
		MunicipalBonds: "municipal bonds", CorporateBonds: "corporate bonds", FamilyIssued: "own family's issues",
	}
)

func explainVolatility(a *Assessment, rules *settings.Margin) Charge {
	c := Charge{
		Key: "volatility", Title: "Volatility", Amount: a.Volatility, Drivers: a.Drivers.Volatility, Measure: "contribution",
		Purpose: fmt.Sprintf("What the positions could lose in a close-out of %s, judged by the closes of %s to %s.", count(rules.VaR.Days, "day"), a.From, a.To),
	}
	for _, b := range a.Books {
		scope := bookNames[b.Book]
		if b.Equities.Longs > 0 || b.Equities.Shorts > 0 {
			c.varSteps(scope, b.Equities, rules)
		}
		for _, cut := range b.Haircuts {
			c.step(scope, "Haircut, "+classNames[cut.Class], cut.Charge, "%s of %s in %s", share(cut.Charge, cut.Gross), figure(cut.Gross), count(cut.Positions, "position"))
		}
	}
	return c
}

func (c *Charge) varSteps(scope string, v VaRCharge, rules *settings.Margin) {
	measure, binding := "even", "VaR + bid-ask + gap, as the floor is lower"
	if v.EWMA > v.Even {
		measure = "EWMA"
	}
	if v.Floor > v.VaR.Plus(v.BidAsk) {
		binding = "floor + gap, as VaR + bid-ask is lower"
	}
	c.step(scope, "Long equities", v.Longs, "")
	c.step(scope, "Short equities", v.Shorts, "")
	c.step(scope, "Daily P&L, even", v.Even, "root mean square over %s", count(rules.VaR.Returns, "day"))
	c.step(scope, "Daily P&L, EWMA", v.EWMA, "the same, with weights that decay by %g a day", rules.VaR.Decay)
	c.step(scope, "VaR", v.VaR, "%g x sqrt(%d) x %s, the greater of the two", rules.VaR.Multiple, rules.VaR.Days, measure)
	c.step(scope, "Bid-ask", v.BidAsk, "%.1f bp of longs + shorts, on average", 10_000*float64(v.BidAsk)/float64(v.Longs.Plus(v.Shorts)))
	c.step(scope, "Floor", v.Floor, "%s of net %s + %s of hedged %s", percent(rules.Floor.Directional), figure(v.Longs.Minus(v.Shorts).Abs()),
		percent(rules.Floor.Balanced), figure(min(v.Longs, v.Shorts)))
	c.step(scope, "Gap", v.Gap, "%s", gapFormula(v, rules.Gap))
	c.step(scope, "VaR charge", v.Charge, "%s", binding)
}

func gapFormula(v VaRCharge, rules settings.Gap) string {
	if len(v.Concentrated) == 0 {
		return "every position is diversified"
	}
	first := v.Concentrated[0]
	formula, together := fmt.Sprintf("%s of %s", percent(rules.Largest), first.name()), first.Value.Abs()
	for _, second := range v.Concentrated[1:] {
		formula, together = fmt.Sprintf("%s + %s of %s", formula, percent(rules.Second), second.name()), together.Plus(second.Value.Abs())
	}
	concentration := share(together, v.Longs.Plus(v.Shorts))
	if v.Gap == 0 {
		return fmt.Sprintf("none: the two largest undiversified are %s of gross, not above %s", concentration, percent(rules.Threshold))
	}
	return fmt.Sprintf("%s (%s of gross)", formula, concentration)
}

func explainMark(a *Assessment) Charge {
	c := Charge{
		Key: "mark_to_market", Title: "Mark-to-market", Amount: a.MarkToMarket, Drivers: a.Drivers.MarkToMarket, Measure: "loss",
		Purpose: "What the positions have already lost against their contract value. A book's gain earns no credit.",
	}
	for _, b := range a.Books {
		if b.ContractValue == b.MarketValue {
			continue
		}
		scope := bookNames[b.Book]
		c.step(scope, "Contract value", b.ContractValue, "")
		c.step(scope, "Market value", b.MarketValue, "")
		if b.MarkToMarket > 0 {
			c.step(scope, "Charge", b.MarkToMarket, "contract value - market value")
		} else {
			c.step(scope, "Charge", 0, "a gain of %s, which counts as zero", figure(b.MarketValue.Minus(b.ContractValue)))
		}
	}
	return c
}

func explainFails(a *Assessment) Charge {
	c := Charge{
		Key: "fails", Title: "Fails", Amount: a.Fails, Drivers: a.Drivers.Fails, Measure: "charge",
		Purpose: "A share of each short that was not delivered at the last settlement. The share rises with age.",
	}
	for _, band := range a.FailBands {
		ages := count(int(band.Oldest), "day")
		if band.Youngest != band.Oldest {
			ages = fmt.Sprintf("%d to %s", band.Youngest, ages)
		}
		c.step("", "Aged "+ages, band.Charge, "%s of %s in %s", percent(band.Rate.InexactFloat64()), figure(band.Value), count(band.Positions, "position"))
	}
	return c
}

func explainMLA(a *Assessment, rules *settings.Margin) Charge {
	c := Charge{
		Key: "mla", Title: "Margin liquidity adjustment", Amount: a.MLA, Measure: "impact",
		Purpose: "The cost of selling positions that are large for their market, beyond what the volatility charge allows for it.",
	}
	if a.Combined != nil {
		c.Purpose += " With SFT positions, the books are charged as one."
		for _, g := range a.Combined.Groups {
			c.groupSteps("All books", "", g, a.Combined.Scaling, rules)
		}
	}
	for _, b := range a.Books {
		for _, g := range b.MLA.Groups {
			if a.Combined == nil || a.chargedApart(g.Class) {
				c.groupSteps(bookNames[b.Book], b.Book, g, b.MLA.Scaling, rules)
			}
		}
	}
	for _, o := range a.Offsets {
		c.step("Offsetting books", "Charge, "+classNames[o.Class], max(o.Combined, o.Separate),
			"the greater of %s as one and %s apart", figure(o.Combined), figure(o.Separate))
	}
	return c
}

func (a *Assessment) chargedApart(class Class) bool {
	for _, o := range a.Offsets {
		if o.Class == class {
			return o.Separate > o.Combined
		}
	}
	return false
}

func (c *Charge) groupSteps(within string, book Book, g Group, scaling float64, rules *settings.Margin) {
	scope := within + ", " + classNames[g.Class]
	if l := g.Latent; l != nil {
		c.step(scope, "Impact, ETFs sold", l.Baseline, "of selling %s as it is", figure(g.Gross))
		c.step(scope, "Impact, ETFs exchanged", l.Impact, "max(0, components %s + change in risk %s) + fees %s", figure(l.Netted), figure(l.RiskChange), figure(l.CreationCost))
		c.step(scope, "Market impact", g.Impact, "the lesser of the two")
	} else {
		c.step(scope, "Market impact", g.Impact, "of selling %s at %s of daily volume", figure(g.Gross), percent(rules.MLA.Participation))
	}
	c.step(scope, "Allowance", cents(rules.MLA.Threshold*dollars(g.V1)), "%g x one day's volatility charge of %s", rules.MLA.Threshold, figure(g.V1))
	switch factor := scaling * rules.MLA.Proportion; {
	case g.Charge == 0 && factor > 0:
		c.step(scope, "Charge", 0, "the impact is within the allowance")
	case factor == 1:
		c.step(scope, "Charge", g.Charge, "impact - allowance")
	default:
		c.step(scope, "Charge", g.Charge, "(impact - allowance) x scaling of %.6g", factor)
	}
	for _, d := range g.Drivers {
		d.Book = book
		(*leaders)(&c.Drivers).offer(d)
	}
}

func explainMRD(r *Requirement, rules settings.MRD) Charge {
	c := Charge{
		Key: "mrd", Title: "Margin requirement differential", Amount: r.Charges.MRD,
		Purpose: "The rise that may come before the next deposit is collected, judged by past rises. A fall counts as zero.",
	}
	if c.Amount > 0 {
		c.step("", "Rise in volatility", r.MRD.VolatilityRise, "weighted mean of %s, of which %d are known", count(rules.Days, "day"), r.MRD.Days)
		c.step("", "Rise in mark-to-market", r.MRD.MarkToMarketRise, "the same; weights decay by %g a day", rules.Decay)
		c.step("", "Charge", c.Amount, "%g x their sum", rules.Multiple)
	}
	return c
}

func explainCoverage(r *Requirement, rules settings.Coverage) Charge {
	c := Charge{
		Key: "coverage", Title: "Coverage component", Amount: r.Charges.Coverage,
		Purpose: "Recent days on which a close-out would have lost more than the volatility charge, the differential and any domination charge.",
	}
	if c.Amount > 0 {
		c.step("", "Largest deficiency", r.Coverage.Largest, "%d of the last %s fell short", r.Coverage.Deficiencies, count(r.Coverage.Observations, "observation"))
		c.step("", "Latest peak", r.Coverage.LatestPeak, "the largest deficiency of the last %d", rules.PeakDays)
		c.step("", "Charge", c.Amount, "weighted mean of %s; weights decay by %g a day", count(rules.Days, "peak"), rules.Decay)
	}
	return c
}

func explainBacktesting(key, title, portfolio string, amount money.Amount, reason string, rules settings.Backtesting, rank int) Charge {
	c := Charge{Key: key, Title: title, Amount: amount, Purpose: fmt.Sprintf(
		"Set for a month when the requirement covered less than %s of the %s portfolio's losses over %s.",
		percent(rules.Target.InexactFloat64()), portfolio, count(rules.Months, "month"))}
	if amount > 0 || reason != "" {
		c.step("", "Charge", amount, "%s", cmp.Or(reason, fmt.Sprintf("deficiency number %d, from the largest", rank)))
	}
	return c
}

func explainSpecial(r *Requirement) Charge {
	c := Charge{Key: "special", Title: "Special charges", Amount: r.Charges.Special, Purpose: "Set by the house's operators, until they replace it."}
	if r.Domination != 0 {
		c.step("", "Market-maker domination", r.Domination, "%s", r.Reasons.Domination)
	}
	if other := c.Amount.Minus(r.Domination); other != 0 {
		c.step("", "Other", other, "%s", r.Reasons.Special)
	}
	return c
}

func explainPremium(r *Requirement, rules *settings.Margin) Charge {
	c := Charge{Key: "ecp", Title: "Excess capital premium", Amount: r.Charges.ECP, Purpose: "Charged when a member's risk is more than its excess net capital."}
	if r.Capital == nil {
		return c
	}
	charged := r.Assessment.sum()
	c.step("", "Risk", charged, "volatility + mark-to-market + fails + liquidity adjustment")
	c.step("", "Excess net capital", *r.Capital, "")
	switch {
	case c.Amount == 0:
		c.step("", "Charge", 0, "none until risk rises by %s", figure(max(0, r.Capital.Minus(charged))))
	case premiumCapped(*rules, charged, *r.Capital):
		c.step("", "Charge", c.Amount, "(risk - capital) x %s, the cap on risk / capital", rules.ECPCap)
	case *r.Capital <= 0:
		c.step("", "Charge", c.Amount, "risk - capital, as there is no capital to divide by")
	default:
		c.step("", "Charge", c.Amount, "(risk - capital) x risk / capital")
	}
	return c
}
