package input

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/novate-clearing/novate/internal/tabular"
)

const cellBreak = "|"

// FuzzEvents holds that any row is read or rejected, in words that fit one line of a report.
func FuzzEvents(f *testing.F) {
	for kind, values := range map[Kind]string{
		Trades: soundTrade, Holdings: soundHolding, Instructions: soundInstruction, ETFOrders: soundOrder, ETFDecisions: soundDecision,
	} {
		f.Add(strings.Join(rowOf(kind, values).Cells, cellBreak))
	}
	f.Fuzz(func(t *testing.T, line string) {
		cells := tabular.Row{Cells: strings.Split(line, cellBreak)}
		_, tradeErr := Trade(Row{Kind: Trades, Row: cells})
		_, holdingErr := HoldingChange(Row{Kind: Holdings, Row: cells})
		_, instructionErr := Instruction(Row{Kind: Instructions, Row: cells})
		_, orderErr := Order(Row{Kind: ETFOrders, Row: cells})
		_, _, decisionErr := Decision(Row{Kind: ETFDecisions, Row: cells})
		for _, err := range []error{tradeErr, holdingErr, instructionErr, orderErr, decisionErr} {
			if verdict(t, err) != "" && !isOneLine(err.Error()) {
				t.Errorf("the message is %q", err)
			}
		}
	})
}

// FuzzReference holds that a row's faults are placed and printable, and that a sound row may be repeated.
func FuzzReference(f *testing.F) {
	f.Add("A|Alder|full|F|2500.50|a@x.example; b@x.example|high|low|yes|cns")
	f.Add(loom + "|LOOM|Loom|etf|cns|1000000.5|no|yes|F|0.25||50000|yes|large")
	f.Add("2026-03-02|KILN|20.5|1500")
	f.Add("2026-03-02|LOOM|KILN|10|custom")
	f.Fuzz(func(t *testing.T, line string) {
		for _, kind := range Reference {
			c := NewCatalog(nil, listed)
			row := Row{Kind: kind, File: "f.csv", Row: tabular.Row{Line: 2, Cells: strings.Split(line, cellBreak)}}
			faults := c.Check(row)
			for _, fault := range faults {
				if fault.Line != 2 || fault.Column == "" || fault.Remedy == "" || !isOneLine(fault.Error()) {
					t.Errorf("%s: the fault is %q", kind, fault)
				}
			}
			if again := c.Check(row); len(faults) == 0 && len(again) > 0 {
				t.Errorf("%s: an exact repeat gives %v", kind, again)
			}
		}
	})
}

// FuzzUnpack holds that whatever can be read can be stored again, unchanged.
func FuzzUnpack(f *testing.F) {
	f.Add(batchOf(golden).data, len(golden))
	f.Fuzz(func(t *testing.T, raw []byte, count int) {
		rows, err := Unpack(pack(raw), count, 0)
		if err != nil {
			return
		}
		if again, err := Unpack(batchOf(rows).Pack(), count, 0); err != nil || !slices.EqualFunc(again, rows, sameRow) {
			t.Errorf("%+v came back as %+v, %v", rows, again, err)
		}
	})
}

func isOneLine(text string) bool {
	return utf8.ValidString(text) && !strings.ContainsAny(text, "\x00\r\n")
}
