package tabular

import (
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"
	"unicode/utf8"
)

func FuzzReader(f *testing.F) {
	for _, seed := range list(
		clean, gzipped(f, clean), "\xff\xfed\x00", "sep=;\nTitle\ndate;id;price\r3/2/26;\"a\r\nb\";1.234\rTotal;;1,5\nNo advice, at all",
		"member,name\nA,\"a\nB,b\"\n,,\nmember,name\n", "Price,id\nTicker,x\ndate,\n2026-03-02,1,234,\n",
	) {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, content string) {
		for _, schema := range []Schema{trades, members} {
			got, previous := read(t, content, schema), 0
			for _, row := range got.rows {
				number, _, _ := strings.Cut(row, ":")
				line, err := strconv.Atoi(number)
				if err != nil || line <= previous || !utf8.ValidString(row) || strings.Contains(row, "\x00") {
					t.Fatalf("row %q after line %d", row, previous)
				}
				previous = line
			}
			if got.err != nil && !strings.HasPrefix(got.err.Error(), "t.csv") {
				t.Fatalf("error without the file's name: %v", got.err)
			}
		}
	})
}

// fuzzCell checks that a cell comes back as written, or in a valid form that reads as itself.
func fuzzCell(f *testing.F, columnType Type, valid func(text, value string) bool, seeds ...string) {
	f.Helper()
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if !utf8.ValidString(text) || strings.ContainsAny(text, "\r\n\x00") {
			t.Skip()
		}
		value, fault := readCell(t, columnType, text)
		if value == trim(text) {
			return
		}
		if again, _ := readCell(t, columnType, value); fault != "" || again != value || !valid(text, value) {
			t.Fatalf("%q = %q (fault %q), and that = %q", text, value, fault, again)
		}
	})
}

func FuzzNumber(f *testing.F) {
	canonical, scientific := regexp.MustCompile(`^-?\d+(\.\d+)?$`), regexp.MustCompile(`^[-+]?\d*\.?\d*([eE][-+]?\d+)?$`)
	fuzzCell(f, Number, func(text, value string) bool {
		if !canonical.MatchString(value) {
			return false
		}
		if !scientific.MatchString(text) {
			return true
		}
		want, wantOK := new(big.Rat).SetString(text)
		got, gotOK := new(big.Rat).SetString(value)
		return wantOK && gotOK && got.Cmp(want) == 0
	}, "$1,234.50", "(500.00)", "1.5E+3", "-.5e-2", "1 234,5-", "１２")
}

func parses(text string, layouts ...string) bool {
	for _, layout := range layouts {
		if _, err := time.Parse(layout, text); err == nil {
			return true
		}
	}
	return false
}

func FuzzDate(f *testing.F) {
	fuzzCell(f, Date, func(_, value string) bool { return parses(value, time.DateOnly) },
		"3/2/26", "20260302", "Mon, March 2nd, 2026", "02-Mar-26", "46083", "2026.3.2 0:00")
}

func FuzzTime(f *testing.F) {
	fuzzCell(f, Time, func(text, value string) bool {
		// The fast path swaps a T for a space without looking at the digits.
		return parses(value, time.DateTime, time.DateTime+"Z07:00") || strings.Replace(value, " ", "T", 1) == trim(text)
	}, "3/2/26 2:30 PM EST", "2026-03-02T14:30:00.5+0530", "20260302T143000Z", "46083.6", "2 Mar 2026 at 2pm")
}
