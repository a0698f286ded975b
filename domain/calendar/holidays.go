package calendar

import (
	"sync"
	"time"

	"github.com/rickar/cal/v2"
	"github.com/rickar/cal/v2/aa"
	"github.com/rickar/cal/v2/us"
)

// sundayToMonday keeps a Sunday holiday on Monday, and lets a Saturday one lapse.
var sundayToMonday = &cal.Holiday{Observed: []cal.AltDay{{Day: time.Sunday, Offset: 1}}}

// exchangeHolidays are the NYSE's scheduled holidays. Nothing settles on them either.
var exchangeHolidays = sync.OnceValue(func() []Date {
	return observed(
		us.NewYear.Clone(sundayToMonday), // the exchange stays open for the year's last session
		since(1998, us.MlkDay),
		us.PresidentsDay,
		aa.GoodFriday,
		us.MemorialDay,
		since(2022, us.Juneteenth),
		us.IndependenceDay,
		us.LaborDay,
		us.ThanksgivingDay,
		us.ChristmasDay,
	)
})

// bankHolidays are the days on which the Federal Reserve moves no money.
var bankHolidays = sync.OnceValue(func() []Date {
	return observed(
		us.NewYear.Clone(sundayToMonday),
		since(1986, us.MlkDay),
		us.PresidentsDay,
		us.MemorialDay,
		since(2021, us.Juneteenth).Clone(sundayToMonday),
		us.IndependenceDay.Clone(sundayToMonday),
		us.LaborDay,
		us.ColumbusDay,
		us.VeteransDay.Clone(sundayToMonday),
		us.ThanksgivingDay,
		us.ChristmasDay.Clone(sundayToMonday),
	)
})

// unscheduledClosures stopped trading, while earlier trades went on settling.
var unscheduledClosures = []Date{
	NewDate(2001, time.September, 11), // the attack on the World Trade Center
	NewDate(2001, time.September, 12),
	NewDate(2001, time.September, 13),
	NewDate(2001, time.September, 14),
	NewDate(2004, time.June, 11),    // mourning for President Reagan
	NewDate(2007, time.January, 2),  // mourning for President Ford
	NewDate(2012, time.October, 29), // Hurricane Sandy
	NewDate(2012, time.October, 30),
	NewDate(2018, time.December, 5), // mourning for President George H. W. Bush
	NewDate(2025, time.January, 9),  // mourning for President Carter
}

func since(year int, h *cal.Holiday) *cal.Holiday { return h.Clone(&cal.Holiday{StartYear: year}) }

// observed lists the days on which the holidays are kept. It goes a year past
// the dates that can be parsed, at both ends, since counting days leads there.
func observed(holidays ...*cal.Holiday) []Date {
	var days []Date
	for year := firstYear - 1; year <= lastYear+1; year++ {
		for _, h := range holidays {
			if _, day := h.Calc(year); !day.IsZero() {
				days = append(days, NewDate(day.Date()))
			}
		}
	}
	return days
}
