package worker

import (
	"log/slog"
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"strings"
	"testing"

	"go.temporal.io/sdk/log"
	"go.temporal.io/sdk/worker"
)

const recordAgain = "go test ./tests -run TestRecordHistories -record"

// A workflow that is open during an upgrade goes on from its history, so new
// code must make the decisions that the old code recorded.
func TestRecordedHistoriesReplay(t *testing.T) {
	files, err := filepath.Glob("testdata/*.json")
	if err != nil || len(files) == 0 {
		t.Fatalf("found no histories (%v); run: %s", err, recordAgain)
	}
	for _, file := range files {
		t.Run(filepath.Base(file), func(t *testing.T) {
			replayer := worker.NewWorkflowReplayer()
			Register(replayer)
			logger := log.NewStructuredLogger(slog.New(slog.NewTextHandler(t.Output(), nil)))
			if err := replayer.ReplayWorkflowHistoryFromJSONFile(logger, file); err != nil {
				t.Errorf("%v\nGuard the change with workflow.GetVersion or, if no release has the old code, run: %s", err, recordAgain)
			}
		})
	}
}

func TestEveryWorkflowHasAHistory(t *testing.T) {
	Register(eachWorkflow(func(name string) {
		if _, err := os.Stat(filepath.Join("testdata", name+".json")); err != nil {
			t.Errorf("%s has no history: have examples/week or the recorded live day use it, and run: %s", name, recordAgain)
		}
	}))
}

// eachWorkflow is told the name of each workflow that is registered with it.
type eachWorkflow func(name string)

func (visit eachWorkflow) RegisterWorkflow(workflow any) {
	qualified := runtime.FuncForPC(reflect.ValueOf(workflow).Pointer()).Name()
	visit(qualified[strings.LastIndex(qualified, ".")+1:])
}
