package generate

import "github.com/novate-clearing/novate/domain/calendar"

const (
	halfHour      = 30 * 60
	sessionLength = 13 * halfHour
)

var (
	openingBell = calendar.Clock(9, 30)
	// pace is each half hour's share of a day's trades: heavy at the open, slack at noon, heaviest at the close.
	pace = weigh(130, 90, 72, 62, 54, 48, 46, 48, 52, 58, 68, 92, 180)
)

// secondOf returns how long after the opening bell the ith of a day's n trades
// comes. Each falls in its own nth of the day's volume, so they come in order without sorting.
func secondOf(d dice, i, n int64) int64 {
	span := pace.total() * halfHour
	point := (i*span + d.below(span)) / n
	period := pace.at(point / halfHour)
	var before int64
	if period > 0 {
		before = pace[period-1]
	}
	return int64(period)*halfHour + (point-before*halfHour)/(pace[period]-before)
}
