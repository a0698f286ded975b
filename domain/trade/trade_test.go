package trade_test

import (
	"testing"

	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/trade"
)

func TestValidate(t *testing.T) {
	for name, tt := range map[string]struct {
		change change
		want   string
	}{
		"with oneself":          {func(s *sent) { s.Seller = s.Buyer }, "booked"},
		"as of":                 {func(s *sent) { s.TradeDate = friday }, "booked"},
		"municipal dealer":      {func(s *sent) { s.Security, s.Buyer, s.Quantity = "TOWN", "MUNI", 5000 }, "booked"},
		"unknown security":      {func(s *sent) { s.Security = "NONE" }, "UNKNOWN_SECURITY cusip"},
		"unknown buyer":         {func(s *sent) { s.Buyer = "Z" }, "UNKNOWN_MEMBER buyer"},
		"unknown seller":        {func(s *sent) { s.Seller = "Z" }, "UNKNOWN_MEMBER seller"},
		"ceased buyer":          {func(s *sent) { s.Buyer = "GONE" }, "MEMBER_CEASED buyer"},
		"ceased seller":         {func(s *sent) { s.Seller = "GONE" }, "MEMBER_CEASED seller"},
		"no shares":             {func(s *sent) { s.Quantity = 0 }, "BAD_QUANTITY quantity"},
		"municipal odd lot":     {func(s *sent) { s.Security = "TOWN" }, "BAD_QUANTITY quantity"},
		"mixed lot":             {func(s *sent) { s.Security, s.Quantity = "CORP", 1500 }, "SPLIT_ODD_LOT quantity"},
		"free":                  {func(s *sent) { s.Price = 0 }, "BAD_PRICE price"},
		"negative price":        {func(s *sent) { s.Price = -1 }, "BAD_PRICE price"},
		"worth too much":        {func(s *sent) { s.Quantity, s.Price = money.MaxQuantity, money.MaxPrice }, "TOO_LARGE price"},
		"made tomorrow":         {func(s *sent) { s.TradeDate = tuesday }, "BAD_TRADE_DATE trade_date"},
		"settles before":        {func(s *sent) { s.SettlementDate = friday }, "BAD_SETTLEMENT_DATE settlement_date"},
		"ineligible":            {func(s *sent) { s.Security = "SHUT" }, "NOT_ELIGIBLE cusip"},
		"municipal dealer only": {func(s *sent) { s.Seller = "MUNI" }, "NOT_ELIGIBLE seller"},
		"takedown":              {func(s *sent) { s.Takedown = true }, "TAKEDOWN takedown"},
	} {
		c, err := trade.Validate(submission(tt.change), checkerAt(monday, 10, 0))
		if got := verdict(t, c, err); got != tt.want {
			t.Errorf("%s: got %s, want %s", name, got, tt.want)
		}
	}
}

func TestALateContractRemembersItsAgreedDate(t *testing.T) {
	got, err := trade.Validate(submission(func(s *sent) { s.Security = "KILN" }), checkerAt(tuesday, 11, 31))
	want := contract.Contract{
		Origin: contract.LockedIn, Ref: contract.Ref{Source: "NYSE", ID: "T1"},
		Terms: contract.Terms{
			Buyer: "A", Seller: "B", Security: kiln, Quantity: 100, Price: 20 * money.DollarPrice, TradeDate: monday, AgreedDate: tuesday,
		},
		Amount: 2000 * money.Dollar, SettlementDate: tuesday + 1, Route: contract.CNS,
	}
	if err != nil || *got != want {
		t.Errorf("got %+v, %v\nwant %+v", got, err, want)
	}
}

func TestAmounts(t *testing.T) {
	for _, tt := range []struct {
		security    security.Identifier
		quantity    money.Quantity
		price, want string
	}{
		{kiln, 1, "10.005", "10.01"},
		{kiln, 1, "10.004999999", "10.00"},
		{kiln, 3, "0.335", "1.01"},
		// The price must be above zero, and the amount need not be.
		{kiln, 1, "0.004999999", "0.00"},
		{kiln, 1, "0.005", "0.01"},
		{"CORP", 1, "0.49", "0.00"},
		{"CORP", 5000, "99.8765", "4993.83"},
	} {
		price, err := money.ParsePrice(tt.price)
		if err != nil {
			t.Fatal(err)
		}
		s := submission(func(s *sent) { s.Security, s.Quantity, s.Price = tt.security, tt.quantity, price })
		if c, err := trade.Validate(s, checkerAt(monday, 10, 0)); err != nil || c.Amount.String() != tt.want {
			t.Errorf("%s %s at %s: got %+v, %v; want $%s", tt.quantity, tt.security, price, c, err, tt.want)
		}
	}
}
