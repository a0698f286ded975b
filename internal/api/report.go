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
	"github.com/novate-clearing/novate/internal/tabular"
)

// FileTypes are the media types in which a report comes whole, by file extension.
var FileTypes = map[string]string{"csv": "text/csv", "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"}

// Report is one page of a report.
type Report struct {
	Columns []string            `json:"columns"`
	Figures []string            `json:"figures" doc:"The columns that hold quantities and amounts."`
	Rows    []map[string]string `json:"rows" nullable:"false" doc:"Cells are text, as in the CSV, so that amounts stay exact."`
	Next    string              `json:"next,omitempty" doc:"The path of the next page, if there is one."`
}

type reportRequest struct {
	Date   string `path:"date" format:"date"`
	Name   string `path:"name" doc:"A report's file name without .csv, such as settlement."`
	Accept string `header:"Accept" doc:"The media type of CSV or xlsx gives the whole report, unpaged."`
	Member string `query:"member" doc:"Only the rows with this in their member column."`
	CUSIP  string `query:"cusip" doc:"Only the rows with this in their cusip column."`
	Status string `query:"status" doc:"Only the rows with this in their status column."`
	Paging
}

func (s *server) reportRoutes(api huma.API) {
	huma.Register(api, huma.Operation{
		OperationID: "get-report", Method: http.MethodGet, Path: "/v1/days/{date}/reports/{name}", Tags: []string{"Reports"},
		Summary:     "Read a report as it stands now, cut to your own rows",
		Description: "The reports are " + join(store.Reports()) + ".",
		Responses: map[string]*huma.Response{"200": {Description: "The report", Content: map[string]*huma.MediaType{
			"application/json": {Schema: api.OpenAPI().Components.Schemas.Schema(reflect.TypeFor[Report](), true, "")},
			FileTypes["csv"]:   {Schema: &huma.Schema{Type: huma.TypeString}},
			FileTypes["xlsx"]:  {Schema: &huma.Schema{Type: huma.TypeString, Format: "binary"}},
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
	if strings.Contains(in.Accept, FileTypes["csv"]) {
		page, prepare = store.Page{}, asFile(FileTypes["csv"]+"; charset=utf-8", report.WriteCSV)
	} else if strings.Contains(in.Accept, FileTypes["xlsx"]) {
		page, prepare = store.Page{}, asFile(FileTypes["xlsx"], report.WriteWorkbook)
	}
	done, err := s.turn(ctx)
	if err != nil {
		return nil, err
	}
	defer done()
	return view(ctx, s, func(tx *store.Tx) (func(huma.Context), error) {
		rows, err := tx.Report(ctx, in.Name, day, caller(ctx), page,
			store.Match{Column: "member", Text: in.Member}, store.Match{Column: "cusip", Text: in.CUSIP}, store.Match{Column: "status", Text: in.Status})
		if err != nil {
			return nil, err
		}
		return prepare(rows)
	})
}

// asFile goes through a file, so that a slow client holds no connection to the
// books, and a failure midway is an error and not a short report.
func asFile(mediaType string, write func(io.Writer, *store.ReportRows) (int64, error)) func(*store.ReportRows) (func(huma.Context), error) {
	return func(rows *store.ReportRows) (func(huma.Context), error) {
		file, err := os.CreateTemp("", "novate-report-*")
		if err != nil {
			return nil, errors.Join(err, rows.Close())
		}
		_, err = write(file, rows)
		size, sized := file.Seek(0, io.SeekCurrent)
		if err = errors.Join(err, sized, os.Remove(file.Name())); err != nil {
			return nil, errors.Join(err, file.Close())
		}
		return func(ctx huma.Context) {
			defer file.Close()
			ctx.SetHeader("Content-Type", mediaType)
			ctx.SetHeader("Content-Length", strconv.FormatInt(size, 10))
			_, _ = io.Copy(ctx.BodyWriter(), io.NewSectionReader(file, 0, size)) // the client sees a short body
		}, nil
	}
}

func (in *reportRequest) asJSON(rows *store.ReportRows) (func(huma.Context), error) {
	var out Report
	for _, c := range rows.Columns {
		if out.Columns = append(out.Columns, c.Name); c.Type == tabular.Number {
			out.Figures = append(out.Figures, c.Name)
		}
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
