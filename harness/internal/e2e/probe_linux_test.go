package e2e

import (
	"strings"
	"testing"
)

// Each probe is tried as a stub, as the full probe from the start, and as one that turns into the other.
func TestProbesKeepWhatTheyInherit(t *testing.T) {
	files := map[string]string{}
	for name, actions := range map[string]string{"stub": "", "full": " default=USR2"} {
		files["s/pass/blocked-"+name+".yaml"] = steps(
			"type: env --block-signal=INT,QUIT,TSTP nap a"+actions, `key: [^C, ^\, ^Z]`, "check: {running: a}",
			"tell: {a: fork=b}", `key: [^C, ^\, ^Z]`,
			"check: {running: [a, b], blocked: {a: [INT, QUIT, TSTP], b: [INT, QUIT, TSTP]}, ignored: {a: [], b: []}}")
		files["s/pass/ignored-"+name+".yaml"] = steps(
			"type: env --ignore-signal=QUIT,TERM nap a"+actions, `key: ^\`, "check: {running: a}",
			"tell: {a: fork=b}", `key: ^\`,
			"check: {running: [a, b], blocked: {a: [], b: []}, ignored: {a: [QUIT, TERM], b: [QUIT, TERM]}}",
			"key: ^C", "check: {ended: [a, b]}")
		files["s/fail/control-"+name+".yaml"] = steps("type: env nap a"+actions, `key: ^\`, "check: {running: a}")
	}
	newWorkspace(t, files).assertVerdicts("must be running", "s", "--shell", "dash")
}

func TestAStubDoesAsTheFullProbeWould(t *testing.T) {
	long := strings.Repeat("x", 300)
	newWorkspace(t, map[string]string{
		"s/words.yaml":   steps("type: say a one '' two", "expect: {line: 'a: one  two'}", "check: {said: {a: 'one  two'}}"),
		"s/quoted.yaml":  steps(`type: say a '"\é'`, `expect: {line: 'a: "\é'}`, `check: {said: {a: '"\é'}}`),
		"s/long.yaml":    steps("type: say a "+long, "check: {said: {a: "+long+"}}"),
		"s/nothing.yaml": steps("type: say a", "check: {said: {a: ['']}}"),
		"s/status.yaml":  steps("type: finish a 107", "status: 107", "type: quit a -1", "status: 255", "type: finish a", "status: 0"),
		"s/closed.yaml":  steps("type: say a lost >&-", "absent: {line: 'a: lost'}", "check: {said: {a: lost}}"),
		"s/release.yaml": steps("type: nap a", "release: a", "status: 0", "type: nap b", "tell: {b: exit=3}", "status: 3"),
		"s/bare.yaml":    steps("type: env -i '{bin}/nap' a", "tell: {a: env=HOME}", "check: {said: {a: HOME is not set}}"),
	}).results(0, "s", "--shell", "dash")
}

// A stub leaves default= to the full probe, and so also whatever follows it.
func TestActionsAreTheSameInAStubAndTheFullProbe(t *testing.T) {
	long := strings.Repeat("y", 5000)
	files := map[string]string{}
	for kind, first := range map[string]string{"stub": "", "full": " default=USR2"} {
		for name, lines := range map[string][]string{
			"in-order": {
				"type: nap a@ say=one warn=two cwd say=three", "check: {said: {a: [one, two, in ., three]}}",
				"tell: {a: exit=4}", "status: 4",
			},
			"told": {"type: nap a@ say=one", "tell: {a: say=two}", "check: {said: {a: [one, two]}}"},
			"warn": {"type: nap a@ say=out warn=err exit 2>log", "check: {files: {log: \"a: err\\n\"}}"},
			"where": {
				"type: nap a@ where exit", "type: nap b@ where exit &",
				"check: {said: {a: in the foreground, b: in the background}}",
			},
			"modes": {
				"type: nap a@ modes=-echo,-icanon,-isig,-iexten,tostop,noflsh,-icrnl,-ixon,-opost,-onlcr",
				"check: {modes: {echo: false, icanon: false, isig: false, iexten: false, tostop: true, noflsh: true, " +
					"icrnl: false, ixon: false, opost: false, onlcr: false}}",
			},
			"bad-mode": {
				"type: nap a@ modes=-echo,bogus say=next", "check: {modes: {echo: true}}",
				`check: {said: {a: ['modes failed: unknown mode "bogus"', next]}}`,
			},
			"lines": {
				`type: printf 'x\r\n\n"\\é\nlast' | reader a@`,
				`check: {said: {a: [read x, 'read ', 'read "\é', read last, end of input]}}`,
			},
			"long-line": {
				"type: printf '%05000d\\nz\\n' 0 | tr 0 y | relay a@ | reader b@ >log",
				"check: {said: {b: [read " + long + ", read z, end of input]}}",
			},
			"closed":     {"type: relay a@ <&-", "status: 0", "absent: failed"},
			"unreadable": {"type: reader a@ <.", "check: {said: {a: ['cannot read: is a directory']}}", "status: 0"},
			"unwritable": {
				"type: echo x | relay a@ >/dev/full", "status: 0",
				"check: {said: {a: ['copy failed: no space left on device']}}",
			},
		} {
			files["s/"+name+"-"+kind+".yaml"] = strings.ReplaceAll(steps(lines...), "@", first)
		}
	}
	newWorkspace(t, files).results(0, "s", "--shell", "dash")
}
