package tests

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
)

// writeScenario makes a folder from text in which a line "-- NAME --" begins each file.
func writeScenario(t *testing.T, text string) string {
	t.Helper()
	dir := t.TempDir()
	for _, file := range txtar.Parse([]byte(unindent(text))).Files {
		must(t, os.WriteFile(filepath.Join(dir, file.Name), file.Data, 0o600))
	}
	return dir
}

// generateScenario makes a folder with novate generate. Its first day is Monday 2026-03-02.
func generateScenario(t *testing.T, flags ...string) string {
	t.Helper()
	dir := t.TempDir()
	novate(t, append([]string{"generate", dir}, flags...)...).wantStatus(t, 0)
	return dir
}

// unindent lets a literal be indented with the code around it.
func unindent(text string) string {
	return strings.ReplaceAll(strings.TrimSpace(text), "\t", "") + "\n"
}
