package input

import (
	"reflect"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

var listed = security.NewMaster([]security.Security{{ID: kiln, Symbol: "KILN"}})

// The journal stores cells by position: a column may be added at the end, and nowhere else.
func TestSchemasKeepTheirOrder(t *testing.T) {
	stored := map[Kind]string{
		Members:       "member name type family excess_net_capital email night_priority day_priority exempt municipals",
		Securities:    "cusip symbol name type eligibility market_cap illiquid diversified issuer_family haircut agent unit_size in_kind subgroup",
		Prices:        "date cusip close volume",
		Holdings:      "member cusip quantity",
		Trades:        "source trade_id trade_date cusip buyer seller quantity price settlement_date special takedown reverses corrects settlement_days",
		Baskets:       "date etf component quantity basket",
		ETFOrders:     "agent order_id action original_id participant etf side units trade_date basket cash fee settlement_date transaction_time",
		ETFDecisions:  "agent order_id decision",
		Instructions:  "member cusip instruction date quantity level cycle price",
		BondTrades:    "member xref action side contra cusip quantity amount trade_date settlement_date market special comparison_only reversal reason",
		DeliverOrders: "order_id date deliverer receiver cusip quantity",
		Quotes:        "cusip price",
		Deposits:      "member amount",
		SFT:           "member cusip quantity",
		Charges:       "member charge amount reason",
		Defaults:      "member",
	}
	for _, kind := range Sendable() {
		var names []string
		for _, column := range kind.Schema() {
			names = append(names, column.Name)
		}
		if got := strings.Join(names, " "); got == "" || got != stored[kind] {
			t.Errorf("%s has the columns\n%s\nand journals have\n%s", kind, got, stored[kind])
		}
	}
}

func TestMember(t *testing.T) {
	capital := 2500 * money.Dollar
	tests := map[string]member.Member{
		"member=0005": {ID: "0005", NightPriority: member.Low, DayPriority: member.Low},
		"member=A name=Alder type=comparison_only family=F excess_net_capital=2500 email=a@x.example;b@x.example " +
			"night_priority=high exempt=yes municipals=trade_for_trade": {
			ID: "A", Name: "Alder", ComparisonOnly: true, Family: "F", ExcessNetCapital: &capital,
			Emails: []string{"a@x.example", "b@x.example"}, NightPriority: member.High, DayPriority: member.Low,
			Exempt: true, MunicipalsTradeForTrade: true,
		},
	}
	for values, want := range tests {
		if got, err := Member(rowOf(Members, values)); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s:\ngot  %+v, %v\nwant %+v", values, got, err, want)
		}
	}
}

func TestSecurity(t *testing.T) {
	tests := map[string]security.Security{
		"symbol=KILN": {ID: "KILN", Symbol: "KILN", Type: security.Equity, Eligibility: security.CNS},
		"cusip=" + kiln + " name=Kiln type=etf eligibility=none market_cap=4100000000000.129 illiquid=yes diversified=yes " +
			"issuer_family=F haircut=0.25 agent=A unit_size=50000 in_kind=yes subgroup=treasury": {
			ID: kiln, Name: "Kiln", Type: security.ETF, Eligibility: security.Ineligible, MarketCap: 4_100_000_000_000_12,
			Illiquid: true, Diversified: true, IssuerFamily: "F", Haircut: decimal.NewNullDecimal(decimal.New(25, -2)),
			Agent: "A", UnitSize: 50000, InKind: true, Subgroup: security.Treasury,
		},
	}
	for values, want := range tests {
		if got, note, err := Security(rowOf(Securities, values)); err != nil || note != "" || !sameSecurity(got, want) {
			t.Errorf("%s:\ngot  %+v, %q, %v\nwant %+v", values, got, note, err, want)
		}
	}
}

func TestClose(t *testing.T) {
	want := security.Close{Security: kiln, Date: monday, Price: 20 * money.DollarPrice, Volume: 1500}
	got, err := Close(rowOf(Prices, "date=2026-03-02 cusip=KILN close=20.0000000000001 volume=1500.7"), listed)
	if err != nil || got != want {
		t.Errorf("got %+v, %v, want %+v", got, err, want)
	}
}

func TestReferenceRowsReportEveryFault(t *testing.T) {
	tests := []struct {
		kind            Kind
		values, columns string
	}{
		{Members, "member= type=partial exempt=1", "member type exempt"},
		{Members, "member=HOUSE", "member"},
		{Members, "member=A excess_net_capital=0 email=nobody", "email"},
		{Members, "member=A excess_net_capital=lots", "excess_net_capital"},
		{Securities, "name=Nameless", "cusip"},
		{Securities, "cusip=99100K109 market_cap=-1 haircut=25", "market_cap haircut cusip"},
		{Securities, "symbol=A unit_size=0", "unit_size"},
		{Securities, "symbol=A market_cap=1234567890123456", "market_cap"},
		{Prices, "date= cusip= close=", "date cusip close"},
		{Prices, "date=Monday cusip=NONE close=0 volume=.", "date volume close cusip"},
	}
	for _, tt := range tests {
		if got := columnsOf(NewCatalog(nil, listed).Check(rowOf(tt.kind, tt.values))); got != tt.columns {
			t.Errorf("%s %q: faults in %q, want %q", tt.kind, tt.values, got, tt.columns)
		}
	}
}

func TestFaultsSayWhere(t *testing.T) {
	row := rowOf(Members, "member=A type=partial")
	row.Fault = "too many cells"
	_, err := Member(row)
	want := "members.csv line 2: too many cells\n" +
		`members.csv line 2, column type, value "partial": write one of full, comparison_only`
	if got := Faults(row, err).Error(); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}
