package api

import (
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"regexp"
	"slices"
	"strings"

	"github.com/danielgtaylor/huma/v2"

	"github.com/novate-clearing/novate/domain/settings"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/internal/tabular"
)

// Setting is one figure of the rules.
type Setting struct {
	Key         string            `json:"key"`
	Value       string            `json:"value"`
	Default     string            `json:"default"`
	Standing    settings.Standing `json:"standing" enum:"filing,rulebook,assumed" doc:"Where the default comes from."`
	Source      string            `json:"source,omitempty"`
	Description string            `json:"description"`
}

// SettingsChange is new values for some settings.
type SettingsChange struct {
	Settings map[string]json.RawMessage `json:"settings" minProperties:"1" doc:"Values by key, such as {\"etf.threshold\": 0.5}."`
	Reason   string                     `json:"reason" minLength:"1" maxLength:"500" doc:"Why, for the audit trail."`
}

func (s *server) settingsRoutes(api huma.API) {
	tags := []string{"Settings"}
	route(s, api, huma.Operation{
		OperationID: "list-settings", Method: http.MethodGet, Path: "/v1/settings", Tags: tags,
		Summary: "List the settings in force, with their standing",
	}, s.settings)
	route(s, api, huma.Operation{
		OperationID: "change-settings", Method: http.MethodPatch, Path: "/v1/settings", Tags: tags,
		Summary: "Change settings from now on",
		Description: "For operators. The change is kept with who, when and why, and announced to the members. " +
			"Times take effect on the next business day.",
	}, s.changeSettings)
}

func (s *server) settings(ctx context.Context, _ *struct{}) (list List[Setting], err error) {
	rules, err := store.Get(ctx, s.house.Store, (*store.Tx).Rules)
	for _, k := range rules.Settings() {
		if k.Key != settings.SecretKey || caller(ctx).IsOperator() {
			list.Items = append(list.Items, Setting(k))
		}
	}
	return list, err
}

var settingKey = regexp.MustCompile(`^[\w.]+$`)

func (s *server) changeSettings(ctx context.Context, in *struct{ Body SettingsChange }) (Receipt, error) {
	if err := needOperator(ctx); err != nil {
		return Receipt{}, err
	}
	// JSON's numbers, strings, booleans and arrays read as TOML's.
	var toml strings.Builder
	for _, key := range slices.Sorted(maps.Keys(in.Body.Settings)) {
		if !settingKey.MatchString(key) {
			return Receipt{}, problemf(http.StatusUnprocessableEntity, "%q is no setting; GET /v1/settings lists them", key)
		}
		fmt.Fprintf(&toml, "%s = %s\n", key, in.Body.Settings[key])
	}
	rules, err := store.Get(ctx, s.house.Store, (*store.Tx).Rules)
	if err != nil {
		return Receipt{}, err
	}
	if _, err := rules.With("settings", []byte(toml.String())); err != nil {
		return Receipt{}, problemf(http.StatusUnprocessableEntity, "%v", err)
	}
	row := input.Row{Kind: input.Settings, File: "settings", Row: tabular.Row{Line: 1, Cells: []string{toml.String()}}}
	return s.deliverRow(ctx, row, in.Body.Reason)
}
