package input

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/tabular"
)

// The sizes, in bytes, of the largest files that are read into memory whole.
const (
	MaxUploadSize = 64 << 20
	MaxRulesSize  = 1 << 20
)

// Upload is rows of one kind that came in one piece: a table in any form, or a JSON array of objects.
type Upload struct {
	kind   Kind
	name   string
	reader *tabular.Reader
	// elements is the length of a JSON array, and -1 for a table.
	elements int
	suspects suspects
}

// NewUpload reads the header of data, which messages call name. An error is a *tabular.Fault, or several.
func NewUpload(kind Kind, name string, data []byte) (u *Upload, err error) {
	u = &Upload{kind: kind, name: name, elements: -1, suspects: suspects{seen: map[security.Identifier]bool{}}}
	schema := kind.Schema()
	if text := bytes.TrimLeft(data, " \t\r\n\ufeff"); len(text) > 0 && (text[0] == '[' || text[0] == '{') {
		if data, u.elements, err = jsonTable(name, text); err != nil {
			return nil, err
		}
		// An object leaves out what a table leaves blank.
		schema = slices.Clone(schema)
		for i := range schema {
			schema[i].Required = false
		}
	}
	u.reader, err = tabular.NewReader(name, bytes.NewReader(data), schema)
	return u, err
}

// Rows yields the rows, once. A JSON element's line is its place in the array.
func (u *Upload) Rows() iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		count := 0
		for row, err := range Rows(u.kind, u.name, u.reader) {
			if count++; u.elements >= 0 {
				row.Line = count
			}
			if err == nil {
				u.suspects.see(row)
			}
			if !yield(row, err) || err != nil {
				return
			}
		}
		if u.elements >= 0 && count != u.elements {
			yield(Row{}, &tabular.Fault{File: u.name, Remedy: fmt.Sprintf(
				"only %d of its %d elements read as rows; leave out the empty ones and any totals", count, u.elements)})
		}
	}
}

// Notes says what was ignored or assumed in the rows so far.
func (u *Upload) Notes() []string { return u.reader.Notes() }

// UseHeadings has faults call each column what the upload calls it.
func (u *Upload) UseHeadings(faults tabular.Faults) { u.reader.UseHeadings(faults) }

// Close frees what a workbook holds.
func (u *Upload) Close() error { return u.reader.Close() }

// jsonTable rewrites an array of objects as CSV, so that JSON goes through the one reader too.
func jsonTable(name string, data []byte) (table []byte, elements int, err error) {
	objects, err := jsonObjects(data)
	if err != nil {
		return nil, 0, &tabular.Fault{File: name, Line: len(objects) + 1, Remedy: "send a JSON array of flat objects, one per row: " + err.Error()}
	}
	names := map[string]bool{}
	for _, object := range objects {
		for key := range object {
			names[key] = true
		}
	}
	// Each object costs a cell in every column, so a few bytes must not make many columns.
	const mostKeys = 64
	if len(names) == 0 || len(names) > mostKeys {
		return nil, 0, &tabular.Fault{File: name, Remedy: fmt.Sprintf("its objects have %d different keys; use the input's columns as keys", len(names))}
	}
	header := slices.Sorted(maps.Keys(names))
	var out bytes.Buffer
	writeQuoted(&out, header, func(key string) string { return key })
	for _, object := range objects {
		writeQuoted(&out, header, func(key string) string { return string(object[key]) })
	}
	return out.Bytes(), len(objects), nil
}

// jsonObjects returns those read so far with an error.
func jsonObjects(data []byte) (objects []map[string]jsonCell, err error) {
	decoder := json.NewDecoder(bytes.NewReader(data))
	if first, err := decoder.Token(); first != json.Delim('[') {
		return nil, cmp.Or(err, errors.New("this is one object, so put it in square brackets"))
	}
	for decoder.More() {
		var object map[string]jsonCell
		if err := decoder.Decode(&object); err != nil {
			return objects, err
		}
		if len(object) == 0 {
			return objects, errors.New("this element is empty")
		}
		objects = append(objects, object)
	}
	if _, err := decoder.Token(); err != nil {
		return objects, errors.New("the array is not closed")
	}
	if _, err := decoder.Token(); !errors.Is(err, io.EOF) {
		return objects, errors.New("something follows the array")
	}
	return objects, nil
}

// jsonCell is a scalar as text. A number keeps its digits, and never passes through a float.
type jsonCell string

func (c *jsonCell) UnmarshalJSON(data []byte) error {
	switch data[0] {
	case '"':
		return json.Unmarshal(data, (*string)(c))
	case '[', '{':
		return errors.New("a value is a list or an object")
	case 'n':
		*c = ""
	default:
		*c = jsonCell(data)
	}
	return nil
}

func writeQuoted(out *bytes.Buffer, keys []string, cell func(key string) string) {
	for i, key := range keys {
		if i > 0 {
			out.WriteByte(',')
		}
		if text := cell(key); text != "" {
			out.WriteString(`"` + strings.ReplaceAll(text, `"`, `""`) + `"`)
		}
	}
	out.WriteByte('\n')
}
