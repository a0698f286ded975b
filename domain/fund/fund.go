// Package fund is the Clearing Fund from day to day: what members deposit, what
// is demanded of them, and how their past requirements turned out. Package
// margin works out the requirement itself.
package fund

import (
	"fmt"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
)

// Deposit is cash that a member pays in or, when negative, takes out.
type Deposit struct {
	Member member.ID
	Amount money.Amount
}

// Account is one member's standing with the fund.
type Account struct {
	Deposit money.Amount
	// Demanded is the latest requirement to have fallen due, with the calls made since.
	Demanded money.Amount
	// Published is a figure that has been published since then, if any.
	Published money.Amount
}

// Change deposits or withdraws. A withdrawal must leave all that has been asked for.
func (a *Account) Change(amount money.Amount) error {
	least := max(a.Demanded, a.Published)
	if amount < 0 && a.Deposit.Plus(amount) < least {
		return reject.New(reject.InsufficientDeposit, "amount", amount.String(), fmt.Sprintf(
			"the deposit is %s and must not fall below %s; withdraw at most %s", a.Deposit, least, max(a.Deposit-least, 0)))
	}
	a.Deposit = a.Deposit.Plus(amount)
	return nil
}

// Call is a demand for more margin during the day.
type Call struct {
	Member member.ID
	At     calendar.Instant
	Amount money.Amount
}
