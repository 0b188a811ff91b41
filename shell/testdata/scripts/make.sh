sed 's/^  /\t/' >Makefile <<'END'
names := $(shell for n in a b; do printf '%s.out ' $$n; done)
all: $(names)
  @set -e; all=; for f in $^; do \
    read -r word <$$f; \
    all="$${all:+$$all }$$word"; \
  done; echo "joined: $$all"
  @cd / && test "$$(pwd)" = / || { echo lost >&2; exit 1; }
  -@exit 3
%.out:
  name=$@; echo $${name%.out} | tr a-z A-Z >$@
broken:
  @case $@ in b*) false ;; esac
END
make SHELL="$SH"
echo "status $?"
make SHELL="$SH" broken
echo "status $?"
