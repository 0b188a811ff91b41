printf '%s\n' one "it's two" 'three & $four' | gzip >a.gz
echo two >'b & c'
echo one >patterns
try() {
	"$SH" "$(command -v zgrep)" "$@"
	echo "status $?"
}
try -n two a.gz 'b & c'
try -e "it's" -e '\$four' a.gz
try -l two a.gz 'b & c'
try -ic -f patterns a.gz
try -h -A1 --regexp=one a.gz 'b & c'
try -f - a.gz <patterns
try nothing a.gz
try two missing.gz
try three <a.gz
