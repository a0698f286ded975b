package margin

import (
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/settings"
)

func TestExplainAWholeDay(t *testing.T) {
	who := &member.Member{ID: "FIRM", ExcessNetCapital: new(usd(1e6))}
	yesterday := NewRequirement(rules, who, monday-3, assess(hold("THIN", 50_000), hold("UIT", 1000)), Record{})
	failing := hold("LARGE", -1000)
	failing.Fail, failing.FailAge = 1000, 6
	today := NewRequirement(rules, who, monday, assess(hold("THIN", 100_000), failing, hold("NEW", 100)), Record{
		Days: []Day{{Volatility: yesterday.Charges.Volatility}}, Deficiencies: amounts(4, 5000),
		Backtesting: usd(7000), Domination: usd(100), Special: usd(200), Reasons: Reasons{Special: "late deposits, 50% of days"},
	})
	e := Explain(today, &yesterday, settings.Default())

	var sum, change money.Amount
	for _, c := range e.Charges {
		sum, change = sum+c.Amount, change+c.change()
	}
	if sum != today.Total || change != today.Total-yesterday.Total {
		t.Errorf("the charges add up to %s and their changes to %s, in\n%s", sum, change, e)
	}
	wantPhrases(t, e.String(),
		"Excess capital premium moved most",
		"Floor 397,000.00 4% of net 9,900,000.00 + 1% of hedged 100,000.00",
		"Gap 1,005,000.00 10% of THIN + 5% of LARGE (100% of gross)",
		"floor + gap, as VaR + bid-ask is lower",
		"LARGE cns -1,000 -100,000.00 2,000.00",
		"THIN went from a quantity of 50,000 to 100,000",
		"UIT is no longer among them; its contribution was 400.00",
		"Aged 6 days 15,000.00 15% of 100,000.00 in 1 position",
		"1,000,000.00 10 x daily volume",
		"1 of the last 5 observations fell short",
		"deficiency number 3, from the largest",
		"Other 200.00 late deposits, 50% of days",
		"(risk - capital) x 2, the cap",
		"! NEW: closes begin on",
		"margin.mrd decay=0.97, multiple=1.5",
	)
}

func TestExplainNamesOnlyTheParametersThatCount(t *testing.T) {
	changed, err := settings.Default().With("rules.toml", []byte("margin.minimum = 10_000"))
	if err != nil {
		t.Fatal(err)
	}
	text := Explain(WhatIf(changed.Margin, firm, monday, assess(hold("UIT", 1000))), nil, changed).String()
	wantPhrases(t, text, "The charges come to 400.00, so the minimum applies.", "Top-up to the minimum 9,600.00",
		"minimum=10000.00 (changed from 250000.00)", "margin.haircut uit=0.04")
	for _, absent := range []string{"margin.var", "corporate_bond", "Coverage component", "Compared with"} {
		if strings.Contains(text, absent) {
			t.Errorf("want no %q in\n%s", absent, text)
		}
	}
}
