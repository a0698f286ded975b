package activities_test

import (
	"fmt"
	"testing"

	"github.com/novate-clearing/novate/domain/access"
)

func asMember(id string) access.Caller { return access.Caller{Role: access.Member, Subject: id} }

func TestTheNearestCandidate(t *testing.T) {
	t.Parallel()
	for name, tt := range map[string]struct {
		// others are the submissions beside A's purchase from B of 5000 CORP for 4950, from xref on.
		others []string
		want   string
	}{
		"contra":          {[]string{"C,x,,sell,A,CORP,5000,4950,Mon"}, "C,x,contra: yours B, sent by C"},
		"side":            {[]string{"B,x,,buy,A,CORP,5000,4950,Mon"}, "B,x,side: both buy"},
		"cusip":           {[]string{"B,x,,sell,A,NOTE,5000,4950,Mon"}, "B,x,cusip: yours CORP, theirs NOTE"},
		"more par":        {[]string{"B,x,,sell,A,CORP,6000,4950,Mon"}, "B,x,quantity: yours 5000, theirs 6000"},
		"amount":          {[]string{"B,x,,sell,A,CORP,5000,4590,Mon"}, "B,x,amount: yours 4950.00, theirs 4590.00"},
		"settlement date": {[]string{"B,x,,sell,A,CORP,5000,4950,Mon,Wed"}, "B,x,settlement_date: yours Tue, theirs Wed"},
		"special":         {[]string{"B,x,,sell,A,CORP,5000,4950,Mon,,yes"}, "B,x,special: only theirs"},
		"comparison only": {[]string{"B,x,,sell,A,CORP,5000,4950,Mon,,,yes"}, "B,x,comparison_only: only theirs"},
		"reversal": {
			[]string{"A,s,,sell,B,CORP,5000,4950,Mon", "B,b,,buy,A,CORP,5000,4950,Mon", "B,x,,sell,A,CORP,5000,4950,Mon,,,,yes"}, "B,x,reversal: only theirs",
		},
		"two fields": {
			[]string{"B,x,,sell,A,CORP,4000,3960,Mon"}, "B,x,quantity: yours 5000, theirs 4000; amount: yours 4950.00, theirs 3960.00",
		},
		"fewest fields, then least money": {
			[]string{"B,x,,sell,A,CORP,5000,4950,Mon,Wed,yes", "B,y,,sell,A,CORP,5000,4000,Mon", "B,z,,sell,A,CORP,5000,4900,Mon"},
			"B,z,amount: yours 4950.00, theirs 4900.00",
		},
		"three fields are another trade": {[]string{"B,x,,sell,A,CORP,4000,3960,Mon,Wed"}, ",,"},
		"none that has closed":           {[]string{"B,x,,sell,A,CORP,5000,4590,Mon", "B,x,cancel"}, ",,"},
		"none that names another member": {
			[]string{"B,x,,sell,C,CORP,5000,4950,Mon", "B,y,,sell,D,CORP,6000,4950,Mon", "B,z,,sell,D,CORP,4000,4950,Mon", "C,w,,sell,B,CORP,5000,4950,Mon"},
			",,",
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			h := newBondHouse(t)
			rows := []string{"Mon 00:00:00,A,mine,,buy,B,CORP,5000,4950,Mon"}
			for _, other := range tt.others {
				rows = append(rows, "Mon 00:00:00,"+other)
			}
			h.receive(bonds(rows...))
			h.mustRun("Mon 00:30:00")
			got := h.reportFor(asMember("A"), "Mon", "comparison", 8)[:1]
			if want := week.Replace("[A,mine,uncompared,,," + tt.want + "]"); fmt.Sprint(got) != want {
				t.Errorf("got  %s\nwant %s", got, want)
			}
		})
	}
}

func TestTheNearestCandidateOfAPastDay(t *testing.T) {
	t.Parallel()
	h := newBondHouse(t)
	h.receive(bonds(
		"Mon 10:00:00,A,mine,,buy,B,CORP,5000,4950,Mon,,yes",
		"Mon 10:00:00,B,first,,sell,A,CORP,5000,4950,Mon",
		"Tue 10:00:00,B,first,cancel",
		"Tue 10:00:00,B,second,,sell,A,CORP,5000,4950,Mon",
		"Wed 10:00:00,B,mine,accept,,A"))
	h.mustRun("Wed 11:45:00")
	h.wantReportFor(asMember("A"), "Mon", "comparison", "A,mine,uncompared,,,B,first,special: only yours")
	h.wantReportFor(asMember("A"), "Tue", "comparison", "A,mine,uncompared,,,B,second,special: only yours")
	h.wantReportFor(asMember("A"), "Wed", "comparison", "A,mine,compared,,,,,")
}

func TestAMemberSeesOnlyItsOwnBondsAndOrders(t *testing.T) {
	t.Parallel()
	h := newBondHouse(t)
	h.receive(bonds(
		"Mon 10:00:00,A,a1,,buy,B,CORP,5000,4950,Mon",
		"Mon 10:00:00,B,b1,,sell,C,NOTE,500,495,Mon", "Mon 10:00:00,C,c1,,buy,B,NOTE,500,495,Mon"))
	h.mustRun("Mon 11:45:00")
	for id, want := range map[string]struct{ comparison, advisories, orders []string }{
		"A": {comparison: []string{"A,a1"}},
		"B": {[]string{"B,b1"}, []string{"B,A,a1"}, []string{"B,C,NOTE"}},
		"C": {comparison: []string{"C,c1"}, orders: []string{"B,C,NOTE"}},
		"D": {},
	} {
		h.wantReportFor(asMember(id), "Mon", "comparison", want.comparison...)
		h.wantReportFor(asMember(id), "Mon", "advisories", want.advisories...)
		h.wantReportFor(asMember(id), "Tue", "balance_orders", want.orders...)
	}
}
