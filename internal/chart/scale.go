package chart

import (
	"cmp"
	"math"
	"strconv"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/money"
)

// scale maps the values from least to most onto the pixels from and to.
type scale struct{ least, most, from, to float64 }

func (s scale) at(value float64) float64 {
	return s.from + (value-s.least)/(s.most-s.least)*(s.to-s.from)
}

// dates leaves a day to spare at each end, so that a lone point has a place too.
func (c Chart) dates() scale {
	var first, last calendar.Date
	for _, p := range c.Panels {
		for _, s := range p.Series {
			if n := len(s.Points); n > 0 {
				first, last = min(cmp.Or(first, s.Points[0].Date), s.Points[0].Date), max(last, s.Points[n-1].Date)
			}
		}
	}
	return scale{float64(first - 1), float64(last + 1), left, right}
}

// amounts returns a scale in cents that takes in zero, and ends on multiples of a round step.
func (p Panel) amounts(bottom, top float64) (s scale, step float64) {
	const mostSteps = 7
	least, most := 0.0, float64(money.Dollar)
	for _, series := range p.Series {
		for _, point := range series.Points {
			least, most = min(least, float64(point.Amount)), max(most, float64(point.Amount))
		}
	}
	for power := float64(money.Dollar); ; power *= 10 {
		for _, step := range []float64{power, 2 * power, 5 * power} {
			if low, high := math.Floor(least/step), math.Ceil(most/step); high-low <= mostSteps {
				return scale{low * step, high * step, bottom, top}, step
			}
		}
	}
}

// shortDollars writes a round number of cents as $1.5m.
func shortDollars(cents float64) string {
	sign, value, unit := "", math.Abs(cents)/float64(money.Dollar), ""
	if cents < 0 {
		sign = "-"
	}
	for _, larger := range []string{"k", "m", "bn", "tn"} {
		if value >= 1000 {
			value, unit = value/1000, larger
		}
	}
	return sign + "$" + strconv.FormatFloat(value, 'f', -1, 64) + unit
}

type dateTick struct {
	date  calendar.Date
	label string
}

// dateTicks takes the finest of days, Mondays, months and years whose labels have room.
func dateTicks(first, last calendar.Date) (ticks []dateTick) {
	const most = 12
	months := func(n int) func(time.Time) bool {
		return func(t time.Time) bool { return t.Day() == 1 && (12*t.Year()+int(t.Month())-1)%n == 0 }
	}
	for _, unit := range []struct {
		starts func(time.Time) bool
		layout string
	}{
		{func(time.Time) bool { return true }, time.DateOnly},
		{func(t time.Time) bool { return t.Weekday() == time.Monday }, time.DateOnly},
		{months(1), "Jan 2006"}, {months(3), "Jan 2006"}, {months(6), "Jan 2006"},
		{months(12), "2006"}, {months(2 * 12), "2006"}, {months(5 * 12), "2006"}, {months(20 * 12), "2006"},
	} {
		ticks = nil
		for day := first + 1; day < last && len(ticks) <= most; day++ {
			if unit.starts(day.Time()) {
				ticks = append(ticks, dateTick{day, day.Time().Format(unit.layout)})
			}
		}
		if len(ticks) <= most {
			break
		}
	}
	return ticks
}
