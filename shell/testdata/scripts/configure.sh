cat >configure.ac <<'END'
AC_INIT([sample], [1.0])
AC_CONFIG_HEADERS([config.h])
AC_PROG_CC
AC_PROG_MAKE_SET
AC_PROG_SED
AC_PROG_LN_S
AC_CHECK_HEADERS([stdio.h no/such.h])
AC_CHECK_FUNCS([printf no_such_function])
AC_CHECK_SIZEOF([char])
AC_ARG_ENABLE([extra], [AS_HELP_STRING([--enable-extra], [more])], [AC_DEFINE([EXTRA], [1], [More.])])
AC_ARG_WITH([name], [AS_HELP_STRING([--with-name=NAME], [a name])], [AC_SUBST([NAME], [$withval])])
AC_CONFIG_FILES([Makefile sub/names])
AC_OUTPUT
END
mkdir sub
printf 'SHELL = @SHELL@\nall:\n\t@echo @PACKAGE_STRING@ @prefix@\n' >Makefile.in
echo '@NAME@ @top_srcdir@ @DEFS@' >sub/names.in
autoconf && autoheader || exit

export CONFIG_SHELL=$SH
"$SH" ./configure --help | grep -e --with-name
"$SH" ./configure --bad-option 2>&1
echo "status $?"
"$SH" ./configure -C --prefix=/opt/x --enable-extra --with-name="it's a \$name"
echo "status $?"
grep -c "^#! $SH" config.status
./config.status --config
grep -v _env_ config.cache
cat config.h sub/names
make -s
