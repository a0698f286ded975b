package api

import (
	"context"
	"io"
	"net/http"
	"sync"

	"github.com/novate-clearing/novate/domain/access"
)

// As returns a transport that calls the API within this process, for a caller
// who has been authenticated by other means. Every other check still applies.
func (a *API) As(c access.Caller) http.RoundTripper { return inProcess{a, c} }

type inProcess struct {
	api    *API
	caller access.Caller
}

func (t inProcess) RoundTrip(r *http.Request) (*http.Response, error) {
	r = r.Clone(context.WithValue(r.Context(), callerKey{}, t.caller))
	if r.Body == nil {
		r.Body = http.NoBody
	}
	body, pipe := io.Pipe()
	w := &pipedResponse{PipeWriter: pipe, response: http.Response{Header: http.Header{}, Body: body, Request: r}, begun: make(chan struct{})}
	go func() {
		defer func() {
			// The server's own recovery does not reach this goroutine.
			if cause := recover(); cause != nil {
				t.api.log.Error("a request panicked", "path", r.URL.Path, "cause", cause)
				w.WriteHeader(http.StatusInternalServerError)
				_ = pipe.CloseWithError(http.ErrAbortHandler)
			}
			w.WriteHeader(http.StatusOK)
			_ = pipe.Close()
		}()
		t.api.ServeHTTP(w, r)
	}()
	<-w.begun
	return &w.response, nil
}

// pipedResponse streams a handler's answer, since a report can be larger than memory.
type pipedResponse struct {
	*io.PipeWriter
	response http.Response
	begin    sync.Once
	begun    chan struct{}
}

func (w *pipedResponse) Header() http.Header { return w.response.Header }

func (w *pipedResponse) WriteHeader(status int) {
	w.begin.Do(func() {
		w.response.StatusCode, w.response.Status = status, http.StatusText(status)
		close(w.begun)
	})
}

func (w *pipedResponse) Write(data []byte) (int, error) {
	w.WriteHeader(http.StatusOK)
	return w.PipeWriter.Write(data)
}
