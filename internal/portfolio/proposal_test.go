package portfolio

import (
	"slices"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

var (
	securities = security.NewMaster([]security.Security{
		{ID: "KILN", Type: security.Equity, Eligibility: security.CNS},
		{ID: "LOOM", Type: security.Equity, Eligibility: security.BalanceOrder},
		{ID: "BOND", Type: security.CorporateBond, Eligibility: security.CNS},
	})
	prices = map[security.ID]money.Price{"KILN": 20_005 * money.DollarPrice / 1000, "LOOM": money.DollarPrice, "BOND": 99 * money.DollarPrice}
)

func apply(text string) ([]margin.Position, error) {
	p, err := ReadProposal("new.csv", []byte(text), nil, nil, securities)
	if err != nil {
		return nil, err
	}
	return p.Apply("A", nil, securities, prices)
}

func TestProposals(t *testing.T) {
	const (
		plain = "buyer,seller,cusip,quantity,price\n"
		full  = "received_at,source,trade_id,trade_date,cusip,buyer,seller,quantity,price,special,reverses\n"
		first = "2026-03-02 10:00:00,X,1,2026-03-02,KILN,A,B,10,20,,\n"
	)
	one := func(id security.ID, book margin.Book, q money.Quantity, cents money.Amount) []margin.Position {
		return []margin.Position{{Security: id, Book: book, Quantity: q, Amount: cents}}
	}
	tests := map[string]struct {
		text string
		want []margin.Position
	}{
		"both sides":          {plain + "A,B,KILN,10,20\nB,A,KILN,4,21\n", one("KILN", margin.CNS, 6, 116_00)},
		"a balance order":     {plain + ",A,LOOM,10,2\n", one("LOOM", margin.BalanceOrder, -10, -20_00)},
		"a bond":              {plain + "A,B,BOND,10000,98\n", one("BOND", margin.CNS, 10_000, 9800_00)},
		"a side":              {"member,side,symbol,qty,price\nA,Sell,kiln,10,20\n", one("KILN", margin.CNS, -10, -200_00)},
		"JSON":                {`[{"buyer": "A", "cusip": "KILN", "quantity": 10, "price": 20}]`, one("KILN", margin.CNS, 10, 200_00)},
		"a priced row":        {"member,cusip,quantity,price,book\nA,KILN,-10,20,sft\n", one("KILN", margin.SFT, -10, -200_00)},
		"valued only once":    {"member,cusip,quantity\nA,KILN,1\nA,KILN,1\n", one("KILN", margin.CNS, 2, 40_01)},
		"a resend":            {full + first + first, one("KILN", margin.CNS, 10, 200_00)},
		"a reversal":          {full + "2026-03-02 11:00:00,X,2,2026-03-02,,,,,,,1\n" + first, one("KILN", margin.CNS, 0, 0)},
		"a special trade":     {full + strings.Replace(first, ",,", ",yes,", 1), nil},
		"a correction":        {"exec_id,cusip,buyer_id,seller_id,quantity,price,corrects\n1,KILN,A,B,10,20,\n2,KILN,A,B,4,20,1\n", one("KILN", margin.CNS, 4, 80_00)},
		"a takedown":          {"cusip,buyer,seller,quantity,price,takedown\nKILN,A,B,10,20,yes\n", nil},
		"a member that sells": {"member,buyer,seller,cusip,quantity,price\nA,B,A,KILN,10,20\n", one("KILN", margin.CNS, -10, -200_00)},
		"a fail": {"member,cusip,quantity,age\nA,LOOM,-5,3\nA,LOOM,-2,\n",
			[]margin.Position{{Security: "LOOM", Book: margin.CNS, Quantity: -7, Amount: -7_00, Fail: 7, FailAge: 3}}},
	}
	for name, test := range tests {
		if got, err := apply(test.text); err != nil || !slices.Equal(got, test.want) {
			t.Errorf("%s: got %+v, %v; want %+v", name, got, err, test.want)
		}
	}
}

func TestFaultyProposals(t *testing.T) {
	for text, want := range map[string]string{
		"buyer,cusip,quantity\n":                                    "there is nothing to add",
		"cusip,quantity\nKILN,10\n":                                 "new.csv line 2, column buyer: name the buyer or the seller",
		"buyer,cusip,quantity\nA,KILN,-10\n":                        `column quantity, value "-10": send a whole number above zero`,
		"buyer,cusip,quantity\nA,MILL,10\n":                         `column cusip, value "MILL": no such security`,
		"buyer,cusip,quantity,price\nA,KILN,10,0\n":                 "send a price above zero",
		"member,cusip,quantity,book\nA,KILN,10,repo\n":              "write one of cns, balance_order, sft",
		"trade_id,cusip,quantity,reverses\n2,,,1\n":                 "no such trade left to reverse",
		"trade_id,buyer,cusip,quantity\n1,A,KILN,10\n1,A,KILN,11\n": "line 3, column trade_id",
	} {
		if _, err := apply(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}
