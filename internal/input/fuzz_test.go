package input

import (
	"errors"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/statement"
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
		file, err := statement.Read("f.csv", []byte(text), statement.Options{Purpose: statement.Fund})
		var fund *IssuerFile
		if err == nil {
			fund, err = FundOf(file, "ZZX")
		}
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

// FuzzStatement holds that any file of positions or proposals gives faults that can be
// printed, or else rows in the order of their lines, none of them both read and left out.
func FuzzStatement(f *testing.F) {
	for _, seed := range []string{
		"member,cusip,quantity,amount,book,age\nA,KILN,-10,-200,cns,3\nTotal,,-10\n",
		"Account Number,Symbol,Description,Quantity,Last Price,Current Value,Type\nX1,KILN,Kiln,1.5,$20,$30,Short\nX2,99903CAA1,NOTE 4% 06/01/2031,2000,99,1980,Cash\nX2,ZZAXX**,,,,5,\n",
		"Account: X1\nSymbol,Qty,Price,Value\nStocks\nKILN,10,2,20\n 01/02/2026,10,2,20\nKILN 260320C00050000,1,2,200\n\nDate,Action,Symbol,Qty\n3/2/26,Sell,KILN,4\n",
		"Open Positions,Header,DataDiscriminator,Currency,Symbol,ISIN,Quantity\nOpen Positions,Data,Summary,USD,KILN US,,5\nOpen Positions,Data,Lot,EUR,KILN,FR0000000010,5\n",
		"Fund,Name,Ticker,CUSIP,Shares,Date\nZZX,Kiln,9991,6991001,5,2026-03-02\nZZY,Loom,LOOM,37833100,5,2026-03-03\n",
		"trade_id,buyer,seller,cusip,quantity,price,amount,reverses\n1,A,B,KILN,10,20,-200,\n2,,,,,,,1\n",
		`[{"member": "A", "action": "YOU SOLD", "symbol": "KILN", "qty": 10}]`,
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		catalog := NewCatalog(nil, listed)
		catalog.AdmitStrangers()
		positions, options := newStatement(Positions, catalog)
		var err error
		if positions.File, err = statement.Read("f.csv", []byte(text), options); err == nil {
			positions.Holder = SoleMember
			entries := slices.Collect(positions.Entries())
			if err = positions.Err(); err == nil {
				wantEachLineOnce(t, positions, entries)
			}
		}
		if err != nil {
			wantPrintableFaults(t, err)
		}
		proposals, err := ReadProposals("f.csv", []byte(text), catalog)
		if err == nil {
			for row := range proposals.Rows() {
				_, err := Proposed(row, catalog)
				proposals.Fail(Faults(row, err)...)
			}
			err = proposals.Err()
		}
		if err != nil {
			wantPrintableFaults(t, err)
		}
	})
}

func wantEachLineOnce(t *testing.T, s *Statement, entries []Entry) {
	t.Helper()
	previous := 0
	for _, e := range entries {
		leftOut := slices.ContainsFunc(s.LeftOut, func(o statement.Omission) bool { return o.Number == e.Line })
		if e.Line <= previous || e.Member == "" || e.Security == "" || leftOut {
			t.Errorf("%+v follows line %d; left out: %t", e, previous, leftOut)
		}
		previous = e.Line
	}
	for _, note := range s.AllNotes() {
		if !isOneLine(note) {
			t.Errorf("the note is %q", note)
		}
	}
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
