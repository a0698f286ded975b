package console

import (
	"encoding/json"
	"net/http"

	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
)

type settingsPage struct {
	Settings []api.Setting
	Audit    listing[api.Change]
}

func settings(v *visit) (err error) {
	var page settingsPage
	if page.Settings, err = client.All[api.Setting](v.r.Context(), v.client, "/v1/settings"); err != nil {
		return err
	}
	if v.Caller.IsOperator() {
		if page.Audit, err = list[api.Change](v, "audit", "/v1/changes", nil); err != nil {
			return err
		}
	}
	return v.render("settings", "Settings", page)
}

func changeSetting(v *visit) error {
	key := v.r.PostFormValue("key")
	_, err := client.Send[api.Receipt](v.r.Context(), v.client, http.MethodPatch, "/v1/settings", api.SettingsChange{
		Settings: map[string]json.RawMessage{key: client.SettingValue(v.r.PostFormValue("value"))}, Reason: v.r.PostFormValue("reason"),
	})
	if err == nil {
		return v.goTo(v.Link("/settings", "changed", key))
	}
	return v.showRefusal(err, settings)
}
