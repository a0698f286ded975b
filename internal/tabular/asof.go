package tabular

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/novate-clearing/novate/domain/calendar"
)

var asOfTitle = regexp.MustCompile(`(?i)\bas (?:of|at)[: ]+([^)]+)`)

func titleDate(rec *record) calendar.Date {
	match := asOfTitle.FindStringSubmatch(strings.Join(rec.filled(), " "))
	if match == nil {
		return 0
	}
	m, _ := parseMoment(match[1], epoch1900)
	if m.dotted {
		m.date = ""
	}
	date, err := calendar.ParseDate(cmp.Or(m.date, m.dayFirst))
	if err != nil {
		return 0
	}
	return date
}
