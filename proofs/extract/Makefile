# Builds bin/vizing-model: the extracted model, and the driver in this folder. docs/model.md names the packages.

DRIVER = fault.ml json.ml event.ml start.ml show.ml cursor.ml follow.ml main.ml
BINARY = ../../bin/vizing-model

# Every warning is an error, but for those on style: catch-all cases (4), fields and constructors told apart by
# their type (40 to 42), Z.(a + b) (44), and modules with no interface file (70). Extraction also leaves names unused.
OCAMLOPT = ocamlfind ocamlopt -package zarith,yojson -strict-sequence -w +a-4-40-41-42-44-70 -warn-error +a
UNUSED   = -w -20-27-32-33-34-39-67

.PHONY: all model

all: model
	@$(MAKE) --no-print-directory $(BINARY)

model:
	$(MAKE) -C .. Model/Run.vo

_build/model.cmx: Extract.v Makefile ../Model/Run.vo
	mkdir -p _build && cp Extract.v _build
	cd _build && coqc -w -notation-overridden,-ambiguous-paths -Q ../../Model Vizing.Model Extract.v
	cd _build && $(OCAMLOPT) $(UNUSED) -c model.mli model.ml

$(BINARY): _build/model.cmx $(DRIVER)
	mkdir -p $(dir $@) && cp $(DRIVER) _build
	cd _build && $(OCAMLOPT) -linkpkg model.cmx $(DRIVER) -o vizing-model
	mv _build/vizing-model $@
