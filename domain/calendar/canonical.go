package calendar

import (
	"sync/atomic"
	"time"
)

// Every trade carries dates and a time, so their usual forms are read here by
// arithmetic. The rarer forms of a time are left to package time.

// canonicalDate reads exactly "2026-03-02".
func canonicalDate(text string) (Date, bool) {
	if len(text) != len(time.DateOnly) || text[4] != '-' || text[7] != '-' {
		return 0, false
	}
	year, month, day := number(text[:4]), number(text[5:7]), number(text[8:])
	if year < firstYear || year > lastYear || month < 1 || month > 12 || day < 1 {
		return 0, false
	}
	i := (year-firstYear)*12 + month - 1
	d := monthStarts[i] + Date(day-1)
	return d, d < monthStarts[i+1]
}

var monthStarts = func() (starts [(lastYear-firstYear+1)*12 + 1]Date) {
	for i := range starts {
		starts[i] = NewDate(firstYear, time.January+time.Month(i), 1)
	}
	return starts
}()

// canonicalInstant reads "2026-03-02 14:30:00", with up to nine decimals, as New York time.
func canonicalInstant(text string) (Instant, bool) {
	if len(text) < len(time.DateTime) || text[10] != ' ' || text[13] != ':' || text[16] != ':' {
		return 0, false
	}
	d, isDate := canonicalDate(text[:10])
	hour, minute, second := number(text[11:13]), number(text[14:16]), number(text[17:19])
	micros, isFraction := canonicalFraction(text[19:])
	if !isDate || !isFraction || min(hour, minute, second) < 0 || hour > 23 || minute > 59 || second > 59 {
		return 0, false
	}
	return d.At(Clock(hour, minute)+TimeOfDay(second)) + micros, true
}

// canonicalFraction reads "" or ".123" as microseconds, rounded up as in InstantOf.
func canonicalFraction(text string) (Instant, bool) {
	const places = 9
	if text == "" {
		return 0, true
	}
	digits := text[1:]
	if text[0] != '.' || digits == "" || len(digits) > places {
		return 0, false
	}
	nanos := number(digits)
	if nanos < 0 {
		return 0, false
	}
	for range places - len(digits) {
		nanos *= 10
	}
	return Instant((nanos + 999) / 1000), true
}

// number reads a few decimal digits, and returns -1 for anything else.
func number(digits string) int {
	n := 0
	for i := range len(digits) {
		digit := digits[i] - '0'
		if digit > 9 {
			return -1
		}
		n = n*10 + int(digit)
	}
	return n
}

// offsets remembers each day's offset from UTC, in seconds, because package time
// works the daylight saving rule out afresh for most years. Zero is not yet known.
var offsets [(lastYear + 1 - 1970) * 366]atomic.Int32

// steadyOffset returns New York's offset from UTC on d, unless the clocks change that day.
func steadyOffset(d Date) (seconds int64, steady bool) {
	if d < 0 || int(d) >= len(offsets) {
		return 0, false
	}
	if known := offsets[d].Load(); known != 0 {
		return int64(known), true
	}
	_, atStart := wallClock(d, 0).Zone()
	_, atEnd := wallClock(d+1, 0).Zone()
	if atStart != atEnd {
		return 0, false
	}
	offsets[d].Store(int32(atStart))
	return int64(atStart), true
}
