package margin

import (
	"cmp"
	"math"
	"slices"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
)

// Observation is one day's volatility charge, and what a close-out that began that day would have lost.
type Observation struct {
	Date   calendar.Date `json:"date"`
	Charge money.Amount  `json:"charge"`
	Loss   money.Amount  `json:"loss"`
}

// IsException reports whether the loss passed the charge.
func (o Observation) IsException() bool { return o.Loss > o.Charge }

// Used is the loss as a share of the charge. A charge of nothing counts as a cent.
func (o Observation) Used() float64 { return float64(o.Loss) / float64(max(o.Charge, money.Cent)) }

// Backtest is how the volatility charge would have covered one member's portfolio.
type Backtest struct {
	Member       member.ID `json:"member"`
	Observations int       `json:"observations"`
	Exceptions   int       `json:"exceptions"`
	// Coverage is the share of observations that were no exception, and zero with none.
	Coverage float64 `json:"coverage"`
	Kupiec   Kupiec  `json:"kupiec"`
	// Worst is the days whose losses used most of the charge, the worst first.
	Worst []Observation `json:"worst"`
	Days  []Observation `json:"-"`
}

// Kupiec is the proportion-of-failures test: whether exceptions come as often as the target allows.
type Kupiec struct {
	Expected float64 `json:"expected"`
	// Statistic is the likelihood ratio, which is chi-squared with one degree of freedom.
	Statistic float64 `json:"statistic"`
	PValue    float64 `json:"p_value"`
	Verdict   Verdict `json:"verdict"`
}

// Verdict is the outcome of Kupiec's test, at the 5% level.
type Verdict string

// The test has two sides: a charge that is never passed is too high for its target.
const (
	Consistent   Verdict = "consistent"
	Conservative Verdict = "conservative"
	Insufficient Verdict = "insufficient"
)

func kupiec(observations, exceptions int, target float64) Kupiec {
	const level, least = 0.05, 1e-12
	n, x := float64(observations), float64(exceptions)
	rate := min(max(1-target, least), 1-least)
	term := func(seen, expected float64) float64 {
		if seen == 0 {
			return 0
		}
		return 2 * seen * math.Log(seen/expected)
	}
	k := Kupiec{Expected: n * rate, Statistic: max(0, term(x, n*rate)+term(n-x, n*(1-rate))), Verdict: Consistent}
	switch k.PValue = math.Erfc(math.Sqrt(k.Statistic / 2)); {
	case k.PValue >= level:
	case x < k.Expected:
		k.Verdict = Conservative
	default:
		k.Verdict = Insufficient
	}
	return k
}

func newBacktest(who member.ID, days []Observation, target float64) Backtest {
	const mostShown = 5
	b := Backtest{Member: who, Observations: len(days), Days: days, Worst: []Observation{}}
	for _, o := range days {
		if o.IsException() {
			b.Exceptions++
		}
		if o.Loss > 0 {
			b.Worst = append(b.Worst, o)
		}
	}
	b.Coverage = float64(b.Observations-b.Exceptions) / float64(max(b.Observations, 1))
	b.Kupiec = kupiec(b.Observations, b.Exceptions, target)
	slices.SortStableFunc(b.Worst, func(a, b Observation) int { return cmp.Compare(b.Used(), a.Used()) })
	b.Worst = b.Worst[:min(len(b.Worst), mostShown)]
	return b
}
