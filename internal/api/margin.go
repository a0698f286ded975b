package api

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"time"

	"github.com/danielgtaylor/huma/v2"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/exposure"
	"github.com/novate-clearing/novate/domain/fund"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/internal/portfolio"
	"github.com/novate-clearing/novate/internal/store"
)

// Forecast is the next requirement of a live portfolio, before and after proposed trades.
type Forecast struct {
	Before      margin.Requirement `json:"before"`
	After       margin.Requirement `json:"after"`
	Explanation margin.Explanation `json:"explanation" doc:"Explains the requirement after the trades, and what they changed."`
	Notes       []string           `json:"notes,omitempty" doc:"What was left out of the proposal, or assumed."`
}

// MarginHistory is a member's recent requirements, and how earlier ones turned out.
type MarginHistory struct {
	Member    member.ID   `json:"member"`
	Name      string      `json:"name"`
	Days      []MarginDay `json:"days" nullable:"false" doc:"The last three months, oldest first."`
	Backtests []Backtest  `json:"backtests" doc:"Over the months that the review looks at, as known now."`
}

// MarginDay is the requirement of record on one day.
type MarginDay struct {
	Date        calendar.Date  `json:"date"`
	Charges     margin.Charges `json:"charges"`
	Requirement money.Amount   `json:"requirement"`
}

// Backtest sums up one of the two backtests.
type Backtest struct {
	Test         string       `json:"test" enum:"regular,intraday"`
	Observations int          `json:"observations"`
	Deficiencies int          `json:"deficiencies"`
	Largest      money.Amount `json:"largest"`
}

// MemberPath names a member.
type MemberPath struct {
	Member member.ID `path:"member"`
}

func (p MemberPath) allow(ctx context.Context) error {
	if caller(ctx).ActsFor(p.Member) {
		return nil
	}
	return problemf(http.StatusForbidden, "a member's margin is for that member and the operators")
}

// explain says which member had no requirement.
func (p MemberPath) explain(err error) error {
	if errors.Is(err, activities.ErrNoRequirement) {
		return problemf(http.StatusNotFound, "%s has no requirement on that day; the margin report lists those that have", p.Member)
	}
	return err
}

type explainRequest struct {
	MemberPath
	Date string `path:"date" format:"date"`
}

type historyRequest struct {
	MemberPath
	Date string `query:"date" format:"date" doc:"The last day to show. The latest if absent."`
}

type whatIfRequest struct {
	MemberPath
	RawBody []byte `contentType:"text/csv"`
}

func (s *server) marginRoutes(api huma.API) {
	tags := []string{"Margin"}
	route(s, api, huma.Operation{
		OperationID: "explain-margin", Method: http.MethodGet, Path: "/v1/days/{date}/margin/{member}", Tags: tags,
		Summary: "Explain a day's requirement: each charge, what drives it, and what changed",
	}, s.explainMargin)
	route(s, api, huma.Operation{
		OperationID: "get-margin-history", Method: http.MethodGet, Path: "/v1/members/{member}/margin", Tags: tags,
		Summary: "See a member's requirement over time, and its backtests",
	}, s.marginHistory)
	whatIf := huma.Operation{
		OperationID: "forecast-margin", Method: http.MethodPost, Path: "/v1/members/{member}/margin/what-if", Tags: tags,
		Summary: "Forecast the next requirement at the latest prices, before and after proposed trades",
		Description: "The body is CSV, xlsx or a JSON array with buyer, seller, cusip, quantity and price, or a broker's blotter, " +
			"or empty for the portfolio as it stands. Nothing is booked.",
		MaxBodyBytes: 8 << 20, BodyReadTimeout: time.Minute,
	}
	route(s, api, whatIf, s.forecastMargin)
	api.OpenAPI().Paths[whatIf.Path].Post.RequestBody.Required = false
}

func (s *server) explainMargin(ctx context.Context, in *explainRequest) (margin.Explanation, error) {
	day, err := optionalDate(in.Date)
	if err = cmp.Or(in.allow(ctx), err); err != nil {
		return margin.Explanation{}, err
	}
	explanation, err := activities.ExplainMargin(ctx, s.house.Activities, day, in.Member)
	return explanation, in.explain(err)
}

func (s *server) marginHistory(ctx context.Context, in *historyRequest) (MarginHistory, error) {
	last, err := optionalDate(in.Date)
	if err = cmp.Or(in.allow(ctx), err); err != nil {
		return MarginHistory{}, err
	}
	return view(ctx, s, func(tx *store.Tx) (h MarginHistory, err error) {
		members, err := tx.Members(ctx)
		if err != nil || members[in.Member] == nil {
			return h, cmp.Or[error](err, problemf(http.StatusNotFound, "there is no member %q", in.Member))
		}
		books, err := tx.Books(ctx)
		if err != nil {
			return h, err
		}
		const daysShown = 92
		last = cmp.Or(last, books.Day)
		days, err := tx.ChargesBetween(ctx, last-daysShown, last, in.Member)
		if err != nil {
			return h, err
		}
		h = MarginHistory{Member: in.Member, Name: members[in.Member].Name, Days: []MarginDay{}}
		for _, d := range days {
			h.Days = append(h.Days, MarginDay{d.Date, d.Charges, d.Total})
		}
		h.Backtests, err = backtests(ctx, tx, in.Member, books.Day)
		return h, err
	})
}

func backtests(ctx context.Context, tx *store.Tx, id member.ID, today calendar.Date) (tests []Backtest, err error) {
	rules, err := tx.Rules(ctx)
	if err != nil {
		return nil, err
	}
	for _, test := range []Backtest{{Test: "regular"}, {Test: "intraday"}} {
		all, err := tx.Deficiencies(ctx, fund.ReviewedSince(rules.Margin, today), test.Test == "intraday")
		if err != nil {
			return nil, err
		}
		for _, deficiency := range all[id] {
			if test.Observations++; deficiency > 0 {
				test.Deficiencies, test.Largest = test.Deficiencies+1, max(test.Largest, deficiency)
			}
		}
		tests = append(tests, test)
	}
	return tests, nil
}

func (s *server) forecastMargin(ctx context.Context, in *whatIfRequest) (Forecast, error) {
	if err := in.allow(ctx); err != nil {
		return Forecast{}, err
	}
	done, err := s.turn(ctx)
	if err != nil {
		return Forecast{}, err
	}
	defer done()
	var notes []string
	f, err := activities.ForecastMargin(ctx, s.house.Activities, in.Member, func(members member.Roll, prices exposure.Prices) ([]margin.Position, error) {
		if len(bytes.TrimSpace(in.RawBody)) == 0 {
			return nil, nil
		}
		proposal, err := portfolio.ReadProposal("the proposal", in.RawBody, members, []member.ID{in.Member}, prices.Securities)
		if err != nil {
			return nil, err
		}
		if notes = proposal.Notes; !slices.Contains(proposal.Members(), in.Member) {
			notes = append(notes, fmt.Sprintf("the proposal has no guaranteed trade or position of %s", in.Member))
		}
		proposal.FillPrices(prices.Of, prices.Securities)
		return proposal.Apply(in.Member, nil, prices.Securities, prices.Of)
	})
	forecast := Forecast{f.Before, f.After, f.Explanation, notes}
	if errors.Is(err, money.ErrOverflow) {
		return forecast, problemf(http.StatusUnprocessableEntity, "%v; propose smaller trades", err)
	}
	return forecast, in.explain(err)
}
