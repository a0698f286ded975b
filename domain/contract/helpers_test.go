package contract_test

import (
	"errors"
	"testing"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settings"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// date reads blank as no date.
func date(text string) calendar.Date {
	if text == "" {
		return 0
	}
	return must(calendar.ParseDate(text))
}

func checkerAt(now string) *contract.Checker {
	at := must(calendar.ParseInstant(now))
	members := member.Roll{"FULL": {ID: "FULL"}, "MUNI": {ID: "MUNI", ComparisonOnly: true}, "GONE": {ID: "GONE", CeasedAt: 1}}
	securities := security.NewMaster([]security.Security{{ID: "KILN", Type: security.Equity}})
	check := contract.NewChecker(at.Date(), settings.Default(), calendar.New(nil, nil), members, securities)
	check.Now = at
	return &check
}

// code returns a rejection's code, and blank for no error.
func code(t *testing.T, err error) reject.Code {
	t.Helper()
	if err == nil {
		return ""
	}
	refusal, ok := errors.AsType[*reject.Error](err)
	if !ok || refusal.Remedy == "" {
		t.Fatalf("%q is no rejection with a remedy", err)
	}
	return refusal.Code
}
