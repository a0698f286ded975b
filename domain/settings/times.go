package settings

import (
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
)

// Times is the timetable of a business day, in New York time.
type Times struct {
	DayCycleOpen     calendar.TimeOfDay
	SameDayCutoff    calendar.TimeOfDay
	DayCycleClose    calendar.TimeOfDay
	MarketClose      calendar.TimeOfDay
	MoneySettlement  calendar.TimeOfDay
	ComparisonCutoff calendar.TimeOfDay
	NightCycle       calendar.TimeOfDay

	ETFOpen             calendar.TimeOfDay
	ETFPrimaryOpen      calendar.TimeOfDay
	ETFPrimaryClose     calendar.TimeOfDay
	ETFSupplementalOpen calendar.TimeOfDay
	ETFClose            calendar.TimeOfDay

	MarginPublish calendar.TimeOfDay
	MarginDue     calendar.TimeOfDay
	// IntradayEvery is the time between checks, from MarginDue to MarketClose.
	IntradayEvery time.Duration
	Slices        []calendar.TimeOfDay

	// Summaries is in order, and leaves out the one that ends every day.
	Summaries []calendar.TimeOfDay
}

func (t *Times) keys() []key {
	at := calendar.Clock
	return []key{
		{"times.day_cycle_open", bind(&t.DayCycleOpen, at(6, 30), timeOfDay), filing("SR-NSCC-2019-002"), "The CNS day cycle makes its first pass."},
		{"times.same_day_cutoff", bind(&t.SameDayCutoff, at(11, 30), timeOfDay), filing("SR-NSCC-2017-019"), "The last moment at which a trade can arrive and still settle that day."},
		{"times.day_cycle_close", bind(&t.DayCycleClose, at(15, 10), timeOfDay), filing("SR-NSCC-2019-002"), "The CNS day cycle ends. What is undelivered by then fails."},
		{"times.market_close", bind(&t.MarketClose, at(16, 0), timeOfDay), assumed, "A replay learns the day's closing prices."},
		{"times.money_settlement", bind(&t.MoneySettlement, at(16, 30), timeOfDay), rulebook, "Open positions are marked to market, and members pay or collect."},
		{"times.comparison_cutoff", bind(&t.ComparisonCutoff, at(20, 0), timeOfDay), rulebook, "The end-of-day bond comparison runs. Later submissions wait for the next day."},
		{"times.night_cycle", bind(&t.NightCycle, at(20, 30), timeOfDay), filing("SR-NSCC-2019-002"), "The CNS night cycle runs, on the business day before a settlement day."},
		{"times.etf_open", bind(&t.ETFOpen, at(0, 30), timeOfDay), filing("SR-NSCC-2017-019"), "The intraday ETF cycle opens."},
		{"times.etf_primary_open", bind(&t.ETFPrimaryOpen, at(14, 0), timeOfDay), filing("SR-NSCC-2017-019"), "The intraday ETF cycle closes, and the primary one opens."},
		{"times.etf_primary_close", bind(&t.ETFPrimaryClose, at(20, 0), timeOfDay), filing("SR-NSCC-2017-019"), "The primary ETF cycle closes. Orders are held until the next one opens."},
		{"times.etf_supplemental_open", bind(&t.ETFSupplementalOpen, at(21, 0), timeOfDay), filing("SR-NSCC-2017-019"), "The supplemental ETF cycle opens."},
		{"times.etf_close", bind(&t.ETFClose, at(23, 30), timeOfDay), filing("SR-NSCC-2017-019"), "The supplemental ETF cycle closes, and pended orders expire."},
		{"times.margin_publish", bind(&t.MarginPublish, at(7, 5), timeOfDay), filing("SR-NSCC-2017-019"), "Each member's Clearing Fund requirement is published."},
		{"times.margin_due", bind(&t.MarginDue, at(10, 0), timeOfDay), filing("SR-NSCC-2017-019"), "Deficits are due. That the requirement is computed again then is assumed."},
		{"times.intraday_every", bind(&t.IntradayEvery, 15*time.Minute, minutes(time.Minute, 12*time.Hour)), rulebook, "The time between intraday mark-to-market checks, from then until the market closes."},
		{"times.slices", bind(&t.Slices, []calendar.TimeOfDay{at(12, 0), at(15, 0)}, setOf(timeOfDay)), assumed, "Portfolios are kept for the intraday backtest."},
		{"times.summaries", bind(&t.Summaries, []calendar.TimeOfDay{at(11, 45), at(21, 0)}, setOf(timeOfDay)), rulebook, "Consolidated Trade Summaries go out. One more always ends the day."},
	}
}

// sequence is two steps of the day that only work in one order.
type sequence struct {
	first, then step
	mayCoincide bool
	because     string
}

type step struct {
	key string
	at  calendar.TimeOfDay
}

func (s sequence) holds() bool {
	return s.first.at < s.then.at || s.mayCoincide && s.first.at == s.then.at
}

func (t *Times) sequences() []sequence {
	open := step{"times.day_cycle_open", t.DayCycleOpen}
	cutoff := step{"times.same_day_cutoff", t.SameDayCutoff}
	closing := step{"times.day_cycle_close", t.DayCycleClose}
	payment := step{"times.money_settlement", t.MoneySettlement}
	night := step{"times.night_cycle", t.NightCycle}
	intraday := step{"times.etf_open", t.ETFOpen}
	primary := step{"times.etf_primary_open", t.ETFPrimaryOpen}
	held := step{"times.etf_primary_close", t.ETFPrimaryClose}
	supplemental := step{"times.etf_supplemental_open", t.ETFSupplementalOpen}
	expiry := step{"times.etf_close", t.ETFClose}
	const inTurn = "the ETF cycles follow one another"
	published := step{"times.margin_publish", t.MarginPublish}
	due := step{"times.margin_due", t.MarginDue}
	market := step{"times.market_close", t.MarketClose}
	var slices []sequence
	for _, at := range t.Slices {
		const onCover = "a slice is of the day's unsettled portfolio, against its requirement"
		slices = append(slices, sequence{due, step{"times.slices", at}, true, onCover}, sequence{step{"times.slices", at}, payment, true, onCover})
	}
	return append(slices, []sequence{
		{published, due, false, "a requirement is published before it is due"},
		{open, due, true, "intraday checks start from the day's posted contracts"},
		{market, payment, true, "intraday checks are of contracts that have not settled"},
		{intraday, primary, false, inTurn},
		{primary, held, false, inTurn},
		{held, supplemental, true, inTurn},
		{supplemental, expiry, false, inTurn},
		{cutoff, expiry, true, "a same-day order expires no later than the others"},
		{open, cutoff, false, "same-day trades join a day cycle that is running"},
		{cutoff, closing, true, "a same-day trade needs a pass to settle in"},
		{closing, payment, false, "money settles on the day's final positions"},
		{payment, night, false, "the night cycle starts from settled positions"},
	}...)
}
