package harness_test

import (
	"context"
	"fmt"
	"log"

	expect "github.com/Netflix/go-expect"

	"jobproof/harness"
)

// must stands in for assert.NilError, which needs a test.
func must(err error) {
	if err != nil {
		log.Panic(err)
	}
}

func ExampleStart() {
	sh, err := harness.Start(context.Background(), harness.Config{Shell: "bash"})
	must(err)
	defer sh.Close()

	must(sh.Type("nap a | nap b"))
	must(sh.Press("^Z"))
	all := sh.Processes()
	fmt.Println("b is", all["b"].State, "in the group of", all["b"].Group)
	fmt.Println("the shell has the terminal:", all["shell"].Foreground)
	// Output:
	// b is stopped in the group of a
	// the shell has the terminal: true
}

func ExampleSession_Expect() {
	sh, err := harness.Start(context.Background(), harness.Config{Shell: "bash"})
	must(err)
	defer sh.Close()

	must(sh.Type("reader a"))
	must(sh.Type("hello"))
	output, err := sh.Expect(expect.String("read hello"))
	must(err)
	fmt.Println(output)
	// Output: a: read hello
}

func ExampleSession_Do() {
	sh, err := harness.Start(context.Background(), harness.Config{Shell: "bash"})
	must(err)
	defer sh.Close()

	must(sh.Type("nap a"))
	must(sh.Do("tell: {a: exit=3}", "check: {gone: a, terminal: shell}", "status: 3"))
	for _, line := range sh.Screen() {
		fmt.Println(line)
	}
	// Output:
	// $ nap a
	// $ say status $?
	// status: 3
	// $
}
