package api

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/danielgtaylor/huma/v2"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/internal/tabular"
	"github.com/novate-clearing/novate/starter"
)

// Receipt says what has become of a submission's rows.
type Receipt struct {
	Submission store.SubmissionID `json:"submission"`
	Kind       input.Kind         `json:"kind"`
	ReceivedAt calendar.Instant   `json:"received_at"`
	Resend     bool               `json:"resend,omitempty" doc:"The same submission came before. Nothing changed, and this is its receipt."`
	Accepted   int                `json:"accepted" doc:"Rows taken in. A row that repeats an earlier one counts here."`
	Rejected   int                `json:"rejected"`
	Waiting    int                `json:"waiting" doc:"Rows that are committed, and wait for a step that comes before them or for the next business day."`
	Rejections []Rejection        `json:"rejections" nullable:"false"`
	Next       string             `json:"next,omitempty" doc:"The path of further rejections, if there are any."`
	Pended     []Order            `json:"pended,omitempty" doc:"ETF orders among the rows that wait for the agent's decision."`
	Notes      []string           `json:"notes,omitempty" doc:"What the reader ignored or assumed."`
}

func (r Receipt) waits() bool { return r.Waiting > 0 }

// Rejection is the refusal of one row.
type Rejection struct {
	File    string      `json:"file"`
	Line    int         `json:"line" doc:"In a table the header is line 1. In a JSON array the first element is."`
	Code    reject.Code `json:"code"`
	Message string      `json:"message"`
}

type submitRequest struct {
	Kind    string `path:"kind" doc:"An input file's name without .csv, such as trades."`
	File    string `query:"file" maxLength:"200" doc:"What messages and the rejects report call the rows."`
	Reason  string `query:"reason" maxLength:"500" doc:"Why, for the audit trail."`
	Key     string `header:"Idempotency-Key" maxLength:"200" doc:"A second submission with this key is a resend. Without it, holdings or deposits that repeat an earlier submission of the day are taken for one."`
	Mend    bool   `query:"mend" doc:"For operators, while a step has failed: the rows go ahead of it, so that it sees them."`
	RawBody []byte `contentType:"text/csv"`
}

type receiptRequest struct {
	ID store.SubmissionID `path:"id"`
	Paging
}

func (s *server) inputRoutes(api huma.API) {
	route(s, api, huma.Operation{
		OperationID: "submit", Method: http.MethodPost, Path: "/v1/inputs/{kind}", Tags: []string{"Inputs"},
		Summary: "Send rows of one kind",
		Description: "The body is CSV, xlsx or a JSON array of objects. The answer comes after the commit: 200 when every row " +
			"has been handled, 202 when some wait their turn. A bad event is rejected alone; reference data with a fault is refused whole.",
		MaxBodyBytes: MaxBodyBytes, BodyReadTimeout: 5 * time.Minute,
	}, s.submit)
	route(s, api, huma.Operation{
		OperationID: "get-receipt", Method: http.MethodGet, Path: "/v1/submissions/{id}", Tags: []string{"Inputs"},
		Summary: "See what has become of a submission",
	}, func(ctx context.Context, in *receiptRequest) (Receipt, error) {
		return s.receipt(ctx, in.ID, &in.Paging)
	})
}

func (s *server) submit(ctx context.Context, in *submitRequest) (receipt Receipt, err error) {
	kind, kinds := input.Kind(in.Kind), input.Sendable()
	if !slices.Contains(kinds, kind) {
		return receipt, problemf(http.StatusNotFound, "there is no input %q; choose from %s", in.Kind, join(kinds))
	}
	if err := starter.MaySend(caller(ctx), kind); err != nil {
		return receipt, err
	}
	upload, err := input.NewUpload(kind, cmp.Or(in.File, kind.File()), in.RawBody)
	if err != nil {
		return receipt, err
	}
	defer func() { err = errors.Join(err, upload.Close()) }()
	receipt, err = s.deliver(ctx, starter.Delivery{Kind: kind, Rows: upload.Rows(), Reason: in.Reason, Key: in.Key, Mends: in.Mend})
	if faults, ok := errors.AsType[tabular.Faults](err); ok {
		upload.UseHeadings(faults)
	}
	if err != nil {
		return receipt, err
	}
	restored, err := upload.Restored(func() (*security.Master, error) {
		return view(ctx, s, func(tx *store.Tx) (*security.Master, error) { return tx.Securities(ctx) })
	})
	receipt.Notes = append(upload.Notes(), restored...)
	return receipt, err
}

func (s *server) deliver(ctx context.Context, d starter.Delivery) (Receipt, error) {
	d.Sender = caller(ctx)
	submission, resend, err := s.house.Receive(ctx, d)
	if err != nil {
		return Receipt{}, err
	}
	receipt, err := s.firstReceipt(ctx, submission.ID)
	receipt.Resend = resend
	return receipt, err
}

// firstReceipt returns a receipt with the first page of its rejections.
func (s *server) firstReceipt(ctx context.Context, id store.SubmissionID) (Receipt, error) {
	const mostRejections = 10_000
	return s.receipt(ctx, id, &Paging{Limit: mostRejections, request: url.URL{
		Path: "/v1/submissions/" + strconv.FormatInt(int64(id), 10), RawQuery: "limit=" + strconv.Itoa(mostRejections),
	}})
}

// deliverRow is deliver for a route that makes its own row. A rejection is then the request's error.
func (s *server) deliverRow(ctx context.Context, row input.Row, reason string) (Receipt, error) {
	receipt, err := s.deliver(ctx, starter.Delivery{
		Kind: row.Kind, Reason: reason,
		Rows: func(yield func(input.Row, error) bool) { yield(row, nil) },
	})
	if err == nil && receipt.Rejected > 0 {
		refusal := receipt.Rejections[0]
		p := problemf(http.StatusConflict, "%s: %s", refusal.Code, refusal.Message)
		p.Code = refusal.Code
		return receipt, p
	}
	return receipt, err
}

func (s *server) receipt(ctx context.Context, id store.SubmissionID, paging *Paging) (Receipt, error) {
	return view(ctx, s, func(tx *store.Tx) (r Receipt, err error) {
		submission, ok, err := tx.Submission(ctx, id, caller(ctx))
		if err != nil || !ok {
			return r, cmp.Or[error](err, problemf(http.StatusNotFound, "you have no submission %d", id))
		}
		counts, err := tx.Counts(ctx, id)
		if err != nil {
			return r, err
		}
		r = Receipt{
			Submission: id, Kind: submission.Kind, ReceivedAt: submission.ReceivedAt, Rejections: []Rejection{},
			Accepted: counts.Handled - counts.Overnight - counts.Rejected, Rejected: counts.Rejected,
			Waiting: counts.Rows - counts.Handled + counts.Overnight,
		}
		if r.Rejected > 0 {
			rejects, err := tx.Rejects(ctx, id, paging.page())
			if err != nil {
				return r, err
			}
			page := listOf(paging, rejects, func(r store.Reject) Rejection { return Rejection{r.File, r.Line, r.Code, r.Message} })
			r.Rejections, r.Next = page.Items, page.Next
		}
		if r.Kind != input.ETFOrders {
			return r, nil
		}
		pended, err := tx.Orders(ctx, store.OrderFilter{Viewer: caller(ctx), Status: etf.Pended, Submission: id})
		for _, o := range pended {
			r.Pended = append(r.Pended, showOrder(o))
		}
		return r, err
	})
}

func join[T ~string](names []T) string {
	texts := make([]string, len(names))
	for i, name := range names {
		texts[i] = string(name)
	}
	return strings.Join(texts, ", ")
}
