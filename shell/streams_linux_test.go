package shell_test

import (
	"crypto/sha256"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"testing"

	"gotest.tools/v3/assert"
)

const (
	writers   = 5
	turns     = 5
	turnBytes = 4 << 20
)

func dataOf(job byte) io.Reader { return rand.NewChaCha8([32]byte{job}) }

func init() {
	// The job stops itself between turns, as ^Z would stop it.
	helpers["write-turns"] = func(args []string) error {
		data, stddato := dataOf(args[0][0]), os.NewFile(5, "stddato")
		for turn := range turns {
			if turn > 0 {
				if err := stopSelf(); err != nil {
					return err
				}
			}
			if _, err := io.CopyN(stddato, data, turnBytes); err != nil {
				return err
			}
		}
		return nil
	}
}

// stopSelf returns once the process has been stopped and continued. Signalling
// the process, not the thread, would let this thread write on for a moment.
func stopSelf() error {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	return syscall.Tgkill(os.Getpid(), syscall.Gettid(), syscall.SIGTSTP)
}

// Five jobs write 20 MiB each. In every turn each one fills its buffer in the
// background and is suspended, then is brought forward, and then stops.
func TestFiveJobsLoseAndMixNothing(t *testing.T) {
	dir := t.TempDir()
	got := runIn(t, dir, refsh, "-m", "-o", "hexstream", "-c", `
		exec 5>sink
		for job in 1 2 3 4 5; do "$HELPER" write-turns $job & done
		for turn in 1 2 3 4 5; do
			for job in 1 2 3 4 5; do
				wait %$job
				jobs %$job
				fg %$job >/dev/null || bg %$job >/dev/null
			done
		done
		grep VmHWM /proc/$$/status`)
	assert.Equal(t, strings.Count(got.Stdout, "Stopped (stddato full)"), writers*turns, got)

	want, sources := sha256.New(), [writers]io.Reader{}
	for i := range sources {
		sources[i] = dataOf(byte('1' + i))
	}
	for i := range writers * turns {
		_, err := io.CopyN(want, sources[i%writers], turnBytes)
		assert.NilError(t, err)
	}
	sink, err := os.Open(filepath.Join(dir, "sink"))
	assert.NilError(t, err)
	defer sink.Close()
	sum := sha256.New()
	size, err := io.Copy(sum, sink)
	assert.NilError(t, err)
	assert.Equal(t, size, int64(writers*turns*turnBytes))
	assert.DeepEqual(t, sum.Sum(nil), want.Sum(nil))

	var peakKiB int
	_, peak, _ := strings.Cut(got.Stdout, "VmHWM:")
	_, err = fmt.Sscan(peak, &peakKiB)
	assert.NilError(t, err)
	t.Logf("the shell's memory peaked at %d KiB", peakKiB)
	assert.Assert(t, peakKiB < 40<<10, "the shell's memory peaked at %d KiB", peakKiB)
}

func TestScriptThatLosesBackgroundDataFails(t *testing.T) {
	got := runIn(t, t.TempDir(), refsh, "-o", "hexstream", "-c", "exec 5>/dev/full; echo data >&5 & true")
	assert.DeepEqual(t, got, outcome{Status: 1, Stderr: "refsh: stddato: No space left on device: data of job 1 (echo data >&5) was lost\n"})
}

func TestBuiltinWritesAfterDataThatASlowSinkHasYetToTake(t *testing.T) {
	got := runIn(t, t.TempDir(), refsh, "-c", `
		"$REFSH" -o hexstream -c 'head -c 900000 /dev/zero >&5 & wait; : >ready; echo last >&5' 5>&1 |
			{ until test -e ready; do :; done; tail -c 5; }`)
	assert.DeepEqual(t, got, outcome{Stdout: "last\n"})
}

func TestSpawnEndsAProgramAtItsCPUTime(t *testing.T) {
	got := runIn(t, t.TempDir(), refsh, "-c", `spawn --cpu-time 1 bash -c 'ulimit -c 0; while :; do :; done'; result`)
	assert.Assert(t, strings.HasPrefix(got.Stdout, "ERR signal SIGXCPU in stage 1"), got)
}

func TestSpawnDeniesMemoryPastTheLimit(t *testing.T) {
	got := runIn(t, t.TempDir(), refsh, "-c", `
		for limit in 200M 20M; do spawn --memory $limit dd if=/dev/zero of=/dev/null bs=50M count=1; echo $?; done`)
	assert.Equal(t, got.Stdout, "0\n1\n")
}

func TestScriptThatIsKilledDeliversWhatItHolds(t *testing.T) {
	for _, signal := range []string{"HUP", "TERM"} {
		got := runIn(t, t.TempDir(), refsh, "-c", `
			mkfifo written go
			env --default-signal "$REFSH" -o hexstream -c '{ echo held >&5; : >written; : <go; } & : <written; kill -$0 $$; echo on' $0 5>sink
			kill -l $?; : >go; cat sink`, signal)
		assert.Equal(t, got.Stdout, signal+"\nheld\n")
	}
}

func TestSinkThatNobodyReadsDoesNotKeepAKilledScriptAlive(t *testing.T) {
	got := runIn(t, t.TempDir(), refsh, "-o", "hexstream", "-c", `
		mkfifo sink; exec 5<>sink; trap : EXIT; head -c 900000 /dev/zero >&5 & wait; kill $$`)
	assert.DeepEqual(t, got, outcome{Status: -1, Stderr: "refsh: line 2: stddato: interrupted: data that the sink had not taken was lost\n"})
}

func TestSpawnKeepsATighterLimit(t *testing.T) {
	got := runIn(t, t.TempDir(), refsh, "-c", `
		ulimit -t 5; ulimit -v 500000
		for time in 4 5 6; do spawn --cpu-time $time --memory 1G bash -c 'echo $(ulimit -St; ulimit -Ht; ulimit -v)'; done`)
	assert.DeepEqual(t, got, outcome{Stdout: "4 5 500000\n5 5 500000\n5 5 500000\n"})
}

func TestScriptWithNoInterpreterRunsInLittleMemory(t *testing.T) {
	got := runIn(t, t.TempDir(), refsh, "-c", `
		echo 'echo "$1"; ulimit -v' >script; chmod +x script
		spawn --memory 100M ./script 'a b'
		ulimit -v 200000; ./script c`)
	assert.DeepEqual(t, got, outcome{Stdout: "a b\n102400\nc\n200000\n"})
}
