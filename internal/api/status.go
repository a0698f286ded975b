package api

import (
	"cmp"
	"context"
	"fmt"
	"net/http"
	"time"

	"github.com/danielgtaylor/huma/v2"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/settlement"
	"github.com/novate-clearing/novate/domain/timetable"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/workflows"
)

// Status is where the house stands.
type Status struct {
	Mode     string           `json:"mode" enum:"live,sandbox,paused,replay"`
	Now      calendar.Instant `json:"now,omitempty" doc:"The house's clock. A replay has none."`
	Date     calendar.Date    `json:"date,omitempty" doc:"The latest business day to have opened, or the one asked for."`
	Workflow string           `json:"workflow,omitempty" doc:"The id of the day's workflow in Temporal."`
	Open     bool             `json:"open" doc:"The day is under way."`
	NextDay  calendar.Date    `json:"next_day,omitempty" doc:"Set between business days."`
	Steps    []Step           `json:"steps" nullable:"false"`
	Pended   []Order          `json:"pended" nullable:"false" doc:"Your ETF orders that wait for a decision."`
	House    *HouseStatus     `json:"house,omitempty" doc:"For operators only."`
}

// Step is an entry of the timetable.
type Step struct {
	Name     timetable.Name   `json:"step"`
	Title    string           `json:"title"`
	DueAt    calendar.Instant `json:"due_at"`
	DoneAt   calendar.Instant `json:"done_at,omitempty"`
	State    string           `json:"state" enum:"done,failed,late,running,to_come" doc:"A step is late a minute after it fell due."`
	Failure  string           `json:"failure,omitempty" doc:"Why the latest attempt failed. For operators only."`
	Halted   bool             `json:"halted,omitempty" doc:"The step is not tried again until an operator resumes the day."`
	Workflow string           `json:"workflow,omitempty" doc:"The id of the cycle's workflow, if the step is part of one."`
}

// Timeline returns the steps with the intraday checks as one entry for each state that they are in.
func (status *Status) Timeline() (shown []Step) {
	places, counts := map[string]int{}, map[string]int{}
	for _, step := range status.Steps {
		if step.Name != timetable.IntradayCheck {
			shown = append(shown, step)
			continue
		}
		if counts[step.State]++; counts[step.State] == 1 {
			places[step.State], shown = len(shown), append(shown, step)
			continue
		}
		first := &shown[places[step.State]]
		first.Title = fmt.Sprintf("%s%s, %d times to %s", first.DueAt.HourMinute(), step.Title[len("15:04"):],
			counts[step.State], step.DueAt.HourMinute())
		first.DoneAt = step.DoneAt
	}
	return shown
}

// HouseStatus is what only operators see.
type HouseStatus struct {
	Totals        settlement.Totals `json:"totals"`
	WaitingInputs int64             `json:"waiting_inputs"`
	UnsentMail    int               `json:"unsent_mail"`
	Alerts        []string          `json:"alerts" nullable:"false"`
	Stuck         *Stuck            `json:"stuck,omitempty" doc:"The submission that holds up the books, if one does."`
}

// Health is the answer of /healthz and /readyz.
type Health struct {
	Status string `json:"status" enum:"ok"`
}

type statusRequest struct {
	Date string `query:"date" format:"date" doc:"An earlier business day to show."`
}

func (s *server) statusRoutes(api huma.API) {
	tags := []string{"Operation"}
	route(s, api, huma.Operation{
		OperationID: "health", Method: http.MethodGet, Path: "/healthz", Tags: tags, Security: []map[string][]string{{}},
		Summary: "Answer 200 while inputs can be committed",
	}, func(ctx context.Context, _ *struct{}) (Health, error) {
		ctx, cancel := context.WithTimeout(ctx, 5*time.Second)
		defer cancel()
		_, err := store.Get(ctx, s.house.Store, (*store.Tx).Books)
		return Health{"ok"}, err
	})
	route(s, api, huma.Operation{
		OperationID: "get-status", Method: http.MethodGet, Path: "/v1/status", Tags: tags,
		Summary: "See the day's timetable, and what needs a person",
	}, s.status)
}

func (s *server) status(ctx context.Context, in *statusRequest) (Status, error) {
	asked, err := optionalDate(in.Date)
	if err != nil {
		return Status{}, err
	}
	next, err := s.house.Activities.FindNextDay(ctx)
	if err != nil {
		return Status{}, err
	}
	return view(ctx, s, func(tx *store.Tx) (status Status, err error) {
		clock, err := tx.Clock(ctx)
		if err != nil {
			return status, err
		}
		books, err := tx.Books(ctx)
		if err != nil {
			return status, err
		}
		status = Status{Mode: Mode(clock), Now: clock.Now, Date: cmp.Or(asked, books.Day), Steps: []Step{}, Pended: []Order{}}
		status.Open = next.Date == books.Day && status.Date == books.Day && clock.Now != 0
		if next.Date > books.Day && clock.Now != 0 {
			status.NextDay = next.Date
		}
		if err := status.addDay(ctx, tx); err != nil || !caller(ctx).IsOperator() {
			return status, err
		}
		status.House, err = houseStatus(ctx, tx, status.Date)
		return status, err
	})
}

// Mode names the kind of clock that the books go by.
func Mode(clock store.Clock) string {
	switch {
	case clock.Now == 0:
		return "replay"
	case clock.Paused:
		return "paused"
	case clock.SetTo != 0:
		return "sandbox"
	default:
		return "live"
	}
}

func (status *Status) addDay(ctx context.Context, tx *store.Tx) error {
	steps, err := tx.Timetable(ctx, status.Date)
	if err != nil {
		return err
	}
	for _, step := range steps {
		status.Workflow = workflows.DayID(status.Date)
		shown := Step{Name: step.Name, Title: step.Title(), DueAt: step.At, DoneAt: step.DoneAt, State: step.State(status.Now), Halted: step.Halted}
		if caller(ctx).IsOperator() {
			shown.Failure = step.Failure
		}
		if shown.State != "to_come" {
			shown.Workflow = workflows.CycleID(step.Step)
		}
		status.Steps = append(status.Steps, shown)
	}
	pended, err := tx.Orders(ctx, store.OrderFilter{Viewer: caller(ctx), Day: status.Date, Status: etf.Pended})
	for _, o := range pended {
		status.Pended = append(status.Pended, showOrder(o))
	}
	return err
}

func houseStatus(ctx context.Context, tx *store.Tx, day calendar.Date) (h *HouseStatus, err error) {
	h = &HouseStatus{Alerts: []string{}}
	if h.Totals, err = tx.Totals(ctx, day); err != nil {
		return nil, err
	}
	if h.UnsentMail, err = tx.UnsentMail(ctx); err != nil {
		return nil, err
	}
	if h.WaitingInputs, err = tx.WaitingRows(ctx); err != nil {
		return nil, err
	}
	stuck, err := tx.Stuck(ctx)
	if err != nil {
		return nil, err
	}
	if h.Stuck = showStuck(stuck); h.Stuck != nil {
		h.Alerts = append(h.Alerts, h.Stuck.Alert)
	}
	alerts, err := tx.Alerts(ctx, day)
	for _, a := range alerts {
		h.Alerts = append(h.Alerts, a.Subject+": "+a.Message)
	}
	return h, err
}
