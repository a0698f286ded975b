package tabular

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

const absent = -1

// header is a record read as the headings of a schema's columns.
type header struct {
	record
	schema  Schema
	keys    []string // the headings, folded
	at      []int    // where each column of the schema is, or absent
	matched int
	// complete says that no required column is absent.
	complete bool
	// top is the first line of a header that is stacked on several, and otherwise zero.
	top int
}

var dollars = regexp.MustCompile(`(?i)\s*[(\[](usd|us\$)[)\]]$`)

func headingKey(heading string) string {
	if strings.ContainsAny(heading, "([") {
		heading = dollars.ReplaceAllString(heading, "")
	}
	return fold(heading)
}

// matcher knows which columns of a schema a heading may stand for.
type matcher struct {
	schema Schema
	// claims are by folded name.
	claims map[string][]claim
	// rank, unless nil, decides between sheets that have the header.
	rank SheetRank
}

// claim is a column's claim to a heading. Its own name has the rank 0, its first alias 1, and so on.
type claim struct{ rank, column, at int }

func newMatcher(schema Schema) *matcher {
	m := &matcher{schema: schema, claims: map[string][]claim{}}
	for i, column := range schema {
		for rank, name := range slices.Concat([]string{column.Name}, column.Aliases) {
			if key := headingKey(name); key != "" {
				m.claims[key] = append(m.claims[key], claim{rank: rank, column: i})
			}
		}
	}
	return m
}

// match gives out the headings of rec: first by the columns' own names, then by their first aliases, and so on.
func (m *matcher) match(rec *record) *header {
	h := &header{record: *rec, schema: m.schema, at: slices.Repeat([]int{absent}, len(m.schema))}
	h.cells = slices.Clone(rec.cells)
	h.keys = make([]string, rec.width())
	var claims []claim
	for i := range h.keys {
		h.keys[i] = headingKey(rec.cell(i))
		if known := m.claims[h.keys[i]]; known != nil && !slices.ContainsFunc(claims, func(c claim) bool { return h.keys[c.at] == h.keys[i] }) {
			for _, c := range known {
				claims = append(claims, claim{c.rank, c.column, i})
			}
		}
	}
	slices.SortFunc(claims, func(a, b claim) int { return cmp.Or(a.rank-b.rank, a.column-b.column) })
	for _, c := range claims {
		if h.at[c.column] == absent && !slices.Contains(h.at, c.at) {
			h.at[c.column] = c.at
			h.matched++
		}
	}
	h.complete = h.matched > 0
	for i := range m.schema {
		h.complete = h.complete && (!m.schema[i].Required || h.standIn(i) != absent)
	}
	if h.complete {
		h.matchLikes()
	}
	return h
}

// matchLikes gives the headings that are left to the columns that they are like.
func (h *header) matchLikes() {
	for i, column := range h.schema {
		for at := 0; column.Like != nil && h.at[i] == absent && at < min(len(h.keys), MaxColumns); at++ {
			if !slices.Contains(h.at, at) && column.Like.MatchString(h.keys[at]) {
				h.at[i] = at
			}
		}
	}
}

// standIn returns where the header has the schema's column i, or else one that will do in its place.
func (h *header) standIn(i int) int {
	at := h.at[i]
	for j := 0; at == absent && j < len(h.at); j++ {
		if slices.Contains(h.schema[i].Or, h.schema[j].Name) {
			at = h.at[j]
		}
	}
	return at
}

// fields returns the columns of the schema that the header has.
func (h *header) fields() (fields []field) {
	for i, at := range h.at {
		if at != absent {
			fields = append(fields, field{Column: h.schema[i], index: i, at: at})
		}
	}
	return fields
}

// unused returns the headings that no column took, without repeats of those that one did.
func (h *header) unused() []string {
	var headings []string
	for i, key := range h.keys {
		if heading := h.cell(i); heading != "" && !slices.Contains(h.at, slices.Index(h.keys, key)) {
			headings = append(headings, heading)
		}
	}
	return headings
}

// faults returns everything that is wrong with the header.
func (h *header) faults() Faults {
	if len(h.keys) > MaxColumns {
		return Faults{{Line: h.line, Remedy: fmt.Sprintf("the header has over %d columns; remove those that are not needed", MaxColumns)}}
	}
	var faults Faults
	add := func(column, value, remedy string) {
		faults = append(faults, &Fault{Line: h.line, Column: column, Value: value, Remedy: remedy})
	}
	if h.fault != "" {
		add("", "", h.fault)
	}
	unused, misspelt := h.unused(), false
	for i, column := range h.schema {
		if column.Incidental || h.at[i] == absent && h.standIn(i) != absent {
			continue
		}
		if at := h.at[i]; at != absent {
			if again := slices.Index(h.keys[at+1:], h.keys[at]); again >= 0 {
				add(column.Name, h.cell(at), fmt.Sprintf("columns %d and %d both have this heading; remove or rename one", at+1, at+again+2))
			}
			continue
		}
		near := slices.IndexFunc(unused, column.resembles)
		misspelt = misspelt || near >= 0
		switch {
		case near >= 0 && column.Required:
			add(column.Name, unused[near], "the column is missing; did you mean "+column.Name+"? If so, correct this heading")
		case near >= 0:
			add(column.Name, unused[near], "did you mean "+column.Name+"? Correct the heading, or give it a clearly different name to have it ignored")
		// What stands in for a figure is too rare to suggest.
		case column.Or != nil && column.Type != Number:
			add(column.Name, "", "add this column, or one headed "+strings.Join(column.Or, " or "))
		case column.Required:
			add(column.Name, "", "the column is missing; add it to the header")
		}
	}
	if h.matched == 0 && !misspelt {
		return Faults{{Line: h.line, Value: strings.Join(h.filled(), ", "), Remedy: "this is not a header, and none follows; " + h.schema.howToStart()}}
	}
	return faults
}

// resembles reports whether heading was probably meant for the column:
// misspelt, shortened, or followed by a unit that could change its meaning.
func (c Column) resembles(heading string) bool {
	names := []string{c.Name}
	for _, alias := range c.Aliases {
		// Too many words are one letter away from a short alias.
		if len(alias) > 5 {
			names = append(names, alias)
		}
	}
	if bracket := strings.IndexAny(heading, "(["); bracket > 0 {
		heading = heading[:bracket]
	}
	_, near := Suggest(heading, names)
	return near || abbreviates(fold(heading), fold(c.Name))
}

// abbreviates reports whether short is name with up to half of its inner letters left out, as settledate is.
func abbreviates(short, name string) bool {
	if len(short) < max(3, (len(name)+1)/2) || name == "" || short[0] != name[0] || short[len(short)-1] != name[len(name)-1] {
		return false
	}
	for i := range len(name) {
		short = strings.TrimPrefix(short, name[i:i+1])
	}
	return short == ""
}

func (s Schema) howToStart() string {
	var required, all []string
	for _, column := range s {
		all = append(all, column.Name)
		if column.Required {
			required = append(required, column.Name)
		}
	}
	if required == nil {
		required = all
	}
	return "start the table with a row of column names, such as " + strings.Join(required, ",")
}
