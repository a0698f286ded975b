package cli

import (
	"runtime"
	"testing"
)

func TestVersion(t *testing.T) {
	release = "v1.2.3"
	t.Cleanup(func() { release = "" })

	stdout, _ := novate(t, exitOK, "version")
	wantPhrases(t, stdout, "novate v1.2.3 (", runtime.Version(), runtime.GOOS)
	stdout, _ = novate(t, exitOK, "--version")
	wantText(t, stdout, "novate v1.2.3\n")
}
