package fix_test

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/novate-clearing/novate/internal/fix"
	"github.com/novate-clearing/novate/internal/fix/fixtest"
	"github.com/novate-clearing/novate/internal/input"
)

var (
	first     = fixtest.Report("T1", "14:30:00")
	second    = fixtest.Report("T2", "14:30:01.250")
	heartbeat = fixtest.Message("35=0|52=20260302-14:00:00")
	ack       = fixtest.Message("35=AR|52=20260302-14:30:00|571=T1|939=0|58=FIX.4.4")
)

// outline lists a log's rows, then any error, then its notes.
func outline(source io.Reader) (lines []string) {
	log := fix.NewLog("trades.fix", source)
	for row, err := range log.Rows() {
		if err != nil {
			return append(lines, err.Error())
		}
		lines = append(lines, fmt.Sprintf("%d %s %s: %s.", row.Line, row.ReceivedAt, row.Cell("trade_id"), row.Fault))
	}
	return append(lines, log.Notes()...)
}

func separated(text, by string) string { return strings.ReplaceAll(text, fix.SOH, by) }

var logs = map[string]struct {
	text string
	want []string
}{
	"lines":        {first + "\n" + second + "\n", []string{"1 2026-03-02 09:30:00 T1: .", "2 2026-03-02 09:30:01.25 T2: ."}},
	"run together": {heartbeat + first + ack + second, []string{"1 2026-03-02 09:30:00 T1: .", "1 2026-03-02 09:30:01.25 T2: ."}},
	"pipes":        {"\ufeff" + separated(first, "|") + "\r\n\r\n" + strings.TrimSuffix(separated(second, "|"), "|"), []string{"T1: .", "3 2026-03-02 09:30:01.25 T2: ."}},
	"carets":       {separated(first+"\r"+second, "^A"), []string{"T1: .", "2 2026-03-02 09:30:01.25 T2: ."}},
	"prefixes": {
		"20260302-14:30:00.001 : " + first + "\n<20260302-14:30:02, FIX.4.4:NOVATE->X, incoming> (" + second + ")\n",
		[]string{"T1: .", "T2: ."},
	},
	"other things": {
		"Session started\n" + fixtest.Message("35=8") + "\n" + first,
		[]string{"T1: .", "line 2: messages other than Trade Capture Reports were skipped, 1 in all", "line 1: lines without"},
	},
	"cut short":    {first[:len(first)-20] + second, []string{"T1: tag 10 is blank: the message is cut short", "T2: ."}},
	"cut early":    {first + "\n" + second[:14], []string{"T1: .", "2 2026-03-02 09:30:00 : tag 10 is blank"}},
	"no beginning": {first + "\n" + second[5:], []string{"T1: .", "2 2026-03-02 09:30:00 : this report does not begin"}},
	"edited":       {strings.Replace(first, "31=20", "31=21", 1), []string{"T1: tag 10"}},
	"no time":      {heartbeat + fixtest.Report("T1", "25:00:00"), []string{"09:00:00 T1: tag 52"}},
	"never a time": {fixtest.Report("T1", ""), []string{"trades.fix line 1: tag 52"}},
	"empty":        {"\n", nil},
}

func TestLogs(t *testing.T) {
	for name, log := range logs {
		if got := outline(strings.NewReader(log.text)); !slices.EqualFunc(got, log.want, strings.Contains) {
			t.Errorf("%s: got %q, want %q", name, got, log.want)
		}
	}
}

func TestEndlessLine(t *testing.T) {
	got := outline(strings.NewReader(first + "\n" + strings.Repeat("x", 2<<20)))
	if len(got) != 2 || !strings.Contains(got[1], "line 2: a message or a line is longer than 1 MiB") {
		t.Errorf("got %q", got)
	}
}

func TestALogMayPadItsIntegers(t *testing.T) {
	padded := "8=FIX.4.4|9=0137|35=AE|49=X|34=002|52=20260302-14:30:00|571=T1|487=00|75=20260302|55=KILN|32=100|31=20|" +
		"552=02|54=1|453=02|448=A|452=04|448=B|452=018|54=2|10=197|\n"
	for row, err := range fix.NewLog("trades.fix", strings.NewReader(padded)).Rows() {
		if s, readErr := input.Trade(row); err != nil || readErr != nil || s.Buyer != "A" || s.Seller != "B" {
			t.Errorf("got %+v, %v, %v", s, err, readErr)
		}
		return
	}
	t.Error("there is no row")
}

func FuzzLog(f *testing.F) {
	for _, log := range logs {
		f.Add(log.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		line := 1
		for row, err := range fix.NewLog("trades.fix", strings.NewReader(text)).Rows() {
			if err != nil {
				break
			}
			if row.Line < line || row.ReceivedAt == 0 || len(row.Cells) != len(input.Trades.Schema()) {
				t.Fatalf("after line %d: %+v", line, row)
			}
			if _, err := input.Trade(row); row.Fault != "" && err == nil || strings.ContainsAny(row.Fault, "\x00\x01\n") {
				t.Fatalf("the fault %q gives %v", row.Fault, err)
			}
			line = row.Line
		}
		if len(text) > 2<<10 {
			return // too slow a byte at a time
		}
		whole, dripped := outline(strings.NewReader(text)), outline(iotest.OneByteReader(strings.NewReader(text)))
		if !slices.Equal(whole, dripped) {
			t.Errorf("read whole: %q\nread a byte at a time: %q", whole, dripped)
		}
	})
}
