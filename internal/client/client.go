// Package client calls a running server's API, for the commands that need one.
package client

import (
	"bytes"
	"cmp"
	"context"
	"crypto/tls"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strings"

	"github.com/novate-clearing/novate/internal/api"
)

// Client is one caller of one server.
type Client struct {
	URL   string
	Token string
	// HTTP is http.DefaultClient if nil.
	HTTP *http.Client
}

// Error is the server's refusal.
type Error struct{ api.Problem }

func (e *Error) Error() string {
	lines := []string{e.Detail}
	for _, detail := range e.Errors {
		lines = append(lines, "  "+detail.Message)
	}
	return strings.Join(lines, "\n")
}

// Request is a call of one route.
type Request struct {
	Method string
	// Path is escaped, and may have a query.
	Path   string
	Header http.Header
	Body   io.Reader
}

// Path joins a route's fixed beginning and its parameters.
func Path(route string, parameters ...string) string {
	for _, p := range parameters {
		route += "/" + url.PathEscape(p)
	}
	return route
}

// Do passes the body of a successful answer to read. A refusal is an *Error.
func (c Client) Do(ctx context.Context, r Request, read func(io.Reader) error) error {
	request, err := http.NewRequestWithContext(ctx, r.Method, strings.TrimRight(c.URL, "/")+r.Path, r.Body)
	if err != nil {
		return err
	}
	if r.Header != nil {
		request.Header = r.Header
	}
	request.Header.Set("Authorization", "Bearer "+c.Token)
	response, err := cmp.Or(c.HTTP, http.DefaultClient).Do(request)
	if distrust, ok := errors.AsType[*tls.CertificateVerificationError](err); ok {
		return fmt.Errorf("cannot trust %s (%w): set SSL_CERT_FILE to the PEM file of its authority, "+
			"and NOVATE_URL to a name in its certificate", request.URL.Host, distrust.Err)
	}
	if failed, ok := errors.AsType[*url.Error](err); ok {
		return fmt.Errorf("no answer from %s (%w): start a server with novate serve, or set NOVATE_URL", request.URL.Host, failed.Err)
	}
	if err != nil {
		return err
	}
	defer response.Body.Close()
	if response.StatusCode < http.StatusMultipleChoices {
		return read(response.Body)
	}
	var refusal Error
	if json.NewDecoder(response.Body).Decode(&refusal) != nil || refusal.Status == 0 {
		return fmt.Errorf("%s answered %s, and not as Novate does: check NOVATE_URL", request.URL.Host, response.Status)
	}
	return &refusal
}

// Into reads a JSON answer into out.
func Into[T any](out *T) func(io.Reader) error {
	return func(body io.Reader) error { return json.NewDecoder(body).Decode(out) }
}

// Get reads a route.
func Get[T any](ctx context.Context, c Client, path string) (out T, err error) {
	err = c.Do(ctx, Request{Method: http.MethodGet, Path: path}, Into(&out))
	return out, err
}

// Send sends JSON to a route.
func Send[T, B any](ctx context.Context, c Client, method, path string, body B) (out T, err error) {
	data, err := json.Marshal(body)
	if err != nil {
		return out, err
	}
	header := http.Header{"Content-Type": {"application/json"}}
	err = c.Do(ctx, Request{Method: method, Path: path, Header: header, Body: bytes.NewReader(data)}, Into(&out))
	return out, err
}

// All reads every page of a list.
func All[T any](ctx context.Context, c Client, path string) (items []T, err error) {
	for path != "" {
		page, err := Get[api.List[T]](ctx, c, path)
		if err != nil {
			return nil, err
		}
		items, path = append(items, page.Items...), page.Next
	}
	return items, nil
}

// SettingValue turns what a person typed into a setting's value. A time or a word needs no quotes.
func SettingValue(typed string) json.RawMessage {
	if json.Valid([]byte(typed)) {
		return []byte(typed)
	}
	quoted, _ := json.Marshal(typed) // a string always can be
	return quoted
}
