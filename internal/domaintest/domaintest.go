// Package domaintest gives tests repeatable property runs and public data. It is
// the only internal package that the domain's tests may import.
package domaintest

import (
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

// envPublicData names a folder of other people's data, which is kept outside the repository.
const envPublicData = "NOVATE_PUBLIC_DATA"

// PublicData returns a file of the folder that NOVATE_PUBLIC_DATA names. It
// skips the test if the variable is not set, or the folder lacks the file.
func PublicData(tb testing.TB, name string) []byte {
	tb.Helper()
	if os.Getenv(envPublicData) == "" {
		tb.Skipf("set %s to a folder that has %s", envPublicData, name)
	}
	data, err := os.ReadFile(PublicPath(name))
	if errors.Is(err, fs.ErrNotExist) {
		tb.Skipf("the folder that %s names has no %s", envPublicData, name)
	}
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

// PublicPath returns where PublicData looks for name. Call PublicData first, for it to skip the test.
func PublicPath(name string) string { return filepath.Join(os.Getenv(envPublicData), name) }
