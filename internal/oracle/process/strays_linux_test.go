package process

import (
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
)

// The test runs itself as `job & exec test`. While a colorer runs, the job leaves its process group and makes
// an orphan, and so does the colorer. Each writes its pid to a file of its name.
func TestOnlyTheColorersProcessesAreKilled(t *testing.T) {
	const (
		sleep = `setsid sh -c 'echo $$ >$0; exec sleep 30' `
		job   = `(until [ -e go ]; do sleep 0.01; done; (` + sleep + `orphan &); exec ` + sleep + `job) >/dev/null 2>&1 &`
		color = sleep + `stray & : >go; until [ -s job -a -s orphan -a -s stray ]; do sleep 0.01; done`
	)
	if os.Getenv("BESIDE_A_JOB") == "" {
		self, err := os.Executable()
		if _, missing := exec.LookPath("setsid"); err != nil || missing != nil {
			t.Skip("needs setsid")
		}
		cmd := exec.Command("sh", "-c", job+` BESIDE_A_JOB=1 exec "$0" -test.timeout=1m -test.run="$1"`, self, t.Name())
		cmd.Dir = t.TempDir()
		if out, err := cmd.CombinedOutput(); err != nil {
			t.Errorf("%v\n%s", err, out)
		} else if _, err := os.Stat(filepath.Join(cmd.Dir, "stray")); err != nil {
			t.Errorf("the colorer did not run: %v", err)
		}
		return
	}
	if _, err := oneShot([]string{"sh", "-c", color})(t.Context(), nil); err != nil {
		t.Error(err)
	}
	for name, spared := range map[string]bool{"job": true, "orphan": true, "stray": false} {
		text, _ := os.ReadFile(name)
		pid, err := strconv.Atoi(strings.TrimSpace(string(text)))
		if err != nil {
			t.Fatal(err)
		}
		// All three were our children, so this finds those that still run.
		dead, err := syscall.Wait4(pid, nil, syscall.WNOHANG, nil)
		alive := dead == 0 && err == nil
		if alive != spared {
			t.Errorf("the %s is alive: %v", name, alive)
		}
		if alive {
			syscall.Kill(pid, syscall.SIGKILL)
		}
	}
}
