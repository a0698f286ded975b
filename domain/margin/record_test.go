package margin

import (
	"math"
	"slices"
	"testing"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
)

// weight is that of the slot k days back, among 100.
func weight(k int) float64 { return math.Pow(0.97, float64(k)) * 0.03 / (1 - math.Pow(0.97, 100)) }

func amounts(zeros int, dollars ...float64) []money.Amount {
	all := make([]money.Amount, zeros)
	for _, d := range dollars {
		all = append(all, usd(d))
	}
	return all
}

func TestMRD(t *testing.T) {
	high := Day{usd(1e6), 0}
	tests := map[string]struct {
		days []Day
		want float64
	}{
		"the first day":            {[]Day{high}, 0},
		"today's rise":             {[]Day{{}, high}, 1.5 * 1e6 * weight(0)},
		"a fall counts as zero":    {[]Day{{}, high, {}}, 1.5 * 1e6 * weight(1)},
		"a fall offsets no rise":   {[]Day{high, {0, usd(2e5)}}, 1.5 * 2e5 * weight(0)},
		"the oldest rise to count": {append([]Day{{}}, slices.Repeat([]Day{high}, 100)...), 1.5 * 1e6 * weight(99)},
		"one older still":          {append([]Day{{}}, slices.Repeat([]Day{high}, 101)...), 0},
	}
	for name, test := range tests {
		wantAmount(t, name, mrd(rules, test.days).Charge, test.want)
	}
}

func TestCoverage(t *testing.T) {
	var tenDays float64
	for k := range 10 {
		tenDays += weight(k + 1)
	}
	tests := map[string]struct {
		deficiencies []money.Amount
		want         float64
	}{
		"nothing known":               {nil, 0},
		"a peak hides a lesser one":   {amounts(0, 1e6, 5e5), 1e6 * (weight(0) + weight(1))},
		"a peak lasts ten days":       {append(amounts(0, 1e6), amounts(10)...), 1e6 * tenDays},
		"the oldest to leave a trace": {append(amounts(0, 1e6), amounts(108)...), 1e6 * weight(99)},
		"one older still":             {append(amounts(0, 1e6), amounts(109)...), 0},
	}
	for name, test := range tests {
		wantAmount(t, name, coverage(rules, test.deficiencies).Charge, test.want)
	}
}

func TestBacktestingCharge(t *testing.T) {
	tests := map[string]struct {
		deficiencies []money.Amount
		rank         int
		want         float64
	}{
		"the third largest": {amounts(246, 10, 40, 20, 30), 3, 20},
		"too few to rank":   {amounts(10, 10, 40, 20, 30), 5, 0},
		"exactly 99%":       {amounts(297, 10, 20, 30), 3, 0},
		"just under":        {amounts(296, 10, 20, 30), 3, 10},
		"no observations":   {nil, 3, 0},
	}
	for name, test := range tests {
		wantAmount(t, name, BacktestingCharge(rules, test.deficiencies, test.rank), test.want)
	}
}

func TestIntradayCall(t *testing.T) {
	for name, test := range map[string]struct{ volatility, mark, called, want float64 }{
		"at the threshold":    {100_000, 85_000, 0, 80_000},
		"a cent under":        {100_000, 84_999.99, 0, 0},
		"already called":      {100_000, 100_000, 80_000, 0},
		"as much again":       {100_000, 170_000, 80_000, 85_000},
		"under the least sum": {1000, 14_999.99, 0, 0},
		"at the least sum":    {1000, 15_000, 0, 10_000},
	} {
		day := Charges{Volatility: usd(test.volatility), MarkToMarket: usd(5000)}
		wantAmount(t, name, IntradayCall(rules, day, usd(test.mark), usd(test.called)), test.want)
	}
}

func TestPremium(t *testing.T) {
	a := Assessment{Volatility: usd(3e6), MarkToMarket: usd(1e6), Fails: usd(1e6), MLA: usd(1e6)}
	for name, test := range map[string]struct {
		capital *money.Amount
		cap     int64
		want    float64
	}{
		"not reported": {nil, 2, 0},
		"just enough":  {new(usd(6e6)), 2, 0},
		"short":        {new(usd(4e6)), 2, 3e6},
		"capped":       {new(usd(1e6)), 2, 10e6},
		"with no cap":  {new(usd(1e6)), 0, 30e6},
	} {
		changed := rules
		changed.ECPCap = decimal.NewFromInt(test.cap)
		wantAmount(t, name, premium(changed, a, test.capital), test.want)
	}
}

func TestThePremiumLeavesOutTheChargesOfTheRecord(t *testing.T) {
	a := Assessment{Volatility: usd(3e6), MarkToMarket: usd(1e6), Fails: usd(1e6), MLA: usd(1e6)}
	// Volatility has risen by $1m since yesterday, and the latest observation fell $2m short.
	past := Record{Days: []Day{{usd(2e6), usd(1e6)}}, Deficiencies: amounts(0, 2e6)}
	differential, component := 1.5*1e6*weight(0), 2e6*weight(0)
	for name, test := range map[string]struct{ capital, standing, want float64 }{
		"short of capital":                {4e6, 0, (6e6 - 4e6) * 6e6 / 4e6},
		"capped":                          {1e6, 0, (6e6 - 1e6) * 2},
		"enough but for MRD and coverage": {6e6, 0, 0},
		"with special and backtesting":    {4e6, 5e5, (6e6 - 4e6) * 6e6 / 4e6},
	} {
		t.Run(name, func(t *testing.T) {
			past, each := past, usd(test.standing)
			past.Backtesting, past.IntradayBacktesting, past.Domination, past.Special = each, each, each, each
			r := NewRequirement(rules, &member.Member{ID: "FIRM", ExcessNetCapital: new(usd(test.capital))}, monday, a, past)
			wantAmount(t, "MRD", r.Charges.MRD, differential)
			wantAmount(t, "coverage", r.Charges.Coverage, component)
			wantAmount(t, "the premium", r.Charges.ECP, test.want)
			if want := usd(6e6+4*test.standing+test.want) + usd(differential) + usd(component); r.Total != want {
				t.Errorf("the total is %s, want %s", r.Total, want)
			}
		})
	}
}

func TestTotal(t *testing.T) {
	wantAmount(t, "the minimum", Charges{Volatility: usd(1000)}.Total(rules), 250_000)
	m := usd(1e6)
	wantAmount(t, "the sum", Charges{m, m, m, m, m, m, m, m, m, m}.Total(rules), 10e6)
}

func TestExitDaySkipsTheWeekend(t *testing.T) {
	if got := ExitDay(cal, rules, monday+3); got != monday+7 {
		t.Errorf("Thursday's exit is %s, want Monday", got)
	}
}
