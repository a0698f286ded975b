package api

import (
	"context"
	"net/http"
	"time"

	"github.com/danielgtaylor/huma/v2"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/timetable"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

// Stuck is a submission that the books cannot get past.
type Stuck struct {
	Submission store.SubmissionID `json:"submission"`
	Kind       input.Kind         `json:"kind"`
	Sender     string             `json:"sender"`
	ReceivedAt calendar.Instant   `json:"received_at"`
	Cause      string             `json:"cause"`
	Alert      string             `json:"alert" doc:"Its entry among the alerts."`
}

func showStuck(s store.Stuck) *Stuck {
	if s.ID == 0 {
		return nil
	}
	return &Stuck{s.ID, s.Kind, s.Sender.String(), s.ReceivedAt, s.Why(), "Clearing has stopped, since " + s.String() + ". " + s.Remedy()}
}

type setAsideRequest struct {
	ID   store.SubmissionID `path:"id"`
	Body Reason
}

func (s *server) stuckRoutes(api huma.API) {
	tags := []string{"Operation"}
	route(s, api, huma.Operation{
		OperationID: "ready", Method: http.MethodGet, Path: "/readyz", Tags: tags, Security: []map[string][]string{{}},
		Summary:     "Answer 200 while the house is clearing on time",
		Description: "It is 503 while a submission is stuck, or a step has failed or is late. Inputs may still be committed then.",
	}, s.ready)
	route(s, api, huma.Operation{
		OperationID: "set-aside", Method: http.MethodPost, Path: "/v1/submissions/{id}/set-aside", Tags: tags,
		Summary:     "Reject the waiting rows of a submission that is stuck, and go on",
		Description: "For operators, who must give a reason. The answer is the submission's receipt. Any other submission gets 409.",
	}, func(ctx context.Context, in *setAsideRequest) (Receipt, error) {
		if err := s.house.SetAside(ctx, in.ID, caller(ctx), in.Body.Reason); err != nil {
			return Receipt{}, err
		}
		return s.firstReceipt(ctx, in.ID)
	})
}

// ready needs no token, so it names nobody and gives no cause.
func (s *server) ready(ctx context.Context, _ *struct{}) (Health, error) {
	ctx, cancel := context.WithTimeout(ctx, 5*time.Second)
	defer cancel()
	next, err := s.house.Activities.FindNextDay(ctx)
	if err != nil {
		return Health{}, err
	}
	return view(ctx, s, func(tx *store.Tx) (Health, error) {
		clock, err := tx.Clock(ctx)
		if err != nil {
			return Health{}, err
		}
		stuck, err := tx.Stuck(ctx)
		if err != nil {
			return Health{}, err
		}
		step, err := tx.NextStep(ctx)
		if step.At == 0 {
			step.Step = timetable.Step{Name: openDay, At: next.Date.Start()}
		}
		var trouble string
		switch {
		case err != nil:
			return Health{}, err
		case stuck.ID != 0:
			trouble = "a submission is stuck"
		case step.Failure != "":
			trouble = "a step has failed"
		case step.Late(clock.Now):
			trouble = "a step is late"
		default:
			return Health{"ok"}, nil
		}
		return Health{}, problemf(http.StatusServiceUnavailable, "%s; an operator sees more with novate status", trouble)
	})
}
