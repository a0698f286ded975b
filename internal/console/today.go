package console

import (
	"net/http"
	"net/url"

	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
)

type todayPage struct {
	Timeline []api.Step
	// Next is the first step that has not been done.
	Next *api.Step
	// Own has a member's own statement and requirement, in place of the house's totals.
	Own     map[string]table
	Notices []api.Notice
}

func today(v *visit) (err error) {
	page := todayPage{Timeline: v.House.Timeline()}
	for i, step := range v.House.Steps {
		if step.DoneAt == 0 {
			page.Next = &v.House.Steps[i]
			break
		}
	}
	if v.Caller.Member() != "" {
		page.Own, err = v.tables(
			[]string{"margin", "Your requirement has not been published."},
			[]string{"settlement", "You have no money settlement on this day so far."})
		if err != nil {
			return err
		}
	}
	latest, err := get[api.List[api.Notice]](v, "/v1/notices", url.Values{"limit": {"8"}})
	if err != nil {
		return err
	}
	page.Notices = latest.Items
	return v.render("today", "Today", page)
}

func setAside(v *visit) error {
	_, err := client.Send[api.Receipt](v.r.Context(), v.client, http.MethodPost,
		client.Path("/v1/submissions", v.r.PostFormValue("submission"), "set-aside"), api.Reason{Reason: v.r.PostFormValue("reason")})
	if err == nil {
		return v.goTo(v.Link("/"))
	}
	return v.showRefusal(err, today)
}
