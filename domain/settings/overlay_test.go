package settings_test

import (
	"encoding/binary"
	"reflect"
	"strings"
	"testing"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/settings"
)

func inUTF16(order binary.AppendByteOrder, text string) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

const noonCutoff = "[times]\r\nsame_day_cutoff = \"12:00\" # café\r\n"

// spellings all move the cut-off to noon.
var spellings = map[string]string{
	"a table":               noonCutoff,
	"a dotted key":          `times.same_day_cutoff = "12:00:00"`,
	"quoted keys":           `"times".'same_day_cutoff' = '12:00'`,
	"an inline table":       `times = {same_day_cutoff = "12:00", night_cycle = "20:30"}`,
	"a local time":          `times.same_day_cutoff = 12:00:00`,
	"a short local time":    `times.same_day_cutoff = 12:00`,
	"a byte order mark":     "\uFEFF" + noonCutoff,
	"UTF-16 little-endian":  inUTF16(binary.LittleEndian, "\uFEFF"+noonCutoff),
	"UTF-16 big-endian":     inUTF16(binary.BigEndian, "\uFEFF"+noonCutoff),
	"UTF-16 without a mark": inUTF16(binary.LittleEndian, noonCutoff),
}

func TestWithReadsEverySpelling(t *testing.T) {
	want := settings.Default()
	want.Times.SameDayCutoff = calendar.Clock(12, 0)
	for name, document := range spellings {
		t.Run(name, func(t *testing.T) {
			if got := with(t, document); !reflect.DeepEqual(got, want) {
				t.Errorf("got %+v", got)
			}
		})
	}
}

func TestWithOverlaysWhatCameBefore(t *testing.T) {
	got, err := with(t, "cns.seed = 'mine'\ntimes.day_cycle_close = '16:00'").With("second.toml", []byte(`
		calendar.no_trading = [2026-03-03, "2026-03-02", 2026-03-02]
		times.same_day_cutoff = "16:00"
		times.summaries = []
		trades.max_settlement_days = 1_000`))
	want := settings.Default()
	want.CNS.Seed = "mine"
	want.Calendar.NoTrading = []calendar.Date{calendar.NewDate(2026, 3, 2), calendar.NewDate(2026, 3, 3)}
	want.Times.SameDayCutoff, want.Times.DayCycleClose, want.Times.Summaries = calendar.Clock(16, 0), calendar.Clock(16, 0), nil
	want.Trades.MaxSettlementDays = 1000
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got  %+v, %v\nwant %+v", got, err, want)
	}
}

