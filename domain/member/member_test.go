package member_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/reject"
)

var roll = member.Roll{
	"0000": {ID: "0000"},
	"0005": {ID: "0005"},
	"0074": {ID: "0074", CeasedAt: calendar.NewDate(2026, 3, 2).At(calendar.Clock(14, 0))},
}

func TestActiveFindsAMember(t *testing.T) {
	if m, err := roll.Active("buyer", "0005"); err != nil || m != roll["0005"] {
		t.Errorf("got %v, %v; want member 0005", m, err)
	}
}

func TestActiveRefuses(t *testing.T) {
	for _, tc := range []struct {
		id     member.ID
		code   reject.Code
		remedy string
	}{
		{"9999", reject.UnknownMember, "add it to members.csv"},
		{"5", reject.UnknownMember, "there is 0005: a spreadsheet drops leading zeros"},
		{"00005", reject.UnknownMember, "add it to members.csv"},
		{"", reject.UnknownMember, "send the id of a member"},
		{member.House, reject.UnknownMember, "no such member"},
		{"0074", reject.MemberCeased, "at 2026-03-02 14:00:00"},
	} {
		m, err := roll.Active("buyer", tc.id)
		got, ok := errors.AsType[*reject.Error](err)
		if m != nil || !ok || got.Code != tc.code || got.Field != "buyer" || !strings.Contains(got.Remedy, tc.remedy) {
			t.Errorf("Active(%q) = %v, %v; want %s with %q", tc.id, m, err, tc.code, tc.remedy)
		}
	}
}
