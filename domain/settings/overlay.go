package settings

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/novate-clearing/novate/domain/spelling"
)

const (
	largestFile = 256 << 10
	mostFaults  = 50
)

// With returns r overlaid with a rules.toml, which messages call name. A list
// replaces the one before it. If the file has faults, r comes back unchanged,
// and the error joins one line for each of the first 50.
func (r Rules) With(name string, toml []byte) (Rules, error) {
	if len(toml) > largestFile {
		return r, fmt.Errorf("%s: %d bytes is too large for a file of settings; keep it under %d KiB", name, len(toml), largestFile>>10)
	}
	next := r
	o := overlay{keys: next.keys(), given: map[string]entry{}, refused: map[string]bool{}}
	for e := range scan(toUTF8(toml)) {
		if o.apply(e); len(o.faults) > mostFaults {
			break
		}
	}
	for _, s := range next.Times.sequences() {
		o.checkOrder(s)
	}
	if len(o.faults) > 0 {
		return r, o.report(name)
	}
	return next, nil
}

// overlay is the state of reading one file onto a set of rules.
type overlay struct {
	keys    []key
	given   map[string]entry
	refused map[string]bool
	// garbled is set once a line could not be read, which may have set any key.
	garbled bool
	faults  []fault
}

type fault struct {
	line    int // zero when the file did not cause it
	message string
}

func (o *overlay) refuse(e entry, remedy string) {
	o.refused[e.key] = true
	o.faults = append(o.faults, fault{e.line, fmt.Sprintf("%s = %s: %s", excerpt(e.key), excerpt(e.value.String()), remedy)})
}

func (o *overlay) apply(e entry) {
	if e.malformed != "" {
		o.garbled = true
		o.faults = append(o.faults, fault{e.line, fmt.Sprintf(
			`%s: this is not TOML (%s); write [section] or key = value, with text and times in quotes`,
			excerpt(e.source), excerpt(e.malformed))})
		return
	}
	i := slices.IndexFunc(o.keys, func(k key) bool { return k.name == e.key })
	if i < 0 {
		o.refuse(e, o.unknownRemedy(e.key))
		return
	}
	if earlier, twice := o.given[e.key]; twice {
		o.refuse(e, fmt.Sprintf("line %d has set this already; remove one of the two", earlier.line))
		return
	}
	o.given[e.key] = e
	if refused := o.keys[i].field.set(e.value); refused != nil {
		e.value = refused.value
		o.refuse(e, refused.remedy)
	}
}

// unknownRemedy looks for a misspelt key, and then for one in the wrong section.
func (o *overlay) unknownRemedy(name string) string {
	var names, leaves []string
	for _, k := range o.keys {
		if strings.HasPrefix(k.name, name+".") {
			return "this is a section, not a setting; set one of its keys, such as " + k.name
		}
		_, leaf := split(k.name)
		names, leaves = append(names, k.name), append(leaves, leaf)
	}
	meant, ok := spelling.Suggest(name, names)
	if !ok {
		_, leaf := split(name)
		if leaf, ok = spelling.Suggest(leaf, leaves); !ok {
			return `no such setting; remove it, or see "novate rules" for the list`
		}
		meant = names[slices.Index(leaves, leaf)]
	}
	section, leaf := split(meant)
	return fmt.Sprintf("no such setting; did you mean %s.%s, which is %[2]s under [%[1]s]?", section, leaf)
}

// checkOrder blames whichever of the two steps the file set last. It says nothing
// of a step whose time could not be read, since that may be the whole trouble.
func (o *overlay) checkOrder(s sequence) {
	unread := func(at step) bool {
		_, given := o.given[at.key]
		return o.refused[at.key] || o.garbled && !given
	}
	if s.holds() || unread(s.first) || unread(s.then) {
		return
	}
	blamed, other, relation := s.then, s.first, "after"
	if o.given[s.first.key].line > o.given[s.then.key].line {
		blamed, other, relation = s.first, s.then, "before"
	}
	if s.mayCoincide {
		relation = "at or " + relation
	}
	o.faults = append(o.faults, fault{o.given[blamed.key].line, fmt.Sprintf(
		"%s = %q: this must be %s %s (%s), because %s; move one of the two",
		blamed.key, blamed.at, relation, other.key, other.at, s.because)})
}

func (o *overlay) report(file string) error {
	slices.SortStableFunc(o.faults, func(a, b fault) int { return cmp.Compare(a.line, b.line) })
	var all []error
	for _, f := range o.faults[:min(len(o.faults), mostFaults)] {
		place := file
		if f.line > 0 {
			place += ":" + strconv.Itoa(f.line)
		}
		all = append(all, fmt.Errorf("%s: %s", place, f.message))
	}
	if len(o.faults) > mostFaults {
		all = append(all, fmt.Errorf("%s: there are more faults; these are the first %d", file, mostFaults))
	}
	return errors.Join(all...)
}

// excerpt keeps a message to one short, printable line, whatever the file holds.
func excerpt(text string) string {
	const longest = 80
	var shown []rune
	for _, c := range text {
		if len(shown) == longest {
			return string(shown) + "..."
		}
		if c == '\t' {
			c = ' '
		} else if !unicode.IsPrint(c) {
			c = unicode.ReplacementChar
		}
		shown = append(shown, c)
	}
	return string(shown)
}
