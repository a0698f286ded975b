// Package breach reports books that do not balance. Trying again would find the
// same, so a breach is never retried: it stops the step and calls a person.
package breach

import (
	"errors"
	"fmt"
)

// Err is in the chain of every breach.
var Err = errors.New("the books do not balance")

// Errorf describes a breach.
func Errorf(format string, args ...any) error {
	return fmt.Errorf("%w: %s", Err, fmt.Sprintf(format, args...))
}
