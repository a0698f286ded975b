package api

import (
	"cmp"
	"context"
	"fmt"
	"net/http"
	"strings"

	"github.com/danielgtaylor/huma/v2"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

// Change is an entry of the audit trail.
type Change struct {
	Submission store.SubmissionID `json:"submission"`
	ReceivedAt calendar.Instant   `json:"received_at"`
	Kind       input.Kind         `json:"kind"`
	What       string             `json:"what" doc:"The change or the decision, or the number of rows."`
	By         string             `json:"by"`
	Token      int64              `json:"token,omitempty"`
	Reason     string             `json:"reason"`
	Mends      bool               `json:"mends,omitempty" doc:"It went ahead of a failed step, so received_at is earlier than it came."`
}

// Notice is a message from the house, which it also sends by mail.
type Notice struct {
	ID      int64            `json:"id"`
	At      calendar.Instant `json:"at"`
	To      member.ID        `json:"to,omitempty" doc:"Absent when it is for the operators."`
	Subject string           `json:"subject"`
	Body    string           `json:"body"`
	Sent    bool             `json:"sent"`
	Refusal string           `json:"refusal,omitempty" doc:"Why the mail server turned it down for good, with a line for each address."`
}

func (s *server) recordRoutes(api huma.API) {
	tags := []string{"Records"}
	route(s, api, huma.Operation{
		OperationID: "list-changes", Method: http.MethodGet, Path: "/v1/changes", Tags: tags,
		Summary:     "List who changed settings, reference data, deposits or charges, declared a default, decided on an order, mended a step or set a submission aside",
		Description: "For operators. Newest first.",
	}, s.changes)
	route(s, api, huma.Operation{
		OperationID: "list-rows", Method: http.MethodGet, Path: "/v1/submissions/{id}/rows", Tags: tags,
		Summary: "Read back the rows of a submission, as they were received",
	}, s.rows)
	route(s, api, huma.Operation{
		OperationID: "list-notices", Method: http.MethodGet, Path: "/v1/notices", Tags: tags,
		Summary: "List your notices, newest first",
	}, s.notices)
}

func (s *server) changes(ctx context.Context, in *Paging) (List[Change], error) {
	if err := needOperator(ctx); err != nil {
		return List[Change]{}, err
	}
	changes, err := view(ctx, s, func(tx *store.Tx) (changes []Change, err error) {
		submissions, err := tx.Changes(ctx, in.page())
		for _, c := range submissions {
			what, err := describe(ctx, tx, c)
			if err != nil {
				return nil, err
			}
			changes = append(changes, Change{c.ID, c.ReceivedAt, c.Kind, what, c.Sender.String(), c.Sender.Token, c.Reason, c.Mends})
		}
		return changes, err
	})
	return listOf(in, changes, asItIs), err
}

func describe(ctx context.Context, tx *store.Tx, s store.Submission) (string, error) {
	if s.SetsAside != 0 {
		return describeSetAside(ctx, tx, s.SetsAside)
	}
	counts, err := tx.Counts(ctx, s.ID)
	if err != nil || counts.Rows > 1 {
		return fmt.Sprintf("%d rows", counts.Rows), err
	}
	rows, err := tx.SubmittedRows(ctx, s.ID, store.Page{Limit: 1})
	if err != nil {
		return "", err
	}
	what := strings.Join(strings.Fields(strings.Join(rows[0].Cells, " ")), " ")
	if counts.Rejected > 0 {
		what += " (refused)"
	}
	return what, nil
}

func describeSetAside(ctx context.Context, tx *store.Tx, id store.SubmissionID) (string, error) {
	s, _, err := tx.Submission(ctx, id, access.House)
	if err != nil {
		return "", err
	}
	rows, err := tx.RowsSetAside(ctx, id)
	return fmt.Sprintf("submission %d (%s, from %s), rows rejected: %d", id, s.Kind, s.Sender, rows), err
}

func (s *server) rows(ctx context.Context, in *receiptRequest) (List[map[string]string], error) {
	rows, err := view(ctx, s, func(tx *store.Tx) ([]input.Row, error) {
		if _, ok, err := tx.Submission(ctx, in.ID, caller(ctx)); !ok {
			return nil, cmp.Or[error](err, problemf(http.StatusNotFound, "you have no submission %d", in.ID))
		}
		return tx.SubmittedRows(ctx, in.ID, in.page())
	})
	return listOf(&in.Paging, rows, func(row input.Row) map[string]string {
		cells := map[string]string{}
		for _, column := range row.Kind.Schema() {
			if text := row.Cell(column.Name); text != "" {
				cells[column.Name] = text
			}
		}
		return cells
	}), err
}

func (s *server) notices(ctx context.Context, in *Paging) (List[Notice], error) {
	mail, err := view(ctx, s, func(tx *store.Tx) ([]store.Mail, error) { return tx.Notices(ctx, caller(ctx), in.page()) })
	return listOf(in, mail, func(m store.Mail) Notice { return Notice{m.ID, m.At, m.To, m.Subject, m.Body, m.Sent, m.Refusal} }), err
}
