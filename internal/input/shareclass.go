package input

import (
	"fmt"
	"sync"

	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/tabular"
)

// shareClasses keeps BRKB from being taken for BRK.B where the prices show them to be two securities.
type shareClasses struct {
	// priced has the key of every name in the price files. It is nil where they cannot be read ahead.
	priced func() map[string]bool
	// closed has the names that closes have gone by so far, and closedKeys the security of each by its key.
	closed     map[security.Identifier]bool
	closedKeys map[string]security.ID
	// noted are the keys that notes tell of.
	noted map[string]bool
	notes []string
}

func newShareClasses() shareClasses {
	return shareClasses{closed: map[security.Identifier]bool{}, closedKeys: map[string]security.ID{}, noted: map[string]bool{}}
}

// ExpectPrices gives the catalog a way to learn the names in all the price files.
// It calls names at most once, and only if a symbol would match by being respelt.
func (c *Catalog) ExpectPrices(names func() []security.Identifier) {
	c.classes.priced = sync.OnceValue(func() map[string]bool {
		keys := map[string]bool{}
		for _, name := range names() {
			keys[strangerKey(name)] = true
		}
		return keys
	})
}

// areTwo reports whether both name and its other spelling have prices.
func (s *shareClasses) areTwo(name security.Identifier) bool {
	if s.priced == nil || !s.priced()[strangerKey(name)] || !s.priced()[strangerKey(name.Respelt())] {
		return false
	}
	s.note(name, "%s and %s both have prices, so they were taken for two securities", name, name.Respelt())
	return true
}

func (s *shareClasses) note(name security.Identifier, format string, args ...any) {
	if key := strangerKey(name); !s.noted[key] && len(s.notes) < mostNotes {
		s.noted[key], s.notes = true, append(s.notes, fmt.Sprintf(format, args...))
	}
}

// checkClose refuses a close that would merge two securities: one file of prices does not spell a symbol both ways.
func (s *shareClasses) checkClose(row Row, id security.ID) *tabular.Fault {
	if s.priced != nil {
		return nil // areTwo has kept them apart
	}
	name := security.Identifier(row.Cell("cusip"))
	if s.closed[name] {
		return nil
	}
	s.closed[name], s.closedKeys[strangerKey(name)] = true, id
	if s.closedKeys[strangerKey(name.Respelt())] != id {
		return nil
	}
	return row.fault("cusip", fmt.Sprintf("%s has closes here too, and only one security goes by either; "+
		"add the other to the securities, or write the symbol one way", name.Respelt()))
}
