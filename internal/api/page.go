package api

import (
	"net/url"
	"strconv"

	"github.com/danielgtaylor/huma/v2"

	"github.com/novate-clearing/novate/internal/store"
)

// Paging chooses a part of a list. It is exported so that its fields can be filled by reflection.
type Paging struct {
	Offset int `query:"offset" minimum:"0" doc:"How many items to skip."`
	Limit  int `query:"limit" minimum:"1" maximum:"10000" default:"1000" doc:"The most items to return."`

	request url.URL
}

// Resolve remembers the request, to derive the next one from.
func (p *Paging) Resolve(ctx huma.Context) []error {
	p.request = ctx.URL()
	return nil
}

// page asks for one item more than is shown, to learn whether there is a next page.
func (p *Paging) page() store.Page { return store.Page{Offset: p.Offset, Limit: p.Limit + 1} }

// List is one page of items.
type List[T any] struct {
	Items []T    `json:"items" nullable:"false"`
	Next  string `json:"next,omitempty" doc:"The path of the next page, if there is one."`
}

// listOf shows the items that were read with p.page.
func listOf[S, T any](p *Paging, items []S, show func(S) T) List[T] {
	list := List[T]{Items: make([]T, min(len(items), p.Limit))}
	for i := range list.Items {
		list.Items[i] = show(items[i])
	}
	if len(items) > p.Limit {
		next, query := p.request, p.request.Query()
		query.Set("offset", strconv.Itoa(p.Offset+p.Limit))
		next.RawQuery = query.Encode()
		list.Next = next.RequestURI()
	}
	return list
}

func asItIs[T any](item T) T { return item }
