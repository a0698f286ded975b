package console

import (
	"net/url"
	"strconv"

	"github.com/novate-clearing/novate/internal/api"
)

// pageSize keeps a page quick however many rows its report has.
const pageSize = 50

// pager is the links under a list.
type pager struct {
	First, Last    int
	Previous, Next string
}

// paging returns the query for the page of a list that the address chooses with key.
func (v *visit) paging(key string) (query url.Values, offset int) {
	offset, _ = strconv.Atoi(v.Query(key))
	offset = max(offset, 0)
	return url.Values{"offset": {strconv.Itoa(offset)}, "limit": {strconv.Itoa(pageSize)}}, offset
}

func (v *visit) pager(key string, offset, shown int, more bool) pager {
	p := pager{First: offset + 1, Last: offset + shown}
	if offset > 0 {
		p.Previous = v.With(key, strconv.Itoa(max(offset-pageSize, 0))) + "#" + key
	}
	if more {
		p.Next = v.With(key, strconv.Itoa(offset+pageSize)) + "#" + key
	}
	return p
}

// listing is a page of one of the API's lists.
type listing[T any] struct {
	Items []T
	Pager pager
}

func list[T any](v *visit, key, path string, filter url.Values) (listing[T], error) {
	query, offset := v.paging(key)
	for name := range filter {
		query.Set(name, filter.Get(name))
	}
	page, err := get[api.List[T]](v, path, query)
	return listing[T]{page.Items, v.pager(key, offset, len(page.Items), page.Next != "")}, err
}
