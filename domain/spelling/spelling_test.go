package spelling_test

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/novate-clearing/novate/domain/spelling"
	"github.com/novate-clearing/novate/internal/domaintest"
)

func TestMain(m *testing.M) { domaintest.Main(m) }

func TestSuggest(t *testing.T) {
	known := []string{"buyer", "seller", "price", "prices", "quantity", "trade_date", "settlement_date", "id", "cat", "car"}
	for word, want := range map[string]string{
		"PRICE":            "price",
		"prices":           "prices",
		"pirce":            "price",
		"prîce":            "price",
		"quanity":          "quantity",
		"Trade Date":       "trade_date",
		"setlment_dat":     "settlement_date",
		"cab":              "cat",
		"ID":               "id",
		"is":               "",
		"amount":           "",
		"settlement_route": "settlement_date",
		"settlement":       "",
		"":                 "",
	} {
		if got, ok := spelling.Suggest(word, known); got != want || ok != (want != "") {
			t.Errorf("Suggest(%q) = %q, %t; want %q", word, got, ok, want)
		}
	}
}

func TestOneSlipIsAlwaysRecognised(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		name := rapid.StringMatching(`[a-e_]{4,12}`).Draw(t, "name")
		i := rapid.IntRange(0, len(name)-2).Draw(t, "at")
		for _, slip := range []string{
			name[:i] + name[i+1:],
			name[:i] + "x" + name[i:],
			name[:i] + "x" + name[i+1:],
			name[:i] + name[i+1:i+2] + name[i:i+1] + name[i+2:],
		} {
			if got, _ := spelling.Suggest(strings.ToUpper(slip), []string{"unrelated", name}); got != name {
				t.Fatalf("Suggest(%q) = %q", slip, got)
			}
		}
	})
}

func FuzzSuggest(f *testing.F) {
	f.Add("pirce", "price,prices")
	f.Fuzz(func(t *testing.T, word, names string) {
		known := strings.Split(names, ",")
		got, ok := spelling.Suggest(word, known)
		if ok && !slices.Contains(known, got) || !ok && word != "" && slices.Contains(known, word) {
			t.Errorf("got %q, %t", got, ok)
		}
	})
}
