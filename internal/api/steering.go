package api

import (
	"context"
	"net/http"

	"github.com/danielgtaylor/huma/v2"

	"github.com/novate-clearing/novate/domain/calendar"
)

// ClockSetting is a time to move a sandbox to.
type ClockSetting struct {
	To string `json:"to" example:"2026-03-02 23:29:00" doc:"New York time, unless it has an offset."`
}

// steeringRoutes are those by which an operator moves the day on.
func (s *server) steeringRoutes(api huma.API) {
	tags := []string{"Operation"}
	route(s, api, huma.Operation{
		OperationID: "set-clock", Method: http.MethodPut, Path: "/v1/clock", Tags: tags,
		Summary:     "Move a sandbox's clock forward",
		Description: "For operators. The answer comes when every step that was due before that time has run.",
	}, func(ctx context.Context, in *struct{ Body ClockSetting }) (Status, error) {
		if err := needOperator(ctx); err != nil {
			return Status{}, err
		}
		to, err := calendar.ParseTyped(in.Body.To)
		if err != nil {
			return Status{}, problemf(http.StatusUnprocessableEntity, "%q is %v", in.Body.To, err)
		}
		if err := s.house.SetClock(ctx, to); err != nil {
			return Status{}, err
		}
		if err := s.house.CatchUp(ctx); err != nil {
			return Status{}, err
		}
		return s.status(ctx, &statusRequest{})
	})
	route(s, api, huma.Operation{
		OperationID: "resume", Method: http.MethodPost, Path: "/v1/resume", Tags: tags,
		Summary:     "Go on with a day that has stopped",
		Description: "For operators. The answer comes when the step in turn has been done. It is 409 if that has failed again, or is not done after a minute.",
	}, s.resume)
}

func (s *server) resume(ctx context.Context, _ *struct{}) (Status, error) {
	if err := needOperator(ctx); err != nil {
		return Status{}, err
	}
	s.log.Info("resuming the day", "by", caller(ctx).String())
	if err := s.house.Resume(ctx); err != nil {
		return Status{}, err
	}
	return s.status(ctx, &statusRequest{})
}
