package api

import (
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/internal/input"
)

func TestChangesAreKeptWithWhoWhenAndWhy(t *testing.T) {
	t.Parallel()
	u := newOperator(t)
	agent := u.as(access.Member, "AGNT")
	u.submit("members?reason=admitted", "member\nNEW")
	decode[Receipt](u.call("PATCH /v1/settings", `{"settings": {"etf.threshold": 0.5}, "reason": "volatile"}`), http.StatusOK)
	agent.submit("etf_orders", orderHeader+"AGNT,O1,PART,ABC,create,1,2026-03-02,cash,4000000")
	if d := decode[Decided](agent.call("POST /v1/etf/orders/AGNT/O1/confirm", `{"reason": "checked"}`), http.StatusOK); d.Status != etf.Accepted {
		t.Errorf("the order is %+v", d)
	}

	want := []Change{
		{7, now, input.ETFDecisions, "AGNT O1 confirm", "member AGNT", 2, "checked", false},
		{5, now, input.Settings, "etf.threshold = 0.5", "operator olga", 1, "volatile", false},
		{4, now, input.Members, "NEW", "operator olga", 1, "admitted", false},
	}
	if got := get[List[Change]](u, "/v1/changes?limit=3").Items; !slices.Equal(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
	if what := get[List[map[string]string]](u, "/v1/submissions/5/rows").Items; what[0]["rules"] != "etf.threshold = 0.5\n" {
		t.Errorf("the change reads %q", what)
	}
}

func TestAChangeOfSettingsIsAnnounced(t *testing.T) {
	t.Parallel()
	u := newOperator(t)
	member := u.as(access.Member, "PART")
	decode[Receipt](u.call("PATCH /v1/settings", `{"settings": {"etf.threshold": 0.5, "cns.seed": "hush"}, "reason": "x"}`), http.StatusOK)

	notices := get[List[Notice]](member, "/v1/notices").Items
	if len(notices) != 1 || !strings.Contains(notices[0].Body, "etf.threshold is 0.5") || strings.Contains(notices[0].Body, "hush") {
		t.Errorf("want one notice, without the seed; got %+v", notices)
	}
	shown := map[string]string{}
	for _, s := range get[List[Setting]](member, "/v1/settings").Items {
		shown[s.Key] = s.Value
	}
	if shown["etf.threshold"] != "0.5" || shown["cns.seed"] != "" {
		t.Errorf("a member sees %v", shown)
	}
}

func TestARefusalOnASaturdayLeavesFridayAsItWas(t *testing.T) {
	t.Parallel()
	u := newOperator(t)
	u.walkTo((today + 5).At(calendar.Clock(12, 0)))
	u.call("PATCH /v1/settings", `{"settings": {"calendar.no_settlement": ["2026-03-09"]}, "reason": "too late"}`).wantProblem(http.StatusConflict)
	for day, want := range map[string]int{"2026-03-06": 0, "2026-03-09": 1} {
		if got := get[Report](u, "/v1/days/"+day+"/reports/rejects").Rows; len(got) != want {
			t.Errorf("%s has the rejects %v", day, got)
		}
	}
}
