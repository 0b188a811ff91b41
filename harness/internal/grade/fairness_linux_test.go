package grade_test

import (
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"testing"
	"unsafe"

	"golang.org/x/sys/unix"
	"gotest.tools/v3/assert"
	is "gotest.tools/v3/assert/cmp"

	"jobproof/harness/internal/testshell"
)

func TestARaceIsFlaggedAndCountsAsAFailure(t *testing.T) {
	sideBySide(t)
	c := newCourse(t)
	c.write("rubric.yaml", "sections: [{name: Basics, points: 10, from: open}]")
	// Each start turns a switch, which decides whether the shell works.
	const racy = "#!/bin/sh\nif rm \"$0.on\"; then exec dash -i; fi\n: >\"$0.on\"\n"
	shell, steady := c.write("racy", racy), c.write("steady", "#!/bin/sh\n")
	grade := func(flags ...string) string {
		return c.grade(0, append(flags, "--isolation", "none", shell, steady)...)
	}

	assert.Check(t, is.Contains(grade(), "failed only at times, by a race in the shell: 1 of 1"))
	assert.Check(t, c.results("racy")[0].Race && !c.results("steady")[0].Race && c.points("racy") == 0)
	assert.Check(t, is.Contains(c.read("out/grades.csv"), "the mark is low chiefly for this cause"))

	c.write("racy.on", "")
	grade("--fresh")
	assert.Check(t, is.Equal(c.points("racy"), 10.0))
	c.write("racy.on", "")
	grade("--repeat", "2")
	assert.Check(t, c.results("racy")[0].Race && c.points("racy") == 0)
}

func TestADeadlineLeavesAScore(t *testing.T) {
	sideBySide(t)
	c := newCourse(t)
	const stuck = "#!/bin/sh\nwhile read -r line; do case $line in nap*) while :; do sleep 20; done;; esac; $line; done\n"
	args := []string{c.write("class/stuck/shell", stuck), "--timeout", "1h", "--time-limit", "1h"}
	c.write("closed/clandestine.yaml", c.read("open/runs.yaml"))
	c.grade(0, args...) // so that the visible verdict is there, however slow the machine

	// The shell might yet wake and make this hold, so only the deadline ends the wait.
	c.write("closed/clandestine.yaml", "{title: t, steps: [{type: nap a}, {check: {running: a}}]}")
	assert.Check(t, is.Contains(c.grade(0, append(args, "--deadline", "1s")...), "not played before the deadline"))
	assert.Check(t, is.Equal(*c.gradescope("shell").Score, 60.0))

	c.grade(0, append(args, "--deadline", "1ns", "--fresh")...)
	assert.Check(t, is.Equal(*c.gradescope("shell").Score, 0.0))
	assert.Check(t, is.Contains(c.gradescope("shell").Output, "Time ran out"))
	assert.Check(t, is.Contains(c.read("out/grades.csv"), "before the shell was built"))
}

const helperVariable = "GRADE_TEST_FOLDER"

// The machine is made to lack things in another process, since a limit cannot be raised again.
func TestWhatTheMachineLacksCostsNothing(t *testing.T) {
	sideBySide(t)
	if dir := os.Getenv(helperVariable); dir != "" {
		denyTracingAndCoreFiles(t)
		c := course{t, dir}
		c.grade(0, "--program", "shell", c.path("class/good"), c.path("class/faulty"), c.path("class/idle"))
		return
	}
	shells, c := testshell.Build(t), newCourse(t)
	c.submit("good", shells.Path(testshell.Correct))
	c.submit("faulty", shells.Path("no-setpgid"))
	c.write("class/idle/shell", "#!/bin/sh\n")
	c.write("rubric.yaml", "sections: [{name: All, points: 5, from: open}]")
	const said = "{check: {said: {a: x}}}]}"
	c.write("open/group.yaml", c.read("closed/clandestine.yaml"))
	c.write("open/order.yaml", "{title: t, steps: [{type: say a x, order: shell-first}, "+said)
	c.write("open/program.yaml", "{title: t, programs: no-such-editor, steps: [{type: say a x}, "+said)
	c.write("open/core.yaml", "{title: t, requires: core-dumps, steps: [{type: say a x}, "+said)

	helper := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
	helper.Env = append(os.Environ(), helperVariable+"="+c.dir)
	output, err := helper.CombinedOutput()
	assert.NilError(t, err, "%s", output)
	assert.DeepEqual(t, c.marks(), map[string]string{"good": "graded 5", "faulty": "graded 4", "idle": "graded 0"})
	assert.Check(t,
		is.Contains(c.read("out/grades.csv"), "not possible on this machine, and so costing nothing: 3 of 5"))
}

