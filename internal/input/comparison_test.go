package input

import (
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/comparison"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settings"
	"github.com/novate-clearing/novate/internal/tabular"
)

const soundBond = "member=A xref=X1 side=buy contra=B cusip=CORP quantity=5000 amount=4950.25 trade_date=2026-03-02"

func TestBondTrade(t *testing.T) {
	key := comparison.Key{Member: "A", Xref: "X1"}
	plain := comparison.Terms{Side: comparison.Buy, Contra: "B", Quantity: 5000, Amount: 4950_25, TradeDate: monday}
	full := plain
	full.Side, full.SettlementDate, full.Market = comparison.Sell, monday+2, "OTC"
	full.Marks = comparison.Marks{Special: true, ComparisonOnly: true, Reversal: true}
	for values, want := range map[string]comparison.Request{
		soundBond:             {Key: key, Action: comparison.New, Security: "CORP", Terms: plain},
		soundBond + " side=b": {Key: key, Action: comparison.New, Security: "CORP", Terms: plain},
		soundBond + " action=modify side=s settlement_date=2026-03-04 market=OTC special=yes comparison_only=yes reversal=yes": {
			Key: key, Action: comparison.Modify, Security: "CORP", Terms: full,
		},
		"member=A xref=X1 action=cancel quantity=ignored":  {Key: key, Action: comparison.Cancel},
		"member=A xref=X1 action=dk contra=B reason=price": {Key: key, Action: comparison.DK, Terms: comparison.Terms{Contra: "B"}, Reason: "price"},
	} {
		if got, err := BondTrade(rowOf(BondTrades, values)); err != nil || got != want {
			t.Errorf("%s:\ngot  %+v, %v\nwant %+v", values, got, err, want)
		}
	}
}

func TestBondTradeRefusals(t *testing.T) {
	for change, want := range map[string]string{
		"member=":                         "BAD_FIELD member",
		"xref=":                           "BAD_FIELD xref",
		"xref=" + strings.Repeat("9", 65): "BAD_FIELD xref",
		"action=amend":                    "BAD_FIELD action",
		"side=long":                       "BAD_FIELD side",
		"contra=":                         "BAD_FIELD contra",
		"action=accept contra=":           "BAD_FIELD contra",
		"action=undk contra=":             "BAD_FIELD contra",
		"action=modify amount=":           "BAD_FIELD amount",
		"quantity=1.5":                    "BAD_QUANTITY quantity",
		"amount=1.001":                    "BAD_FIELD amount",
		"amount=99999999999999999999":     "TOO_LARGE amount",
		"trade_date=2026-02-30":           "BAD_FIELD trade_date",
		"market=a\nb":                     "BAD_FIELD market",
		"reversal=maybe":                  "BAD_FIELD reversal",
	} {
		if _, err := BondTrade(rowOf(BondTrades, soundBond+" "+change)); verdict(t, err) != want {
			t.Errorf("%q: got %v, want %s", change, err, want)
		}
	}
}

// FuzzBondTrade holds that a row is rejected in one line, or else makes a submission that its contra can accept.
func FuzzBondTrade(f *testing.F) {
	for _, change := range []string{"action=new", "action=dk", "settlement_date=2026-03-02 special=yes", "trade_date=9999-12-31", "trade_date=0001-01-01"} {
		f.Add(strings.Join(rowOf(BondTrades, soundBond+" "+change).Cells, cellBreak))
	}
	rules := settings.Default()
	check := contract.NewChecker(monday, rules, calendar.New(nil, nil), member.Roll{"A": {ID: "A"}, "B": {ID: "B"}},
		security.NewMaster([]security.Security{{ID: "CORP", Type: security.CorporateBond, Eligibility: security.CNS}}))
	f.Fuzz(func(t *testing.T, line string) {
		book := comparison.NewBook(rules.Comparison, &check, 0)
		r, err := BondTrade(Row{Kind: BondTrades, Row: tabular.Row{Cells: strings.Split(line, cellBreak)}})
		if err == nil {
			_, err = book.Take(r)
		}
		if verdict(t, err) != "" {
			if !isOneLine(err.Error()) {
				t.Errorf("the message is %q", err)
			}
			return
		}
		trade, err := book.Take(comparison.Request{
			Key: comparison.Key{Member: r.Terms.Contra, Xref: r.Xref}, Action: comparison.Accept, Terms: comparison.Terms{Contra: r.Member},
		})
		if err != nil || trade.Amount <= 0 || trade.Quantity <= 0 || trade.Buyer == trade.Seller || trade.SettlementDate < trade.TradeDate {
			t.Errorf("%+v was accepted as %+v, %v", r, trade, err)
		}
	})
}
