package embedded

import (
	"fmt"
	"net"
	"strings"
	"time"
)

// isTemporalCloud recognises both its kinds of address: a namespace's own, and a region's.
func isTemporalCloud(address string) bool {
	host, _, err := net.SplitHostPort(strings.ToLower(address))
	return err == nil && (strings.HasSuffix(host, ".tmprl.cloud") || strings.HasSuffix(host, ".api.temporal.io"))
}

// namespaceAdvice says how to come by a namespace.
func namespaceAdvice(address, namespace string) string {
	if isTemporalCloud(address) {
		return "give it the full id, NAME.ACCOUNT, of a namespace made in Temporal Cloud's console or with `tcld namespace create`"
	}
	return fmt.Sprintf("correct it, or run `temporal operator namespace create --address %s --namespace %s --retention %dh`",
		address, namespace, retention/time.Hour)
}

// attributeAdvice says how to add keyword attributes.
func attributeAdvice(address, namespace string, names []string) string {
	cloud := "tcld namespace search-attributes add --namespace " + namespace
	own := fmt.Sprintf("temporal operator search-attribute create --address %s --namespace %s", address, namespace)
	for _, name := range names {
		cloud += " --search-attribute " + name + "=Keyword"
		own += " --name " + name + " --type Keyword"
	}
	if isTemporalCloud(address) {
		return "have the namespace's administrator run `" + cloud + "`"
	}
	// A private link gives Temporal Cloud an address of the user's choosing.
	return "have the cluster's operator run `" + own + "`, or on Temporal Cloud `" + cloud + "`"
}
