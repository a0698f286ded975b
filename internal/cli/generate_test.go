package cli

import (
	"os"
	"path/filepath"
	"testing"
)

func TestGenerateWritesASoundScenario(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "market")
	stdout, stderr := novate(t, exitOK, "generate", dir, "--trades", "1200", "--days", "2")
	wantText(t, stdout, "")
	wantPhrases(t, stderr, "Wrote 1,200 trades", "from 2026-03-02 to 2026-03-03", "novate run "+dir)

	novate(t, exitOK, "check", dir, "--strict")

	_, stderr = novate(t, exitBadInput, "generate", dir)
	wantPhrases(t, stderr, "name a new or an empty folder")
}

func TestGenerateFollowsTheSeed(t *testing.T) {
	trades := func(seed string) string {
		dir := t.TempDir()
		novate(t, exitOK, "generate", dir, "--trades", "50", "--seed", seed)
		text, err := os.ReadFile(filepath.Join(dir, "trades.csv"))
		if err != nil {
			t.Fatal(err)
		}
		return string(text)
	}
	first := trades("7")
	wantText(t, trades("7"), first)
	if trades("8") == first {
		t.Error("another seed gave the same trades")
	}
}
