package cli

import (
	"strings"
	"testing"
)

func TestAServerOnEveryAddressGivesALinkThatOpens(t *testing.T) {
	listener, url, err := listen("0.0.0.0:0", tlsFiles{})
	if err != nil {
		t.Fatal(err)
	}
	defer listener.Close()
	if !strings.HasPrefix(url, "http://127.0.0.1:") {
		t.Errorf("got %s", url)
	}
}
