package margin

import (
	"math"

	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/settings"
)

// VaRCharge is the volatility charge on the equities of one book, and its parts.
type VaRCharge struct {
	Longs  money.Amount `json:"longs"`
	Shorts money.Amount `json:"shorts"`
	// Even and EWMA are the two measures of a day's profit or loss.
	Even   money.Amount `json:"even"`
	EWMA   money.Amount `json:"ewma"`
	VaR    money.Amount `json:"var"`
	BidAsk money.Amount `json:"bid_ask"`
	Floor  money.Amount `json:"floor"`
	Gap    money.Amount `json:"gap"`
	// Concentrated is the two largest positions that are not diversified, each with its gap charge.
	Concentrated []Driver     `json:"concentrated,omitempty"`
	Charge       money.Amount `json:"charge"`
}

// exposure is a position that takes the VaR charge. Its value is in dollars.
type exposure struct {
	*instrument
	shares, value float64
}

func (e exposure) driver(amount float64) Driver {
	quantity := money.Quantity(math.Round(e.shares))
	return Driver{Security: e.ID, Symbol: e.Symbol, Quantity: quantity, Value: cents(e.value), Amount: cents(amount)}
}

// weights are those of an exponentially weighted mean, oldest first. They add up to one.
type weights []float64

func newWeights(decay float64, n int) weights {
	w, sum := make(weights, n), 0.0
	for i, weight := n-1, 1.0; i >= 0; i, weight = i-1, weight*decay {
		w[i] = weight
		sum += weight
	}
	for i := range w {
		w[i] /= sum
	}
	return w
}

// mean takes a series whose newest comes last. Slots that it does not reach hold zero.
func (w weights) mean(series []float64) float64 {
	n := min(len(w), len(series))
	return dot(w[len(w)-n:], series[len(series)-n:])
}

// risk is the VaR charge of a portfolio, unrounded.
type risk struct {
	longs, shorts, bidAsk, floor, gap float64
	// largest is the two positions that the gap charge looks at. Their values are zero where there are none.
	largest [2]exposure

	pnl                     []float64
	even, ewma, valueAtRisk float64
}

func (m *Market) risk(portfolio []exposure) risk {
	r := shapeOf(&m.rules, portfolio)
	r.measure(m.rules.VaR, m.weights, profits(portfolio, 0, len(m.weights)))
	return r
}

// shapeOf works out the parts that need no history.
func shapeOf(rules *settings.Margin, portfolio []exposure) (r risk) {
	for _, e := range portfolio {
		size := math.Abs(e.value)
		if e.value > 0 {
			r.longs += size
		} else {
			r.shorts += size
		}
		r.bidAsk += size * e.spread
		switch {
		case size <= math.Abs(r.largest[1].value), e.Diversified:
		case size > math.Abs(r.largest[0].value):
			r.largest = [2]exposure{e, r.largest[0]}
		default:
			r.largest[1] = e
		}
	}
	r.floor = rules.Floor.Directional*math.Abs(r.longs-r.shorts) + rules.Floor.Balanced*min(r.longs, r.shorts)
	first, second := math.Abs(r.largest[0].value), math.Abs(r.largest[1].value)
	// Noise in the sums must not tip a portfolio that is exactly at the threshold.
	const noise = 1 + 1e-12
	if first+second > rules.Gap.Threshold*(r.longs+r.shorts)*noise {
		r.gap = rules.Gap.Largest*first + rules.Gap.Second*second
	}
	return r
}

// profits is what the portfolio would have made on each of so many days. Its
// variance is the portfolio's, so no covariance matrix is needed.
func profits(portfolio []exposure, first, days int) []float64 {
	pnl := make([]float64, days)
	// Four positions at a time save three of every four loads and stores of pnl.
	for ; len(portfolio) >= 4; portfolio = portfolio[4:] {
		a, b, c, d := portfolio[0], portfolio[1], portfolio[2], portfolio[3]
		ra, rb, rc, rd := a.returns[first:][:days], b.returns[first:][:days], c.returns[first:][:days], d.returns[first:][:days]
		for t := range pnl {
			pnl[t] += a.value*ra[t] + b.value*rb[t] + c.value*rc[t] + d.value*rd[t]
		}
	}
	for _, e := range portfolio {
		for t, r := range e.returns[first:][:days] {
			pnl[t] += e.value * r
		}
	}
	return pnl
}

func (r *risk) measure(rules settings.VaR, w weights, pnl []float64) {
	var even, ewma float64
	for t, p := range pnl {
		even += p * p
		ewma += w[t] * p * p
	}
	r.pnl, r.even, r.ewma = pnl, math.Sqrt(even/float64(len(pnl))), math.Sqrt(ewma)
	r.valueAtRisk = rules.Multiple * horizon(rules) * max(r.even, r.ewma)
}

// horizon scales a day's volatility to the margin period of risk.
func horizon(rules settings.VaR) float64 { return math.Sqrt(float64(rules.Days)) }

func (r *risk) charge() float64 { return max(r.valueAtRisk+r.bidAsk, r.floor) + r.gap }

func (r *risk) gapOn(rules settings.Gap, in *instrument) float64 {
	switch {
	case r.gap > 0 && in == r.largest[0].instrument:
		return rules.Largest * math.Abs(r.largest[0].value)
	case r.gap > 0 && in == r.largest[1].instrument:
		return rules.Second * math.Abs(r.largest[1].value)
	default:
		return 0
	}
}

func (r *risk) parts(rules settings.Gap) VaRCharge {
	parts := VaRCharge{
		Longs: cents(r.longs), Shorts: cents(r.shorts), Even: cents(r.even), EWMA: cents(r.ewma), VaR: cents(r.valueAtRisk),
		BidAsk: cents(r.bidAsk), Floor: cents(r.floor), Gap: cents(r.gap), Charge: cents(r.charge()),
	}
	for _, e := range r.largest {
		if e.value != 0 {
			parts.Concentrated = append(parts.Concentrated, e.driver(r.gapOn(rules, e.instrument)))
		}
	}
	return parts
}

// contribution returns each position's part in the charge: its size times the
// charge's slope in it. The parts add up to the charge, and a hedge's is negative.
func (m *Market) contribution(r *risk) func(exposure) float64 {
	if r.floor > r.valueAtRisk+r.bidAsk {
		return func(e exposure) float64 {
			rate := m.rules.Floor.Directional
			if (e.value > 0) != (r.longs >= r.shorts) {
				rate = m.rules.Floor.Balanced - rate
			}
			return rate*math.Abs(e.value) + r.gapOn(m.rules.Gap, e.instrument)
		}
	}
	slope := make([]float64, len(r.pnl))
	if deviation := max(r.even, r.ewma); deviation > 0 {
		for t, p := range r.pnl {
			weight := m.weights[t]
			if r.even >= r.ewma {
				weight = 1 / float64(len(r.pnl))
			}
			slope[t] = weight * p * r.valueAtRisk / (deviation * deviation)
		}
	}
	return func(e exposure) float64 {
		return e.value*dot(e.returns, slope) + e.spread*math.Abs(e.value) + r.gapOn(m.rules.Gap, e.instrument)
	}
}

// dot keeps four sums, so that no addition waits for the one before.
func dot(x, y []float64) float64 {
	var a, b, c, d float64
	for ; len(x) >= 4 && len(y) >= 4; x, y = x[4:], y[4:] {
		a, b, c, d = a+x[0]*y[0], b+x[1]*y[1], c+x[2]*y[2], d+x[3]*y[3]
	}
	for i := range x {
		a += x[i] * y[i]
	}
	return a + b + c + d
}
