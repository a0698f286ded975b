package calendar

import (
	"errors"
	"time"
)

// Date is a day in New York, counted from 1970-01-01. The next day is d + 1.
// The zero Date stands for no date, and prints as blank.
type Date int32

const secondsPerDay = 24 * 60 * 60

var errDate = errors.New("not a date in the form 2026-03-02, from 1971 to 2199")

// The years that a date or a time may fall in.
const (
	firstYear = 1971
	lastYear  = 2199
)

// NewDate returns the given day. Values out of range roll over, as in time.Date.
func NewDate(year int, month time.Month, day int) Date {
	return Date(time.Date(year, month, day, 0, 0, 0, 0, time.UTC).Unix() / secondsPerDay)
}

// ParseDate reads an ISO date.
func ParseDate(text string) (Date, error) {
	d, ok := canonicalDate(text)
	if !ok {
		return 0, errDate
	}
	return d, nil
}

// Time returns the date as midnight UTC, for its year, month, day and weekday.
func (d Date) Time() time.Time { return time.Unix(int64(d)*secondsPerDay, 0).UTC() }

func (d Date) String() string {
	if d == 0 {
		return ""
	}
	return d.Time().Format(time.DateOnly)
}

// MarshalText gives the ISO date.
func (d Date) MarshalText() ([]byte, error) { return []byte(d.String()), nil }

// UnmarshalText reads what MarshalText wrote.
func (d *Date) UnmarshalText(text []byte) (err error) {
	if len(text) == 0 {
		*d = 0
		return nil
	}
	*d, err = ParseDate(string(text))
	return err
}