func denyTracingAndCoreFiles(t *testing.T) {
	assert.NilError(t, unix.Setrlimit(unix.RLIMIT_CORE, &unix.Rlimit{}))
	filter := []unix.SockFilter{
		{Code: unix.BPF_LD | unix.BPF_W | unix.BPF_ABS}, // the number of the call
		{Code: unix.BPF_JMP | unix.BPF_JEQ | unix.BPF_K, K: unix.SYS_PTRACE, Jf: 1},
		{Code: unix.BPF_RET | unix.BPF_K, K: unix.SECCOMP_RET_ERRNO | uint32(unix.EPERM)},
		{Code: unix.BPF_RET | unix.BPF_K, K: unix.SECCOMP_RET_ALLOW},
	}
	program := unix.SockFprog{Len: uint16(len(filter)), Filter: &filter[0]}
	runtime.LockOSThread() // the two calls must come from one thread
	defer runtime.UnlockOSThread()
	assert.NilError(t, unix.Prctl(unix.PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0))
	_, _, errno := unix.Syscall(unix.SYS_SECCOMP,
		unix.SECCOMP_SET_MODE_FILTER, unix.SECCOMP_FILTER_FLAG_TSYNC, uintptr(unsafe.Pointer(&program)))
	assert.Assert(t, errno == 0, errno)
}

func TestOnlyACausesExampleIsPlayedAgainUnlessItPasses(t *testing.T) {
	sideBySide(t)
	c := newCourse(t)
	const scenarios = 6
	c.write("rubric.yaml", "sections: [{name: Basics, points: 10, from: open}]")
	for i := range scenarios - 1 {
		c.write(fmt.Sprintf("open/copy%d.yaml", i), c.read("open/runs.yaml"))
	}
	const counts = "#!/bin/sh\necho >>\"$0.starts\"\n"
	worksLater := fmt.Sprintf("[ $(wc -l <\"$0.starts\") -gt %d ] && exec dash -i\n", scenarios)
	c.grade(0, "--isolation", "none", "-j", "1", c.write("steady", counts), c.write("racy", counts+worksLater))

	const replays, traces = 2, 1
	assert.Check(t, is.Len(c.read("steady.starts"), scenarios+replays+traces))
	assert.Assert(t, is.Len(c.results("racy"), scenarios))
	for _, r := range c.results("racy") {
		assert.Check(t, r.Race, r.Scenario)
	}
}

func TestAHiddenExampleDoesNotDecideWhatAStudentSees(t *testing.T) {
	sideBySide(t)
	c := newCourse(t)
	// It is the shorter, and so the example of the cause for the staff. Only it goes on failing.
	c.write("closed/clandestine.yaml", "{title: t, steps: [{type: say a no}, {expect: 'a: never'}]}")
	const worksLater = "#!/bin/sh\necho >>\"$0.starts\"\n[ $(wc -l <\"$0.starts\") -gt 2 ] && exec dash -i\n"
	c.grade(0, "--isolation", "none", "-j", "1", c.write("racy", worksLater))

	for _, r := range c.results("racy") {
		assert.Check(t, is.Equal(r.Race, r.Scenario == "runs"), r.Scenario)
	}
	assert.Check(t, is.Len(c.results("racy"), 2))
}
