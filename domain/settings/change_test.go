package settings_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/settings"
)

func TestAChangeLeavesPlannedDaysAlone(t *testing.T) {
	before, planned := with(t, "calendar.no_settlement = [2026-02-25]"), calendar.NewDate(2026, 3, 3)
	for change, want := range map[string]string{
		"etf.threshold = 0.5":                               "",
		"etf.threshold = -1":                                "etf.threshold",
		"times.etf_close = '20:30'":                         "times.etf_close",
		"calendar.no_settlement = [2026-02-25, 2026-03-04]": "",
		"calendar.no_settlement = [2026-02-25, 2026-03-01]": "", // a Sunday never settled
		"calendar.no_settlement = [2026-02-25, 2026-03-03]": "2026-03-03 is past or already planned",
		"calendar.no_settlement = [2026-03-04]":             "2026-02-25 is past or already planned",
		"calendar.no_trading = [2026-02-25]":                "2026-02-25 is past or already planned",
	} {
		after, err := before.Change(change, planned)
		if (err == nil) != (want == "") || !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%s: got %v, want %q", change, err, want)
		}
		if changed := !slices.Equal(after.TOML(), before.TOML()); changed != (err == nil) {
			t.Errorf("%s: changed is %t, with the error %v", change, changed, err)
		}
	}
}

func TestAnnouncement(t *testing.T) {
	before, at := settings.Default(), calendar.NewDate(2026, 3, 2).At(calendar.Clock(12, 5))
	for _, change := range []string{"", "etf.threshold = 0.980", "cns.seed = 'hush'"} {
		if subject, body := with(t, change).Announcement(before, at); subject+body != "" {
			t.Errorf("%q is announced: %s\n%s", change, subject, body)
		}
	}

	subject, body := with(t, "etf.threshold = 0.5\ntimes.etf_close = '23:00'\ncns.seed = 'hush'").Announcement(before, at)
	if subject != "Settings have changed: times.etf_close, etf.threshold" || strings.Contains(body, "hush") {
		t.Errorf("got %s\n%s", subject, body)
	}
	for _, want := range []string{
		"etf.threshold is 0.5, in place of 0.98, from 2026-03-02 12:05:00 New York time.\n  An order is pended",
		"from the next business day.\n  The supplemental ETF cycle closes",
	} {
		if !strings.Contains(body, want) {
			t.Errorf("want %q in\n%s", want, body)
		}
	}
}
