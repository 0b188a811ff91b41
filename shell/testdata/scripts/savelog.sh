try() {
	"$SH" "$(command -v savelog)" -q "$@"
	echo "status $?"
}
for round in 1 2 3 4; do
	echo "round $round" >log
	try -c 3 -t -m 640 log
done
echo other >'a b'
try -l -r old 'a b'
try -n log
try -c 1 log
find . -type f -printf '%p %m\n' | sort
cat log.0
gzip -dc log.1.gz log.2.gz
