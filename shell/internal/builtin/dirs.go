package builtin

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"jobproof/shell/internal/editor"
	"jobproof/shell/internal/eval"
)

var errEmptyStack = errors.New("the directory stack is empty")

// stack returns the directory stack, with the current directory on top.
func stack(sh *eval.Shell) []string { return append([]string{sh.Directory}, sh.Directories...) }

// stackIndex reads +N, which counts from the top, or -N, from the bottom.
func stackIndex(operand string, size int) (index int, ok bool, err error) {
	index, err = strconv.Atoi(operand)
	if err != nil || strings.IndexAny(operand, "+-") != 0 {
		return 0, false, nil
	}
	if operand[0] == '-' {
		index += size - 1
	}
	if index < 0 || index >= size {
		err = fmt.Errorf("%s: no such entry in the directory stack", operand)
	}
	return index, true, err
}

// restack goes to the top of a new stack, and prints it.
func restack(sh *eval.Shell, name string, next []string, err error) int {
	if err == nil && next[0] != sh.Directory {
		err = changeDirectory(sh, next[0], false)
	}
	if err != nil {
		return fail(sh, name, err)
	}
	sh.Directories = next[1:]
	return dirs(sh, []string{name})
}

func pushd(sh *eval.Shell, args []string) int {
	operands, all := withoutDashes(args[1:]), stack(sh)
	switch {
	case len(operands) > 1:
		return misuse(sh, "pushd", errTooMany)
	case len(operands) == 0 && len(all) == 1:
		return fail(sh, "pushd", errEmptyStack)
	case len(operands) == 0:
		all[0], all[1] = all[1], all[0]
		return restack(sh, "pushd", all, nil)
	}
	index, rotates, err := stackIndex(operands[0], len(all))
	if !rotates {
		dir, _ := searchCDPath(sh, operands[0])
		if dir == "-" {
			dir, err = required(sh, "OLDPWD")
		}
		all = slices.Insert(all, 0, dir)
	} else if err == nil {
		all = slices.Concat(all[index:], all[:index])
	}
	return restack(sh, "pushd", all, err)
}

func popd(sh *eval.Shell, args []string) int {
	operands, all := append(slices.Clip(withoutDashes(args[1:])), "+0"), stack(sh)
	index, ok, err := stackIndex(operands[0], len(all))
	switch {
	case !ok:
		return misuse(sh, "popd", fmt.Errorf("%s: not +N or -N", operands[0]))
	case len(all) == 1:
		err = errEmptyStack
	case err == nil:
		all = slices.Delete(all, index, index+1)
	}
	return restack(sh, "popd", all, err)
}

func dirs(sh *eval.Shell, args []string) int {
	given, operands, err := parseFlags(args, "clpv")
	switch {
	case err != nil:
		return misuse(sh, "dirs", err)
	case len(operands) > 0:
		return misuse(sh, "dirs", errTooMany)
	case given.has('c'):
		sh.Directories = nil
		return 0
	}
	all, separator := stack(sh), " "
	for i := range all {
		if !given.has('l') {
			all[i] = editor.Abbreviate(all[i], sh.Var("HOME"))
		}
		if given.has('v') {
			all[i] = fmt.Sprintf("%2d  %s", i, all[i])
		}
	}
	if given.has('p') || given.has('v') {
		separator = "\n"
	}
	return output(sh, args[0], strings.Join(all, separator)+"\n")
}
