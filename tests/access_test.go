package tests

import (
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

// private is a row of each kind of input. Everything in them belongs to AGNT, PART, GONE or the source XNYS.
var private = map[input.Kind]string{
	input.Members:       "member\nAGNT\nPART",
	input.Securities:    "cusip,symbol,type,agent,unit_size\n99ABC0103,ABC,etf,AGNT,50000",
	input.Prices:        "date,cusip,close\n2026-03-03,ABC,49",
	input.Baskets:       "date,etf,component,quantity\n2026-03-02,ABC,99XYZ0103,100",
	input.Holdings:      "member,cusip,quantity\nAGNT,ABC,60",
	input.Trades:        "source,trade_id,trade_date,cusip,buyer,seller,quantity,price\nXNYS,T1,2026-03-02,ABC,PART,AGNT,100,48",
	input.BondTrades:    "member,xref,side,contra,cusip,quantity,amount,trade_date\nPART,X1,buy,AGNT,99CORP102,1000,1000,2026-03-02",
	input.ETFOrders:     "agent,order_id,participant,etf,side,units,trade_date,basket,cash\nAGNT,PLAIN,PART,ABC,create,1,2026-03-02,cash,2425000",
	input.ETFDecisions:  "agent,order_id,decision\nAGNT,WAITING,confirm",
	input.Instructions:  "member,cusip,instruction,date,level\nPART,ABC,priority,2026-03-03,high",
	input.DeliverOrders: "order_id,date,deliverer,receiver,cusip,quantity\nD1,2026-03-03,AGNT,PART,ABC,1",
	input.Quotes:        "cusip,price\nABC,70",
	input.Deposits:      "member,amount\nPART,300000",
	input.SFT:           "member,cusip,quantity\nPART,ABC,10",
	input.Charges:       "member,charge,amount,reason\nPART,special,1000,top-secret",
	input.Defaults:      "member\nGONE",
}

// telltales are in whatever the house says about that business.
var telltales = regexp.MustCompile(`\b(AGNT|PART|GONE|XNYS|99ABC0103|WAITING|PLAIN|top-secret|operator first|subject":"first|nvt_\w+)\b`)

// bodies has a sound request for each operation that takes one, apart from the inputs.
var bodies = map[string]string{
	"confirm":         `{}`,
	"reject":          `{}`,
	"set-clock":       `{"to": "2026-03-04 12:00:00"}`,
	"change-settings": `{"settings": {"etf.threshold": 0.1}, "reason": "why not"}`,
	"forecast-margin": `[{"buyer": "PART", "seller": "AGNT", "cusip": "ABC", "quantity": 1, "price": 48}]`,
	"create-token":    `{"role": "operator", "subject": "me"}`,
	"set-aside":       `{"reason": "why not"}`,
}

func TestEveryRouteKeepsOutStrangers(t *testing.T) {
	t.Parallel()
	s := serve(t, nil, t.TempDir(), "--clock", "2026-03-02 10:00:00", "--paused")
	days := s.doPrivateBusiness(t)
	load(t, s.operator, "members", "member\nOTHER")
	member, _ := s.newToken(t, access.Member, "OTHER")
	source, _ := s.newToken(t, access.Source, "ELSEWHERE")
	// A name is not enough: each of these has the name of a party, in the other role.
	load(t, s.operator, "members", "member\nXNYS")
	memberAsSource, _ := s.newToken(t, access.Member, "XNYS")
	sourceAsMember, _ := s.newToken(t, access.Source, "AGNT")
	revoked, token := s.newToken(t, access.Operator, "former")
	must(t, s.operator.Do(t.Context(), client.Request{Method: http.MethodDelete, Path: fmt.Sprint("/v1/tokens/", token.ID)}, client.Into(&token)))

	calls := everyCall(t, s.operator, days)
	before := readEverything(t, s.operator, calls)
	filled := s.reports(t, days...)
	for _, name := range store.Reports() {
		if len(filled.table(t, name)) == 0 {
			t.Errorf("the report %s has no rows to leak: give it some in doPrivateBusiness", name)
		}
	}

	for name, caller := range map[string]client.Client{"no token": {URL: s.operator.URL}, "a revoked token": revoked} {
		t.Run(name, func(t *testing.T) {
			for _, c := range calls {
				if status, body := c.make(t, caller); status != http.StatusUnauthorized && c.path != "/healthz" && c.path != "/readyz" || c.leaks(body) {
					t.Errorf("%v answers %d: %s", c, status, body)
				}
			}
		})
	}
	for name, caller := range map[string]client.Client{
		"another member": member, "another source": source,
		"a member with a source's name": memberAsSource, "a source with a member's name": sourceAsMember,
	} {
		t.Run(name, func(t *testing.T) {
			for _, c := range calls {
				status, body := c.make(t, caller)
				refused := status == http.StatusForbidden || status == http.StatusNotFound && c.method == http.MethodGet
				if !refused && (c.method != http.MethodGet || status != http.StatusOK || c.hasReportRows(body)) || c.leaks(body) {
					t.Errorf("%v answers %d: %s", c, status, body)
				}
			}
		})
	}
	t.Run("nothing changed", func(t *testing.T) { readEverything(t, s.operator, calls).wantSame(t, before) })

	t.Run("a party sees its own rows, and not the other's", func(t *testing.T) {
		party, _ := s.newToken(t, access.Member, "PART")
		for _, name := range []string{"movements", "positions", "settlement", "trade_summary"} {
			var rows table
			for _, day := range days {
				rows = append(rows, get[api.Report](t, party, "/v1/days/"+day+"/reports/"+name).Rows...)
			}
			if len(rows) == 0 || len(rows.where("member", "PART")) != len(rows) {
				t.Errorf("%s shows %v", name, rows)
			}
		}
		if status, body := (call{method: http.MethodPost, path: "/v1/etf/orders/AGNT/WAITING/confirm"}).make(t, party); status != http.StatusForbidden {
			t.Errorf("a participant's confirmation answers %d: %s", status, body)
		}
	})
}

// doPrivateBusiness fills every report, and leaves the order WAITING pended.
func (s *server) doPrivateBusiness(t *testing.T) (days []string) {
	t.Helper()
	s.listETF(t)
	load(t, s.operator, "securities", "cusip,type,eligibility\n99XYZ0103,equity,balance_order\n99CORP102,corporate_bond,")
	_, err := client.Send[api.Receipt](t.Context(), s.operator, http.MethodPatch, "/v1/settings",
		api.SettingsChange{Settings: map[string]json.RawMessage{
			"cns.seed": []byte(`"top-secret"`), "default.liquidation_days": []byte("1"),
		}, Reason: "going live"})
	must(t, err)
	agent, _ := s.newToken(t, access.Member, "AGNT")
	participant, _ := s.newToken(t, access.Member, "PART")
	source, _ := s.newToken(t, access.Source, "XNYS")
	load(t, s.operator, "holdings", private[input.Holdings])
	load(t, source, "trades", private[input.Trades])
	load(t, source, "trades", strings.NewReplacer("T1", "T2", "ABC", "99XYZ0103").Replace(private[input.Trades]))
	load(t, participant, "bond_trades", private[input.BondTrades])
	load(t, agent, "etf_orders", private[input.ETFOrders])
	load(t, participant, "instructions", private[input.Instructions])
	submit(t, agent, "etf_decisions", private[input.ETFDecisions])
	submit(t, source, "trades", strings.Replace(private[input.Trades], "100,", "101,", 1))
	load(t, agent, "deliver_orders", private[input.DeliverOrders])

	// GONE overpays AGNT and defaults, and then the price runs against AGNT's short.
	load(t, s.operator, "members", "member\nGONE")
	load(t, source, "trades", strings.NewReplacer("T1", "T3", "PART", "GONE", "100,48", "100000,60").Replace(private[input.Trades]))
	for _, kind := range []input.Kind{input.Deposits, input.SFT, input.Charges, input.Defaults, input.Quotes} {
		load(t, s.operator, string(kind), private[kind])
	}

	// An as-of trade fails today, in time for a buy-in to reach the short tomorrow.
	load(t, source, "trades", strings.NewReplacer("T1", "T4", "2026-03-02", "2026-02-27").Replace(private[input.Trades]))
	s.setClock(t, instant(t, "2026-03-02 17:00:00"))
	load(t, participant, "instructions", "member,cusip,instruction\nPART,ABC,buy_in")

	s.setClock(t, instant(t, "2026-03-03 17:00:00"))
	load(t, agent, "etf_orders", strings.NewReplacer("PLAIN", "WAITING", "03-02", "03-03", "2425000", "9000000").Replace(private[input.ETFOrders]))
	eventually(t, "the mail is sent", func() bool { return s.status(t).House.UnsentMail == 0 })
	return []string{"2026-03-02", "2026-03-03"}
}

// call is one request.
type call struct{ method, path, accept, body string }

func (c call) String() string { return c.method + " " + c.path + " " + c.accept }

// everyCall aims each operation of the OpenAPI document at every private thing that it can name.
func everyCall(t *testing.T, operator client.Client, days []string) []call {
	t.Helper()
	values := map[string][]string{
		"{date}": days, "{name}": store.Reports(), "{member}": {"AGNT", "PART"}, "{agent}": {"AGNT"}, "{order_id}": {"WAITING", "PLAIN"},
	}
	for _, kind := range input.Sendable() {
		values["{kind}"] = append(values["{kind}"], string(kind))
	}
	// The newest submission is of reference data, and there are fewer tokens. One more would show a new one.
	for id := range get[api.List[api.Change]](t, operator, "/v1/changes").Items[0].Submission + 1 {
		values["{id}"] = append(values["{id}"], fmt.Sprint(id+1))
	}
	type operation struct {
		OperationID string
		RequestBody any
	}
	document := get[struct {
		Paths map[string]map[string]operation
	}](t, operator, "/openapi.json")

	calls := []call{{method: http.MethodGet, path: "/openapi.json"}}
	for _, route := range slices.Sorted(maps.Keys(document.Paths)) {
		for method, op := range document.Paths[route] {
			for _, path := range expand(t, route, values) {
				c := call{method: strings.ToUpper(method), path: path, body: bodies[op.OperationID]}
				if kind, ok := strings.CutPrefix(path, "/v1/inputs/"); ok {
					c.body = private[input.Kind(kind)]
				}
				if op.RequestBody != nil && c.body == "" {
					t.Fatalf("%v needs a body: add one to bodies or to private", c)
				}
				if calls = append(calls, c); op.OperationID == "get-report" {
					calls = append(calls, call{method: c.method, path: path, accept: "text/csv"})
				}
			}
		}
	}
	return calls
}

var parameter = regexp.MustCompile(`\{\w+\}`)

// expand returns a route's paths, with every value in each parameter.
func expand(t *testing.T, route string, values map[string][]string) (paths []string) {
	t.Helper()
	name := parameter.FindString(route)
	if name == "" {
		return []string{route}
	}
	if len(values[name]) == 0 {
		t.Fatalf("%s has a new parameter: give it values in everyCall", route)
	}
	for _, value := range values[name] {
		paths = append(paths, expand(t, strings.Replace(route, name, value, 1), values)...)
	}
	return paths
}

func (c call) make(t *testing.T, as client.Client) (status int, body string) {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), c.method, as.URL+c.path, strings.NewReader(c.body))
	must(t, err)
	request.Header.Set("Accept", c.accept)
	if as.Token != "" {
		request.Header.Set("Authorization", "Bearer "+as.Token)
	}
	response, err := http.DefaultClient.Do(request)
	must(t, err)
	defer response.Body.Close()
	text, err := io.ReadAll(response.Body)
	must(t, err)
	return response.StatusCode, string(text)
}

var ownName = regexp.MustCompile(`this token is for \w+`)

// leaks reports whether an answer has a telltale that the caller did not bring.
func (c call) leaks(answer string) bool {
	answer = ownName.ReplaceAllString(answer, "")
	return slices.ContainsFunc(telltales.FindAllString(answer, -1), func(word string) bool { return !strings.Contains(c.path+c.body, word) })
}

// hasReportRows finds what leaks cannot: rows that are all figures.
func (c call) hasReportRows(answer string) bool {
	if c.accept == "text/csv" {
		return strings.Count(answer, "\n") > 1
	}
	return strings.Contains(answer, `"rows":[{`) || strings.Contains(answer, `"totals":{`) && c.path != "/openapi.json"
}

// readEverything returns all that a caller can read. On a paused clock, only a request changes it.
func readEverything(t *testing.T, as client.Client, calls []call) reports {
	t.Helper()
	answers := reports{}
	for _, c := range calls {
		if c.method == http.MethodGet {
			_, answers[c.String()] = c.make(t, as)
		}
	}
	return answers
}
