package input

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/domain/security"
)

// Finder finds the security that a row names. A *security.Master is one, and so is a *Catalog.
type Finder interface {
	Find(field string, name security.Identifier) (*security.Security, error)
}

// strangers are the securities that rows have named though none declared them.
// They stay out of the master, which would have to be built again for each.
type strangers struct {
	byName map[security.Identifier]*security.Security
	byKey  map[string]*security.Security
}

var classMarks = strings.NewReplacer("-", ".", "/", ".", " ", ".")

// strangerKey removes what vendors disagree on: case, and the mark before a share class.
func strangerKey[T ~string](name T) string { return classMarks.Replace(strings.ToUpper(string(name))) }

// get returns nil for a name that no stranger has, or where none is admitted.
func (s *strangers) get(name security.Identifier) *security.Security {
	if s == nil {
		return nil
	}
	return s.byKey[strangerKey(name)]
}

// AdmitStrangers takes any unknown security that later rows name for an equity.
func (c *Catalog) AdmitStrangers() {
	c.strangers = &strangers{map[security.Identifier]*security.Security{}, map[string]*security.Security{}}
}

// Admit returns the known security that s is, or else takes s in as a stranger that goes by its ID and its symbol.
func (c *Catalog) Admit(s security.Security) *security.Security {
	if known := c.Known(security.Identifier(s.ID)); known != nil {
		return known
	}
	// One symbol with two CUSIPs is two securities.
	if namesake := c.Known(security.Identifier(s.Symbol)); namesake != nil && !namesake.HasCUSIP() {
		return namesake
	}
	if namesake, _ := c.asWritten("", security.Identifier(s.Symbol)); namesake != nil {
		s.Symbol = ""
	}
	c.strangers.byKey[strangerKey(s.ID)] = &s
	if s.Symbol != "" {
		c.strangers.byKey[strangerKey(s.Symbol)] = &s
	}
	return &s
}

// Strangers returns the securities admitted so far, in order of ID.
func (c *Catalog) Strangers() (all []security.Security) {
	for _, key := range slices.Sorted(maps.Keys(c.strangers.byKey)) {
		if s := c.strangers.byKey[key]; key == strangerKey(s.ID) {
			all = append(all, *s)
		}
	}
	return all
}

// Known returns the security that goes by name, or nil. It admits no stranger.
func (c *Catalog) Known(name security.Identifier) *security.Security {
	s, err := c.asWritten("", name)
	if err != nil {
		s, _ = c.respelt("", name, err)
	}
	return s
}

// asWritten looks among the declared securities and then the strangers, so that an exact match wins in either.
func (c *Catalog) asWritten(field string, name security.Identifier) (*security.Security, error) {
	s, err := c.Securities().RequiringMarks().Find(field, name)
	if err != nil && c.strangers.get(name) != nil {
		return c.strangers.get(name), nil
	}
	return s, err
}

// respelt returns the class share that name is another spelling of, or nil. Unknown is
// what asWritten said of name, and there is an error only if several securities fit.
func (c *Catalog) respelt(field string, name security.Identifier, unknown error) (*security.Security, error) {
	other := name.Respelt()
	if other == "" {
		return nil, nil
	}
	s, err := c.Securities().Find(field, name)
	if err != nil && err.Error() == unknown.Error() {
		s, err = c.strangers.get(other), nil
	}
	if s == nil && err == nil || c.classes.areTwo(name) {
		return nil, nil
	}
	if s != nil {
		c.classes.note(name, "%s was taken for %s: one share class, written with and without its mark", name, cmp.Or(s.Symbol, string(s.ID)))
	}
	return s, err
}

// Find is that of the securities known so far, unless strangers are admitted.
func (c *Catalog) Find(field string, name security.Identifier) (*security.Security, error) {
	if c.strangers != nil && c.strangers.byName[name] != nil {
		return c.strangers.byName[name], nil
	}
	s, unknown := c.asWritten(field, name)
	if unknown != nil {
		var err error
		if s, err = c.respelt(field, name, unknown); err != nil {
			return nil, err
		}
	}
	switch {
	case c.strangers == nil && s == nil:
		return nil, unknown
	case c.strangers == nil:
		return s, nil
	case s != nil:
		c.strangers.byName[name] = s
		return s, nil
	}
	id, _, err := security.Declare(string(name), "")
	if err != nil {
		return nil, err
	}
	key := strangerKey(id)
	if c.strangers.byKey[key] == nil {
		c.strangers.byKey[key] = &security.Security{ID: id, Type: security.Equity, Eligibility: security.CNS}
	}
	c.strangers.byName[name] = c.strangers.byKey[key]
	return c.strangers.byKey[key], nil
}
