// Package domaintest forwards to internal/domaintest, for the tests of
// internal/cli. Remove it once they import that package: it must not be released.
package domaintest

import "github.com/novate-clearing/novate/internal/domaintest" //nolint:depguard // only tests import this package

// The names that those tests use.
var (
	PublicData = domaintest.PublicData
	PublicPath = domaintest.PublicPath
)
