# Needs Coq 8.16 and MathComp; README.md names the packages. Every .v file is built, but for those of extract/.

SOURCES := $(sort $(shell find . -name '*.v' -not -path './extract/*' -not -path './.*' | cut -c3-))

.PHONY: all compile check clean FORCE

all: compile
	./assumptions.sh

compile: Makefile.coq
	$(MAKE) --no-print-directory -f Makefile.coq

# Checks the compiled theorems again, and all that they rest on, with Coq's separate checker.
# The refutations run the model by vm_compute, so the checker gets that machine too.
check: all
	coqchk -silent -o -bytecode-compiler yes -Q . Vizing Vizing.Theorems

# One file and what it needs, as in "make Model/Run.vo".
%.vo: Makefile.coq FORCE
	$(MAKE) --no-print-directory -f Makefile.coq $@

Makefile.coq: _CoqProject .sources
	coq_makefile -f _CoqProject $(SOURCES) -o $@

.sources: FORCE
	@echo '$(SOURCES)' | cmp -s - $@ || echo '$(SOURCES)' > $@

clean:
	find . \( -name '*.vo' -o -name '*.vo[ks]' -o -name '*.glob' -o -name '.*.aux' -o -name '.*.cache' \) -delete
	rm -f Makefile.coq Makefile.coq.conf .Makefile.coq.d .sources
