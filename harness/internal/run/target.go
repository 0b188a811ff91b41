// Package run plays scenarios against shells, and turns what the judge finds
// into results.
package run

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"

	"jobproof/harness/internal/profile"
	"jobproof/harness/internal/result"
	"jobproof/platform/facts"
	"jobproof/platform/machine"
)

// Target is a shell to test.
type Target struct {
	Name    string // in reports
	Path    string // absolute
	Profile *profile.Profile
	Version string   // "" if unknown
	Flags   []string // select it again on a command line

	Unclaimed bool     // no profile was named, and none is for this shell
	Learned   []string // how it was found to differ from its profile, in words
	// AsWritten is the Target before anything was learned, or nil. A scenario that is about
	// a feature of its profile is played as if the shell had that, so learning excuses nothing.
	AsWritten *Target

	origin *Target // see [Target.Claiming]

	proof sync.Once
	inert error // why it cannot be a shell at all

	keysOnce sync.Once
	keys     freshKeys
	keysErr  error
}

// Claiming returns a Target that has more features. Whether the shell runs commands,
// and what its keys do, is found out once for both.
func (t *Target) Claiming(features []string) *Target {
	p := t.Profile.Clone()
	p.Features = append(p.Features, features...)
	return &Target{Name: t.Name, Path: t.Path, Profile: p, Version: t.Version, Flags: t.Flags, origin: t.original()}
}

func (t *Target) original() *Target { return cmp.Or(t.origin, t) }

// Resolve finds a shell by name, path or command line, or for "" the refsh
// beside this program. Without a profile's name or file, the shell's own name decides.
func Resolve(ctx context.Context, shell, profileRef string) (*Target, error) {
	command, err := FindCommand(shell, "")
	if err != nil {
		return nil, err
	}
	if err := machine.CheckReadable(command.Path); err != nil {
		return nil, err
	}
	file := cmp.Or(command.Script, command.Path)
	t := &Target{Name: strings.TrimSuffix(filepath.Base(file), ".exe"), Path: command.Path}
	if shell != "" {
		t.Flags = []string{"--shell", shell}
	}
	var p *profile.Profile
	if profileRef == "" {
		p, err = profile.For(file)
	} else {
		t.Flags = append(t.Flags, "--profile", profileRef)
		p, err = profile.Load(profileRef)
	}
	if err != nil {
		return nil, err
	}
	if command.Script == "" {
		t.Version = p.VersionOf(ctx, t.Path)
	} else { // or the answer would be the interpreter's
		t.Version = command.Under(p).VersionOf(ctx, t.Path)
	}
	if profileRef == "" && t.Version == "" && p.TellsItsVersion() { // a namesake, such as a student's yash
		p, err = profile.Load(profile.Generic)
		if err != nil {
			return nil, err
		}
	}
	if profileRef == "" && command.Script == "" {
		p, err = p.InMode(command.Path, command.Args)
		if err != nil {
			return nil, err
		}
	}
	if shell == p.Name || len(command.Args) > 0 && command.Script == "" {
		t.Name = shell
	}
	t.Profile, t.Unclaimed = command.Under(p), profileRef == "" && p.Name == profile.Generic
	return t, nil
}

func locate(shell string) (string, error) {
	candidates := []string{shell}
	if shell == "" || shell == "refsh" {
		self, err := os.Executable()
		if err != nil {
			return "", err
		}
		candidates = []string{filepath.Join(filepath.Dir(self), "refsh"), "refsh"}
	} else if _, err := exec.LookPath(shell); err != nil && !profile.IsFile(shell) {
		if p, err := profile.Load(shell); err == nil { // --shell ash may mean busybox
			candidates = append(candidates, p.Programs...)
		}
	}
	var first error
	for _, candidate := range candidates {
		path, err := exec.LookPath(candidate)
		if err == nil {
			return filepath.Abs(path)
		} else if first == nil {
			first = errors.Unwrap(err)
		}
	}
	if cause, ok := errors.AsType[*fs.PathError](first); ok {
		first = cause.Err
	}
	if shell == "" {
		return "", fmt.Errorf("there is no refsh at %s or on the PATH: name a shell with --shell", candidates[0])
	} else if _, err := os.Stat(shell); err == nil && filepath.Base(shell) == shell {
		return "", fmt.Errorf("cannot run shell %s: %w (for the file in this folder, write ./%s)", shell, first, shell)
	}
	return "", fmt.Errorf("cannot run shell %s: %w", shell, first)
}

// Describe returns the Target as a result file records it.
func (t *Target) Describe() result.Shell {
	return result.Shell{
		Name:    t.Name,
		Path:    t.Path,
		Profile: t.Profile.Name,
		Version: t.Version,
		System:  facts.System,
		Learned: t.Learned,
	}
}
