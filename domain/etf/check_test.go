package etf_test

import (
	"errors"
	"testing"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

func TestRejections(t *testing.T) {
	type request = etf.Request
	for name, tt := range map[string]struct {
		change func(*request)
		want   string
	}{
		"an unknown agent":         {func(r *request) { r.Agent = "WHO" }, "UNKNOWN_MEMBER"},
		"a ceased agent":           {func(r *request) { r.Agent = "GONE" }, "MEMBER_CEASED"},
		"another's ETF":            {func(r *request) { r.Agent = "ELSE" }, "NOT_AGENT"},
		"a stock":                  {func(r *request) { r.ETF = "KILN" }, "NOT_AGENT"},
		"an unknown ETF":           {func(r *request) { r.ETF = "WHAT" }, "UNKNOWN_SECURITY"},
		"an ineligible ETF":        {func(r *request) { r.ETF = "AWAY" }, "NOT_ELIGIBLE"},
		"no unit size":             {func(r *request) { r.ETF = "BARE" }, "NOT_ELIGIBLE"},
		"an unknown participant":   {func(r *request) { r.Participant = "WHO" }, "UNKNOWN_MEMBER"},
		"a ceased participant":     {func(r *request) { r.Participant = "GONE" }, "MEMBER_CEASED"},
		"a comparison-only member": {func(r *request) { r.Participant = "MUNI" }, "NOT_ELIGIBLE"},
		"no units":                 {func(r *request) { r.Units = 0 }, "BAD_QUANTITY"},
		"negative units":           {func(r *request) { r.Units = -1 }, "BAD_QUANTITY"},
		"too many shares":          {func(r *request) { r.Units = money.MaxQuantity }, "TOO_LARGE"},
		"too large a component":    {func(r *request) { r.Units = money.MaxQuantity / 100 }, "TOO_LARGE"},
		"too large a value":        {func(r *request) { r.Cash = money.MaxAmount }, "TOO_LARGE"},
		"too dear a share":         {func(r *request) { r.Cash = money.MaxAmount / 2 }, "BAD_PRICE"},
		"a negative fee":           {func(r *request) { r.Fee = -1 }, "BAD_FIELD"},
		"traded tomorrow":          {func(r *request) { r.TradeDate = tuesday }, "BAD_TRADE_DATE"},
		"traded on Sunday":         {func(r *request) { r.TradeDate = monday - 1 }, "BAD_TRADE_DATE"},
		"an unknown basket":        {func(r *request) { r.Basket = "other" }, "NO_BASKET"},
		"an unpriced component":    {func(r *request) { r.Basket = "unpriced" }, "NO_PRICE"},
		"an ineligible component":  {func(r *request) { r.Basket = "ineligible" }, "NOT_ELIGIBLE"},
		"negative cash":            {func(r *request) { r.Cash = dollars("-100") }, "accepted"},
		"a value of nothing":       {func(r *request) { r.Cash = dollars("-990") }, "pended"},
		"a negative value":         {func(r *request) { r.Cash = dollars("-990.01") }, "NEGATIVE_VALUE"},
	} {
		t.Run(name, func(t *testing.T) {
			d, r := newDesk(t), creation("O")
			tt.change(&r)
			d.want(d.send(r), tt.want)
		})
	}
}

func TestAFailedLookUpIsNoRejection(t *testing.T) {
	c, lost := newDesk(t).checker(), errors.New("lost")
	c.Market = func(security.ID, etf.BasketName, calendar.Date) (etf.Market, error) { return etf.Market{}, lost }
	if err := c.Check(&etf.Order{}, creation("O"), nil); !errors.Is(err, lost) {
		t.Errorf("got %v", err)
	}
}

func TestSettlementDates(t *testing.T) {
	columbus, underT3 := calendar.NewDate(2026, 10, 12), calendar.NewDate(2017, 3, 6)
	for name, tt := range map[string]struct {
		now           calendar.Instant
		traded, named calendar.Date
		want          string
	}{
		"regular way":              {at(monday, "10:00:00"), monday, 0, "2026-03-03"},
		"T+2":                      {at(monday, "10:00:00"), monday, monday + 2, "2026-03-04"},
		"T+3":                      {at(monday, "10:00:00"), monday, monday + 3, "BAD_SETTLEMENT_DATE"},
		"T+3 while that was usual": {at(underT3, "10:00:00"), underT3, 0, "2017-03-09"},
		"today, at the cut-off":    {at(monday, "11:30:00"), monday, monday, "2026-03-02"},
		"today, after it":          {at(monday, "11:30:00.000001"), monday, monday, "SAME_DAY_CUTOFF"},
		"as-of, due today":         {at(monday, "11:30:00"), friday, 0, "2026-03-02"},
		"as-of, never moved":       {at(monday, "11:30:01"), friday, 0, "SAME_DAY_CUTOFF"},
		"as-of, overdue":           {at(monday, "10:00:00"), friday - 1, 0, "SETTLEMENT_DATE_PASSED"},
		"long ago, for tomorrow":   {at(monday, "15:00:00"), friday - 7, tuesday, "2026-03-03"},
		"long ago, for later":      {at(monday, "15:00:00"), friday - 7, tuesday + 1, "BAD_SETTLEMENT_DATE"},
		"before the trade":         {at(monday, "10:00:00"), monday, friday, "SETTLEMENT_DATE_PASSED"},
		"a Saturday":               {at(friday, "10:00:00"), friday, friday + 1, "BAD_SETTLEMENT_DATE"},
		"over a bank holiday":      {at(columbus-3, "10:00:00"), columbus - 3, 0, "2026-10-13"},
		"today, a bank holiday":    {at(columbus, "10:00:00"), columbus, columbus, "BAD_SETTLEMENT_DATE"},
	} {
		t.Run(name, func(t *testing.T) {
			d, r := newDesk(t), creation("O")
			d.now, r.TradeDate, r.SettlementDate = tt.now, tt.traded, tt.named
			got := d.send(r)
			if got == "accepted" {
				got = d.booked["O"].Contracts[0].SettlementDate.String()
			}
			d.want(got, tt.want)
		})
	}
}

func TestTheThresholdIncludesItsBound(t *testing.T) {
	const bands = "etf.threshold = 0.5\netf.low_price_threshold = 0.1"
	for _, tt := range []struct {
		rules, closing string
		// Each is the value of 100 shares.
		accepted, pended []string
	}{
		{"", "10", []string{"20.01", "1979.99"}, []string{"20", "1980"}},
		{"", "2", []string{"4.01", "395.99"}, []string{"4", "396"}},
		{bands, "3", []string{"150.01", "449.99"}, []string{"150", "450"}},
		{bands, "2.99", []string{"269.11", "328.89"}, []string{"269.10", "328.90"}},
		{"", "0", nil, []string{"0", "1000"}}, // no close
	} {
		for want, values := range map[string][]string{"accepted": tt.accepted, "pended": tt.pended} {
			for _, value := range values {
				d := newDesk(t)
				d.rules, d.closes["FUND"] = must(d.rules.With("rules.toml", []byte(tt.rules))), price(tt.closing)
				if got := d.send(forCash("O", value)); got != want {
					t.Errorf("%s at a close of %s is %s, want %s", value, tt.closing, got, want)
				}
			}
		}
	}
}

func TestAPendedOrderExpires(t *testing.T) {
	for settles, want := range map[calendar.Date]string{
		monday: "2026-03-02 11:30:00 rejected (SAME_DAY_CUTOFF)", tuesday: "2026-03-02 23:30:00 rejected (NOT_CONFIRMED)",
	} {
		d, r := newDesk(t), forCash("O", "5000")
		r.SettlementDate = settles
		d.want(d.send(r), "pended")
		o := d.orders["O"]
		o.Expire(monday)
		d.want(o.Deadline.String()+" "+o.Outcome(), want)
		d.want(d.decide("O", etf.Confirm), "NOT_PENDED")
	}
}
