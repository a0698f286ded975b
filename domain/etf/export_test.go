package etf

import "github.com/novate-clearing/novate/domain/contract"

// Outcome is the status and code that notices give.
func (o *Order) Outcome() string { return o.outcome() }

// Fingerprint is what tells a resend.
func (r Request) Fingerprint(check *contract.Checker) string { return r.fingerprint(check) }
