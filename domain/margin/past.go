package margin

import (
	"cmp"
	"slices"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settings"
)

// NewLongHistory returns an empty history for a backtest, which takes in the days from and to.
func NewLongHistory(cal *calendar.Calendar, from, to calendar.Date) *History {
	if !cal.IsTradingDay(from) {
		from = cal.AddTradingDays(from, 1)
	}
	return newHistory(cal, from, max(from, to), 0)
}

// Past is a long history that portfolios can be held through. It is safe for concurrent use.
type Past struct {
	market *Market
	days   []calendar.Date
	tracks map[security.ID]*track
}

// track is one security through the past. Days are numbered from the history's first.
type track struct {
	// young is how the security is charged until it has a full window, and seasoned how from then on.
	young, seasoned *instrument
	// closes repeats the one before where a day has none, and is zero before first.
	closes      []float64
	first, last int
}

// NewPast works out each security's returns, once for all members.
func NewPast(rules settings.Margin, securities *security.Master, history *History) *Past {
	p := &Past{
		market: &Market{rules: rules, weights: newWeights(rules.VaR.Decay, rules.VaR.Returns)},
		days:   history.days, tracks: map[security.ID]*track{},
	}
	for id, closes := range history.series {
		s := lookUp(securities, id)
		t := &track{young: newInstrument(&rules, s, false), seasoned: newInstrument(&rules, s, true), closes: make([]float64, len(p.days))}
		// A position held at a constant value has no price, so the least price of a haircut must not apply.
		t.young.price, t.seasoned.price = money.MaxPrice, money.MaxPrice
		t.seasoned.returns = closes.returns()
		t.first = slices.IndexFunc(closes.dates, func(d calendar.Date) bool { return d != 0 })
		for day := t.first; day < len(p.days); day++ {
			if closes.dates[day] != 0 {
				t.last = day
			}
			t.closes[day] = float64(closes.prices[t.last])
		}
		t.seasoned.warnings = p.suspect(t, closes)
		p.tracks[id] = t
	}
	return p
}

func (p *Past) suspect(t *track, closes *series) (found []Warning) {
	in := t.seasoned
	first, last, filled := closes.span()
	if t.first > 0 {
		found = append(found, in.warning(ShortHistory, "closes begin on %s, later than others; it is not held before then, and may take a haircut for its first window", first))
	}
	if t.last < len(p.days)-1 {
		found = append(found, in.warning(StalePrice, "closes end on %s, earlier than others; it does not move after that, which flatters the test", last))
	}
	if days := t.last - t.first + 1; filled < days*9/10 {
		found = append(found, in.warning(MissingCloses, "%d of its %d days have no close and count as no move", days-filled, days))
	}
	return append(found, in.splits(closes)...)
}

// Warnings returns all that is suspect in one security's closes.
func (p *Past) Warnings(id security.ID) []Warning {
	if t := p.tracks[id]; t != nil {
		return slices.Clone(t.seasoned.warnings)
	}
	return nil
}

// stake is a position that is held at a constant value.
type stake struct {
	*track
	book  Book
	value money.Amount
}

// Backtest holds each position at the constant value of its Amount. Each trading
// day with a full window before it and its exit prices is an observation. From and
// to narrow those, unless they are zero. A security with no closes is left out.
func (p *Past) Backtest(who *member.Member, positions []Position, from, to calendar.Date) Backtest {
	rules := &p.market.rules
	stakes := p.stakes(positions)
	first, last := len(p.days), 0
	for _, s := range stakes {
		first, last = min(first, s.first), max(last, s.last)
	}
	start, _ := slices.BinarySearch(p.days, from)
	end, _ := slices.BinarySearch(p.days, cmp.Or(to, p.days[len(p.days)-1])+1)
	start, end = max(start, first+rules.VaR.Returns+1), min(end, last-rules.VaR.Days+2)

	var days []Observation
	for start < end {
		next := min(end, p.nextChange(stakes, start))
		days = append(days, p.observe(who, stakes, start, next)...)
		start = next
	}
	return newBacktest(who.ID, days, rules.Backtesting.Target.InexactFloat64())
}

// stakes adds up the rows of each position, in order of book and security.
func (p *Past) stakes(positions []Position) (stakes []stake) {
	positions = slices.SortedFunc(slices.Values(positions), func(a, b Position) int {
		return cmp.Or(cmp.Compare(a.Book, b.Book), cmp.Compare(a.Security, b.Security))
	})
	for _, row := range positions {
		switch t, n := p.tracks[row.Security], len(stakes); {
		case t == nil:
		case n > 0 && stakes[n-1].track == t && stakes[n-1].book == row.Book:
			stakes[n-1].value = stakes[n-1].value.Plus(row.Amount)
		default:
			stakes = append(stakes, stake{t, row.Book, row.Amount})
		}
	}
	return stakes
}

// heldFrom is the first day with a market price, and seasonedFrom the first with a full window.
func (t *track) heldFrom() int { return t.first + 1 }

func (p *Past) seasonedFrom(t *track) int { return t.heldFrom() + p.market.rules.VaR.Returns }

// nextChange returns the first day after this one on which a position enters the portfolio, or changes its class.
func (p *Past) nextChange(stakes []stake, day int) int {
	next := len(p.days)
	for _, s := range stakes {
		for _, change := range [...]int{s.heldFrom(), p.seasonedFrom(s.track)} {
			if change > day {
				next = min(next, change)
			}
		}
	}
	return next
}

// observe takes days on which the portfolio stays the same, so that one series of profits serves all their windows.
func (p *Past) observe(who *member.Member, stakes []stake, start, end int) []Observation {
	rules, window := p.market.rules.VaR, p.market.rules.VaR.Returns
	held, losses := map[Book][]holding{}, make([]float64, end-start)
	for _, s := range stakes {
		if start < s.heldFrom() {
			continue
		}
		// Only the sign of the quantity counts.
		h := holding{instrument: s.young, quantity: money.Quantity(cmp.Compare(s.value, 0)), value: s.value}
		if start >= p.seasonedFrom(s.track) {
			h.instrument = s.seasoned
		}
		held[s.book] = append(held[s.book], h)
		for day := start; day < end; day++ {
			losses[day-start] += dollars(s.value) * (1 - s.closes[day+rules.Days-1]/s.closes[day-1])
		}
	}
	days := make([]Observation, end-start)
	for i := range days {
		days[i] = Observation{Date: p.days[start+i], Loss: cents(losses[i])}
	}
	for _, book := range books {
		portfolio := p.market.portfolio(who, held[book])
		haircuts := exactCents(portfolio.haircutTotal)
		pnl := profits(portfolio.equities, start-1-window, len(days)-1+window)
		for i := range days {
			portfolio.risk.measure(rules, p.market.weights, pnl[i:i+window])
			days[i].Charge = days[i].Charge.Plus(cents(portfolio.risk.charge())).Plus(haircuts)
		}
	}
	return days
}
