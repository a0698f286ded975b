package api

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"

	"github.com/danielgtaylor/huma/v2"

	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/internal/tabular"
	"github.com/novate-clearing/novate/starter"
)

const problemType = "application/problem+json"

// StoppedType is the type of the problem that a step has failed.
const StoppedType = "urn:novate:day-stopped"

// Problem is an error in the form of RFC 9457.
type Problem struct {
	huma.ErrorModel
	// Code is set when the clearing rules refused the request.
	Code reject.Code `json:"code,omitempty"`
}

func problemf(status int, format string, args ...any) *Problem {
	return &Problem{ErrorModel: huma.ErrorModel{Status: status, Title: http.StatusText(status), Detail: fmt.Sprintf(format, args...)}}
}

func writeProblem(w http.ResponseWriter, p *Problem) {
	w.Header().Set("Content-Type", problemType)
	w.WriteHeader(p.Status)
	_ = json.NewEncoder(w).Encode(p) // the client has gone
}

var statuses = map[error]int{
	starter.ErrNotAllowed:  http.StatusForbidden,
	starter.ErrTooMany:     http.StatusRequestEntityTooLarge,
	starter.ErrEmpty:       http.StatusUnprocessableEntity,
	starter.ErrKeyReused:   http.StatusConflict,
	starter.ErrReplay:      http.StatusConflict,
	tabular.ErrSheetFull:   http.StatusUnprocessableEntity,
	store.ErrNoColumn:      http.StatusUnprocessableEntity,
	store.ErrNothingToMend: http.StatusConflict,
	starter.ErrNotStuck:    http.StatusConflict,
	starter.ErrClock:       http.StatusConflict,
}

// problem says what went wrong. An error that is not the caller's goes only to the log.
func (s *server) problem(ctx context.Context, err error) *Problem {
	if p, ok := errors.AsType[*Problem](err); ok {
		return p
	}
	if errors.Is(err, starter.ErrStopped) {
		p := problemf(http.StatusConflict, "%v", err)
		p.Type = StoppedType
		return p
	}
	for known, status := range statuses {
		if errors.Is(err, known) {
			return problemf(status, "%v", err)
		}
	}
	if fault, ok := errors.AsType[*tabular.Fault](err); ok {
		faults, ok := errors.AsType[tabular.Faults](err)
		if !ok {
			faults = tabular.Faults{fault}
		}
		return refusedWhole(faults)
	}
	if ctx.Err() == nil {
		s.log.Error("cannot answer a request", "error", err)
	}
	return problemf(http.StatusServiceUnavailable, "the house cannot do this now, and acknowledges nothing; send it again, which is safe")
}

func refusedWhole(faults tabular.Faults) *Problem {
	p := problemf(http.StatusUnprocessableEntity, "nothing was taken; mend the faults listed, and send it again")
	for _, f := range faults {
		p.Errors = append(p.Errors, &huma.ErrorDetail{Message: f.Error(), Location: fmt.Sprintf("%s:%d:%s", f.File, f.Line, f.Column)})
	}
	return p
}
