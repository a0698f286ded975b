package margin

import (
	"fmt"
	"math"
	"slices"

	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

// Suspicion is a way in which market data may be wrong.
type Suspicion string

// The suspicions.
const (
	MissingPrice  Suspicion = "missing_price"
	StalePrice    Suspicion = "stale_price"
	PossibleSplit Suspicion = "possible_split"
	ShortHistory  Suspicion = "short_history"
	MissingCloses Suspicion = "missing_closes"
	MissingVolume Suspicion = "missing_volume"
)

// Warning names data that a charge rests on, and that a person should look at.
// The charge uses the data as it is.
type Warning struct {
	Code     Suspicion   `json:"code"`
	Security security.ID `json:"cusip"`
	Symbol   string      `json:"symbol,omitempty"`
	Message  string      `json:"message"`
}

func (w Warning) String() string { return label(w.Security, w.Symbol) + ": " + w.Message }

func label(id security.ID, symbol string) string {
	if symbol == "" || symbol == string(id) {
		return string(id)
	}
	return fmt.Sprintf("%s (%s)", symbol, id)
}

func (in *instrument) warning(code Suspicion, format string, args ...any) Warning {
	return Warning{code, in.ID, in.Symbol, fmt.Sprintf(format, args...)}
}

// Warnings returns all that is suspect in one security's data.
func (m *Market) Warnings(id security.ID) []Warning { return slices.Clone(m.instrument(id).warnings) }

func (m *Market) suspect(in *instrument, closes *series) (found []Warning) {
	warn := func(code Suspicion, format string, args ...any) {
		found = append(found, in.warning(code, format, args...))
	}
	unmeasured := in.class == Illiquid && !in.Illiquid
	switch {
	case in.price == 0:
		warn(MissingPrice, "there is no price, so it is valued at nothing; add a close dated %s", m.to)
		return found
	case closes == nil && unmeasured:
		warn(MissingPrice, "there is no close, so it is valued at %s, a contract's price, and takes the illiquid haircut; add its closes from %s", in.price, m.from)
		return found
	case closes == nil:
		warn(MissingPrice, "there is no close, so it is valued at %s, a contract's price; add a close dated %s", in.price, m.to)
		return found
	}
	first, last, filled := closes.span()
	if last < m.to {
		warn(StalePrice, "the last close is of %s; add the one of %s", last, m.to)
	}
	if unmeasured {
		warn(ShortHistory, "closes begin on %s, so it takes the illiquid haircut in place of VaR; that needs a close on or before %s", first, m.from)
	}
	if in.class != Equities {
		return found
	}
	if days := len(closes.dates); filled < days*9/10 {
		warn(MissingCloses, "%d of the window's %d days have no close and count as no move, which can understate VaR", days-filled, days)
	}
	if closes.adv() == 0 {
		warn(MissingVolume, "the last %d days have no volume, so the liquidity adjustment assumes $%s a day", len(closes.volumes), figure(m.rules.MLA.ADV.Unknown))
	}
	return append(found, in.splits(closes)...)
}

// splits finds the moves that a split would explain better than the market does.
func (in *instrument) splits(closes *series) (found []Warning) {
	const most = 3
	var before money.Price
	for i, price := range closes.prices {
		if price == 0 {
			continue
		}
		if split := splitLike(before, price); split != "" && len(found) < most {
			found = append(found, in.warning(PossibleSplit,
				"the close went from %s to %s on %s, as in a %s split; if it was one, adjust the earlier closes, or VaR counts it as a real move",
				before, price, closes.dates[i], split))
		}
		before = price
	}
	return found
}

// splitLike names the split that would take a price from before to after, give or take a day's move.
func splitLike(before, after money.Price) string {
	ratio := float64(max(before, after)) / float64(min(before, after))
	if before == 0 || ratio < 1.4 {
		return ""
	}
	many, few := math.Round(ratio), 1.0
	switch {
	case math.Abs(ratio/1.5-1) < 0.02:
		many, few = 3, 2
	case math.Abs(ratio/many-1) > 0.07:
		return ""
	}
	if after > before {
		many, few = few, many
	}
	return fmt.Sprintf("%.0f-for-%.0f", many, few)
}

// warningsOn returns the warnings that bear on the most money, and a count of the rest.
func warningsOn(books [][]holding) (shown []Warning, more int) {
	const most = 10
	stake := func(h holding) money.Amount { return max(h.value.Abs(), h.contract.Abs()) }
	// Each has a warning at least, so only the largest few of each book can be shown.
	var suspects []holding
	counted := map[*instrument]bool{}
	for _, held := range books {
		for _, h := range held {
			if h.warnings == nil || h.quantity == 0 {
				continue
			}
			if !counted[h.instrument] {
				counted[h.instrument], more = true, more+len(h.warnings)
			}
			place := len(suspects)
			for place > 0 && stake(suspects[place-1]) < stake(h) {
				place--
			}
			if place < most*len(books) {
				suspects = slices.Insert(suspects[:min(len(suspects), most*len(books)-1)], place, h)
			}
		}
	}
	for _, h := range suspects {
		if counted[h.instrument] {
			counted[h.instrument] = false
			shown = append(shown, h.warnings[:min(most-len(shown), len(h.warnings))]...)
		}
	}
	return shown, more - len(shown)
}
