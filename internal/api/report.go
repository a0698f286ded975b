package api

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"os"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/danielgtaylor/huma/v2"

	"github.com/novate-clearing/novate/internal/report"
	"github.com/novate-clearing/novate/internal/store"
)

// Report is one page of a report.
type Report struct {
	Columns []string            `json:"columns"`
	Rows    []map[string]string `json:"rows" nullable:"false" doc:"Cells are text, as in the CSV, so that amounts stay exact."`
	Next    string              `json:"next,omitempty" doc:"The path of the next page, if there is one."`
}

type reportRequest struct {
	Date   string `path:"date" format:"date"`
	Name   string `path:"name" doc:"A report's file name without .csv, such as settlement."`
	Accept string `header:"Accept" doc:"text/csv gives the whole report, unpaged."`
	Paging
}

func (s *server) reportRoutes(api huma.API) {
	huma.Register(api, huma.Operation{
		OperationID: "get-report", Method: http.MethodGet, Path: "/v1/days/{date}/reports/{name}", Tags: []string{"Reports"},
		Summary:     "Read a report as it stands now, cut to your own rows",
		Description: "The reports are " + join(store.Reports()) + ".",
		Responses: map[string]*huma.Response{"200": {Description: "The report", Content: map[string]*huma.MediaType{
			"application/json": {Schema: api.OpenAPI().Components.Schemas.Schema(reflect.TypeFor[Report](), true, "")},
			"text/csv":         {Schema: &huma.Schema{Type: huma.TypeString}},
		}}},
	}, func(ctx context.Context, in *reportRequest) (*huma.StreamResponse, error) {
		respond, err := s.report(ctx, in)
		if err != nil {
			return nil, s.problem(ctx, err)
		}
		return &huma.StreamResponse{Body: respond}, nil
	})
}

func (s *server) report(ctx context.Context, in *reportRequest) (respond func(huma.Context), err error) {
	if !slices.Contains(store.Reports(), in.Name) {
		return nil, problemf(http.StatusNotFound, "there is no report %q; choose from %s", in.Name, join(store.Reports()))
	}
	day, err := optionalDate(in.Date)
	if err != nil {
		return nil, err
	}
	page, prepare := in.page(), in.asJSON
	if strings.Contains(in.Accept, "text/csv") {
		page, prepare = store.Page{}, asCSV
	}
	select {
	case s.reading <- struct{}{}:
		defer func() { <-s.reading }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	return view(ctx, s, func(tx *store.Tx) (func(huma.Context), error) {
		rows, err := tx.Report(ctx, in.Name, day, caller(ctx), page)
		if err != nil {
			return nil, err
		}
		return prepare(rows)
	})
}

// asCSV goes through a file, so that a slow client holds no connection to the
// books, and a failure midway is an error and not a short report.
func asCSV(rows *store.ReportRows) (func(huma.Context), error) {
	file, err := os.CreateTemp("", "novate-report-*")
	if err != nil {
		return nil, errors.Join(err, rows.Close())
	}
	_, err = report.WriteCSV(file, rows)
	size, sized := file.Seek(0, io.SeekCurrent)
	if err = errors.Join(err, sized, os.Remove(file.Name())); err != nil {
		return nil, errors.Join(err, file.Close())
	}
	return func(ctx huma.Context) {
		defer file.Close()
		ctx.SetHeader("Content-Type", "text/csv; charset=utf-8")
		ctx.SetHeader("Content-Length", strconv.FormatInt(size, 10))
		_, _ = io.Copy(ctx.BodyWriter(), io.NewSectionReader(file, 0, size)) // the client sees a short body
	}, nil
}

func (in *reportRequest) asJSON(rows *store.ReportRows) (func(huma.Context), error) {
	var out Report
	for _, c := range rows.Columns {
		out.Columns = append(out.Columns, c.Name)
	}
	for cells := rows.Next(); cells != nil; cells = rows.Next() {
		row := make(map[string]string, len(cells))
		for i, cell := range cells {
			row[out.Columns[i]] = cell
		}
		out.Rows = append(out.Rows, row)
	}
	page := listOf(&in.Paging, out.Rows, asItIs)
	out.Rows, out.Next = page.Items, page.Next
	return func(ctx huma.Context) {
		ctx.SetHeader("Content-Type", "application/json")
		_ = json.NewEncoder(ctx.BodyWriter()).Encode(out) // the client has gone
	}, rows.Close()
}
