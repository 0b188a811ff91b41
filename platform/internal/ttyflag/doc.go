// Package ttyflag names the terminal flags that probes can set and scenarios can check.
package ttyflag
