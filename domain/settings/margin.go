package settings

import (
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/money"
)

// Margin holds the figures of the Clearing Fund requirement and of intraday calls.
type Margin struct {
	Minimum money.Amount
	// ECPCap bounds the multiplier of the excess capital premium. Zero lifts it.
	ECPCap decimal.Decimal

	Haircut        Haircut
	VaR            VaR
	Capitalisation Capitalisation
	BidAsk         BidAsk
	Floor          Floor
	Gap            Gap
	Fails          Fails
	MLA            MLA
	MRD            MRD
	Coverage       Coverage
	Backtesting    Backtesting
	Intraday       Intraday
}

var (
	guarantyFiling  = filing("SR-NSCC-2016-803")
	liquidityFiling = filing("SR-NSCC-2023-011")

	dollars  = amount(0, money.MaxAmount)
	fraction = statistic(0, 1)
)

const million = 1_000_000 * money.Dollar

// rate binds a fraction that is applied to money exactly.
func rate(target *decimal.Decimal, preset string) field {
	return bind(target, decimal.RequireFromString(preset), exact(0, 1))
}

func (m *Margin) keys() []key {
	own := []key{
		{"margin.minimum", bind(&m.Minimum, 250_000*money.Dollar, dollars), rulebook, "No requirement is lower than this."},
		{"margin.ecp_cap", bind(&m.ECPCap, decimal.RequireFromString("2"), exact(0, 1000)), rulebook, "Caps the multiplier of the excess capital premium. 0 lifts the cap, as before 2023."},
	}
	return slices.Concat(own, m.Haircut.keys(), m.VaR.keys(), m.Capitalisation.keys(), m.BidAsk.keys(), m.Floor.keys(),
		m.Gap.keys(), m.Fails.keys(), m.MLA.keys(), m.MRD.keys(), m.Coverage.keys(), m.Backtesting.keys(), m.Intraday.keys())
}

// Fails holds the charge on shorts that failed to deliver: four rates, and the
// greatest age, in settlement days, that each of the first three applies to.
type Fails struct {
	FirstAge, SecondAge, ThirdAge              int
	FirstRate, SecondRate, ThirdRate, LastRate decimal.Decimal
}

func (f *Fails) keys() []key {
	age := whole(0, 1000)
	return []key{
		{"margin.fails.first_age", bind(&f.FirstAge, 4, age), assumed, "A fail up to this many days old takes first_rate."},
		{"margin.fails.first_rate", rate(&f.FirstRate, "0.05"), assumed, "The share of its market value that such a fail is charged."},
		{"margin.fails.second_age", bind(&f.SecondAge, 10, age), assumed, "An older fail, up to this age, takes second_rate."},
		{"margin.fails.second_rate", rate(&f.SecondRate, "0.15"), assumed, "The share for those."},
		{"margin.fails.third_age", bind(&f.ThirdAge, 20, age), assumed, "An older fail, up to this age, takes third_rate."},
		{"margin.fails.third_rate", rate(&f.ThirdRate, "0.2"), assumed, "The share for those."},
		{"margin.fails.last_rate", rate(&f.LastRate, "1"), assumed, "The share for any fail older still."},
	}
}

// MRD holds the margin requirement differential.
type MRD struct {
	Days     int
	Decay    float64
	Multiple float64
}

func (m *MRD) keys() []key {
	return []key{
		{"margin.mrd.days", bind(&m.Days, 100, whole(1, 1000)), guarantyFiling, "The daily rises that the differential averages."},
		{"margin.mrd.decay", bind(&m.Decay, 0.97, fraction), assumed, "Each rise weighs this much of the next day's."},
		{"margin.mrd.multiple", bind(&m.Multiple, 1.5, statistic(0, 100)), assumed, "Multiplies the average rise."},
	}
}

// Coverage holds the coverage component.
type Coverage struct {
	Days     int
	Decay    float64
	PeakDays int
}

func (c *Coverage) keys() []key {
	return []key{
		{"margin.coverage.days", bind(&c.Days, 100, whole(1, 1000)), guarantyFiling, "The peak deficiencies that the coverage component averages."},
		{"margin.coverage.decay", bind(&c.Decay, 0.97, fraction), assumed, "Each peak weighs this much of the next day's."},
		{"margin.coverage.peak_days", bind(&c.PeakDays, 10, whole(1, 1000)), guarantyFiling, "A day's peak is the largest deficiency of this many observations, ending with its own."},
	}
}

// Backtesting holds the monthly review behind both backtesting charges.
type Backtesting struct {
	Target       decimal.Decimal
	Months       int
	NoticeDay    int
	Rank         int
	IntradayRank int
}

func (b *Backtesting) keys() []key {
	return []key{
		{"margin.backtesting.target", rate(&b.Target, "0.99"), guarantyFiling, "A member is charged when a smaller share of its observations was covered."},
		{"margin.backtesting.months", bind(&b.Months, 12, whole(1, 120)), guarantyFiling, "How far back the review looks."},
		{"margin.backtesting.notice_day", bind(&b.NoticeDay, 25, whole(1, 25)), guarantyFiling, "The review is on the first business day on or after this day of the month."},
		{"margin.backtesting.rank", bind(&b.Rank, 3, whole(1, 100)), rulebook, "The regular charge is the deficiency of this rank, from the largest."},
		{"margin.backtesting.intraday_rank", bind(&b.IntradayRank, 5, whole(1, 100)), guarantyFiling, "The same for the intraday charge, which has two observations a day."},
	}
}

// Intraday holds the test for an intraday mark-to-market call.
type Intraday struct {
	Threshold decimal.Decimal
	Minimum   money.Amount
	PayWithin time.Duration
}

func (i *Intraday) keys() []key {
	return []key{
		{"margin.intraday.threshold", rate(&i.Threshold, "0.8"), guarantyFiling, "A member is called when its exposure reaches this share of its volatility charge."},
		{"margin.intraday.minimum", bind(&i.Minimum, 10_000*money.Dollar, dollars), assumed, "No call is made for less."},
		{"margin.intraday.pay_within", bind(&i.PayWithin, time.Hour, duration(time.Minute, 24*time.Hour)), rulebook, "The time that a member has to meet a call."},
	}
}
