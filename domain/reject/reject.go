// Package reject names the reasons for which one input is refused while the
// others go on.
package reject

import (
	"fmt"
	"strconv"
)

// Code is the reason for a rejection. Scripts depend on these texts.
type Code string

// The codes of locked-in trades, which other inputs use where they fit.
const (
	BadField          Code = "BAD_FIELD"
	UnknownSecurity   Code = "UNKNOWN_SECURITY"
	UnknownMember     Code = "UNKNOWN_MEMBER"
	MemberCeased      Code = "MEMBER_CEASED"
	BadQuantity       Code = "BAD_QUANTITY"
	SplitOddLot       Code = "SPLIT_ODD_LOT"
	BadPrice          Code = "BAD_PRICE"
	BadTradeDate      Code = "BAD_TRADE_DATE"
	TooLarge          Code = "TOO_LARGE"
	BadSettlementDate Code = "BAD_SETTLEMENT_DATE"
	NotEligible       Code = "NOT_ELIGIBLE"
	Takedown          Code = "TAKEDOWN"
	DuplicateID       Code = "DUPLICATE_ID"
	UnknownOriginal   Code = "UNKNOWN_ORIGINAL"
	AlreadyReversed   Code = "ALREADY_REVERSED"
)

// InsufficientDeposit refuses a withdrawal from the Clearing Fund.
const InsufficientDeposit Code = "INSUFFICIENT_DEPOSIT"

// NotOpen refuses an action that comes too late, or on something in the wrong state.
const NotOpen Code = "NOT_OPEN"

// The codes of ETF orders.
const (
	CycleClosed          Code = "CYCLE_CLOSED"
	NotAgent             Code = "NOT_AGENT"
	NoBasket             Code = "NO_BASKET"
	NoPrice              Code = "NO_PRICE"
	NegativeValue        Code = "NEGATIVE_VALUE"
	SettlementDatePassed Code = "SETTLEMENT_DATE_PASSED"
	SameDayCutoff        Code = "SAME_DAY_CUTOFF"
	AlreadyCorrected     Code = "ALREADY_CORRECTED"
	AgentRejected        Code = "AGENT_REJECTED"
	NotConfirmed         Code = "NOT_CONFIRMED"
	NotPended            Code = "NOT_PENDED"
)

// The codes of settlement.
const (
	InsufficientHoldings Code = "INSUFFICIENT_HOLDINGS"
	NoLongPosition       Code = "NO_LONG_POSITION"
	BuyInOpen            Code = "BUY_IN_OPEN"
)

// Error is the refusal of one input. Whoever read the input adds its file and line.
type Error struct {
	Code  Code
	Field string
	Value string
	// Remedy says what is wrong with the value and what to send instead.
	Remedy string
	// formerly is the code that the first edition of the rules gave, if that was another.
	formerly Code
}

// New returns the refusal of a field's value.
func New[V ~string](code Code, field string, value V, remedy string) *Error {
	return &Error{Code: code, Field: field, Value: string(value), Remedy: remedy}
}

// Oversize returns a TooLarge for a figure that the first edition of the rules refused under another code.
func Oversize[V ~string](formerly Code, field string, value V, remedy string) *Error {
	return &Error{Code: TooLarge, Field: field, Value: string(value), Remedy: remedy, formerly: formerly}
}

// CodeIn returns the refusal's code in the first edition of the rules, or else in the present one.
func (e *Error) CodeIn(firstEdition bool) Code {
	if firstEdition && e.formerly != "" {
		return e.formerly
	}
	return e.Code
}

// Error reads, for instance: quantity "1.5": send a whole number above zero.
func (e *Error) Error() string {
	if e.Value == "" {
		return fmt.Sprintf("%s is blank: %s", e.Field, e.Remedy)
	}
	return fmt.Sprintf("%s %s: %s", e.Field, quote(e.Value), e.Remedy)
}

// quote keeps a message to one short line, whatever the user sent.
func quote(value string) string {
	const longest = 64
	for i := range value { // by rune, so that the cut splits none
		if i >= longest {
			return strconv.Quote(value[:i]) + "..."
		}
	}
	return strconv.Quote(value)
}
