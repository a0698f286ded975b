// Package docs_test keeps the manual's links, and the Go names that they cite, from going stale.
package docs_test

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	fenced    = regexp.MustCompile("(?ms)^ *```.*?^ *```")
	link      = regexp.MustCompile(`\[([^\[\]]*)\]\(([^)\s]+)\)`)
	heading   = regexp.MustCompile(`(?m)^#+ (.+)$`)
	notInSlug = regexp.MustCompile(`[^\pL\pN _-]`)
	// A link cites a declaration by having `Name` or `Type.Method` as its text.
	cited = regexp.MustCompile("^`(\\w+(?:\\.\\w+)?)`$")
)

func TestLinksLeadSomewhere(t *testing.T) {
	pages, err := filepath.Glob("*.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, page := range append(pages, "../README.md", "../CONTRIBUTING.md", "../SECURITY.md") {
		text, err := prose(page)
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range link.FindAllStringSubmatch(text, -1) {
			if err := follow(page, match[1], match[2]); err != nil {
				t.Errorf("%s: %s: %v", page, match[0], err)
			}
		}
	}
}

func follow(page, text, target string) error {
	to, err := url.Parse(target)
	if err != nil || to.IsAbs() {
		return err
	}
	path := page
	if to.Path != "" {
		path = filepath.Join(filepath.Dir(page), to.Path)
	}
	if _, err := os.Stat(path); err != nil {
		return err
	}
	switch name := cited.FindStringSubmatch(text); {
	case to.Fragment != "":
		return lookUp(anchors, path, to.Fragment)
	case filepath.Ext(path) != ".go":
		return nil
	case name != nil:
		return lookUp(declarations, path, name[1])
	case page == "rules.md":
		return fmt.Errorf("make the link's text a name that %s declares, in backticks", path)
	}
	return nil
}

func lookUp(list func(path string) ([]string, error), path, name string) error {
	names, err := list(path)
	if err == nil && !slices.Contains(names, name) {
		return fmt.Errorf("%s has no %s", path, name)
	}
	return err
}

// prose returns a page without its code blocks, whose comments would pass for headings.
func prose(page string) (string, error) {
	text, err := os.ReadFile(page)
	return fenced.ReplaceAllString(string(text), ""), err
}

// anchors returns the ids that GitHub gives a page's headings.
func anchors(page string) (ids []string, err error) {
	text, err := prose(page)
	for _, match := range heading.FindAllStringSubmatch(text, -1) {
		ids = append(ids, strings.ReplaceAll(notInSlug.ReplaceAllString(strings.ToLower(match[1]), ""), " ", "-"))
	}
	return ids, err
}

// declarations returns a Go file's types, its functions, and its methods as Type.Method.
func declarations(path string) (names []string, err error) {
	file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	ast.Inspect(file, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.TypeSpec:
			names = append(names, node.Name.Name)
		case *ast.FuncDecl:
			names = append(names, receiver(node)+node.Name.Name)
			return false
		}
		return true
	})
	return names, nil
}

// receiver returns "Type." for a method. The type's name comes first in *T and T[E] alike.
func receiver(f *ast.FuncDecl) string {
	if f.Recv != nil {
		for node := range ast.Preorder(f.Recv.List[0].Type) {
			if name, ok := node.(*ast.Ident); ok {
				return name.Name + "."
			}
		}
	}
	return ""
}
