package access_test

import (
	"slices"
	"testing"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
)

func TestOnlyItsRoleGivesASubjectItsRights(t *testing.T) {
	for _, tt := range []struct {
		caller  access.Caller
		member  member.ID
		source  contract.Source
		actsFor []member.ID
	}{
		{caller: access.House, actsFor: []member.ID{"A", "B", ""}},
		{caller: access.Caller{Role: access.Operator, Subject: "A"}, actsFor: []member.ID{"A", "B", ""}},
		{caller: access.Caller{Role: access.Member, Subject: "A"}, member: "A", actsFor: []member.ID{"A"}},
		{caller: access.Caller{Role: access.Source, Subject: "A"}, source: "A"},
		{caller: access.Caller{Role: access.Member}},
		{caller: access.Caller{Role: "guest", Subject: "A"}},
		{caller: access.Caller{}},
	} {
		c := tt.caller
		actsFor := slices.DeleteFunc([]member.ID{"A", "B", ""}, func(id member.ID) bool { return !c.ActsFor(id) })
		if c.Member() != tt.member || c.Source() != tt.source || !slices.Equal(actsFor, tt.actsFor) {
			t.Errorf("%q is the member %q and the source %q, and acts for %q", c, c.Member(), c.Source(), actsFor)
		}
	}
}
