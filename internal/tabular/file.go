package tabular

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
)

// ReadFile is os.ReadFile, but refuses a file of over limit bytes with a *Fault.
func ReadFile(path string, limit int64) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	// A pipe has no size to ask for.
	data, err := io.ReadAll(io.LimitReader(file, limit+1))
	if int64(len(data)) > limit {
		return nil, tooLarge(filepath.Base(path), limit)
	}
	return data, err
}

func tooLarge(name string, limit int64) *Fault {
	size := fmt.Sprintf("%d MiB", limit>>20)
	if limit >= 1<<30 {
		size = fmt.Sprintf("%d GiB", limit>>30)
	}
	return &Fault{File: name, Remedy: "the file is larger than " + size + "; check that it is the right one, or split it"}
}
