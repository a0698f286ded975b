package api

import (
	"cmp"
	"context"
	"net/http"
	"time"

	"github.com/danielgtaylor/huma/v2"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/timetable"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/internal/telemetry"
)

// openDay stands among the steps for a day that is due and has not opened, and so has no timetable to be late by.
const openDay timetable.Name = "open_day"

type metricsReply struct {
	ContentType string `header:"Content-Type"`
	Body        []byte
}

func (s *server) metricsRoutes(api huma.API) {
	huma.Register(api, huma.Operation{
		OperationID: "get-metrics", Method: http.MethodGet, Path: "/metrics", Tags: []string{"Operation"},
		Summary: "Read the metrics, in Prometheus's text form", Description: "For operators.",
		Responses: map[string]*huma.Response{"200": {Content: map[string]*huma.MediaType{"text/plain": {Schema: &huma.Schema{Type: "string"}}}}},
	}, func(ctx context.Context, _ *struct{}) (*metricsReply, error) {
		text, err := s.metrics(ctx)
		if err != nil {
			return nil, s.problem(ctx, err)
		}
		return &metricsReply{telemetry.MetricsType, text}, nil
	})
}

func (s *server) metrics(ctx context.Context) ([]byte, error) {
	if err := needOperator(ctx); err != nil {
		return nil, err
	}
	next, err := s.house.Activities.FindNextDay(ctx)
	if err != nil {
		return nil, err
	}
	return view(ctx, s, func(tx *store.Tx) ([]byte, error) {
		clock, err := tx.Clock(ctx)
		if err != nil {
			return nil, err
		}
		books, err := tx.Books(ctx)
		if err != nil {
			return nil, err
		}
		vitals, err := tx.Vitals(ctx, books.Day)
		if err != nil {
			return nil, err
		}
		steps, err := tx.Timetable(ctx, books.Day)
		if err != nil {
			return nil, err
		}
		opening := store.TimedStep{Step: timetable.Step{Name: openDay, At: next.Date.Start()}}
		if next.Date <= books.Day {
			opening.DoneAt = opening.At
		}
		var e telemetry.Exposition
		exposeVitals(&e, vitals, books, clock.Now)
		exposeSteps(&e, append(steps, opening), clock.Now)
		return e.Bytes(), nil
	})
}

func exposeVitals(e *telemetry.Exposition, v store.Vitals, books store.Books, now calendar.Instant) {
	rejects := map[string]float64{}
	for code, n := range v.Rejects {
		rejects[string(code)] = float64(n)
	}
	var mailAge float64
	if v.OldestMail != 0 {
		mailAge = secondsLate(v.OldestMail, now)
	}
	e.Add(telemetry.Counter, "novate_inputs_received_total", "Rows received live.", float64(v.Inputs))
	e.Add(telemetry.Counter, "novate_contracts_total", "Contracts booked.", float64(books.LastContract))
	e.AddEach(telemetry.Counter, "novate_rejects_total", "Rows rejected since the business day opened.", "code", rejects)
	e.Add(telemetry.Gauge, "novate_inputs_waiting", "Rows received and not yet handled.", float64(v.WaitingInputs))
	e.Add(telemetry.Gauge, "novate_submission_stuck", "1 while a submission keeps failing or hangs, and so holds up all others.", oneIf(v.Stuck.ID != 0))
	e.Add(telemetry.Gauge, "novate_pended_orders", "ETF orders that wait for their agent.", float64(v.Pended))
	e.Add(telemetry.Gauge, "novate_deficit_members", "Members whose deposit is under the requirement that fell due today.", float64(v.Short))
	e.Add(telemetry.Gauge, "novate_deficit_dollars", "What those members are short by.", float64(v.Deficit)/100)
	e.Add(telemetry.Gauge, "novate_margin_calls", "Intraday calls made today.", float64(v.MarginCalls))
	e.Add(telemetry.Gauge, "novate_alerts", "Alerts raised today.", float64(v.Alerts))
	e.Add(telemetry.Gauge, "novate_outbox_unsent", "Notices that have yet to be sent.", float64(v.UnsentMail))
	e.Add(telemetry.Gauge, "novate_outbox_oldest_seconds", "The age of the oldest unsent notice.", mailAge)
}

// exposeSteps gives the worst figure of a step that comes several times a day.
func exposeSteps(e *telemetry.Exposition, steps []store.TimedStep, now calendar.Instant) {
	lateness, overdue, failed := map[string]float64{}, map[string]float64{}, map[string]float64{}
	for _, step := range steps {
		name := string(step.Name)
		lateness[name] = max(lateness[name], secondsLate(step.At, cmp.Or(step.DoneAt, now)))
		overdue[name] = max(overdue[name], oneIf(step.Late(now)))
		failed[name] = max(failed[name], oneIf(step.Failure != ""))
	}
	e.AddEach(telemetry.Gauge, "novate_step_lateness_seconds", "From a step's time today until it was done, or until now.", "step", lateness)
	e.AddEach(telemetry.Gauge, "novate_step_overdue", "1 while a step is not done a minute after its time.", "step", overdue)
	e.AddEach(telemetry.Gauge, "novate_step_failed", "1 from a step's failure until it is done or resumed.", "step", failed)
}

func oneIf(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

func secondsLate(due, at calendar.Instant) float64 {
	return max(at.Time().Sub(due.Time()), 0).Round(time.Millisecond).Seconds()
}
