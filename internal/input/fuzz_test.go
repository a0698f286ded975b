package input

import (
	"errors"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/novate-clearing/novate/domain/security"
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

// FuzzReadIssuerFile holds that any file gives faults that can be printed, or else a fund that lists each security once.
func FuzzReadIssuerFile(f *testing.F) {
	f.Add("Holdings as of Mar 2, 2026\n\nTicker,Name,CUSIP,Shares\nKILN,Kiln," + kiln + ",\"1,200.5\"\n-,US DOLLAR,CASH_USD,90\n")
	f.Add("ticker,asset class,shares,date\nKILN,Equity,10,2026-03-02\nKILN,Equity,-4,2026-03-02\nESH6,Futures,1e99,2026-03-02\nLOOM,,-,\n")
	f.Add("cusip;par value;security type\n" + kiln[:8] + ";1000;Municipal\n" + loom[:8] + ";5;Bond\n")
	f.Add("isin,quantity,as of\n8.76E+110,ten,2026-03-02\n37833100,1,2026-03-03\n")
	f.Fuzz(func(t *testing.T, text string) {
		r, err := tabular.NewReader("f.csv", strings.NewReader(text), IssuerColumns)
		if err != nil {
			return
		}
		defer r.Close()
		fund, err := ReadIssuerFile("f.csv", r)
		if err != nil {
			wantPrintableFaults(t, err)
			return
		}
		if len(fund.Holdings) == 0 {
			t.Error("the fund holds nothing, and has no fault")
		}
		seen := map[security.ID]bool{}
		for _, line := range fund.Holdings {
			if line.ID == "" || seen[line.ID] || line.Type == "" || line.Line < 2 {
				t.Errorf("the holding %q is unnamed, repeated, untyped or unplaced: %s", line.ID, line)
			}
			seen[line.ID] = true
		}
	})
}

func wantPrintableFaults(t *testing.T, err error) {
	t.Helper()
	first, ok := errors.AsType[*tabular.Fault](err)
	if !ok {
		t.Fatalf("the error %q is no fault", err)
	}
	faults, _ := errors.AsType[tabular.Faults](err)
	for _, fault := range append(faults, first) {
		if fault.File == "" || fault.Remedy == "" || !isOneLine(fault.Error()) {
			t.Errorf("the fault is %q", fault)
		}
	}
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
