package tests

import (
	"context"
	"os"
	"os/exec"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"
)

// chromiumNames are those that the Makefile looks for too.
var chromiumNames = []string{"chromium", "chromium-browser", "google-chrome"}

func findChromium(t *testing.T) string {
	t.Helper()
	for _, name := range chromiumNames {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	t.Skipf("none of %v is on PATH: run make chromium", chromiumNames)
	return ""
}

// browser is one tab of a headless Chromium.
type browser struct {
	tab context.Context

	mu        sync.Mutex
	requested []string
}

func startBrowser(t *testing.T, chromium string) *browser {
	t.Helper()
	// The defaults turn background networking off.
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(chromium), chromedp.WindowSize(1280, 900), chromedp.WSURLReadTimeout(patience), chromedp.DisableGPU,
		chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	ctx, stop := chromedp.NewExecAllocator(t.Context(), options...)
	t.Cleanup(stop)

	b := &browser{}
	b.tab, stop = chromedp.NewContext(ctx)
	t.Cleanup(stop)
	must(t, chromedp.Do(b.tab))
	requests := chromedp.Events(b.tab, network.RequestWillBeSent)
	go func() {
		for sent, err := range requests {
			if err != nil {
				return
			}
			b.mu.Lock()
			b.requested = append(b.requested, sent.Request.URL)
			b.mu.Unlock()
		}
	}()
	return b
}

// requests returns the address of everything that the tab has asked for.
func (b *browser) requests() []string {
	b.mu.Lock()
	defer b.mu.Unlock()
	return slices.Clone(b.requested)
}

func act[T any](t *testing.T, b *browser, action chromedp.Action[T]) T {
	t.Helper()
	ctx, cancel := context.WithTimeout(b.tab, patience)
	defer cancel()
	result, err := chromedp.Run(ctx, action)
	must(t, err)
	return result
}

func (b *browser) open(t *testing.T, url string) {
	t.Helper()
	act(t, b, chromedp.Navigate(url))
}

func (b *browser) fill(t *testing.T, field chromedp.CSS, text string) {
	t.Helper()
	act(t, b, chromedp.SendKeys(field, text))
}

// follow clicks a link or a form's button, and waits for the page that it leads to.
func (b *browser) follow(t *testing.T, target chromedp.CSS) {
	t.Helper()
	ctx, cancel := context.WithTimeout(b.tab, patience)
	defer cancel()
	_, err := chromedp.RunResponse(ctx, chromedp.Click(target))
	must(t, err)
}

// text returns what the first match shows now: nothing if there is none.
func (b *browser) text(t *testing.T, selector string) string {
	t.Helper()
	return act(t, b, chromedp.Evaluate[string]("document.querySelector(`"+selector+"`)?.innerText ?? ''"))
}

// awaitText is for a page that a script draws.
func (b *browser) awaitText(t *testing.T, phrase string) {
	t.Helper()
	eventually(t, "the page shows "+phrase, func() bool { return strings.Contains(b.text(t, "body"), phrase) })
}
