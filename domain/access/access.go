// Package access says who is calling, and so what they may send and see.
package access

import (
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
)

// Role is the kind of a caller.
type Role string

// An operator may do everything. A member or a trade source acts only for itself.
const (
	Operator Role = "operator"
	Member   Role = "member"
	Source   Role = "source"
)

// Caller is the holder of a token. The zero Caller may do nothing.
type Caller struct {
	Role Role
	// Subject is the member's id or the source's name. For an operator it is only a label.
	Subject string
	// Token is the number of the token, or zero when the house itself acts.
	Token int64
}

// House is the caller for whatever the house does by itself, such as writing a replay's reports.
var House = Caller{Role: Operator, Subject: "novate"}

// IsOperator reports whether the caller may do everything.
func (c Caller) IsOperator() bool { return c.Role == Operator }

// Member returns the member that the caller is: blank if it is none.
func (c Caller) Member() member.ID {
	if c.Role != Member {
		return ""
	}
	return member.ID(c.Subject)
}

// Source returns the trade source that the caller is: blank if it is none.
func (c Caller) Source() contract.Source {
	if c.Role != Source {
		return ""
	}
	return contract.Source(c.Subject)
}

// ActsFor reports whether the caller may speak for a member.
func (c Caller) ActsFor(id member.ID) bool { return c.IsOperator() || id != "" && c.Member() == id }

func (c Caller) String() string { return string(c.Role) + " " + c.Subject }
