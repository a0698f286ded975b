package input

import (
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/trade"
)

const (
	soundTrade       = "source=X trade_id=T1 trade_date=2026-03-02 cusip=KILN buyer=0005 seller=5 quantity=100 price=20.5"
	soundHolding     = "member=A cusip=KILN quantity=-300"
	soundInstruction = "member=A cusip=KILN instruction=exempt date=2026-03-02"
)

var monday = calendar.NewDate(2026, 3, 2)

func TestTrade(t *testing.T) {
	key := trade.Key{TradeDate: monday, Ref: contract.Ref{Source: "X", ID: "T1"}}
	tests := map[string]trade.Submission{
		soundTrade + " settlement_date=2026-03-04 special=yes takedown=no": {
			Key: key, Security: "KILN", Buyer: "0005", Seller: "5", Quantity: 100,
			Price: 41 * money.DollarPrice / 2, SettlementDate: monday + 2, Special: true,
		},
		"source=X trade_id=T1 trade_date=2026-03-02 reverses=T0": {Key: key, Reverses: "T0"},
		soundTrade + " reverses=T0 quantity=ignored":             {Key: key, Reverses: "T0"},
	}
	for values, want := range tests {
		if got, err := Trade(rowOf(Trades, values)); err != nil || got != want {
			t.Errorf("%s:\ngot  %+v, %v\nwant %+v", values, got, err, want)
		}
	}
}

func TestTradeRefusals(t *testing.T) {
	tests := map[string]string{
		"source=":                             "BAD_FIELD source",
		"trade_id=a\nb":                       "BAD_FIELD trade_id",
		"trade_id=\xff":                       "BAD_FIELD trade_id",
		"trade_id=" + strings.Repeat("9", 64): "",
		"trade_id=" + strings.Repeat("9", 65): "BAD_FIELD trade_id",
		"trade_date=2026-02-30":               "BAD_FIELD trade_date",
		"seller=":                             "BAD_FIELD seller",
		"quantity=ten":                        "BAD_FIELD quantity",
		"quantity=1.5":                        "BAD_QUANTITY quantity",
		"quantity=100.00":                     "",
		"quantity=99999999999999999999":       "TOO_LARGE quantity",
		"price=1.0000000001":                  "BAD_FIELD price",
		"price=99999999999999999999":          "TOO_LARGE price",
		"settlement_date=soon":                "BAD_FIELD settlement_date",
		"special=maybe":                       "BAD_FIELD special",
		"reverses=T0 trade_date=":             "BAD_FIELD trade_date",
	}
	for change, want := range tests {
		_, err := Trade(rowOf(Trades, soundTrade+" "+change))
		if got := verdict(t, err); got != want {
			t.Errorf("%q: got %q, want %q", change, got, want)
		}
	}
}

func TestUntrustedRowIsRefused(t *testing.T) {
	row := rowOf(Trades, soundTrade)
	row.Fault = "too many cells"
	if _, err := Trade(row); verdict(t, err) != "BAD_FIELD row" || !strings.Contains(err.Error(), row.Fault) {
		t.Errorf("got %v", err)
	}
}

func TestMissingCellsAreBlank(t *testing.T) {
	row := rowOf(Trades, soundTrade)
	want, err := Trade(row)
	if err != nil {
		t.Fatal(err)
	}
	row.Cells = row.Cells[:8]
	if got, err := Trade(row); err != nil || got != want {
		t.Errorf("got %+v, %v, want %+v", got, err, want)
	}
}

func TestHoldingChange(t *testing.T) {
	want := cns.HoldingChange{Member: "A", Security: "KILN", Quantity: -300}
	if got, err := HoldingChange(rowOf(Holdings, soundHolding)); err != nil || got != want {
		t.Errorf("got %+v, %v, want %+v", got, err, want)
	}
	for change, want := range map[string]string{
		"member=":      "BAD_FIELD member",
		"quantity=":    "BAD_FIELD quantity",
		"quantity=0.5": "BAD_QUANTITY quantity",
	} {
		_, err := HoldingChange(rowOf(Holdings, soundHolding+" "+change))
		if got := verdict(t, err); got != want {
			t.Errorf("%s: got %q, want %q", change, got, want)
		}
	}
}

func TestInstruction(t *testing.T) {
	tests := []struct {
		change  string
		kind    cns.InstructionKind
		cycle   cns.Cycle
		setting cns.Setting
	}{
		{"quantity=", cns.Exempt, "", cns.Setting{Quantity: cns.All}},
		{"quantity=0", cns.Exempt, "", cns.Setting{}},
		{"instruction=id_net quantity=40 cycle=day", cns.IDNet, cns.Day, cns.Setting{Quantity: 40}},
		{"instruction=priority level=high cycle=night", cns.Priority, cns.Night, cns.Setting{Quantity: cns.All, Level: member.High}},
	}
	for _, tt := range tests {
		want := cns.Instruction{Member: "A", Security: "KILN", Kind: tt.kind, Date: monday, Cycle: tt.cycle, Setting: tt.setting}
		if got, err := Instruction(rowOf(Instructions, soundInstruction+" "+tt.change)); err != nil || got != want {
			t.Errorf("%s: got %+v, %v, want %+v", tt.change, got, err, want)
		}
	}
}

func TestInstructionRefusals(t *testing.T) {
	for change, want := range map[string]string{
		"instruction=hurry":             "BAD_FIELD instruction",
		"date=":                         "BAD_FIELD date",
		"cycle=noon":                    "BAD_FIELD cycle",
		"instruction=priority":          "BAD_FIELD level",
		"instruction=priority level=64": "BAD_FIELD level",
	} {
		_, err := Instruction(rowOf(Instructions, soundInstruction+" "+change))
		if got := verdict(t, err); got != want {
			t.Errorf("%s: got %q, want %q", change, got, want)
		}
	}
}
