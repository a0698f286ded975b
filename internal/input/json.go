package input

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/internal/tabular"
)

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
		object, err := jsonObject(decoder)
		if err != nil {
			return objects, err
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

// jsonObject reads key by key, since decoding into a map would let a repeated key replace a value in silence.
func jsonObject(decoder *json.Decoder) (map[string]jsonCell, error) {
	if first, err := decoder.Token(); first != json.Delim('{') {
		return nil, cmp.Or(err, errors.New("this element is not an object"))
	}
	object := map[string]jsonCell{}
	for decoder.More() {
		token, err := decoder.Token()
		key, ok := token.(string)
		if !ok {
			return nil, cmp.Or(err, errors.New("a key is not text"))
		}
		var cell jsonCell
		if err := decoder.Decode(&cell); err != nil {
			return nil, err
		}
		if earlier, twice := object[key]; twice && earlier != cell {
			return nil, fmt.Errorf("%.40q is both %.40q and %.40q; keep one", key, earlier, cell)
		}
		object[key] = cell
	}
	if _, err := decoder.Token(); err != nil {
		return nil, errors.New("this element is not closed")
	}
	if len(object) == 0 {
		return nil, errors.New("this element is empty")
	}
	return object, nil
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
