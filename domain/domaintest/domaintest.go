// Package domaintest holds what the tests of the domain's packages share.
package domaintest

import (
	"cmp"
	"errors"
	"flag"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
)

// Main is a TestMain that makes property tests repeatable. RAPID_SEED and
// RAPID_CHECKS, or rapid's flags, still choose another run.
func Main(m *testing.M) {
	setUnlessInEnv("RAPID_SEED", "rapid.seed", "1")
	setUnlessInEnv("RAPID_CHECKS", "rapid.checks", "2000")
	setUnlessInEnv("RAPID_NOFAILFILE", "rapid.nofailfile", "true")
	m.Run()
}

func setUnlessInEnv(variable, name, value string) {
	if os.Getenv(variable) != "" {
		return
	}
	if err := flag.Set(name, value); err != nil {
		panic(err)
	}
}

// PublicData returns a file of other people's data, which is kept outside the
// repository in the folder NOVATE_PUBLIC_DATA. It skips the test if there is none.
func PublicData(tb testing.TB, name string) []byte {
	tb.Helper()
	data, err := os.ReadFile(PublicPath(name))
	if errors.Is(err, fs.ErrNotExist) {
		tb.Skipf("%s is not in %s; set NOVATE_PUBLIC_DATA to a folder that has it", name, PublicPath(""))
	}
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

// PublicPath returns where PublicData looks for name.
func PublicPath(name string) string {
	return filepath.Join(cmp.Or(os.Getenv("NOVATE_PUBLIC_DATA"), filepath.FromSlash("../../../shared/data")), name)
}
