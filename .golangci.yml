version: "2"

run:
  timeout: 15m
  tests: true

linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - depguard
    - errorlint
    - forbidigo
    - gocritic
    - intrange
    - misspell
    - nolintlint
    - revive
    - unconvert
    - usestdlibvars
  settings:
    # Imports point one way: front ends, starter and worker, workflows, activities, store, domain.
    depguard:
      rules:
        domain:
          files: ["**/domain/**"]
          deny:
            - { pkg: go.temporal.io, desc: the rules know nothing of Temporal }
            - { pkg: github.com/jackc, desc: the rules know nothing of PostgreSQL }
            - { pkg: database/sql, desc: the rules know nothing of PostgreSQL }
        domain-code:
          files: ["**/domain/**", "!$test"]
          deny:
            - { pkg: github.com/novate-clearing/novate/internal, desc: the rules depend on no adapter }
        domain-tests:
          files: ["**/domain/**/*_test.go"]
          list-mode: lax
          allow: [github.com/novate-clearing/novate/internal/domaintest]
          deny:
            - { pkg: github.com/novate-clearing/novate/internal, desc: the rules depend on no adapter }
        inner-layers:
          files: ["**/domain/**", "**/internal/store/**"]
          deny:
            - { pkg: github.com/novate-clearing/novate/activities, desc: imports point inwards }
        below-workflows:
          files: ["**/domain/**", "**/internal/store/**", "**/activities/**"]
          deny:
            - { pkg: github.com/novate-clearing/novate/workflows, desc: imports point inwards }
        below-front-ends:
          files: ["**/domain/**", "**/internal/store/**", "**/activities/**", "**/workflows/**"]
          deny:
            - { pkg: github.com/novate-clearing/novate/starter, desc: imports point inwards }
            - { pkg: github.com/novate-clearing/novate/worker, desc: imports point inwards }
            - { pkg: github.com/novate-clearing/novate/internal/cli, desc: imports point inwards }
            - { pkg: github.com/novate-clearing/novate/internal/api, desc: imports point inwards }
        workflows:
          files: ["**/workflows/**"]
          deny:
            - { pkg: github.com/novate-clearing/novate/internal/store, desc: only activities touch the books }
        temporal-server:
          files: ["!**/internal/embedded/**"]
          deny:
            - { pkg: go.temporal.io/server, desc: "it takes minutes to build, so only internal/embedded links it" }
            - { pkg: github.com/temporalio/ui-server, desc: only internal/embedded links Temporal's servers }
        embedded-stack:
          files: ["!**/cmd/**", "!**/tests/**", "!**/internal/embedded/**"]
          deny:
            - { pkg: github.com/novate-clearing/novate/internal/embedded, desc: take a stack.Opener }
    forbidigo:
      analyze-types: true
      forbid:
        - pattern: ^time\.(Now|Since|Until|Sleep|After|AfterFunc|Tick|NewTicker|NewTimer)$
          msg: rules and workflows are told the time, and never read the clock
  exclusions:
    presets: [std-error-handling]
    rules:
      - path-except: ^(domain|workflows)/
        linters: [forbidigo]

formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [github.com/novate-clearing/novate]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
