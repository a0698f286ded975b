package etf_test

import (
	"testing"

	"github.com/novate-clearing/novate/domain/etf"
)

func TestAFingerprintFollowsTheTermsAndNotTheirSpelling(t *testing.T) {
	check := newDesk(t).checker().Checker
	for name, tt := range map[string]struct {
		change func(*etf.Request)
		same   bool
	}{
		"by symbol":           {func(r *etf.Request) { r.ETF = "FND" }, true},
		"regular way by date": {func(r *etf.Request) { r.SettlementDate = tuesday }, true},
		"action":              {func(r *etf.Request) { r.Action = etf.Correction }, false},
		"original":            {func(r *etf.Request) { r.Original = "X" }, false},
		"participant":         {func(r *etf.Request) { r.Participant = "ELSE" }, false},
		"etf":                 {func(r *etf.Request) { r.ETF = "WHAT" }, false},
		"side":                {func(r *etf.Request) { r.Side = etf.Redeem }, false},
		"units":               {func(r *etf.Request) { r.Units++ }, false},
		"basket":              {func(r *etf.Request) { r.Basket = etf.Cash }, false},
		"cash":                {func(r *etf.Request) { r.Cash++ }, false},
		"fee":                 {func(r *etf.Request) { r.Fee++ }, false},
		"trade date":          {func(r *etf.Request) { r.TradeDate = 0 }, false},
		"settlement date":     {func(r *etf.Request) { r.SettlementDate = monday }, false},
		"transaction time":    {func(r *etf.Request) { r.TransactionTime = monday.Start() }, false},
	} {
		r := creation("O")
		tt.change(&r)
		if same := r.Fingerprint(check) == creation("O").Fingerprint(check); same != tt.same {
			t.Errorf("%s: the same is %t", name, same)
		}
	}
}

func TestWorkflowIDsKeepOrdersApart(t *testing.T) {
	for k, want := range map[etf.Key]string{
		{Agent: "A", ID: "B/C"}:   "pended/A/B/C",
		{Agent: "A/B", ID: "C"}:   "pended/A%2FB/C",
		{Agent: "A%2FB", ID: "C"}: "pended/A%252FB/C",
	} {
		if got := k.WorkflowID(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
