package settings

import "strings"

// key is one line of a section's table.
type key struct {
	name        string
	field       field
	origin      origin
	description string
}

// split parts "margin.var.decay" into its TOML table and its name within that.
func split(name string) (section, leaf string) {
	dot := strings.LastIndexByte(name, '.')
	return name[:max(dot, 0)], name[dot+1:]
}

// origin is where a default comes from.
type origin struct {
	standing Standing
	source   string
}

var (
	rulebook = origin{Rulebook, "NSCC's rules and DTCC's member guides, 2023-24"}
	assumed  = origin{Assumed, "Novate's own choice"}
)

func filing(secFileNumber string) origin { return origin{Filing, secFileNumber} }

// field is a field of Rules with its type hidden, so that one table can hold them all.
type field interface {
	reset()
	// set leaves the field as it was if the value will not do.
	set(literal) *refusal
	current() literal
	preset() literal
}

// bind ties a field to its default and to the values that it may take.
func bind[T any](target *T, preset T, values kind[T]) field {
	return binding[T]{target, preset, values}
}

type binding[T any] struct {
	target *T
	value  T
	kind   kind[T]
}

func (b binding[T]) reset()           { *b.target = b.value }
func (b binding[T]) current() literal { return b.kind.write(*b.target) }
func (b binding[T]) preset() literal  { return b.kind.write(b.value) }

func (b binding[T]) set(l literal) *refusal {
	value, refused := b.kind.read(l)
	if refused == nil {
		*b.target = value
	}
	return refused
}
