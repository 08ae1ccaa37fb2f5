# One non-recursive build. Each part lists its own sources, tests and data in a part.am.

AM_CPPFLAGS = -D_GNU_SOURCE -I$(srcdir)/include -I$(srcdir)/src -I$(srcdir)/tests
AM_CFLAGS = -std=c17 -pthread -fno-math-errno -Wall -Wextra
ARFLAGS = cr
STRICT_CFLAGS = $(AM_CFLAGS) -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
	-Wmissing-prototypes -Wold-style-definition -Wcast-qual -Wwrite-strings -Wformat=2 -Wvla \
	-Wundef -Wdouble-promotion -Wno-overlength-strings $(WERROR)

bin_PROGRAMS = weldbench
weldbench_SOURCES = src/main.c src/numeric/blas_threads.c
weldbench_CFLAGS = $(STRICT_CFLAGS)

noinst_LIBRARIES = libwb.a
libwb_a_SOURCES = $(CORE)
libwb_a_CFLAGS = $(STRICT_CFLAGS)
nodist_libwb_a_SOURCES = shared_files.c
LDADD = libwb.a

# What the parts add to.
CORE =
EXAMPLES =
UNIT_TESTS =
SCRIPT_TESTS =
BENCHMARKS =
CLEANFILES = shared_files.c
EXTRA_DIST = quickstart scripts .clang-format .clang-tidy $(SCRIPT_TESTS) $(BENCHMARKS)

CATALOGUES = share/steels.csv share/tubes.csv share/i-sections.csv
dist_pkgdata_DATA = $(CATALOGUES)
examplesdir = $(pkgdatadir)/examples
dist_examples_DATA = $(EXAMPLES)

# The pages that `weldbench manual` prints, and those that are only installed.
MANUAL = docs/tutorial.md docs/workstation.md docs/input.md docs/weld.md docs/tube.md \
	docs/panel.md docs/beam.md docs/crack.md docs/jobs.md docs/sweeps.md docs/reports.md docs/database.md \
	docs/upgrading.md
dist_doc_DATA = $(MANUAL) docs/keys.md docs/clauses.md docs/validation.md docs/benchmarks.md \
	docs/install.md docs/architecture.md

dist_man1_MANS = man/weldbench.1
schedulersdir = $(pkgdatadir)/schedulers
dist_schedulers_SCRIPTS = share/schedulers/sweep.slurm share/schedulers/sweep-parallel
completiondir = $(datadir)/bash-completion/completions
dist_completion_DATA = share/completion/weldbench

# Rewrites the pages of the manual that come from the program and the reference cases.
# It cannot be called docs: `make dist` would then run it, for the folder of that name.
.PHONY: update-docs
update-docs: weldbench
	bash $(srcdir)/scripts/key-reference ./weldbench >$(srcdir)/docs/keys.md
	bash $(srcdir)/scripts/clause-reference ./weldbench >$(srcdir)/docs/clauses.md
	bash $(srcdir)/scripts/validation ./weldbench >$(srcdir)/docs/validation.md

shared_files.c: $(CATALOGUES) $(MANUAL) $(EXAMPLES) scripts/embed Makefile
	$(AM_V_GEN)(cd $(srcdir) && $(SHELL) scripts/embed $(CATALOGUES) $(MANUAL) $(EXAMPLES)) >$@.new
	$(AM_V_at)mv $@.new $@

include src/base/part.am
include src/numeric/part.am
include src/library/part.am
include src/case/part.am
include src/result/part.am
include src/codes/part.am
include src/checks/part.am
include src/checks/weld/part.am
include src/checks/tube/part.am
include src/checks/panel/part.am
include src/checks/beam/part.am
include src/checks/crack/part.am
include src/job/part.am
include src/study/part.am
include src/store/part.am
include src/render/part.am
include src/command/part.am
include src/command/console/part.am
include src/command/records/part.am
include src/command/report/part.am
include src/tui/part.am
include tests/part.am
include packaging/part.am
