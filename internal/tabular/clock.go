package tabular

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
	"sync"
	"time"
	_ "time/tzdata" // EST and EDT must not depend on the host's zone files

	"github.com/novate-clearing/novate/domain/calendar"
)

const midnight = "00:00:00"

// A hyphen is not accepted before the time. FIX writes one, and means UTC without saying so.
var (
	clockTime   = regexp.MustCompile(`^(.*?\d)(?:t|,? +(?:at +)?)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)? *(?:([ap])\.?m\.?)? *([a-z]*(?:[-+][\d:]+)?)$`)
	compactTime = regexp.MustCompile(`^(\d{8})[t ](\d\d)(\d\d)(\d\d)(?:[.,](\d+))?()(z|[-+][\d:]+)?$`)
	zoneOffset  = regexp.MustCompile(`^(?:utc|gmt)?([-+])(\d\d?)(?::?(\d\d))?$`)
)

// cutClock splits plain text into its date, and its time and zone if it has them.
func cutClock(text string) (date, clock, zone string, ok bool) {
	p := compactTime.FindStringSubmatch(text)
	if p == nil && (strings.Contains(text, ":") || strings.Contains(text, "m")) {
		p = clockTime.FindStringSubmatch(text)
	}
	// A bare number, without minutes or AM, is a two-digit year.
	if p == nil || p[3] == "" && p[6] == "" {
		return text, "", "", true
	}
	hour, minute, second, fraction, half := atoi(p[2]), atoi(p[3]), atoi(p[4]), p[5], p[6]
	if hour > 23 || minute > 59 || second > 59 || half != "" && (hour > 12 || hour == 0 && half == "p") {
		return "", "", "", false
	}
	switch half {
	case "a":
		hour %= 12
	case "p":
		hour = hour%12 + 12
	}
	clock = fmt.Sprintf("%02d:%02d:%02d", hour, minute, second)
	if fraction != "" {
		clock += "." + fraction
	}
	zone, ok = readZone(p[7])
	return p[1], clock, zone, ok
}

func readZone(text string) (string, bool) {
	switch text {
	case "", "et":
		return "", true
	case "z", "utc", "gmt":
		return "Z", true
	case "est", "edt":
		return text, true
	}
	p := zoneOffset.FindStringSubmatch(text)
	if p == nil || atoi(p[2]) > 14 || atoi(p[3]) > 59 {
		return "", false
	}
	return fmt.Sprintf("%s%02d:%s", p[1], atoi(p[2]), cmp.Or(p[3], "00")), true
}

var (
	easternOffsets = map[string]string{"est": "-05:00", "edt": "-04:00"}
	eastern        = sync.OnceValues(func() (*time.Location, error) { return time.LoadLocation(calendar.Zone) })
)

// withZone gives the canonical time. It is false for EST in summer or EDT in
// winter: people write EST all year for New York time, and programs do not.
func (m moment) withZone() (string, bool, error) {
	offset, named := easternOffsets[m.zone]
	if !named {
		return m.String() + m.zone, true, nil
	}
	zone, err := eastern()
	if err != nil {
		return "", false, err
	}
	text := m.String() + offset
	t, err := time.Parse(time.DateTime+"Z07:00", text)
	return text, t.In(zone).Format("Z07:00") == offset, err
}

// isCanonical is the fast path. It checks the shape alone, since an impossible date comes back as written anyway.
func isCanonical(cell string, t Type) bool {
	const date, dateTime = len(time.DateOnly), len(time.DateTime)
	if len(cell) < date || cell[4] != '-' || cell[7] != '-' || !isDigit(cell[5]) || !isDigit(cell[9]) {
		return false
	}
	if t == Date {
		return len(cell) == date
	}
	if len(cell) < dateTime || cell[10] != ' ' || cell[13] != ':' || cell[16] != ':' {
		return false
	}
	rest := cell[dateTime:]
	if len(rest) > 1 && rest[0] == '.' {
		rest = rest[1+countDigits(rest[1:]):]
	}
	return rest == "" || rest == "Z" || len(rest) == len("-05:00") && (rest[0] == '-' || rest[0] == '+') && rest[3] == ':'
}
