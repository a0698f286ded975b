package security_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
)

var declared = []struct {
	cusip, symbol string
	id            security.ID
	note          string
}{
	{"037833100", "AAPL", "037833100", ""},
	{" 87612e106 ", "", "87612E106", ""},
	{"US0378331005", "", "037833100", ""},
	{"us87612e1064", "TGT", "87612E106", ""},
	{"", "BRK.B", "BRK.B", ""},
	{"BRK.B", "", "BRK.B", ""},
	{"ACMECORP", "", "ACMECORP", ""},
	{"ACMEBONDS", "", "ACMEBONDS", ""},
	{"BOND2031", "", "BOND2031", ""},
	{"S001", "", "S001", ""},
	{"S0001", "", "S0001", ""},
	{"37833100", "AAPL", "037833100", "leading zeros"},
	{"2824100", "ABT", "002824100", "leading zeros"},
	{"37833100.0", "", "037833100", "leading zeros"},
	{"594918104.0", "", "594918104", "as a number"},
	{"03783310", "", "037833100", "check digit was missing"},
	{"59491810", "", "594918104", "check digit was missing"},
	{"87612E10", "", "87612E106", "check digit was missing"},
}

func TestDeclare(t *testing.T) {
	for _, tc := range declared {
		id, note, err := security.Declare(tc.cusip, tc.symbol)
		if err != nil || id != tc.id || !strings.Contains(note, tc.note) || (note == "") != (tc.note == "") {
			t.Errorf("Declare(%q, %q) = %q, %q, %v; want %q, %q", tc.cusip, tc.symbol, id, note, err, tc.id, tc.note)
		}
	}
}

func TestDeclareRefuses(t *testing.T) {
	for _, tc := range []struct{ cusip, symbol, field, remedy string }{
		{"", " ", "cusip", "a CUSIP, a US ISIN or a symbol"},
		{"037833101", "AAPL", "cusip", "the check digit is 1"},
		{"87612E107", "", "cusip", "the check digit is 7"},
		{"ACMEBOND0", "", "cusip", "move it to the symbol column"},
		{"0378331000", "", "cusip", "nine characters"},
		{"2824101", "", "cusip", "leading zeros"},
		{"8.76E+110", "TGT", "cusip", "a spreadsheet"},
		{"8,7612e+110", "", "cusip", "a spreadsheet"},
		{"9E+110", "", "cusip", "a spreadsheet"},
		{"US0378331006", "", "cusip", "fails its check digits"},
		{"GB0002634946", "", "cusip", "only US ISINs"},
		{"-", "USD", "cusip", "a letter or digit"},
		{"", "A\x00B", "symbol", "printable"},
		{"", strings.Repeat("A", 65), "symbol", "at most 64"},
	} {
		id, _, err := security.Declare(tc.cusip, tc.symbol)
		got, ok := errors.AsType[*reject.Error](err)
		if !ok || got.Code != reject.BadField || got.Field != tc.field || !strings.Contains(got.Remedy, tc.remedy) {
			t.Errorf("Declare(%q, %q) = %q, %v; want a refusal of %s with %q", tc.cusip, tc.symbol, id, err, tc.field, tc.remedy)
		}
	}
}

// Whatever declared a security must also find it in a trade.
func FuzzDeclareThenFind(f *testing.F) {
	for _, tc := range declared {
		f.Add(tc.cusip)
	}
	f.Fuzz(func(t *testing.T, cell string) {
		id, note, err := security.Declare(cell, "")
		if err != nil {
			if !errors.As(err, new(*reject.Error)) {
				t.Fatalf("Declare(%q) failed with a %T", cell, err)
			}
			return
		}
		name := security.Identifier(cell)
		s, err := security.NewMaster([]security.Security{{ID: id}}).Find("cusip", name)
		if err != nil {
			t.Fatalf("declared as %q, and then: %v", id, err)
		}
		if s.Restored(name) != (note != "") {
			t.Errorf("Restored(%q) = %t, but the note was %q", name, s.Restored(name), note)
		}
	})
}
