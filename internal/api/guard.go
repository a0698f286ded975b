package api

import (
	"context"
	"net/http"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/time/rate"

	"github.com/novate-clearing/novate/domain/access"
)

type callerKey struct{}

// caller returns who sent the request.
func caller(ctx context.Context) access.Caller {
	c, _ := ctx.Value(callerKey{}).(access.Caller)
	return c
}

func needOperator(ctx context.Context) error {
	if caller(ctx).IsOperator() {
		return nil
	}
	return problemf(http.StatusForbidden, "this needs an operator's token")
}

// guard stands before every route, so that a new one cannot forget it.
func (s *server) guard(next http.Handler) http.Handler {
	var limiters sync.Map // by token number
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Cache-Control", "no-store")
		if r.URL.Path == "/healthz" || r.URL.Path == "/readyz" {
			next.ServeHTTP(w, r)
			return
		}
		c, refusal := s.authenticate(r)
		if refusal != nil {
			w.Header().Set("WWW-Authenticate", "Bearer")
			writeProblem(w, refusal)
			return
		}
		limiter, _ := limiters.LoadOrStore(c.Token, rate.NewLimiter(s.perSecond, s.burst))
		switch {
		case !limiter.(*rate.Limiter).Allow():
			w.Header().Set("Retry-After", "1")
			writeProblem(w, problemf(http.StatusTooManyRequests, "a token may make %d requests a second; send rows in batches", RequestsPerSecond))
		case r.ContentLength > MaxBodyBytes:
			writeProblem(w, problemf(http.StatusRequestEntityTooLarge, "a request may hold %d MiB; send the rows in several parts", MaxBodyBytes>>20))
		case !plainText(r):
			writeProblem(w, problemf(http.StatusBadRequest, "the path, the query and Idempotency-Key must be UTF-8 text without NUL"))
		default:
			next.ServeHTTP(w, r.WithContext(context.WithValue(r.Context(), callerKey{}, c)))
		}
	})
}

func (s *server) authenticate(r *http.Request) (access.Caller, *Problem) {
	if c, ok := r.Context().Value(callerKey{}).(access.Caller); ok {
		return c, nil
	}
	scheme, secret, _ := strings.Cut(r.Header.Get("Authorization"), " ")
	if !strings.EqualFold(scheme, "Bearer") {
		return access.Caller{}, problemf(http.StatusUnauthorized, "send the header Authorization: Bearer TOKEN; an operator makes tokens")
	}
	c, ok, err := s.house.Store.Authenticate(r.Context(), strings.TrimSpace(secret))
	switch {
	case err != nil:
		return c, s.problem(r.Context(), err)
	case !ok:
		return c, problemf(http.StatusUnauthorized, "the token is unknown or has been revoked; ask an operator for a new one")
	}
	return c, nil
}

// plainText reports whether the request's parameters are text that the books can hold.
func plainText(r *http.Request) bool {
	texts := []string{r.URL.Path, r.Header.Get("Idempotency-Key")}
	for _, values := range r.URL.Query() {
		texts = append(texts, values...)
	}
	all := strings.Join(texts, " ")
	return utf8.ValidString(all) && !strings.ContainsRune(all, 0)
}
