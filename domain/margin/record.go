package margin

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/settings"
)

// Day is the two charges of a business day whose rises the differential follows.
type Day struct {
	Volatility, MarkToMarket money.Amount
}

// Differential is the margin requirement differential, and its parts.
type Differential struct {
	// Days is how many daily changes are known, up to the number that is averaged.
	Days int `json:"days"`
	// VolatilityRise and MarkToMarketRise are the weighted means.
	VolatilityRise   money.Amount `json:"volatility_rise"`
	MarkToMarketRise money.Amount `json:"mark_to_market_rise"`
	Charge           money.Amount `json:"charge"`
}

// mrd charges for the rise that a portfolio may see before the next deposit is
// collected. Days end with today, and only the last rules.MRD.Days + 1 count.
func mrd(rules settings.Margin, days []Day) Differential {
	days = days[max(0, len(days)-rules.MRD.Days-1):]
	var volatility, marks []float64
	for i := 1; i < len(days); i++ {
		volatility = append(volatility, dollars(max(0, days[i].Volatility-days[i-1].Volatility)))
		marks = append(marks, dollars(max(0, days[i].MarkToMarket-days[i-1].MarkToMarket)))
	}
	w := newWeights(rules.MRD.Decay, rules.MRD.Days)
	v, m := w.mean(volatility), w.mean(marks)
	return Differential{len(volatility), cents(v), cents(m), cents(rules.MRD.Multiple * (v + m))}
}

// CoverageComponent is the charge for recent deficiencies, and its parts.
type CoverageComponent struct {
	// Observations is how many bear on the charge, and Deficiencies how many of those were not covered.
	Observations int          `json:"observations"`
	Deficiencies int          `json:"deficiencies"`
	Largest      money.Amount `json:"largest"`
	LatestPeak   money.Amount `json:"latest_peak"`
	Charge       money.Amount `json:"charge"`
}

// coverage takes the deficiency of every known observation, zeros included and
// newest last. Only the last rules.Coverage.Days + PeakDays - 1 count.
func coverage(rules settings.Margin, deficiencies []money.Amount) CoverageComponent {
	r := rules.Coverage
	deficiencies = deficiencies[max(0, len(deficiencies)-r.Days-r.PeakDays+1):]
	c := CoverageComponent{Observations: len(deficiencies)}
	peaks := make([]float64, len(deficiencies))
	for i, deficiency := range deficiencies {
		if deficiency > 0 {
			c.Deficiencies++
		}
		c.Largest = max(c.Largest, deficiency)
		c.LatestPeak = slices.Max(deficiencies[max(0, i+1-r.PeakDays) : i+1])
		peaks[i] = dollars(c.LatestPeak)
	}
	c.Charge = cents(newWeights(r.Decay, r.Days).mean(peaks))
	return c
}

// ExitDay returns the day whose closes end the observation of a trading day.
func ExitDay(cal *calendar.Calendar, rules settings.Margin, observed calendar.Date) calendar.Date {
	return cal.AddTradingDays(observed, rules.VaR.Days-1)
}

// BacktestingCharge takes the deficiency of every observation under review, zeros
// included. If too few were covered, it is the one of that rank from the largest.
func BacktestingCharge(rules settings.Margin, deficiencies []money.Amount, rank int) money.Amount {
	missed := slices.DeleteFunc(slices.Clone(deficiencies), func(d money.Amount) bool { return d <= 0 })
	covered := decimal.NewFromInt(int64(len(deficiencies) - len(missed)))
	needed := rules.Backtesting.Target.Mul(decimal.NewFromInt(int64(len(deficiencies))))
	if len(missed) < rank || !covered.LessThan(needed) {
		return 0
	}
	slices.Sort(missed)
	return missed[len(missed)-rank]
}

// IntradayCall returns what a member is called for, or zero. Mark is its intraday
// portfolio's mark-to-market at the latest prices, and called the day's calls so far.
func IntradayCall(rules settings.Margin, day Charges, mark, called money.Amount) money.Amount {
	exposure := mark.Minus(day.MarkToMarket).Minus(called)
	threshold := rules.Intraday.Threshold.Mul(day.Volatility.Decimal())
	if exposure < rules.Intraday.Minimum || exposure.Decimal().LessThan(threshold) {
		return 0
	}
	return exposure
}
