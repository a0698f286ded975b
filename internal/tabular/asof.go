package tabular

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/novate-clearing/novate/domain/calendar"
)

var (
	asOfTitle     = regexp.MustCompile(`(?i)\bas (?:of|at)(?: date)?[: ]+([^)]+)`)
	holdingsTitle = regexp.MustCompile(`(?i)\b(?:holdings|positions)\b\D* (\d[\d/-]+)$`)
	dateLine      = regexp.MustCompile(`(?i)^\W*((holdings|data) )?as (of|at)\b`)
)

// isDateLine reports whether a line below the header is there to date the table. A disclaimer's dates are of other things.
func isDateLine(text string) bool { return dateLine.MatchString(text) }

func titleDate(rec *record) calendar.Date {
	title := strings.Join(rec.filled(), " ")
	match := asOfTitle.FindStringSubmatch(title)
	if match == nil {
		match = holdingsTitle.FindStringSubmatch(title)
	}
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
