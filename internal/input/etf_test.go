package input

import (
	"testing"

	"github.com/novate-clearing/novate/domain/etf"
)

const (
	soundOrder    = "agent=A order_id=O1 participant=P etf=FUND side=create units=2 trade_date=2026-03-02"
	soundDecision = "agent=A order_id=O1 decision=confirm"
)

var orderKey = etf.Key{Agent: "A", ID: "O1"}

func TestOrder(t *testing.T) {
	for values, want := range map[string]etf.Request{
		soundOrder: {
			Key: orderKey, Action: etf.New, Participant: "P", ETF: "FUND", Side: etf.Create, Units: 2, Basket: etf.Standard, TradeDate: monday,
		},
		soundOrder + " action=correction original_id=O0 trade_date= side=redeem basket=CASH cash=-1.5 fee=2 settlement_date=2026-03-04": {
			Key: orderKey, Action: etf.Correction, Original: "O0", Participant: "P", ETF: "FUND", Side: etf.Redeem, Units: 2,
			Basket: etf.Cash, Cash: -150, Fee: 200, SettlementDate: monday + 2,
		},
		"agent=A order_id=O1 action=reversal original_id=O0 units=ignored": {Key: orderKey, Action: etf.Reversal, Original: "O0"},
	} {
		if got, err := Order(rowOf(ETFOrders, values)); err != nil || got != want {
			t.Errorf("%s:\ngot  %#v, %v\nwant %#v", values, got, err, want)
		}
	}
}

// An order with a key uses up its id, whatever else is wrong with it.
func TestOrderRefusals(t *testing.T) {
	for change, tt := range map[string]struct {
		want  string
		keyed bool
	}{
		"agent=":                     {"BAD_FIELD agent", false},
		"order_id=a\nb":              {"BAD_FIELD order_id", false},
		"action=cancel":              {"BAD_FIELD action", true},
		"action=reversal":            {"BAD_FIELD original_id", true},
		"original_id=O0":             {"BAD_FIELD original_id", true},
		"participant=":               {"BAD_FIELD participant", true},
		"etf=":                       {"BAD_FIELD etf", true},
		"side=buy":                   {"BAD_FIELD side", true},
		"units=1.5":                  {"BAD_QUANTITY units", true},
		"trade_date=":                {"BAD_FIELD trade_date", true},
		"settlement_date=2026-02-30": {"BAD_FIELD settlement_date", true},
		"cash=0.001":                 {"BAD_FIELD cash", true},
		"fee=free":                   {"BAD_FIELD fee", true},
		"transaction_time=noon":      {"BAD_FIELD transaction_time", true},
	} {
		r, err := Order(rowOf(ETFOrders, soundOrder+" "+change))
		if got := verdict(t, err); got != tt.want || (r.Key != etf.Key{}) != tt.keyed {
			t.Errorf("%q: got %q with the key %q, want %q", change, got, r.Key, tt.want)
		}
	}
}

func TestDecision(t *testing.T) {
	for _, want := range []etf.Decision{etf.Confirm, etf.Reject} {
		if key, got, err := Decision(DecisionRow(orderKey, want)); key != orderKey || got != want || err != nil {
			t.Errorf("%s came back as %s %s, %v", want, got, key, err)
		}
	}
	for change, want := range map[string]string{
		"order_id=": "BAD_FIELD order_id", "decision=": "BAD_FIELD decision", "decision=maybe": "BAD_FIELD decision",
	} {
		if _, _, err := Decision(rowOf(ETFDecisions, soundDecision+" "+change)); verdict(t, err) != want {
			t.Errorf("%s: got %v, want %s", change, err, want)
		}
	}
}

func TestCatalogChecksBaskets(t *testing.T) {
	const line = "baskets date=2026-03-02 etf=LOOM component=KILN quantity=10"
	// Each change makes a second line out of the first, and gives the columns at fault.
	for change, want := range map[string]string{
		"component=" + kiln:            "",
		"quantity=11":                  "component",
		"quantity=11 basket=Standard":  "component",
		"quantity=11 basket=Custom":    "",
		"quantity=0 date=2026-03-03":   "",
		"quantity=-1":                  "quantity",
		"quantity=1.5":                 "quantity",
		"basket=Cash":                  "basket",
		"component=LOOM":               "component",
		"date= etf=WHAT component=WHO": "date etf component",
	} {
		faults := checkAll(NewCatalog(nil, listed), "securities symbol=LOOM type=etf", line, line+" "+change)
		if got := columnsOf(faults); got != want {
			t.Errorf("%s: got faults in %q, want %q\n%v", change, got, want, faults)
		}
	}

	c := NewCatalog(nil, nil)
	c.Unread(Securities)
	if got := columnsOf(checkAll(c, line+" quantity=-1")); got != "quantity" {
		t.Errorf("without securities, got faults in %q, want only quantity", got)
	}
}
