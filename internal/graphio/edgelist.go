package graphio

func (o Options) checkTable() error { return nil }

func parseEdgeList(b *builder) error {
	in := b.in
	for line, ok := in.nextLine(); ok; line, ok = in.nextLine() {
		u, rest := word(line)
		if len(u) == 0 || u[0] == '#' || u[0] == '%' {
			continue
		}
		v, _ := word(rest)
		if len(v) == 0 {
			return in.errorf(in.line, "expected two vertex names, found %s", excerpt(line))
		}
		if err := b.addNames(u, v, in.line); err != nil {
			return err
		}
	}
	return nil
}
