// Package member describes the firms that clear through the house, and their
// standing instructions.
package member

import (
	"cmp"
	"maps"
	"slices"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
)

// ID identifies a member. It is text: 0005 is not 5.
type ID string

// The house's own accounts, which no member may be named after.
const (
	House    ID = "HOUSE"
	Closeout ID = "CLOSEOUT"
)

// Priority is the level at which a member asks to be allocated shares.
type Priority string

// The two levels.
const (
	High Priority = "high"
	Low  Priority = "low"
)

// Member is one firm.
type Member struct {
	ID     ID
	Name   string
	Family string
	// Emails are the contacts that notices go to.
	Emails []string
	// ComparisonOnly members may trade municipals only, and nothing of theirs is guaranteed.
	ComparisonOnly bool
	// ExcessNetCapital is nil when the member has not reported it.
	ExcessNetCapital *money.Amount

	NightPriority Priority
	DayPriority   Priority
	// Exempt holds back all the member's shorts from delivery.
	Exempt bool
	// MunicipalsTradeForTrade keeps the member's municipal bonds out of CNS.
	MunicipalsTradeForTrade bool

	// CeasedAt is when the house ceased to act for the member, if it has.
	CeasedAt calendar.Instant
}

// FamilyOrSelf returns the member's family. One that has none is its own.
func (m *Member) FamilyOrSelf() string { return cmp.Or(m.Family, string(m.ID)) }

// Roll is the membership, by id.
type Roll map[ID]*Member

// Sorted returns the members in order of id.
func (r Roll) Sorted() []*Member {
	return slices.SortedFunc(maps.Values(r), func(a, b *Member) int { return cmp.Compare(a.ID, b.ID) })
}

// Active returns the member that an input names in field, if the house acts for it.
func (r Roll) Active(field string, id ID) (*Member, error) {
	m := r[id]
	switch {
	case m == nil:
		return nil, reject.New(reject.UnknownMember, field, id, r.hint(id))
	case m.CeasedAt != 0:
		return nil, reject.New(reject.MemberCeased, field, id,
			"the house ceased to act for this member at "+m.CeasedAt.String()+"; settle with it elsewhere")
	}
	return m, nil
}

// hint recognises an id whose leading zeros a spreadsheet dropped.
func (r Roll) hint(id ID) string {
	const mostZeros = 8
	if id == "" {
		return "send the id of a member in members.csv"
	}
	for padded := "0" + id; len(padded) <= len(id)+mostZeros; padded = "0" + padded {
		if r[padded] != nil {
			return "no such member, but there is " + string(padded) +
				": a spreadsheet drops leading zeros, so format the column as text and send it again"
		}
	}
	return "no such member; correct the id, or add it to members.csv"
}
