package tabular

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestFileSizeLimits(t *testing.T) {
	huge := io.NewSectionReader(strings.NewReader("a\n"), 0, MaxFileSize+1)
	if _, err := NewReader("t.csv", huge, Schema{{Name: "a"}}); err == nil || !strings.Contains(err.Error(), "t.csv: the file is larger than 100 GiB") {
		t.Errorf("got %v", err)
	}

	const size = 2 << 20
	path := filepath.Join(t.TempDir(), "rules.toml")
	if err := os.WriteFile(path, make([]byte, size), 0o600); err != nil {
		t.Fatal(err)
	}
	if data, err := ReadFile(path, size); err != nil || len(data) != size {
		t.Errorf("at the limit: got %d bytes and %v", len(data), err)
	}
	if _, err := ReadFile(path, size/2); err == nil || !strings.Contains(err.Error(), "rules.toml: the file is larger than 1 MiB") {
		t.Errorf("over the limit: got %v", err)
	}
}
