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

# WB_NEED(header, function, libraries, Debian package)
missing=
AC_DEFUN([WB_NEED], [
  found=no
  AC_CHECK_HEADER([$1], [AC_SEARCH_LIBS([$2], [$3], [found=yes])], [], [#include <stdio.h>])
  AS_IF([test $found = no], [missing="$missing
  $3 (Debian package $4)"])])

WB_NEED([math.h], [cos], [m], [libc6-dev])
WB_NEED([pthread.h], [pthread_create], [pthread], [libc6-dev])
WB_NEED([iconv.h], [iconv_open], [iconv], [libc6-dev])
WB_NEED([curses.h], [cur_term], [tinfo ncursesw], [libncurses-dev])
WB_NEED([curses.h], [wget_wch], [ncursesw], [libncurses-dev])
WB_NEED([readline/readline.h], [rl_callback_read_char], [readline], [libreadline-dev])
WB_NEED([glpk.h], [glp_simplex], [glpk], [libglpk-dev])
WB_NEED([lapacke.h], [LAPACKE_dpbtrf], [lapacke], [liblapacke-dev])
WB_NEED([sqlite3.h], [sqlite3_open_v2], [sqlite3], [libsqlite3-dev])
WB_NEED([jansson.h], [json_loadb], [jansson], [libjansson-dev])
WB_NEED([zlib.h], [crc32], [z], [zlib1g-dev])
WB_NEED([minizip/unzip.h], [unzOpen2_64], [minizip], [libminizip-dev])
WB_NEED([expat.h], [XML_ParserCreate], [expat], [libexpat1-dev])

# cairo's header for FreeType fonts includes FreeType's own, which are in a folder apart.
CPPFLAGS="$CPPFLAGS $(pkg-config --cflags-only-I freetype2 2>/dev/null | sed 's/-I/-isystem /g')"
WB_NEED([ft2build.h], [FT_New_Memory_Face], [freetype], [libfreetype-dev])
WB_NEED([cairo/cairo-pdf.h], [cairo_pdf_surface_add_outline], [cairo], [libcairo2-dev])

AC_ARG_WITH([fonts], [AS_HELP_STRING([--with-fonts=DIR], [where DejaVuSans.ttf and DejaVuSans-Bold.ttf are])],
  [], [with_fonts="/usr/share/fonts/truetype/dejavu /usr/share/fonts/dejavu-sans-fonts /usr/share/fonts/dejavu"])
fonts=
for folder in $with_fonts; do
  AS_IF([test -z "$fonts" && test -f "$folder/DejaVuSans.ttf" && test -f "$folder/DejaVuSans-Bold.ttf"], [fonts=$folder])
done
AS_IF([test -z "$fonts"], [missing="$missing
  the DejaVu fonts (Debian package fonts-dejavu-core)"])
AC_DEFINE_UNQUOTED([WB_FONT_FOLDER], ["$fonts"], [Where the fonts of PDF sheets are compiled in from.])

AS_IF([test -n "$missing"], [AC_MSG_ERROR([these libraries are missing:$missing])])

AC_CHECK_LIB([cmocka], [_cmocka_run_group_tests], [:],
  [AC_MSG_WARN([make check needs cmocka (Debian package libcmocka-dev)])])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [make warnings in src errors])])
AS_IF([test "$enable_werror" = yes], [WERROR=-Werror])
AC_SUBST([WERROR])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
