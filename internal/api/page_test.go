package api

import (
	"fmt"
	"reflect"
	"strings"
	"testing"
)

func TestPagesAddUpToTheWhole(t *testing.T) {
	t.Parallel()
	u := newOperator(t)
	good, bad, orders := tradeHeader, tradeHeader, orderHeader
	for i := range 5 {
		good += trade(fmt.Sprint("T", i))
		bad += strings.Replace(trade(fmt.Sprint("B", i)), "PART", "NOBODY", 1)
		orders += fmt.Sprintf("AGNT,O%d,PART,ABC,create,1,2026-03-02,cash,9000000\n", i)
		u.as("source", fmt.Sprint("S", i))
	}
	accepted, rejected := u.submit("trades", good), u.submit("trades", bad)
	u.submit("etf_orders", orders+"AGNT,PLAIN,PART,ABC,create,1,2026-03-02,cash,2500000")

	// A page has its things under one of three names.
	type page struct {
		Items, Rows, Rejections []any
		Next                    string
	}
	things := func(p page) []any { return append(append(p.Items, p.Rows...), p.Rejections...) }
	for path, count := range map[string]int{
		"/v1/days/2026-03-02/reports/contracts?": 6,
		"/v1/etf/orders?status=pended&":          5,
		"/v1/notices?":                           10,
		"/v1/tokens?":                            6,
		"/v1/changes?":                           3,
		fmt.Sprintf("/v1/submissions/%d/rows?", accepted.Submission): 5,
		fmt.Sprintf("/v1/submissions/%d?", rejected.Submission):      5,
	} {
		whole := things(get[page](u, path))
		var paged []any
		for next := path + "limit=2"; next != ""; {
			p := get[page](u, next)
			if n := len(things(p)); n == 0 || n > 2 {
				t.Fatalf("%s has %d items", next, n)
			}
			paged, next = append(paged, things(p)...), p.Next
		}
		if len(whole) != count || !reflect.DeepEqual(paged, whole) {
			t.Errorf("%s: want %d items\nwhole: %v\npaged: %v", path, count, whole, paged)
		}
	}

	csv := u.call("GET /v1/days/2026-03-02/reports/contracts?limit=2", "", "Accept: text/csv").Body.String()
	if !strings.HasPrefix(csv, "ref,") || strings.Count(csv, "\n") != 1+6 {
		t.Errorf("want the CSV whole, got:\n%s", csv)
	}
}
