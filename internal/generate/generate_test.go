package generate

import (
	"errors"
	"os"
	"path/filepath"
	"testing"

	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/scenario"
)

func generated(t *testing.T, o Options) (*scenario.Scenario, Summary) {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "new", "folder")
	summary, err := Write(dir, o)
	if err != nil {
		t.Fatal(err)
	}
	s, err := scenario.Open(t.Context(), dir, nil)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := s.Close(); err != nil {
			t.Error(err)
		}
	})
	return s, summary
}

// A change to what is generated changes this fingerprint. A change of platform must not.
func TestSeedFixesTheBytes(t *testing.T) {
	const want = "ad239acfb824ef7c3423bca67c54e80eb06ae95705353367e493bde6aa92fbcd"
	for seed, same := range map[uint64]bool{1: true, 2: false} {
		if s, _ := generated(t, Options{Trades: 3000, Days: 3, Seed: seed}); (s.Fingerprint == want) != same {
			t.Errorf("seed %d gives %s", seed, s.Fingerprint)
		}
	}
}

func TestSummaryCountsTheRows(t *testing.T) {
	s, summary := generated(t, Options{Trades: 1001, Days: 6, Seed: 1})
	want := map[input.Kind]int64{
		input.Members: int64(summary.Members), input.Securities: int64(summary.Securities), input.Prices: summary.Closes,
		input.Holdings: summary.Holdings, input.Trades: summary.Trades, input.Instructions: summary.Instructions,
		input.BondTrades: summary.BondRows, input.Baskets: summary.Components, input.ETFOrders: summary.ETFOrders,
		input.ETFDecisions: summary.ETFDecisions, input.DeliverOrders: summary.DeliverOrders,
	}
	for _, f := range s.Files {
		if f.Rows != want[f.Kind] {
			t.Errorf("%s has %d rows, and the summary says %d", f.Name, f.Rows, want[f.Kind])
		}
	}
	if summary.Trades != 1001 || summary.Closes != int64(summary.Securities)*(fullHistory+6) ||
		summary.FirstDay.String() != "2026-03-02" || summary.LastDay.String() != "2026-03-09" {
		t.Errorf("got %+v", summary)
	}
}

func TestRefusals(t *testing.T) {
	used := t.TempDir()
	file := filepath.Join(used, "trades.csv")
	if err := os.WriteFile(file, []byte("mine"), 0o600); err != nil {
		t.Fatal(err)
	}
	fresh, sound := filepath.Join(used, "fresh"), Options{Trades: 10, Days: 1}
	tests := []struct {
		dir     string
		options Options
		option  string
	}{
		{fresh, Options{Trades: 10}, "days"},
		{fresh, Options{Trades: million, Days: mostDays + 1}, "days"},
		{fresh, Options{Trades: -1, Days: 1}, "trades"},
		{fresh, Options{Trades: mostTrades + 1, Days: 1}, "trades"},
		{fresh, Options{Trades: 4, Days: 5}, "trades"},
		{"", sound, "folder"},
		{used, sound, "folder"},
		{file, sound, "folder"},
	}
	for _, tt := range tests {
		_, err := Write(tt.dir, tt.options)
		if refusal, ok := errors.AsType[*OptionError](err); !ok || refusal.Option != tt.option {
			t.Errorf("%q, %+v: got %v, want a refusal of the %s", tt.dir, tt.options, err, tt.option)
		}
	}
	if left, err := os.ReadDir(used); err != nil || len(left) != 1 {
		t.Errorf("the refusals left %v, %v", left, err)
	}
}

func TestFailureToWriteIsReportedAndUndone(t *testing.T) {
	out := &folder{dir: t.TempDir()}
	table := out.create(input.Members, "member")
	table.write("A")
	if err := table.file.Close(); err != nil {
		t.Fatal(err)
	}
	if err := out.close(); !errors.Is(err, os.ErrClosed) {
		t.Errorf("got %v", err)
	}
	if err := out.discard(); err != nil {
		t.Fatal(err)
	}
	if left, err := os.ReadDir(out.dir); err != nil || len(left) > 0 {
		t.Errorf("the failure left %v, %v", left, err)
	}
}

func TestNamesAreDistinct(t *testing.T) {
	seen := map[string]bool{}
	for n := range mostStocks + 2 + mostStocks/stocksPerScarce {
		word, trade := invent(n, issueTrades)
		for _, name := range []string{cusip(n, "10"), symbol(n), word + " " + trade} {
			if seen[name] || len(cusip(n, "10")) != 9 {
				t.Fatalf("issue %d repeats %s", n, name)
			}
			seen[name] = true
		}
	}
}

func TestTradesComeInOrderAndMostAtTheEnds(t *testing.T) {
	const trades = 10_000
	dice := new(market).dice("test")
	var (
		byHalfHour [sessionLength / halfHour]int
		last       int64
	)
	for i := range int64(trades) {
		second := secondOf(dice, i, trades)
		if second < last || second >= sessionLength {
			t.Fatalf("trade %d is at second %d, after one at %d", i, second, last)
		}
		byHalfHour[second/halfHour]++
		last = second
	}
	if noon := byHalfHour[6]; byHalfHour[0] < 2*noon || byHalfHour[12] < 3*noon {
		t.Errorf("trades by half hour: %v", byHalfHour)
	}
}

func BenchmarkMillionTrades(b *testing.B) {
	for b.Loop() {
		if _, err := Write(b.TempDir(), Options{Trades: 1_000_000, Days: 1}); err != nil {
			b.Fatal(err)
		}
	}
}
