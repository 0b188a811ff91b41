which=$(command -v which.debianutils)
mkdir one two
touch one/tool two/tool one/plain tool
chmod +x one/tool two/tool tool
try() {
	PATH=./one:./two: "$SH" "$which" "$@"
	echo "status $?"
}
try tool
try -a tool
try plain tool
try two/tool
try
try -z 2>/dev/null
