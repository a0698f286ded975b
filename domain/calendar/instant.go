package calendar

import (
	"errors"
	"fmt"
	"strings"
	"time"
	_ "time/tzdata" // deadlines must not depend on the host's zone files
)

// Zone is the name of the time zone that all deadlines are in.
const Zone = "America/New_York"

var newYork = func() *time.Location {
	zone, err := time.LoadLocation(Zone)
	if err != nil {
		panic(err)
	}
	return zone
}()

// Instant is a moment, in microseconds since 1970: PostgreSQL's precision.
// The zero Instant stands for no moment, and prints as blank.
type Instant int64

const microsPerSecond = 1_000_000

var errInstant = errors.New("not a time in the form 2026-03-02 14:30:00, from 1971 to 2199")

// InstantOf rounds up, so that a moment just past a deadline stays past it.
func InstantOf(t time.Time) Instant {
	return Instant(t.Add(time.Microsecond - 1).UnixMicro())
}

// ParseInstant reads "2026-03-02 14:30:00", with any fraction of a second. It
// is New York time unless an offset such as Z or -05:00 follows.
func ParseInstant(text string) (Instant, error) {
	if i, ok := canonicalInstant(text); ok {
		return i, nil
	}
	t, err := time.ParseInLocation(time.DateTime, text, newYork)
	if err != nil {
		t, err = time.Parse(time.DateTime+"Z07:00", text)
	}
	if err != nil || t.Year() < firstYear || t.Year() > lastYear {
		return 0, errInstant
	}
	return InstantOf(t), nil
}

// ParseTyped is ParseInstant for what a person types, which may have a T or lack the seconds.
func ParseTyped(text string) (Instant, error) {
	text = strings.Replace(strings.TrimSpace(text), "T", " ", 1)
	if strings.Count(text, ":") == 1 {
		text += ":00"
	}
	return ParseInstant(text)
}

// Time returns the instant in New York time.
func (i Instant) Time() time.Time { return time.UnixMicro(int64(i)).In(newYork) }

// Date returns the day in New York on which the instant falls.
func (i Instant) Date() Date {
	const standardOffset = -5 * 60 * 60
	seconds := int64(i) / microsPerSecond
	d := Date((seconds + standardOffset) / secondsPerDay)
	if offset, ok := steadyOffset(d); ok && d > 0 && Date((seconds+offset)/secondsPerDay) == d {
		return d
	}
	return NewDate(i.Time().Date())
}

// Add returns the instant that is d later.
func (i Instant) Add(d time.Duration) Instant { return i + Instant(d.Microseconds()) }

// HourMinute returns the time of day in New York, as 15:04.
func (i Instant) HourMinute() string { return i.Time().Format("15:04") }

// String gives New York time, with a fraction only where there is one.
func (i Instant) String() string { return i.format(time.DateTime + ".999999") }

// MarshalText gives RFC 3339, whose offset tells the two 01:30s of November apart.
func (i Instant) MarshalText() ([]byte, error) { return []byte(i.format(time.RFC3339Nano)), nil }

// UnmarshalText reads what MarshalText wrote.
func (i *Instant) UnmarshalText(text []byte) error {
	if len(text) == 0 {
		*i = 0
		return nil
	}
	t, err := time.Parse(time.RFC3339Nano, string(text))
	if err != nil {
		return err
	}
	*i = InstantOf(t)
	return nil
}

func (i Instant) format(layout string) string {
	if i == 0 {
		return ""
	}
	return i.Time().Format(layout)
}

// TimeOfDay is a reading of a New York clock, in seconds after midnight.
type TimeOfDay int32

var errTimeOfDay = errors.New("not a time of day in the form 14:30")

// Clock returns the time of day hour:minute.
func Clock(hour, minute int) TimeOfDay { return TimeOfDay(hour*3600 + minute*60) }

// ParseTimeOfDay reads "14:30" or "14:30:15".
func ParseTimeOfDay(text string) (TimeOfDay, error) {
	for _, layout := range []string{"15:04", time.TimeOnly} {
		if t, err := time.Parse(layout, text); err == nil && t.Nanosecond() == 0 {
			return Clock(t.Hour(), t.Minute()) + TimeOfDay(t.Second()), nil
		}
	}
	return 0, errTimeOfDay
}

func (t TimeOfDay) String() string {
	if t%60 != 0 {
		return fmt.Sprintf("%02d:%02d:%02d", t/3600, t/60%60, t%60)
	}
	return fmt.Sprintf("%02d:%02d", t/3600, t/60%60)
}

// At returns the instant at which New York clocks show t on d.
func (d Date) At(t TimeOfDay) Instant {
	if offset, ok := steadyOffset(d); ok && t >= 0 && t < secondsPerDay {
		return Instant((int64(d)*secondsPerDay + int64(t) - offset) * microsPerSecond)
	}
	return InstantOf(wallClock(d, t))
}

func wallClock(d Date, t TimeOfDay) time.Time {
	year, month, day := d.Time().Date()
	return time.Date(year, month, day, 0, 0, int(t), 0, newYork)
}

// Start returns the first instant of the day.
func (d Date) Start() Instant { return d.At(0) }

// End returns the last instant of the day.
func (d Date) End() Instant { return (d + 1).Start() - 1 }