// faulty gives how each line of a document's error starts, after the file's name.
var faulty = []struct {
	name, document string
	want           []string
}{
	{"a misspelt key", "[times]\nnigth_cycle = '20:00'", []string{`2: times.nigth_cycle = "20:00": no such setting; did you mean times.night_cycle`}},
	{"a misspelt section", "[trade]\nmax_settlement_days = 9", []string{`2: trade.max_settlement_days = 9: no such setting; did you mean trades.max_settlement_days`}},
	{"the wrong section", "[times]\nseed = 'x'", []string{`2: times.seed = "x": no such setting; did you mean cns.seed, which is seed under [cns]?`}},
	{"nothing like it", "colour = 'red'", []string{`1: colour = "red": no such setting; remove it`}},
	{"a section as a key", "cns = true", []string{`1: cns = true: this is a section`}},
	{"a key set twice", "cns.seed = 'a'\n[cns]\nseed = 'b'", []string{`3: cns.seed = "b": line 1 has set this already`}},
	{"text for a truth", "cns.assume_delivery = 'yes'", []string{`1: cns.assume_delivery = "yes": quoted text is the wrong type; write true or false`}},
	{"decimals for a count", "trades.max_settlement_days = 5.5", []string{`1: trades.max_settlement_days = 5.5: a number with decimals is the wrong type`}},
	{"no list", "times.summaries = '11:00'", []string{`1: times.summaries = "11:00": quoted text is the wrong type; write a list`}},
	{"out of range", "trades.max_settlement_days = 0", []string{`1: trades.max_settlement_days = 0: this value is not possible; write a whole number from 1 to 1000`}},
	{"a blank seed", "cns.seed = ''", []string{`1: cns.seed = "": this value is not possible`}},
	{"a bad item", "calendar.no_trading = [2026-03-02, '2026-02-30']", []string{`1: calendar.no_trading = "2026-02-30": this value is not possible; write a date`}},
	{"two bad items", "times.summaries = [1, '12:00', '25:00']", []string{`1: times.summaries = [1, "25:00"]: these items will not do`}},
	{"an early cut-off", "times.same_day_cutoff = '06:30'", []string{`1: times.same_day_cutoff = "06:30": this must be after times.day_cycle_open (06:30)`}},
	{"a late cut-off", "times.same_day_cutoff = '15:10:01'", []string{`1: times.same_day_cutoff = "15:10:01": this must be at or before times.day_cycle_close (15:10)`}},
	{"a late close", "times.day_cycle_close = '16:30'", []string{`1: times.day_cycle_close = "16:30": this must be before times.money_settlement (16:30)`}},
	{"an early night", "times.night_cycle = '16:30'", []string{`1: times.night_cycle = "16:30": this must be after times.money_settlement (16:30)`}},
	{"no order for an unread time", "[times]\nmoney_settlement = '21:00'\nnight_cycle = '10pm'", []string{`3: times.night_cycle = "10pm": this value`}},
	{"an unclosed header", "[times\nnight_cycle = '21:00'", []string{`1: [times: this is not TOML`}},
	{"an unclosed list", "times.summaries = ['11:00'\n", []string{`1: times.summaries = ['11:00': this is not TOML`}},
	{"a list left open above", "times.summaries = ['11:00'\n\n[cns]\nseed = 1", []string{`1: times.summaries = ['11:00': this is not TOML`, `4: cns.seed = 1: a whole`}},
	{"a missing value", "cns.seed =\ncns.sede = 1", []string{`1: cns.seed =: this is not TOML`, `2: cns.sede = 1: no such`}},
	{"every fault at once", "[times]\nnight_cycle = '12:00'\nmoney_settlement = '17:00'\n[cns]\nseed = mine\n\nassume_delivery = 1\nsed = 'x'", []string{
		`3: times.money_settlement = "17:00": this must be before times.night_cycle (12:00)`,
		`5: seed = mine: this is not TOML`,
		`7: cns.assume_delivery = 1: a whole number is the wrong type`,
		`8: cns.sed = "x": no such setting; did you mean cns.seed`,
	}},
	{"too large", strings.Repeat("# padding\n", 30_000), []string{` 300000 bytes is too large`}},
}

func TestWithReportsFaults(t *testing.T) {
	for _, tc := range faulty {
		t.Run(tc.name, func(t *testing.T) {
			got, err := settings.Default().With("rules.toml", []byte(tc.document))
			if err == nil || !reflect.DeepEqual(got, settings.Default()) {
				t.Fatalf("got %+v, %v; want the rules unchanged and an error", got, err)
			}
			lines := strings.Split(err.Error(), "\n")
			if len(lines) != len(tc.want) {
				t.Fatalf("want %d faults, got:\n%v", len(tc.want), err)
			}
			for i, want := range tc.want {
				if !strings.HasPrefix(lines[i], "rules.toml:"+want) {
					t.Errorf("got  %s\nwant rules.toml:%s", lines[i], want)
				}
			}
		})
	}
}

func TestWithKeepsItsErrorShort(t *testing.T) {
	for name, document := range map[string]string{
		"many unknown keys": strings.Repeat("a = 1\n", 40_000),
		"many broken lines": strings.Repeat("a = \n", 40_000),
		"a long key":        strings.Repeat("a.", 100_000) + "a = 1",
		"deep lists":        "a = " + strings.Repeat("[", 9000) + strings.Repeat("]", 9000),
		"deep tables":       strings.Repeat("a={", 60_000) + strings.Repeat("}", 60_000),
	} {
		_, err := settings.Default().With("rules.toml", []byte(document))
		if err == nil || strings.Count(err.Error(), "\n") > 50 || len(err.Error()) > 20_000 {
			t.Errorf("%s: got %.200v", name, err)
		}
	}
}

func FuzzWith(f *testing.F) {
	f.Add(string(settings.Default().TOML()))
	for _, document := range spellings {
		f.Add(document)
	}
	for _, tc := range faulty {
		f.Add(tc.document[:min(len(tc.document), 200)])
	}
	f.Fuzz(func(t *testing.T, document string) {
		rules, err := settings.Default().With("rules.toml", []byte(document))
		if err == nil {
			checkReadsBack(t, rules)
			return
		}
		for line := range strings.Lines(err.Error()) {
			if !strings.HasPrefix(line, "rules.toml:") || !utf8.ValidString(line) {
				t.Errorf("a fault reads %q", line)
			}
		}
	})
}
