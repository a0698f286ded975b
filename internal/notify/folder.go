package notify

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/novate-clearing/novate/internal/disk"
)

// folder is the path of a directory with a file per mail.
type folder string

// save writes the letter as NNNNNN.eml, which appears whole or not at all.
func (f folder) save(l letter) error {
	message, err := l.render(true)
	if err != nil {
		return err
	}
	if err := f.write(fmt.Sprintf("%06d.eml", l.ID), message); err != nil {
		return fmt.Errorf("write to the mail folder: %w", err)
	}
	return nil
}

func (f folder) write(name string, content []byte) error {
	dir := string(f)
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return err
	}
	// The claim on the mail keeps other writers from this name, and the next
	// attempt takes over a draft that a crash left behind.
	draft, err := os.OpenFile(filepath.Join(dir, "."+name+".draft"), os.O_CREATE|os.O_WRONLY|os.O_TRUNC, 0o600)
	if err != nil {
		return err
	}
	_, err = draft.Write(content)
	if err := errors.Join(err, draft.Sync(), draft.Close()); err != nil {
		return err
	}
	if err := os.Rename(draft.Name(), filepath.Join(dir, name)); err != nil {
		return err
	}
	// The books are about to call the mail sent, so its name must be on disk too.
	return disk.Flush(dir)
}
