package api

import (
	"net/http"
	"slices"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/timetable"
)

func TestReportFilters(t *testing.T) {
	t.Parallel()
	u := newOperator(t)
	u.submit("etf_orders", orderHeader+
		"AGNT,PLAIN,PART,ABC,create,1,2026-03-02,cash,2500000\nAGNT,WAITING,PART,ABC,create,1,2026-03-02,cash,9000000")
	_, err := u.house.Activities.PublishMargin(t.Context(), u.reach(timetable.MarginPublish))
	must(t, err)

	for _, c := range []struct {
		as             user
		report, column string
		want           []string
	}{
		{u, "etf_orders?status=", "order_id", []string{"PLAIN", "WAITING"}},
		{u, "etf_orders?status=pended", "order_id", []string{"WAITING"}},
		{u, "etf_orders?status=x'+or+''='", "order_id", nil},
		{u, "margin?member=PART&limit=1", "member", []string{"PART"}},
		{u.as(access.Member, "AGNT"), "margin?member=PART", "member", nil},
	} {
		var got []string
		for _, row := range c.as.report(c.report) {
			got = append(got, row[c.column])
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: got %q, want %q", c.report, got, c.want)
		}
	}
	u.call("GET /v1/days/2026-03-02/reports/margin?member=PART&cusip=99ABC0103", "").wantProblem(http.StatusUnprocessableEntity, "no such column")
}

func TestAReportAsAWorkbook(t *testing.T) {
	t.Parallel()
	u := newOperator(t)
	u.submit("members", "member\n0005")
	u.submit("trades", tradeHeader+"=SUM(A1),T1,2026-03-02,ABC,0005,AGNT,100,50.01")

	a := u.call("GET /v1/days/2026-03-02/reports/contracts", "", "Accept: "+FileTypes["xlsx"])
	if kind := a.Header().Get("Content-Type"); kind != FileTypes["xlsx"] {
		t.Fatalf("got %s: %s", kind, a.Body)
	}
	book, err := excelize.OpenReader(a.Body)
	must(t, err)
	defer book.Close()
	rows, err := book.GetRows(book.GetSheetName(0))
	must(t, err)
	// Only a number is shown with a separator.
	want := []string{"=SUM(A1)/T1", "0005", "AGNT", "99ABC0103", "100", "5,001.00", "2026-03-02", "2026-03-03", "cns"}
	if len(rows) != 2 || !slices.Equal(rows[1], want) {
		t.Errorf("got %q, want a header and %q", rows, want)
	}
}
