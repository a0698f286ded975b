package console

import (
	"cmp"
	"errors"
	"html/template"
	"net/http"
	"net/url"
	"strings"

	rules "github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/chart"
	"github.com/novate-clearing/novate/internal/client"
)

type marginPage struct {
	Tables map[string]table
	// Member is blank on an operator's list of all members.
	Member      string
	Name        string
	Chart       template.HTML
	Backtests   []api.Backtest
	Explanation *rules.Explanation
	Proposal    string
	Forecast    *api.Forecast
}

func margin(v *visit) (err error) {
	page := marginPage{Member: cmp.Or(string(v.Caller.Member()), v.Query("member"))}
	wanted := [][]string{
		{"margin", "No requirement has been published on this day.", "member", page.Member},
		{"margin_calls", "No call was made on this day.", "member", page.Member},
	}
	if page.Member == "" {
		wanted = append(wanted, []string{"liquidity", "The liquidity need has not been published."},
			[]string{"off_market", "No contract was flagged."}, []string{"losses", "No loss was allocated."})
	}
	if page.Tables, err = v.tables(wanted...); err != nil {
		return err
	}
	if page.Member != "" {
		if err := page.addMember(v); err != nil {
			return err
		}
	}
	return v.render("margin", "Margin", page)
}

func (page *marginPage) addMember(v *visit) error {
	history, err := get[api.MarginHistory](v, client.Path("/v1/members", page.Member, "margin"), url.Values{"date": {v.Date.String()}})
	if err != nil {
		return err
	}
	page.Name, page.Backtests, page.Chart = history.Name, history.Backtests, componentChart(history.Days)

	explanation, err := get[rules.Explanation](v, client.Path("/v1/days", v.Date.String(), "margin", page.Member), nil)
	if refusal, ok := errors.AsType[*client.Error](err); !ok || refusal.Status != http.StatusNotFound {
		if page.Explanation = &explanation; err != nil {
			return err
		}
	}
	if v.r.Method != http.MethodPost {
		return nil
	}
	page.Proposal = v.r.PostFormValue("trades")
	var forecast api.Forecast
	err = v.client.Do(v.r.Context(), client.Request{
		Method: http.MethodPost, Path: client.Path("/v1/members", page.Member, "margin", "what-if"), Body: strings.NewReader(page.Proposal),
	}, client.Into(&forecast))
	if err == nil {
		page.Forecast = &forecast
	}
	return v.refused(err)
}

// componentChart stacks each day's charges, with what the minimum adds on top.
func componentChart(days []api.MarginDay) template.HTML {
	if len(days) == 0 {
		return ""
	}
	stack := chart.Stack{
		Title: "Requirement by component",
		Names: []string{"Volatility", "Mark-to-market", "Fails", "Liquidity", "MRD", "Coverage", "Backtesting", "Special", "Premium", "To the minimum"},
	}
	for _, d := range days {
		c := d.Charges
		parts := []money.Amount{c.Volatility, c.MarkToMarket, c.Fails, c.MLA, c.MRD, c.Coverage, c.Backtesting + c.IntradayBacktesting, c.Special, c.ECP}
		rest := d.Requirement
		for _, part := range parts {
			rest -= part
		}
		stack.Columns = append(stack.Columns, chart.Column{Date: d.Date, Parts: append(parts, rest)})
	}
	return template.HTML(stack.SVG()) // the chart escapes its own text
}
