package store

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"strings"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgtype"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/tabular"
)

// Each report is one query, whose columns are the report's and whose order is total.
// It takes the arguments of viewing, and gives a viewer only that viewer's rows.
//
//go:embed reports/*.sql
var reports embed.FS

// Reports returns the names of the reports, in alphabetical order.
func Reports() []string {
	files, err := reports.ReadDir("reports")
	if err != nil {
		panic(err)
	}
	names := make([]string, len(files))
	for i, f := range files {
		names[i] = strings.TrimSuffix(f.Name(), ".sql")
	}
	return names
}

// ReportRows streams a report. The caller closes it.
type ReportRows struct {
	Columns tabular.Schema
	rows    pgx.Rows
	cells   []string
}

// Page is a part of a list. For reports, orders and notices the zero Page is all of it.
type Page struct {
	Offset int
	Limit  int
}

// viewing returns the arguments of a query whose rows depend on who asks.
func viewing(viewer access.Caller, day calendar.Date, page Page) args {
	// Null equals nothing, not even a blank column.
	text := func(s string) pgtype.Text { return pgtype.Text{String: s, Valid: s != ""} }
	return args{
		"all": viewer.IsOperator(), "member": text(string(viewer.Member())), "source": text(string(viewer.Source())),
		"day": day, "offset": page.Offset, "limit": pgtype.Int8{Int64: int64(page.Limit), Valid: page.Limit > 0},
	}
}

// Match keeps the rows of a report that have some text in a column. With no text it keeps all.
type Match struct {
	Column string
	Text   string
}

// ErrNoColumn reports a Match on a column that the report lacks.
var ErrNoColumn = errors.New("this report has no such column to filter by")

// Report starts to read one of a business day's reports, as it stands now.
func (t *Tx) Report(ctx context.Context, name string, day calendar.Date, viewer access.Caller, page Page, matches ...Match) (*ReportRows, error) {
	sql, err := reports.ReadFile("reports/" + name + ".sql")
	if err != nil {
		return nil, fmt.Errorf("there is no report %q", name)
	}
	query, arguments := string(sql), viewing(viewer, day, page)
	for i, m := range matches {
		if m.Text != "" {
			query = fmt.Sprintf("select * from (%s) r where %s = @match%d", query, pgx.Identifier{m.Column}.Sanitize(), i)
			arguments[fmt.Sprint("match", i)] = m.Text
		}
	}
	rows, err := t.tx.Query(ctx, query+" offset @offset limit @limit", replan, pgx.QueryResultFormats{pgx.TextFormatCode}, arguments)
	const undefinedColumn = "42703"
	if pg, ok := errors.AsType[*pgconn.PgError](err); ok && pg.Code == undefinedColumn && query != string(sql) {
		return nil, ErrNoColumn
	}
	if err != nil {
		return nil, fmt.Errorf("report %s: %w", name, err)
	}
	columns := reportColumns(rows.FieldDescriptions())
	return &ReportRows{Columns: columns, rows: rows, cells: make([]string, len(columns))}, nil
}

func reportColumns(fields []pgconn.FieldDescription) tabular.Schema {
	columns := make(tabular.Schema, len(fields))
	for i, f := range fields {
		columns[i].Name = f.Name
		switch f.DataTypeOID {
		case pgtype.Int2OID, pgtype.Int4OID, pgtype.Int8OID, pgtype.NumericOID:
			columns[i].Type = tabular.Number
		case pgtype.DateOID:
			columns[i].Type = tabular.Date
		}
	}
	return columns
}

// Next returns the next row, or nil after the last. The slice is reused.
func (r *ReportRows) Next() []string {
	if !r.rows.Next() {
		return nil
	}
	for i, raw := range r.rows.RawValues() {
		r.cells[i] = string(raw)
	}
	return r.cells
}

// Close returns the error, if any, that ended the rows early.
func (r *ReportRows) Close() error {
	r.rows.Close()
	return r.rows.Err()
}
