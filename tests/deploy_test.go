package tests

import (
	"encoding/json"
	"io/fs"
	"maps"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/prometheus/common/expfmt"
	"github.com/prometheus/common/model"
	apps "k8s.io/api/apps/v1"
	core "k8s.io/api/core/v1"
	policy "k8s.io/api/policy/v1"
	"sigs.k8s.io/yaml"
)

// These tests need no container engine. docs/deploy.md says what they leave unchecked.

const deployDir = "../deploy"

func TestDeployDockerfile(t *testing.T) {
	t.Parallel()
	text := deployFile(t, "Dockerfile")
	last := func(pattern string) string {
		all := regexp.MustCompile(`(?m)`+pattern).FindAllStringSubmatch(text, -1)
		if all == nil {
			t.Fatalf("the Dockerfile has no %s", pattern)
		}
		return all[len(all)-1][1]
	}
	var args []string
	must(t, json.Unmarshal([]byte(last(`^CMD (.+)`)), &args))
	wantCommand(t, args)
	wantRead(t, last(`^ENV (\w+)=`))
	if user := last(`^USER ([^:\s]+)`); !regexp.MustCompile(`^[1-9]\d*$`).MatchString(user) {
		t.Errorf("the user is %s: runAsNonRoot needs a number other than 0", user)
	}
	module, err := os.ReadFile("../go.mod")
	must(t, err)
	wantPhrases(t, string(module), "\ngo "+last(`^FROM golang:(\S+)`))
	_, err = os.Stat(filepath.Join("..", last(` (\./cmd/\S+)`)))
	must(t, err)
}

func TestDeployCompose(t *testing.T) {
	t.Parallel()
	var file struct {
		Services map[string]struct {
			Command     []string
			Environment map[string]*string
		}
	}
	must(t, yaml.Unmarshal([]byte(deployFile(t, "compose.yaml")), &file))
	for _, name := range []string{"api", "worker"} {
		wantCommand(t, file.Services[name].Command)
		wantRead(t, slices.Collect(maps.Keys(file.Services[name].Environment))...)
	}
	t.Run("docker compose config", func(t *testing.T) {
		if exec.CommandContext(t.Context(), "docker", "compose", "version").Run() != nil {
			t.Skip("Docker Compose is not installed")
		}
		wantAccepted(t, "docker", "compose", "--file", "compose.yaml", "config", "--quiet")
	})
}

func TestDeployKubernetes(t *testing.T) {
	t.Parallel()
	var (
		settings core.ConfigMap
		service  core.Service
		front    apps.StatefulSet
		workers  apps.Deployment
		budget   policy.PodDisruptionBudget
	)
	objects := map[string]any{
		"v1 ConfigMap": &settings, "v1 Service": &service, "apps/v1 StatefulSet": &front,
		"apps/v1 Deployment": &workers, "policy/v1 PodDisruptionBudget": &budget,
	}
	for document := range strings.SplitSeq(deployFile(t, "kubernetes.yaml"), "\n---\n") {
		var head struct{ APIVersion, Kind string }
		must(t, yaml.Unmarshal([]byte(document), &head))
		object, ok := objects[head.APIVersion+" "+head.Kind]
		if !ok {
			t.Fatalf("no type is listed for %+v", head)
		}
		must(t, yaml.UnmarshalStrict([]byte(document), object))
	}
	wantRead(t, slices.Collect(maps.Keys(settings.Data))...)
	if path := front.Spec.Template.Spec.Containers[0].ReadinessProbe.HTTPGet.Path; path != "/healthz" {
		t.Errorf("a probe of %s could cut operators off from a house that they must mend", path)
	}
	// A StatefulSet ends a pod before it starts its successor, but goes one pod at a time.
	if workers.Spec.Strategy.Type != apps.RecreateDeploymentStrategyType || *front.Spec.Replicas != 1 {
		t.Error("a new image would run beside the old one")
	}
	for _, pair := range []struct {
		pod       core.PodTemplateSpec
		selectors []map[string]string
	}{
		{front.Spec.Template, []map[string]string{front.Spec.Selector.MatchLabels, service.Spec.Selector}},
		{workers.Spec.Template, []map[string]string{workers.Spec.Selector.MatchLabels, budget.Spec.Selector.MatchLabels}},
	} {
		wantCommand(t, pair.pod.Spec.Containers[0].Args)
		for _, selector := range pair.selectors {
			if !maps.Equal(selector, pair.pod.Labels) {
				t.Errorf("%v does not select %v", selector, pair.pod.Labels)
			}
		}
	}
}

