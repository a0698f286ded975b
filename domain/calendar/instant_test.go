package calendar_test

import (
	"encoding/json"
	"errors"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/novate-clearing/novate/domain/calendar"
)

var newYork = calendar.Instant(1).Time().Location()

// instantCases maps a text to its moment in UTC, or to blank if it is none.
var instantCases = map[string]string{
	"2026-03-02 14:30:00":             "2026-03-02T19:30:00Z",
	"2026-07-01 14:30:00":             "2026-07-01T18:30:00Z",
	"2026-03-02 9:30:00":              "2026-03-02T14:30:00Z",
	"2026-03-02 14:30:00.25":          "2026-03-02T19:30:00.25Z",
	"2026-03-02 14:30:00,25":          "2026-03-02T19:30:00.25Z",
	"2026-03-02 11:30:00.000000001":   "2026-03-02T16:30:00.000001Z",
	"2026-03-02 23:59:59.9999999":     "2026-03-03T05:00:00Z",
	"2026-03-02 14:30:00.12345600001": "2026-03-02T19:30:00.123456Z",
	"2026-03-02 14:30:00Z":            "2026-03-02T14:30:00Z",
	"2026-11-01 01:30:00":             "2026-11-01T05:30:00Z",
	"2026-11-01 01:30:00-05:00":       "2026-11-01T06:30:00Z",
	"2026-03-08 03:00:00":             "2026-03-08T07:00:00Z",
	"2026-03-02 24:00:00":             "",
	"2026-03-02 14:60:00":             "",
	"2026-03-02 14:30:60":             "",
	"2026-03-02 14:30:00.":            "",
	"2026-03-02 14:30:00.1x":          "",
	"2026-03-02 -1:30:00":             "",
	"2026-02-30 14:30:00":             "",
	"1970-06-01 14:30:00":             "",
	"2026-03-02":                      "",
}

func TestParseInstant(t *testing.T) {
	for text, want := range instantCases {
		got, err := calendar.ParseInstant(text)
		if want == "" && !errors.Is(err, calendar.ErrInstant) ||
			want != "" && (err != nil || got.Time().UTC().Format(time.RFC3339Nano) != want) {
			t.Errorf("ParseInstant(%q) = %s, %v; want %q", text, got.Time().UTC(), err, want)
		}
	}
}

func FuzzParseInstant(f *testing.F) {
	for text := range instantCases {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		parsed, err := time.ParseInLocation(time.DateTime, text, newYork)
		if err != nil {
			parsed, err = time.Parse(time.DateTime+"Z07:00", text)
		}
		var want calendar.Instant
		if err == nil && parsed.Year() >= 1971 && parsed.Year() <= 2199 {
			want = calendar.InstantOf(parsed)
		}
		if got, err := calendar.ParseInstant(text); got != want || (err == nil) != (want != 0) {
			t.Errorf("ParseInstant(%q) = %s, %v; want %s", text, got, err, want)
		}
	})
}

func TestEveryDayAgreesWithPackageTime(t *testing.T) {
	for d := calendar.NewDate(1969, 12, 1); d <= calendar.NewDate(2201, 1, 31); d++ {
		year, month, dayOfMonth := d.Time().Date()
		for _, hour := range []int{0, 1, 2, 3, 23} {
			want := calendar.InstantOf(time.Date(year, month, dayOfMonth, hour, 30, 0, 0, newYork))
			if got := d.At(calendar.Clock(hour, 30)); got != want || got.Date() != d {
				t.Fatalf("%02d:30 on %s is %s, on %s", hour, d, got, got.Date())
			}
		}
		if d.Start().Date() != d || d.End().Date() != d || (d.End()+1).Date() != d+1 {
			t.Fatalf("%s runs from %s to %s", d, d.Start(), d.End())
		}
	}
}

func TestDatesAndInstantsSurviveJSON(t *testing.T) {
	type row struct {
		Day, NoDay calendar.Date
		At, Never  calendar.Instant
	}
	instants := rapid.Int64Range(int64(day("1971-01-01").Start()), int64(day("2199-12-31").End()))
	rapid.Check(t, func(t *rapid.T) {
		at := calendar.Instant(instants.Draw(t, "instant"))
		sent := row{Day: at.Date(), At: at}
		data, err := json.Marshal(sent)
		if err != nil {
			t.Fatal(err)
		}
		got := row{NoDay: 1, Never: 1}
		if err := json.Unmarshal(data, &got); err != nil || got != sent {
			t.Fatalf("%s read back as %v, %v", data, got, err)
		}
	})
}

var timeOfDayCases = map[string]string{
	"00:00": "00:00", "6:30": "06:30", "11:30:00": "11:30", "23:59:59": "23:59:59",
	"24:00": "", "11:60": "", "11:30:00.5": "", "11": "", "1:30 PM": "", "": "",
}

func TestParseTimeOfDay(t *testing.T) {
	for text, want := range timeOfDayCases {
		got, err := calendar.ParseTimeOfDay(text)
		if want == "" && !errors.Is(err, calendar.ErrTimeOfDay) || want != "" && (err != nil || got.String() != want) {
			t.Errorf("ParseTimeOfDay(%q) = %s, %v; want %q", text, got, err, want)
		}
	}
}

func FuzzParseTimeOfDay(f *testing.F) {
	for text := range timeOfDayCases {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, err := calendar.ParseTimeOfDay(text)
		if err != nil {
			return
		}
		if again, err := calendar.ParseTimeOfDay(got.String()); err != nil || again != got || got >= calendar.Clock(24, 0) {
			t.Errorf("%q reads as %s, and that as %s, %v", text, got, again, err)
		}
	})
}

func BenchmarkParseInstant(b *testing.B) {
	for b.Loop() {
		if _, err := calendar.ParseInstant("2026-03-02 14:30:00.123456"); err != nil {
			b.Fatal(err)
		}
	}
}

func TestParseTyped(t *testing.T) {
	for text, want := range map[string]string{
		"2026-03-02 14:30":       "2026-03-02 14:30:00",
		"2026-03-02 9:30":        "2026-03-02 09:30:00",
		" 2026-03-02T14:30\n":    "2026-03-02 14:30:00",
		"2026-03-02T14:30:05.25": "2026-03-02 14:30:05.25",
		"2026-03-02T14:30:00Z":   "2026-03-02 09:30:00",
		"2026-03-02 24:00":       "",
		"2026-03-02":             "",
		"14:30":                  "",
		"":                       "",
	} {
		if got, err := calendar.ParseTyped(text); got.String() != want || (err != nil) != (want == "") {
			t.Errorf("%q: got %q, %v; want %q", text, got, err, want)
		}
	}
}
