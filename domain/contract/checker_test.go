package contract_test

import (
	"testing"

	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
)

func TestParty(t *testing.T) {
	check := checkerAt("2026-03-02 10:00:00")
	for _, tt := range []struct {
		id     member.ID
		trades security.Type
		want   reject.Code
	}{
		{"FULL", security.Equity, ""},
		{"NOBODY", security.Equity, reject.UnknownMember},
		{"GONE", security.Equity, reject.MemberCeased},
		{"MUNI", security.MunicipalBond, ""},
		{"MUNI", security.Equity, reject.NotEligible},
		{"MUNI", security.CorporateBond, reject.NotEligible},
		{"MUNI", security.UnitTrust, reject.NotEligible},
	} {
		_, err := check.Party("buyer", tt.id, &security.Security{Type: tt.trades})
		if got := code(t, err); got != tt.want {
			t.Errorf("%s in a %s: got %q, want %q", tt.id, tt.trades, got, tt.want)
		}
	}
}

func TestAccount(t *testing.T) {
	check := checkerAt("2026-03-02 10:00:00")
	for _, tt := range []struct {
		id   member.ID
		name security.Identifier
		want reject.Code
	}{
		{"FULL", "KILN", ""},
		{"FULL", "NONE", reject.UnknownSecurity},
		{"NOBODY", "KILN", reject.UnknownMember},
		{"GONE", "KILN", reject.MemberCeased},
	} {
		_, err := check.Account(tt.id, tt.name)
		if got := code(t, err); got != tt.want {
			t.Errorf("%s in %s: got %q, want %q", tt.id, tt.name, got, tt.want)
		}
	}
}

func TestCheckQuantity(t *testing.T) {
	for kind, quantities := range map[security.Type]map[money.Quantity]reject.Code{
		security.Equity:        {-1: reject.BadQuantity, 0: reject.BadQuantity, 1: "", 1500: ""},
		security.UnitTrust:     {1: "", 1500: ""},
		security.MunicipalBond: {0: reject.BadQuantity, 999: reject.BadQuantity, 1000: "", 1500: reject.BadQuantity},
		security.CorporateBond: {-1500: reject.BadQuantity, 999: "", 1000: "", 1001: reject.SplitOddLot, 2000: ""},
	} {
		for quantity, want := range quantities {
			if got := code(t, contract.CheckQuantity(quantity, &security.Security{Type: kind})); got != want {
				t.Errorf("%s of a %s: got %q, want %q", quantity, kind, got, want)
			}
		}
	}
}

func TestCheckDates(t *testing.T) {
	check := checkerAt("2026-10-13 10:00:00")
	check.LimitAge(0)
	for _, tt := range []struct {
		name, traded, settles string
		want                  reject.Code
	}{
		{"today, regular way", "2026-10-13", "", ""},
		{"traded tomorrow", "2026-10-14", "", reject.BadTradeDate},
		{"traded on a Saturday", "2026-10-10", "", reject.BadTradeDate},
		{"traded during a closure", "2025-01-09", "", reject.BadTradeDate},
		{"traded on Columbus Day", "2026-10-12", "", ""},
		{"settles on Columbus Day", "2026-10-09", "2026-10-12", reject.BadSettlementDate},
		{"settles during a closure", "2025-01-08", "2025-01-09", ""},
		{"settles on its trade date", "2026-10-13", "2026-10-13", ""},
		{"settles before its trade date", "2026-10-13", "2026-10-09", reject.BadSettlementDate},
		{"50 days, Good Friday apart", "2026-03-02", "2026-05-12", ""},
		{"51 days", "2026-03-02", "2026-05-13", reject.BadSettlementDate},
	} {
		if got := code(t, check.CheckDates(date(tt.traded), date(tt.settles))); got != tt.want {
			t.Errorf("%s: got %q, want %q", tt.name, got, tt.want)
		}
	}
}

func TestATradeDateMayBeTooOld(t *testing.T) {
	check := checkerAt("2026-10-13 10:00:00")
	check.LimitAge(7)
	for traded, want := range map[string]reject.Code{"2026-10-06": "", "2026-10-05": reject.BadTradeDate} {
		if got := code(t, check.CheckTradeDate(date(traded))); got != want {
			t.Errorf("%s: got %q, want %q", traded, got, want)
		}
	}
}

func TestLateContracts(t *testing.T) {
	for _, tt := range []struct{ name, now, agreed, want string }{
		{"not yet due", "2026-03-03 23:59:59", "2026-03-04", "2026-03-04"},
		{"at the opening", "2026-03-03 00:00:00", "2026-03-03", "2026-03-03"},
		{"at the cut-off", "2026-03-03 11:30:00", "2026-03-03", "2026-03-03"},
		{"just past it", "2026-03-03 11:30:00.000001", "2026-03-03", "2026-03-04"},
		{"overdue, at the cut-off", "2026-03-03 11:30:00", "2026-02-20", "2026-03-03"},
		{"overdue, past it", "2026-03-03 11:30:01", "2026-02-20", "2026-03-04"},
		{"at the cut-off in summer time", "2026-03-09 15:30:00Z", "2026-03-09", "2026-03-09"},
		{"past it in summer time", "2026-03-09 15:30:01Z", "2026-03-09", "2026-03-10"},
		{"late before Columbus Day", "2026-10-09 12:00:00", "2026-10-09", "2026-10-13"},
		{"early on Columbus Day", "2026-10-12 09:00:00", "2026-10-09", "2026-10-13"},
	} {
		check := checkerAt(tt.now)
		for route, want := range map[contract.Route]string{
			contract.CNS: tt.want, contract.BalanceOrder: tt.want, contract.TradeForTrade: tt.want, contract.ComparisonOnly: tt.agreed,
		} {
			if got := check.SettlementDate(date(tt.agreed), route); got != date(want) {
				t.Errorf("%s, %s: settles on %s, want %s", tt.name, route, got, want)
			}
		}
	}
}
