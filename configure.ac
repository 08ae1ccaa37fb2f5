AC_PREREQ([2.69])
AC_INIT([weldbench], [0.1.0])
AC_CONFIG_SRCDIR([src/main.c])
AC_CONFIG_AUX_DIR([build-aux])
AC_REQUIRE_AUX_FILE([tap-driver.sh])
AM_INIT_AUTOMAKE([foreign subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])
AC_CONFIG_HEADERS([config.h])

AC_PROG_CC
AM_PROG_AR
AC_PROG_RANLIB
AC_PROG_AWK

# WB_LACK(what, Debian's package, Red Hat's, conda-forge's)
missing=
AC_DEFUN([WB_LACK], [missing="$missing
  $1: $2 (Debian, Ubuntu), $3 (Red Hat, Rocky), $4 (conda-forge)"])

# WB_NEED(header, function, libraries, the three packages)
AC_DEFUN([WB_NEED], [
  found=no
  AC_CHECK_HEADER([$1], [AC_SEARCH_LIBS([$2], [$3], [found=yes])], [], [#include <stdio.h>])
  AS_IF([test $found = no], [WB_LACK([$1], [$4], [$5], [$6])])])

# WB_LOOK_IN(header, subfolder): some systems keep a header in a folder of its own.
AC_DEFUN([WB_LOOK_IN], [
  folder=$(echo '@%:@include <$2/$1>' | $CC $CPPFLAGS -M -MG -x c - 2>/dev/null | tr ' ' '\n' |
    sed -n 's|^\(/.*/$2\)/$1$|\1|p' | head -n 1)
  AS_IF([test -n "$folder"], [CPPFLAGS="$CPPFLAGS -isystem $folder"])])

WB_LOOK_IN([lapacke.h], [lapacke])
WB_LOOK_IN([ft2build.h], [freetype2])

WB_NEED([math.h], [cos], [m], [libc6-dev], [glibc-devel], [gcc])
WB_NEED([pthread.h], [pthread_create], [pthread], [libc6-dev], [glibc-devel], [gcc])
WB_NEED([dlfcn.h], [dlopen], [dl], [libc6-dev], [glibc-devel], [gcc])
WB_NEED([curses.h], [cur_term], [tinfo ncursesw], [libncurses-dev], [ncurses-devel], [ncurses])
WB_NEED([curses.h], [wget_wch], [ncursesw], [libncurses-dev], [ncurses-devel], [ncurses])
WB_NEED([readline/readline.h], [rl_callback_read_char], [readline],
  [libreadline-dev], [readline-devel], [readline])
WB_NEED([glpk.h], [glp_simplex], [glpk], [libglpk-dev], [glpk-devel], [glpk])
WB_NEED([lapacke.h], [LAPACKE_dpbtrf], [lapacke], [liblapacke-dev], [lapack-devel],
  [liblapacke=*=*netlib])
WB_NEED([sqlite3.h], [sqlite3_open_v2], [sqlite3], [libsqlite3-dev], [sqlite-devel], [sqlite])
WB_NEED([jansson.h], [json_loadb], [jansson], [libjansson-dev], [jansson-devel], [jansson])
WB_NEED([zlib.h], [crc32], [z], [zlib1g-dev], [zlib-devel], [zlib])
WB_NEED([minizip/unzip.h], [unzOpen2_64], [minizip],
  [libminizip-dev], [minizip1.2-devel from EPEL], [minizip])
WB_NEED([expat.h], [XML_ParserCreate], [expat], [libexpat1-dev], [expat-devel], [expat])

# cairo is opened when a PDF is wanted, so only its headers are needed here.
AC_CHECK_HEADER([cairo/cairo-ft.h], [],
  [WB_LACK([cairo with FreeType], [libcairo2-dev], [cairo-devel], [cairo])], [#include <stdio.h>])

AC_ARG_WITH([fonts], [AS_HELP_STRING([--with-fonts=DIR], [where DejaVuSans.ttf and DejaVuSans-Bold.ttf are])],
  [], [with_fonts="/usr/share/fonts/truetype/dejavu /usr/share/fonts/dejavu-sans-fonts /usr/share/fonts/dejavu"])
fonts=
for folder in $with_fonts; do
  AS_IF([test -z "$fonts" && test -f "$folder/DejaVuSans.ttf" && test -f "$folder/DejaVuSans-Bold.ttf"], [fonts=$folder])
done
AS_IF([test -z "$fonts"],
  [WB_LACK([the DejaVu fonts], [fonts-dejavu-core], [dejavu-sans-fonts], [font-ttf-dejavu])])
AC_DEFINE_UNQUOTED([WB_FONT_FOLDER], ["$fonts"], [Where the fonts of PDF sheets are compiled in from.])

AS_IF([test -n "$missing"], [AC_MSG_ERROR([these are missing:$missing])])

# For `make portable`: libgfortran needs it, on the processors that have it.
AC_CHECK_LIB([quadmath], [quadmath_snprintf], [AC_SUBST([QUADMATH], [-lquadmath])])

AC_CHECK_LIB([cmocka], [_cmocka_run_group_tests], [:],
  [AC_MSG_WARN([make check needs cmocka (Debian package libcmocka-dev)])])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [make warnings in src errors])])
AS_IF([test "$enable_werror" = yes], [WERROR=-Werror])
AC_SUBST([WERROR])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
