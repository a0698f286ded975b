package console

import (
	"bytes"
	"cmp"
	"crypto/hmac"
	"errors"
	"net/http"
	"net/url"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
)

// visit is one request for a page. Templates see its exported fields and methods.
type visit struct {
	*Console
	w      http.ResponseWriter
	r      *http.Request
	secret string
	client client.Client
	status int

	Caller access.Caller
	// House is the status of the day that is shown, which is Date.
	House api.Status
	Date  calendar.Date
	// Refusal is why the form that was sent had no effect.
	Refusal *client.Error

	Page  string
	Title string
	Data  any
}

// begin returns nil if nobody is signed in.
func (c *Console) begin(w http.ResponseWriter, r *http.Request) (*visit, error) {
	caller, secret, ok, err := c.session(r)
	if !ok {
		return nil, err
	}
	v := &visit{Console: c, w: w, r: r, secret: secret, Caller: caller}
	v.client = client.Client{URL: "http://novate", HTTP: &http.Client{Transport: c.API.As(caller)}}
	if r.Method == http.MethodPost {
		r.Body = http.MaxBytesReader(w, r.Body, api.MaxBodyBytes+1<<20)
		if _, tooLarge := errors.AsType[*http.MaxBytesError](r.ParseMultipartForm(1 << 20)); tooLarge {
			return v, refuse(http.StatusRequestEntityTooLarge, "A file may hold 64 MiB. Send it in several parts, or gzip it.")
		}
		if !hmac.Equal([]byte(r.PostFormValue("form_token")), []byte(v.FormToken())) {
			return v, refuse(http.StatusForbidden, "That form did not come from this session. Go back, reload the page, and send it again.")
		}
	}
	v.House, err = get[api.Status](v, "/v1/status", url.Values{"date": {v.Query("date")}})
	v.Date = cmp.Or(v.House.Date, v.House.NextDay)
	return v, err
}

func get[T any](v *visit, path string, query url.Values) (T, error) {
	return client.Get[T](v.r.Context(), v.client, path+"?"+query.Encode())
}

// refused keeps the API's refusal of a form, to be shown above the page, and returns any other error.
func (v *visit) refused(err error) error {
	refusal, ok := errors.AsType[*client.Error](err)
	if !ok {
		return err
	}
	v.Refusal, v.status = refusal, refusal.Status
	return nil
}

// showRefusal shows a page again under the API's refusal of its form, and returns any other error.
func (v *visit) showRefusal(err error, page func(*visit) error) error {
	if err := v.refused(err); err != nil {
		return err
	}
	return page(v)
}

// goTo follows a form that worked, so that reloading the page sends nothing twice.
func (v *visit) goTo(address string) error {
	http.Redirect(v.w, v.r, address, http.StatusSeeOther)
	return nil
}

func (v *visit) render(page, title string, data any) error {
	v.Page, v.Title, v.Data = page, title, data
	var out bytes.Buffer
	if err := templates[page].Execute(&out, v); err != nil {
		return err
	}
	header := v.w.Header()
	header.Set("Content-Type", "text/html; charset=utf-8")
	header.Set("Cache-Control", "no-store")
	header.Set("Content-Security-Policy", "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'")
	v.w.WriteHeader(cmp.Or(v.status, http.StatusOK))
	_, _ = v.w.Write(out.Bytes()) // the browser has gone
	return nil
}

// FormToken is for every form's hidden field.
func (v *visit) FormToken() string { return formToken(v.secret) }

// Query returns a parameter of the page's address.
func (v *visit) Query(key string) string { return v.r.URL.Query().Get(key) }

// With returns the page's address with one parameter changed.
func (v *visit) With(key, value string) string {
	query := v.r.URL.Query()
	if query.Set(key, value); value == "" {
		query.Del(key)
	}
	return v.r.URL.Path + "?" + query.Encode()
}

// Link returns another page's address, for the same day, with parameters in pairs.
func (v *visit) Link(path string, parameters ...string) string {
	query := url.Values{}
	if date := v.Query("date"); date != "" {
		query.Set("date", date)
	}
	for i := 0; i+1 < len(parameters); i += 2 {
		query.Set(parameters[i], parameters[i+1])
	}
	return (&url.URL{Path: path, RawQuery: query.Encode()}).String()
}

// History returns where an operator reads a workflow's history. It is blank for anyone else.
func (v *visit) History(workflow string) string {
	if workflow == "" || !v.Caller.IsOperator() {
		return ""
	}
	return TemporalPath + "/namespaces/" + url.PathEscape(v.Namespace) + "/workflows/" + url.PathEscape(workflow)
}
