package probe

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"jobproof/platform/self"
)

// reporting makes an action that says what a function has found.
func reporting(find func(p *process, arg string) (string, error)) func(*process, string) error {
	return func(p *process, arg string) error {
		text, err := find(p, arg)
		if err == nil {
			p.say(stdout, text)
		}
		return err
	}
}

func where(*process, string) (string, error) {
	yes, err := self.InForeground()
	if yes {
		return "in the foreground", err
	}
	return "in the background", err
}

func mode(_ *process, names string) (string, error) {
	var words []string
	err := each(names, func(name string) error {
		set, err := self.Mode(name)
		if !set {
			name = "-" + name
		}
		words = append(words, name)
		return err
	})
	return "modes " + strings.Join(words, " "), err
}

func size(*process, string) (string, error) {
	columns, rows, err := self.Size()
	return fmt.Sprintf("size %dx%d", columns, rows), err
}

func cwd(p *process, _ string) (string, error) {
	here, err := filepath.EvalSymlinks(".")
	if err == nil {
		here, err = filepath.Abs(here)
	}
	if err != nil {
		return "", err
	}
	if below, err := filepath.Rel(p.folder.Work(), here); err == nil && filepath.IsLocal(below) {
		here = below
	}
	return "in " + filepath.ToSlash(here), nil
}

func env(_ *process, name string) (string, error) {
	if value, set := os.LookupEnv(name); set {
		return name + "=" + value, nil
	}
	return name + " is not set", nil
}
