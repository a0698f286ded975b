package comparison_test

import (
	"testing"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/comparison"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
)

// on returns an action on A's purchase x, from the party that may take it.
func on(action comparison.Action, changes ...change) comparison.Request {
	if changes = append(changes, as(action)); action.ByContra() {
		return sell("x", changes...)
	}
	return buy("x", changes...)
}

func TestEveryActionInEveryState(t *testing.T) {
	const (
		open, compared, cancelled = comparison.Uncompared, comparison.Compared, comparison.Cancelled
		dk, deleted               = comparison.DontKnow, comparison.Deleted
		// refused stands for NOT_OPEN, with the submission left as it was.
		refused comparison.Status = ""
	)
	actions := [...]comparison.Action{comparison.New, comparison.Cancel, comparison.Modify, comparison.Accept, comparison.DK, comparison.UnDK}
	for _, tt := range []struct {
		state comparison.Status
		today calendar.Date
		want  [len(actions)]comparison.Status
	}{
		{open, wednesday, [...]comparison.Status{open, cancelled, open, compared, dk, refused}},
		{open, thursday, [...]comparison.Status{open, cancelled, refused, compared, dk, refused}},
		{dk, wednesday, [...]comparison.Status{dk, refused, refused, refused, refused, open}},
		{dk, thursday, [len(actions)]comparison.Status{dk}},
		{compared, wednesday, [len(actions)]comparison.Status{compared}},
		{cancelled, wednesday, [len(actions)]comparison.Status{cancelled}},
		{deleted, thursday, [len(actions)]comparison.Status{deleted}},
	} {
		for i, action := range actions {
			earlier := newHouse()
			earlier.take(t, buy("x"))
			s := earlier.submission("x")
			if s.Status = tt.state; tt.state != open {
				s.ClosedOn = wednesday
			}
			h := newHouse()
			h.turnTo(tt.today)
			h.Recall(s)

			want, wantCode := tt.want[i], reject.Code("")
			if want == refused {
				want, wantCode = tt.state, reject.NotOpen
			}
			if code := h.verdict(t, on(action)); code != wantCode || s.Status != want {
				t.Errorf("%s of one that is %s, on %s: got %s %q, want %s %q", action, tt.state, tt.today, s.Status, code, want, wantCode)
			}
			if matched := h.take(t, sell("s")) != nil; matched != (want == open) {
				t.Errorf("after %s of one that is %s, on %s: the other side compares: %t", action, tt.state, tt.today, matched)
			}
		}
	}
}

func TestOnlyTheRightPartyActs(t *testing.T) {
	h := newHouse()
	h.take(t, buy("x"))
	for _, r := range []comparison.Request{
		sell("x", as(comparison.Cancel)), sell("x", as(comparison.Modify)), buy("y", as(comparison.Cancel)),
		on(comparison.Accept, by("C")), on(comparison.DK, by("C")), on(comparison.UnDK, by("C")),
		on(comparison.Accept, by("A")), on(comparison.Accept, naming("C")),
	} {
		if got := h.verdict(t, r); got != reject.UnknownOriginal {
			t.Errorf("%s by %s, naming %s: got %q", r.Action, r.Member, r.Terms.Contra, got)
		}
	}
	if got := h.verdict(t, on(comparison.Accept, by("GONE"))); got != reject.MemberCeased {
		t.Errorf("an action by a ceased member got %q", got)
	}
	h.check.Members["A"].CeasedAt = 1
	if got := h.verdict(t, on(comparison.Accept)); got != reject.MemberCeased {
		t.Errorf("accepting a ceased member's trade got %q", got)
	}
}

func TestUnDKDoesNotReviveACeasedMembersSubmission(t *testing.T) {
	h := newHouse()
	h.take(t, buy("x"), on(comparison.DK), sell("s"))
	h.check.Members["A"].CeasedAt = 1
	if got := h.verdict(t, on(comparison.UnDK)); got != reject.MemberCeased || h.submission("x").Status != comparison.DontKnow {
		t.Errorf("got %q, and the submission is %s", got, h.submission("x").Status)
	}
}

