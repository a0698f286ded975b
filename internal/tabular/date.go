package tabular

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// moment is a date as written, with or without a time of day.
type moment struct {
	// date is the ISO date. Where the year comes last and the month is a number,
	// it is the month-first reading and dayFirst is the other; one may be blank.
	date, dayFirst string
	yearLast       bool
	dotted         bool
	serial         bool
	clock          string // 14:30:00 and any fraction
	zone           string // Z, an offset, or a key of easternOffsets
}

func (m moment) String() string { return strings.TrimSpace(m.date + " " + m.clock) }

var (
	yearFirst  = regexp.MustCompile(`^(\d{4})([-/.])(\d\d?)([-/.])(\d\d?)$`)
	yearLast   = regexp.MustCompile(`^(\d\d?)([-/.])(\d\d?)([-/.])(\d\d|\d{4})$`)
	weekday    = regexp.MustCompile(`^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +`)
	dayMonth   = regexp.MustCompile(`^(\d\d?)(?:st|nd|rd|th)?[-/. ]*([a-z]{3,9})[-/., ]*(\d\d|\d{4})$`)
	monthDay   = regexp.MustCompile(`^([a-z]{3,9})[-/. ]*(\d\d?)(?:st|nd|rd|th)?[-/., ]+(\d\d|\d{4})$`)
	yearMonth  = regexp.MustCompile(`^(\d{4})[-/. ]*([a-z]{3,9})[-/. ]*(\d\d?)$`)
	serialDate = regexp.MustCompile(`^\d{5}([.,]\d+)?$`)
)

// parseMoment reads a date in any of the accepted forms, and the time that may follow it.
func parseMoment(cell string, e epoch) (moment, bool) {
	text := plain(cell)
	if serialDate.MatchString(text) {
		days, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
		if err != nil {
			return moment{}, false
		}
		return e.moment(days)
	}
	text, clock, zone, ok := cutClock(text)
	if !ok {
		return moment{}, false
	}
	m := parseDate(text)
	m.clock, m.zone = clock, zone
	return m, m.date != "" || m.dayFirst != ""
}

func parseDate(text string) moment {
	if len(text) == len("20060102") && countDigits(text) == len(text) {
		return moment{date: isoDate(text[:4], atoi(text[4:6]), text[6:])}
	}
	if p := yearFirst.FindStringSubmatch(text); p != nil && p[2] == p[4] {
		return moment{date: isoDate(p[1], atoi(p[3]), p[5])}
	}
	if p := yearLast.FindStringSubmatch(text); p != nil && p[2] == p[4] {
		// 26-03-02 is as likely to start with its year as to end with it.
		if p[2] == "-" && len(p[5]) == 2 {
			return moment{}
		}
		return moment{
			date: isoDate(p[5], atoi(p[1]), p[3]), dayFirst: isoDate(p[5], atoi(p[3]), p[1]),
			yearLast: true, dotted: p[2] == ".",
		}
	}
	return moment{date: parseNamedDate(text[len(weekday.FindString(text)):])}
}

func parseNamedDate(text string) string {
	if p := dayMonth.FindStringSubmatch(text); p != nil {
		return isoDate(p[3], monthNamed(p[2]), p[1])
	}
	if p := monthDay.FindStringSubmatch(text); p != nil {
		return isoDate(p[3], monthNamed(p[1]), p[2])
	}
	if p := yearMonth.FindStringSubmatch(text); p != nil {
		return isoDate(p[1], monthNamed(p[2]), p[3])
	}
	return ""
}

// monthNamed returns the month whose English name starts with name, or 0.
func monthNamed(name string) int {
	for month := time.January; month <= time.December; month++ {
		if strings.HasPrefix(strings.ToLower(month.String()), name) {
			return int(month)
		}
	}
	return 0
}

// isoDate is blank for a day that does not exist. Two-digit years run from 1970 to 2069.
func isoDate(year string, month int, day string) string {
	y, d := atoi(year), atoi(day)
	if len(year) == 2 {
		y = 1970 + (y+30)%100
	}
	t := time.Date(y, time.Month(month), d, 0, 0, 0, 0, time.UTC)
	if y < 1900 || y > 2999 || int(t.Month()) != month || t.Day() != d {
		return ""
	}
	return t.Format(time.DateOnly)
}

// atoi reads a few characters that are known to be digits.
func atoi(digits string) int {
	n := 0
	for i := range len(digits) {
		n = n*10 + int(digits[i]-'0')
	}
	return n
}

// epoch is the serial number that a spreadsheet gives to 1970-01-01.
type epoch int

const (
	epoch1900 epoch = 25569
	epoch1904 epoch = 24107 // old Macs
)

// moment reads a serial number from 1970 on, to the millisecond, which is all that a spreadsheet keeps.
func (e epoch) moment(days float64) (moment, bool) {
	const millisPerDay, limit = 24 * 60 * 60 * 1000, 100_000
	if days < float64(e) || days >= limit {
		return moment{}, false
	}
	t := time.UnixMilli(int64(math.Round((days - float64(e)) * millisPerDay))).UTC()
	m := moment{date: t.Format(time.DateOnly), serial: true}
	if days != math.Trunc(days) {
		m.clock = t.Format(time.TimeOnly + ".999")
	}
	return m, true
}
