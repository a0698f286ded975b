package calendar

import "math"

const (
	// firstMonday, 1969-12-29, is weekday number zero.
	firstMonday = -3
	// tabulated is how many weekdays can be closed: enough to pass the year
	// after lastYear, and few enough to count in a uint16.
	tabulated = (lastYear + 2 - 1970) * 261
)

// openDays is the weekdays less some closures. It numbers both the weekdays and
// the open days from firstMonday, and tabulates the gap between the two
// numberings, so that counting days is a subtraction and not a walk.
type openDays struct {
	closedBeforeWeekday []uint16
	closedBeforeOpenDay []uint16
}

func weekdaysExcept(closures []Date) openDays {
	closed := make([]bool, tabulated)
	for _, d := range closures {
		if w, ok := weekdayNumber(int64(d)); ok && w > 0 && w < tabulated {
			closed[w] = true
		}
	}
	byWeekday := make([]uint16, 0, tabulated+1)
	byOpenDay := make([]uint16, 0, tabulated+1)
	var count uint16
	for _, isClosed := range closed {
		byWeekday = append(byWeekday, count)
		if isClosed {
			count++
		} else {
			byOpenDay = append(byOpenDay, count)
		}
	}
	return openDays{append(byWeekday, count), append(byOpenDay, count)}
}

func (o *openDays) has(d Date) bool {
	w, ok := weekdayNumber(int64(d))
	return ok && lookUp(o.closedBeforeWeekday, w) == lookUp(o.closedBeforeWeekday, w+1)
}

// before returns the number of the first open day on or after day.
func (o *openDays) before(day int64) int64 {
	w, _ := weekdayNumber(day)
	return w - lookUp(o.closedBeforeWeekday, w)
}

// nth returns the open day that has the number n.
func (o *openDays) nth(n int64) Date {
	weeks, days := floorDiv(n+lookUp(o.closedBeforeOpenDay, n), 5)
	return Date(clamp(firstMonday+7*weeks+days, math.MinInt32, math.MaxInt32))
}

func (o *openDays) add(d Date, n int) Date {
	steps := clamp(int64(n), -math.MaxUint32, math.MaxUint32)
	switch {
	case steps > 0:
		return o.nth(o.before(int64(d)+1) + steps - 1)
	case steps < 0:
		return o.nth(o.before(int64(d)) + steps)
	default:
		return d
	}
}

// weekdayNumber gives a Saturday or a Sunday the number of the Monday after it.
func weekdayNumber(day int64) (number int64, isWeekday bool) {
	weeks, days := floorDiv(day-firstMonday, 7)
	return 5*weeks + min(days, 5), days < 5
}

// lookUp extends a table both ways by its end values: nothing is closed beyond it.
func lookUp(table []uint16, i int64) int64 {
	return int64(table[clamp(i, 0, int64(len(table)-1))])
}

func clamp(n, least, most int64) int64 { return min(max(n, least), most) }

func floorDiv(n, by int64) (quotient, remainder int64) {
	quotient, remainder = n/by, n%by
	if remainder < 0 {
		return quotient - 1, remainder + by
	}
	return quotient, remainder
}
