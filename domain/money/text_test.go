package money_test

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"github.com/novate-clearing/novate/domain/money"
)

type parser struct {
	parse  func(string) (string, error)
	places int32
	limit  decimal.Decimal
	rounds bool
}

func printing[T fmt.Stringer](parse func(string) (T, error)) func(string) (string, error) {
	return func(text string) (string, error) {
		figure, err := parse(text)
		return figure.String(), err
	}
}

var parsers = map[string]parser{
	"amount":   {printing(money.ParseAmount), 2, money.MaxAmount.Decimal(), false},
	"price":    {printing(money.ParsePrice), 9, money.MaxPrice.Decimal(), false},
	"close":    {printing(money.ParseClose), 9, money.MaxPrice.Decimal(), true},
	"quantity": {printing(money.ParseQuantity), 0, decimal.NewFromInt(int64(money.MaxQuantity)), false},
}

var parseCases = []struct {
	parser, text, want string
	err                error
}{
	{"amount", "1234.5", "1234.50", nil},
	{"amount", "-.05", "-0.05", nil},
	{"amount", "+7.", "7.00", nil},
	{"amount", "-0", "0.00", nil},
	{"amount", "1.2300000", "1.23", nil},
	{"amount", "1000000000000", "1000000000000.00", nil},
	{"amount", "1000000000000.01", "", money.ErrRange},
	{"amount", "18446744073709551616", "", money.ErrRange},
	{"amount", "1.005", "", money.ErrPrecision},
	{"amount", "", "", money.ErrSyntax},
	{"amount", "-.", "", money.ErrSyntax},
	{"amount", "1e9999", "", money.ErrSyntax},
	{"amount", "1,000", "", money.ErrSyntax},
	{"price", "99.001953125", "99.001953125", nil},
	{"price", "10.500", "10.50", nil},
	{"price", "0.0000000001", "", money.ErrPrecision},
	{"price", "NaN", "", money.ErrSyntax},
	{"close", "187.2499999999999", "187.25", nil},
	{"close", "-0.0000000005", "-0.000000001", nil},
	{"close", "0.00000000049", "0.00", nil},
	{"close", "1000000000.0000000005", "", money.ErrRange},
	{"quantity", "100.00", "100", nil},
	{"quantity", "1.5", "", money.ErrPrecision},
	{"quantity", "-1000000000001", "", money.ErrRange},
}

func TestParse(t *testing.T) {
	for _, tc := range parseCases {
		got, err := parsers[tc.parser].parse(tc.text)
		if !errors.Is(err, tc.err) || err == nil && got != tc.want {
			t.Errorf("%s %q = %s, %v; want %s, %v", tc.parser, tc.text, got, err, tc.want, tc.err)
		}
	}
}

var plainNumber = regexp.MustCompile(`^[+-]?(\d+\.?\d*|\.\d+)$`)

// byDecimal is what the parser should make of text.
func (p parser) byDecimal(text string) (decimal.Decimal, error) {
	if !plainNumber.MatchString(text) {
		return decimal.Zero, money.ErrSyntax
	}
	exact := decimal.RequireFromString(strings.TrimSuffix(text, "."))
	rounded := exact.Round(p.places)
	switch {
	case !p.rounds && !rounded.Equal(exact):
		return decimal.Zero, money.ErrPrecision
	case rounded.Abs().GreaterThan(p.limit):
		return decimal.Zero, money.ErrRange
	}
	return rounded, nil
}

func checkParsers(t rapid.TB, text string) {
	t.Helper()
	for name, p := range parsers {
		want, wantErr := p.byDecimal(text)
		got, err := p.parse(text)
		if !errors.Is(err, wantErr) || err == nil && !decimal.RequireFromString(got).Equal(want) {
			t.Fatalf("%s %q = %s, %v; want %s, %v", name, text, got, err, want, wantErr)
		}
	}
}

func TestParseAgreesWithDecimal(t *testing.T) {
	texts := rapid.StringMatching(`[+-]?([0-9]{0,21}|10{9}|10{12})(\.0{0,10}[0-9]{0,12})?`)
	rapid.Check(t, func(t *rapid.T) { checkParsers(t, texts.Draw(t, "text")) })
}

func FuzzParse(f *testing.F) {
	for _, tc := range parseCases {
		f.Add(tc.text)
	}
	f.Fuzz(func(t *testing.T, text string) { checkParsers(t, text) })
}

func TestAmountsPrintAsDecimalDoes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := money.Amount(figures.Draw(t, "cents"))
		if want := a.Decimal().StringFixed(2); a.String() != want {
			t.Fatalf("got %s, want %s", a, want)
		}
	})
}

func TestGrouped(t *testing.T) {
	for figure, want := range map[string]string{
		"":            "",
		"0":           "0",
		"999.99":      "999.99",
		"1000":        "1,000",
		"-100":        "-100",
		"-100000.00":  "-100,000.00",
		"1234567.891": "1,234,567.891",
		"0.123456789": "0.123456789",
	} {
		if got := money.Grouped(figure); got != want {
			t.Errorf("Grouped(%q) = %q, want %q", figure, got, want)
		}
	}
}
