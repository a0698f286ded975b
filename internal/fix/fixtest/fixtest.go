// Package fixtest writes FIX messages for tests.
package fixtest

import (
	"strings"

	"github.com/novate-clearing/novate/internal/fix"
)

// The two ways to say that A buys from B.
const (
	NSCCSides  = "552=2|54=1|453=2|448=A|452=4|448=B|452=18|54=2|"
	PlainSides = "552=2|54=1|453=1|448=A|447=D|452=4|54=2|453=1|448=B|447=D|452=4|"
)

// Trade is the body of a report of 100 KILN at $20, but for its id.
const Trade = "75=20260302|55=KILN|32=100|31=20|" + NSCCSides

// Message completes fields that are written with | between them.
func Message(fields string) string {
	m, err := fix.Parse(strings.ReplaceAll(fields, "|", fix.SOH))
	if err != nil {
		panic(err)
	}
	return m.String()
}

// Report is a whole report from the source X, sent on 2026-03-02 at a time in UTC.
func Report(id, at string) string {
	return Message("35=AE|49=X|56=NOVATE|34=2|52=20260302-" + at + "|571=" + id + "|" + Trade)
}
