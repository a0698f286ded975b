package fund_test

import (
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/fund"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/notice"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/settings"
)

func TestAWithdrawalLeavesAllThatWasAskedFor(t *testing.T) {
	for name, tt := range map[string]struct {
		demanded, published, change money.Amount
		refusal                     string
	}{
		"everything":                 {0, 0, -100, ""},
		"an overdraft":               {0, 0, -101, "withdraw at most 1.00"},
		"down to the demand":         {60, 50, -40, ""},
		"below the demand":           {60, 50, -41, "withdraw at most 0.40"},
		"below a newer figure":       {60, 70, -31, "withdraw at most 0.30"},
		"when already short":         {500, 0, -1, "withdraw at most 0.00"},
		"a deposit that falls short": {500, 0, 1, ""},
	} {
		a := fund.Account{Deposit: 100, Demanded: tt.demanded, Published: tt.published}
		err := a.Change(tt.change)
		refusal, refused := errors.AsType[*reject.Error](err)
		switch {
		case tt.refusal == "" && err == nil && a.Deposit == 100+tt.change:
		case tt.refusal != "" && refused && refusal.Code == reject.InsufficientDeposit && strings.HasSuffix(refusal.Remedy, tt.refusal) && a.Deposit == 100:
		default:
			t.Errorf("%s: left %s, with %v", name, a.Deposit, err)
		}
	}
}

func TestMonths(t *testing.T) {
	day := calendar.NewDate(2026, 1, 31)
	for name, tt := range map[string]struct{ got, want calendar.Date }{
		"the next, though shorter": {fund.MonthOf(day, 1), calendar.NewDate(2026, 2, 1)},
		"in the next year":         {fund.MonthOf(day, 12), calendar.NewDate(2027, 1, 1)},
		"of backtesting":           {fund.Backtesting.Month(day), calendar.NewDate(2026, 1, 1)},
		"of intraday backtesting":  {fund.IntradayBacktesting.Month(day), calendar.NewDate(2026, 1, 1)},
		"of domination":            {fund.Domination.Month(day), 0},
		"of a special charge":      {fund.Special.Month(day), 0},
	} {
		if tt.got != tt.want {
			t.Errorf("%s: got %s, want %s", name, tt.got, tt.want)
		}
	}
}

func TestSetChargesStartTheRecord(t *testing.T) {
	r := fund.Charges{
		fund.Backtesting: {Amount: 1, Reason: "a"}, fund.IntradayBacktesting: {Amount: 2, Reason: "b"},
		fund.Domination: {Amount: 3, Reason: "c"}, fund.Special: {Amount: 4, Reason: "d"},
	}.Record()
	reasons := margin.Reasons{Backtesting: "a", IntradayBacktesting: "b", Domination: "c", Special: "d"}
	if r.Backtesting != 1 || r.IntradayBacktesting != 2 || r.Domination != 3 || r.Special != 4 || r.Reasons != reasons {
		t.Errorf("got %+v", r)
	}
}

func TestWhatCoversAnObservation(t *testing.T) {
	charges := margin.Charges{Volatility: 100, MarkToMarket: 40, MRD: 10, Special: 7, Backtesting: 200, IntradayBacktesting: 400}
	daily := func(minimum money.Amount) fund.Observation {
		return fund.Observe(settings.Margin{Minimum: minimum}, margin.Requirement{Charges: charges, Domination: 5}, 0)
	}
	for name, tt := range map[string]struct {
		fund.Observation
		loss, fall, deficiency, coverage money.Amount
	}{
		"neither backtesting charge": {daily(0), 1000, 900, 1000 - 157, 900 - 115},
		"the minimum":                {daily(600), 1000, 900, 1000 - 600, 900 - 115},
		"to the cent":                {daily(0), 157, 115, 0, 0},
		"a gain":                     {daily(0), -50, -50, 0, 0},
		"a slice: the regular charge and the calls": {fund.ObserveSlice(settings.Margin{}, "A", 0, charges, 30), 1000, 900, 1000 - 387, 0},
	} {
		if tt.Judge(tt.loss, tt.fall); tt.Deficiency != tt.deficiency || tt.CoverageDeficiency != tt.coverage {
			t.Errorf("%s: got %+v, want %d and %d", name, tt.Observation, tt.deficiency, tt.coverage)
		}
	}
}

func TestNoticesSayWhatIsDueAndWhen(t *testing.T) {
	const thousand = 1000 * money.Dollar
	day := calendar.NewDate(2026, 3, 2)
	at := day.At(calendar.Clock(10, 0))
	call := fund.Call{Member: "A", At: at, Amount: 12 * thousand}.Notices(thousand, time.Hour)
	for want, n := range map[string]notice.Notice{
		"A: Clearing Fund: $2,000.00 is due by 10:00 on 2026-03-02": fund.ShortNotice("A", 5*thousand, 3*thousand, at),
		"A: Margin call on A: $12,000.00 is due by 11:00":           call[0],
		": Margin call on A: $12,000.00 is due by 11:00":            call[1],
		"A: Your intraday backtesting charge is $1,000.00 for March 2026": fund.Charge{
			Member: "A", Kind: fund.IntradayBacktesting, Amount: thousand,
		}.Notice(day, 0),
	} {
		if got := string(n.To) + ": " + n.Subject; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