func TestAcceptTakesTheSubmittersTerms(t *testing.T) {
	got := newHouse().take(t, buy("x", amount(5*money.Dollar), traded(monday)), on(comparison.Accept))
	if got.Ref.Source != "A" || got.Ref.ID != "x" || got.Buyer != "A" || got.Seller != "B" || got.Amount != 5*money.Dollar || got.TradeDate != monday {
		t.Errorf("got %+v", got.Contract)
	}
}

func TestModifyAndUnDKTryAgain(t *testing.T) {
	h := newHouse()
	if h.take(t, buy("x", par(1000)), sell("s"), on(comparison.Modify)) == nil {
		t.Error("the modified submission did not compare")
	}
	if h.take(t, sell("old terms", par(1000))) != nil {
		t.Error("the terms that were replaced compared too")
	}

	h = newHouse()
	h.take(t, buy("x"), on(comparison.DK, func(r *comparison.Request) { r.Reason = "not ours" }), sell("s"))
	if s := h.submission("x"); s.Reason != "not ours" {
		t.Errorf("after the DK: %+v", s)
	}
	if h.take(t, on(comparison.UnDK)) == nil || h.submission("x").Reason != "" {
		t.Errorf("after its withdrawal: %+v", h.submission("x"))
	}
}

func TestARefusedModificationChangesNothing(t *testing.T) {
	h := newHouse()
	h.take(t, buy("x"))
	if got := h.verdict(t, on(comparison.Modify, par(0))); got != reject.BadQuantity || h.take(t, sell("s")) == nil {
		t.Errorf("got %q, and then %+v", got, h.submission("x"))
	}
}

func TestResends(t *testing.T) {
	h := newHouse()
	h.take(t, buy("x"), on(comparison.Modify, par(2000)))
	h.Changed()
	for name, tt := range map[string]struct {
		row  comparison.Request
		want reject.Code
	}{
		"the first terms":        {buy("x"), ""},
		"the same, by value":     {buy("x", due(0), in("corp")), ""},
		"the modified terms":     {buy("x", par(2000)), ""},
		"other terms":            {buy("x", amount(usual+1)), reject.DuplicateID},
		"terms that are unsound": {buy("x", in("NONE")), reject.DuplicateID},
	} {
		if got, changed := h.verdict(t, tt.row), h.Changed(); got != tt.want || len(changed) > 0 {
			t.Errorf("%s: got %q and %d changes, want %q and none", name, got, len(changed), tt.want)
		}
	}
	if h.take(t, buy("y"), sell("x")) == nil {
		t.Error("the same terms under a new xref, or another member's use of the xref, did not count")
	}
}

func TestRefusedSubmissions(t *testing.T) {
	for name, tt := range map[string]struct {
		changes []change
		want    reject.Code
	}{
		"an unknown security":      {[]change{in("NONE")}, reject.UnknownSecurity},
		"an unknown submitter":     {[]change{by("Z")}, reject.UnknownMember},
		"a ceased contra":          {[]change{naming("GONE")}, reject.MemberCeased},
		"its own contra":           {[]change{naming("A")}, reject.BadField},
		"an equity":                {[]change{in("KILN")}, reject.NotEligible},
		"a comparison-only contra": {[]change{naming("ONLY")}, reject.NotEligible},
		"a mixed lot":              {[]change{par(1500)}, reject.SplitOddLot},
		"a municipal odd lot":      {[]change{in("MUNI"), par(500)}, reject.BadQuantity},
		"no amount":                {[]change{amount(0)}, reject.BadPrice},
		"an amount past any price": {[]change{par(1), amount(money.MaxAmount)}, reject.BadPrice},
		"tomorrow's trade":         {[]change{traded(thursday)}, reject.BadTradeDate},
		"due before it was made":   {[]change{due(tuesday)}, reject.BadSettlementDate},
	} {
		h := newHouse()
		if got := h.verdict(t, buy("x", tt.changes...)); got != tt.want || h.submission("x") != nil {
			t.Errorf("%s: got %q and %+v, want %s", name, got, h.submission("x"), tt.want)
		}
	}
}

func TestExpiryCountsBusinessDays(t *testing.T) {
	h := newHouse()
	h.turnTo(thursday)
	h.take(t, buy("x"))
	if got := h.submission("x").Expires; got != monday+7 {
		t.Errorf("Thursday's submission expires on %s", got)
	}
}
