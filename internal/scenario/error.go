package scenario

import (
	"errors"
	"fmt"
	"io/fs"

	"github.com/novate-clearing/novate/internal/tabular"
)

// Error says why a scenario cannot be used.
type Error struct {
	// Faults are the first 50, and More counts the rest.
	Faults tabular.Faults
	More   int
	// OnlyReference says that the one fault is that there is no file of events yet. Notes are then set.
	OnlyReference bool
	Notes         []string
}

// Error gives a line for each fault.
func (e *Error) Error() string {
	if e.More == 0 {
		return e.Faults.Error()
	}
	return fmt.Sprintf("%v\nand %d more", e.Faults, e.More)
}

// Unwrap lets errors.As find the faults.
func (e *Error) Unwrap() error { return e.Faults }

// findings gathers what the user must be told, so that one run tells it all.
type findings struct {
	faults        tabular.Faults
	more          int
	notes         []string
	onlyReference bool
}

func (f *findings) add(faults ...*tabular.Fault) {
	kept := min(len(faults), tabular.MostFaults-len(f.faults))
	f.faults = append(f.faults, faults[:kept]...)
	f.more += len(faults) - kept
}

// refuse adds a fault of a file as a whole.
func (f *findings) refuse(file, format string, args ...any) {
	f.add(&tabular.Fault{File: file, Remedy: fmt.Sprintf(format, args...)})
}

// unreadable adds the error that reading a file ended in.
func (f *findings) unreadable(file string, err error) {
	if faults, ok := errors.AsType[tabular.Faults](err); ok {
		f.add(faults...)
		return
	}
	if fault, ok := errors.AsType[*tabular.Fault](err); ok {
		f.add(fault)
		return
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	f.refuse(file, "cannot be read: %v", err)
}

func (f *findings) note(format string, args ...any) {
	f.notes = append(f.notes, fmt.Sprintf(format, args...))
}

func (f *findings) err() error {
	if len(f.faults) == 0 {
		return nil
	}
	if f.onlyReference {
		return &Error{Faults: f.faults, OnlyReference: true, Notes: f.notes}
	}
	return &Error{Faults: f.faults, More: f.more}
}