func TestDeployAlertRules(t *testing.T) {
	t.Parallel()
	var file struct {
		Groups []struct {
			Name  string
			Rules []struct {
				Alert, Expr         string
				For                 model.Duration
				Labels, Annotations map[string]string
			}
		}
	}
	must(t, yaml.UnmarshalStrict([]byte(deployFile(t, "alerts.yaml")), &file))

	s := serve(t, nil, t.TempDir(), "--clock", "2026-03-02 00:00:00", "--paused")
	s.setClock(t, instant(t, "2026-03-02 06:00:00"))
	submit(t, s.operator, "trades", private["trades"]) // for a reject to count
	_, text := call{method: http.MethodGet, path: "/metrics"}.make(t, s.operator)
	served, err := new(expfmt.TextParser).TextToMetricFamilies(strings.NewReader(text))
	must(t, err)

	metric := regexp.MustCompile(`novate_\w+`)
	for _, rule := range file.Groups[0].Rules {
		names := metric.FindAllString(rule.Expr, -1)
		if len(names) == 0 && !strings.Contains(rule.Expr, "up{") || rule.Labels["severity"] == "" || rule.Annotations["summary"] == "" {
			t.Errorf("%s lacks a metric, a severity or a summary", rule.Alert)
		}
		for _, name := range names {
			if served[name] == nil {
				t.Errorf("%s reads %s, which is not in:\n%s", rule.Alert, name, text)
			}
		}
	}
	t.Run("the manual lists every metric", func(t *testing.T) {
		wantPhrases(t, deployFile(t, "../docs/deploy.md"), slices.Collect(maps.Keys(served))...)
	})
	t.Run("promtool check rules", func(t *testing.T) {
		if _, err := exec.LookPath("promtool"); err != nil {
			t.Skip("promtool is not installed")
		}
		wantAccepted(t, "promtool", "check", "rules", "alerts.yaml")
	})
}

func deployFile(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(deployDir, name))
	must(t, err)
	return string(text)
}

// wantCommand checks that novate has a command and its flags, which it parses before it gives help.
func wantCommand(t *testing.T, args []string) {
	t.Helper()
	if len(args) == 0 {
		t.Fatal("there is no command")
	}
	help := novate(t, append(args, "--help")...)
	help.wantStatus(t, 0)
	wantPhrases(t, help.stdout, "novate "+args[0]+" [flags]")
}

// wantRead checks that the program's source names each environment variable.
func wantRead(t *testing.T, names ...string) {
	t.Helper()
	if len(names) == 0 {
		t.Fatal("there are no variables")
	}
	source := os.DirFS("../internal")
	must(t, fs.WalkDir(source, ".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		text, err := fs.ReadFile(source, path)
		names = slices.DeleteFunc(names, func(name string) bool { return strings.Contains(string(text), `"`+name+`"`) })
		return err
	}))
	if len(names) > 0 {
		t.Errorf("novate does not read %q", names)
	}
}

// wantAccepted has a tool check a file, with the variables that must be set.
func wantAccepted(t *testing.T, tool string, args ...string) {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), tool, args...)
	cmd.Dir, cmd.Env = deployDir, append(os.Environ(), "NOVATE_DATABASE_URL=unused", "TEMPORAL_ADDRESS=unused")
	if said, err := cmd.CombinedOutput(); err != nil {
		t.Errorf("%v: %v\n%s", cmd, err, said)
	}
}
