package calendar_test

import (
	"errors"
	"testing"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
)

func TestEveryDateReadsBack(t *testing.T) {
	for d := calendar.NewDate(1971, 1, 1); d <= calendar.NewDate(2199, 12, 31); d++ {
		if got, err := calendar.ParseDate(d.String()); got != d || err != nil {
			t.Fatalf("ParseDate(%q) = %s, %v", d, got, err)
		}
	}
}

func FuzzParseDate(f *testing.F) {
	for _, text := range []string{
		"2026-03-02", "2024-02-29", "2100-02-29", "2026-04-31", "2026-00-10", "2026-13-01", "2026-03-00",
		"1970-12-31", "2200-01-01", "2199-12-32", "2026-3-2", "2026/03/02", "2026-03-02 ", "+026-03-02", "2026-03--1", "",
	} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, err := calendar.ParseDate(text)
		want, wantErr := time.Parse(time.DateOnly, text)
		if wantErr != nil || want.Year() < 1971 || want.Year() > 2199 {
			if got != 0 || !errors.Is(err, calendar.ErrDate) {
				t.Errorf("ParseDate(%q) = %s, %v; want ErrDate", text, got, err)
			}
		} else if err != nil || !got.Time().Equal(want) {
			t.Errorf("ParseDate(%q) = %s, %v; want %s", text, got, err, want)
		}
	})
}

func BenchmarkParseDate(b *testing.B) {
	for b.Loop() {
		if _, err := calendar.ParseDate("2026-03-02"); err != nil {
			b.Fatal(err)
		}
	}
}
