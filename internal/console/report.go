package console

import (
	"io"
	"net/http"
	"net/url"
	"slices"

	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
)

// table is a page of a report, with what to say if it is empty.
type table struct {
	api.Report
	Name  string
	Empty string
	Pager pager
}

// Figure reports whether a column holds figures, which are aligned and grouped.
func (t table) Figure(column string) bool { return slices.Contains(t.Figures, column) }

// table reads a page of one of the day's reports. Filters come in pairs, and a blank one is none.
func (v *visit) table(name, empty string, filters ...string) (table, error) {
	query, offset := v.paging(name)
	for i := 0; i+1 < len(filters); i += 2 {
		if filters[i+1] != "" {
			query.Set(filters[i], filters[i+1])
		}
	}
	page, err := get[api.Report](v, client.Path("/v1/days", v.Date.String(), "reports", name), query)
	return table{page, name, empty, v.pager(name, offset, len(page.Rows), page.Next != "")}, err
}

// tables reads several reports, by name. Each is what table takes.
func (v *visit) tables(wanted ...[]string) (map[string]table, error) {
	tables := map[string]table{}
	for _, w := range wanted {
		t, err := v.table(w[0], w[1], w[2:]...)
		if err != nil {
			return nil, err
		}
		tables[t.Name] = t
	}
	return tables, nil
}

func report(v *visit) error {
	t, err := v.table(v.r.PathValue("name"), "This report has no rows on this day.")
	if err != nil {
		return err
	}
	return v.render("report", t.Name+" report", t)
}

func download(v *visit) error {
	name, form := v.r.PathValue("name"), v.r.PathValue("form")
	kind, ok := api.FileTypes[form]
	if !ok {
		return refuse(http.StatusNotFound, "A report is csv or xlsx.")
	}
	return v.client.Do(v.r.Context(), client.Request{
		Method: http.MethodGet, Path: client.Path("/v1/days", v.Date.String(), "reports", name), Header: http.Header{"Accept": {kind}},
	}, func(body io.Reader) error {
		v.w.Header().Set("Content-Type", kind)
		v.w.Header().Set("Content-Disposition", `attachment; filename="`+url.PathEscape(name)+"-"+v.Date.String()+"."+form+`"`)
		if _, err := io.Copy(v.w, body); err != nil {
			// Breaking the connection keeps a short file from passing for a whole one.
			panic(http.ErrAbortHandler)
		}
		return nil
	})
}
