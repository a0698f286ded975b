package settings

import (
	"fmt"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/domain/calendar"
)

// SecretKey is the one setting that members are never shown: whoever knows it can foresee the draw.
const SecretKey = "cns.seed"

// Change is With for books that are running. Days up to planned may have had
// their night cycle, so it refuses to change whether they settle.
func (r Rules) Change(toml string, planned calendar.Date) (Rules, error) {
	next, err := r.With("the change", []byte(toml))
	if err != nil {
		return r, err
	}
	was, is := r.NewCalendar(), next.NewCalendar()
	for _, day := range slices.Concat(r.Calendar.NoSettlement, next.Calendar.NoSettlement, r.Calendar.NoTrading, next.Calendar.NoTrading) {
		if day <= planned && (was.IsSettlementDay(day) != is.IsSettlementDay(day) || was.IsBusinessDay(day) != is.IsBusinessDay(day)) {
			return r, fmt.Errorf("calendar: %s is past or already planned; change only days after %s, and keep the earlier ones in the list", day, planned)
		}
	}
	return next, nil
}

// Announcement tells members how r differs from the rules before it. It is blank if there is nothing to tell.
func (r Rules) Announcement(before Rules, at calendar.Instant) (subject, body string) {
	var keys, lines []string
	was := before.Settings()
	for i, s := range r.Settings() {
		if s.Value == was[i].Value || s.Key == SecretKey {
			continue
		}
		from := at.Time().Format("2006-01-02 15:04:05") + " New York time"
		if strings.HasPrefix(s.Key, "times.") {
			from = "the next business day"
		}
		keys = append(keys, s.Key)
		lines = append(lines, fmt.Sprintf("%s is %s, in place of %s, from %s.\n  %s\n", s.Key, s.Value, was[i].Value, from, s.Description))
	}
	if keys == nil {
		return "", ""
	}
	return "Settings have changed: " + strings.Join(keys, ", "), strings.Join(lines, "\n")
}
