package postgres

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"testing"
)

func fakeInstall(t *testing.T, version string, programs ...string) string {
	t.Helper()
	dir := t.TempDir()
	for _, program := range programs {
		script := fmt.Sprintf("#!/bin/sh\necho '%s (PostgreSQL) %s'\n", program, version)
		must(t, os.WriteFile(filepath.Join(dir, program), []byte(script), 0o700))
	}
	return dir
}

func TestFindBinaries(t *testing.T) {
	client := fakeInstall(t, "18.1", "psql", "pg_config", "initdb")
	old := fakeInstall(t, "11.22", "initdb", "postgres")
	v17 := fakeInstall(t, "17beta1", "initdb", "postgres")
	v15 := fakeInstall(t, "15.4 (Debian 15.4-1)", "initdb", "postgres")
	folders := slices.Values([]string{client, old, v17, v15})

	for major, want := range map[int]binaries{anyMajor: {v17, 17}, 15: {v15, 15}, 18: {}} {
		got, others := findBinaries(t.Context(), folders, major)
		if got != want {
			t.Errorf("version %d: found %+v, want %+v", major, got, want)
		}
		if want.dir == "" && !slices.Equal(others, []int{11, 15, 17}) {
			t.Errorf("version %d: passed over %v", major, others)
		}
	}
}

func TestFailedDownloadNamesTheInstallCommand(t *testing.T) {
	t.Setenv("HOME", t.TempDir())
	t.Setenv("XDG_CACHE_HOME", t.TempDir())
	repository := httptest.NewServer(http.NotFoundHandler())
	defer repository.Close()

	_, err := download(t.Context(), repository.URL, anyMajor)
	wantError(t, err, installCommand(anyMajor))

	dir, err := downloadFolder()
	must(t, err)
	if left, err := os.ReadDir(filepath.Dir(dir)); err != nil || len(left) > 0 {
		t.Errorf("the cache holds %v (%v), want nothing", left, err)
	}
}
