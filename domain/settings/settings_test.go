package settings_test

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/pelletier/go-toml/v2"
	"pgregory.net/rapid"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/settings"
	"github.com/novate-clearing/novate/internal/domaintest"
)

func TestMain(m *testing.M) { domaintest.Main(m) }

func with(t *testing.T, document string) settings.Rules {
	t.Helper()
	rules, err := settings.Default().With("rules.toml", []byte(document))
	if err != nil {
		t.Fatal(err)
	}
	return rules
}

func TestDefaultsAndTheirStanding(t *testing.T) {
	got := map[string]string{}
	for _, s := range settings.Default().Settings() {
		got[s.Key] = fmt.Sprintf("%s; %s", s.Value, s.Standing)
		if s.Standing == settings.Filing {
			got[s.Key] += " " + s.Source
		}
	}
	for key, want := range map[string]string{
		"calendar.no_trading":        "; rulebook",
		"calendar.no_settlement":     "; assumed",
		"times.day_cycle_open":       "06:30; filing SR-NSCC-2019-002",
		"times.same_day_cutoff":      "11:30; filing SR-NSCC-2017-019",
		"times.day_cycle_close":      "15:10; filing SR-NSCC-2019-002",
		"times.market_close":         "16:00; assumed",
		"times.money_settlement":     "16:30; rulebook",
		"times.night_cycle":          "20:30; filing SR-NSCC-2019-002",
		"times.summaries":            "11:45, 21:00; rulebook",
		"trades.max_settlement_days": "50; filing SR-NSCC-2015-005",
		"cns.seed":                   "replay; assumed",
		"cns.assume_delivery":        "false; assumed",
	} {
		if got[key] != want {
			t.Errorf("%s is %q, want %q", key, got[key], want)
		}
	}
}

func TestAChangedValueDoesNotPassForTheFilings(t *testing.T) {
	rules := with(t, `times.same_day_cutoff = "12:00"`)
	printed := string(rules.TOML())
	for _, want := range []string{
		"# Novate is not affiliated with DTCC",
		`same_day_cutoff = "12:00"  # changed from "11:30" (filing SR-NSCC-2017-019)`,
		`night_cycle = "20:30"  # filing SR-NSCC-2019-002`,
	} {
		if !strings.Contains(printed, want) {
			t.Errorf("no %q in:\n%s", want, printed)
		}
	}
	if !slices.ContainsFunc(rules.Settings(), func(s settings.Setting) bool { return s.Value == "12:00" && s.Default == "11:30" }) {
		t.Errorf("no changed cut-off in %v", rules.Settings())
	}
}

func TestRulesShareNothing(t *testing.T) {
	settings.Default().Times.Summaries[0] = 0
	base := settings.Default()
	if _, err := base.With("rules.toml", []byte(`times.summaries = ["09:00"]`)); err != nil {
		t.Fatal(err)
	}
	if got := base.Times.Summaries[0]; got != calendar.Clock(11, 45) {
		t.Errorf("the first summary moved to %s", got)
	}
}

func TestNewCalendarHasTheClosures(t *testing.T) {
	c := with(t, "[calendar]\nno_trading = [2026-03-02]\nno_settlement = [2026-03-03]").NewCalendar()
	monday := calendar.NewDate(2026, 3, 2)
	if c.IsTradingDay(monday) || !c.IsSettlementDay(monday) || !c.IsTradingDay(monday+1) || c.IsSettlementDay(monday+1) {
		t.Error("want Monday only to settle, and Tuesday only to trade")
	}
}

func sortedSet[T ~int32](t *rapid.T, label string, least, most T, minLen, maxLen int) []T {
	values := rapid.Map(rapid.Int32Range(int32(least), int32(most)), func(n int32) T { return T(n) })
	return slices.Sorted(maps.Keys(rapid.MapOfN(values, rapid.Just(true), minLen, maxLen).Draw(t, label)))
}

// checkReadsBack also holds the output to go-toml's decoder, which is stricter than With.
func checkReadsBack(t rapid.TB, rules settings.Rules) {
	t.Helper()
	printed := rules.TOML()
	if err := toml.Unmarshal(printed, new(struct{})); err != nil {
		t.Fatalf("%v in:\n%s", err, printed)
	}
	if got, err := (settings.Rules{}).With("printed", printed); err != nil || !reflect.DeepEqual(got, rules) {
		t.Fatalf("read back %+v, %v\nwant      %+v", got, err, rules)
	}
}

func TestTOMLReadsBack(t *testing.T) {
	checkReadsBack(t, settings.Default())
	first, last, lastSecond := calendar.NewDate(1971, 1, 1), calendar.NewDate(2199, 12, 31), calendar.Clock(24, 0)-1
	rapid.Check(t, func(t *rapid.T) {
		r := settings.Default()
		r.Calendar.NoTrading = sortedSet(t, "no trading", first, last, 0, 5)
		r.Times.Summaries = sortedSet(t, "summaries", 0, lastSecond, 0, 5)
		r.Times.MarketClose = sortedSet(t, "market close", 0, r.Times.MoneySettlement, 1, 1)[0]
		r.Trades.MaxSettlementDays = rapid.IntRange(1, 1000).Draw(t, "days")
		r.CNS.Seed = rapid.StringMatching(`(["\\#' ]|\PC){1,20}`).Draw(t, "seed")
		r.CNS.AssumeDelivery = rapid.Bool().Draw(t, "assume delivery")
		checkReadsBack(t, r)
	})
}
