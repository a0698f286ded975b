package security_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/domaintest"
)

func TestMain(m *testing.M) { domaintest.Main(m) }

func TestParseCUSIP(t *testing.T) {
	for _, text := range []string{"037833100", "87612E106", "38259p508", "G1151C101", "12345*@#7"} {
		if got, err := security.ParseCUSIP(text); err != nil || string(got) != strings.ToUpper(text) {
			t.Errorf("ParseCUSIP(%q) = %q, %v", text, got, err)
		}
	}
	for text, want := range map[string]string{
		"":           "nine characters, not 0",
		"37833100":   "nine characters, not 8",
		"0378331000": "nine characters, not 10",
		"037833101":  "the check digit is 1, but the first eight characters call for 0",
		"03783310X":  "the check digit is X",
		"037-33100":  "cannot contain '-'",
		"03783ſ100":  "cannot contain 'ſ'",
		"8.76E+110":  "a spreadsheet",
	} {
		if got, err := security.ParseCUSIP(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("ParseCUSIP(%q) = %q, %v; want an error with %q", text, got, err, want)
		}
	}
}

func TestCheckDigitNeedsEightCharactersOfACUSIP(t *testing.T) {
	for _, base := range []string{"", "0378331", "037833100", "0378 310", "037833é"} {
		if digit, ok := security.CheckDigit(base); ok {
			t.Errorf("CheckDigit(%q) = %c", base, digit)
		}
	}
}

func TestExactlyOneDigitCompletesABase(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		base := rapid.StringMatching(`[0-9A-Z*@#]{8}`).Draw(t, "base")
		want, _ := security.CheckDigit(base)
		for _, digit := range "0123456789" {
			if _, err := security.ParseCUSIP(base + string(digit)); (err == nil) != (digit == rune(want)) {
				t.Fatalf("with %c for %c: %v", digit, want, err)
			}
		}
	})
}

func TestEveryCUSIPInTheSECsListOfFails(t *testing.T) {
	seen := map[string]bool{}
	for line := range strings.Lines(string(domaintest.PublicData(t, "cnsfails202101b.txt"))) {
		cells := strings.Split(line, "|")
		if len(cells) < 3 || cells[1] == "CUSIP" || seen[cells[1]] {
			continue
		}
		cusip, symbol := cells[1], cells[2]
		seen[cusip] = true
		if _, err := security.ParseCUSIP(cusip); err != nil {
			t.Errorf("%s: %v", cusip, err)
		}
		if id, note, err := security.Declare(cusip, symbol); string(id) != cusip || note != "" {
			t.Errorf("%s was declared as %q, %q, %v", cusip, id, note, err)
		}
		if number := strings.TrimLeft(cusip, "0"); strings.Trim(number, "0123456789") == "" {
			if id, _, err := security.Declare(number, symbol); string(id) != cusip {
				t.Errorf("%s without its zeros was declared as %q, %v", cusip, id, err)
			}
		}
	}
	if len(seen) != 11_510 {
		t.Errorf("checked %d CUSIPs, want 11,510", len(seen))
	}
}

func FuzzParseCUSIP(f *testing.F) {
	for _, text := range []string{"037833100", "38259p508", "12345*@#7", "8.76E+110", "03783ſ10"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, err := security.ParseCUSIP(text)
		digit, ok := security.CheckDigit(text[:min(len(text), 8)])
		if valid := ok && len(text) == 9 && text[8] == digit; valid != (err == nil) || valid && string(got) != strings.ToUpper(text) {
			t.Errorf("ParseCUSIP(%q) = %q, %v", text, got, err)
		}
	})
}
