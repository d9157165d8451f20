package cli

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/vizing-audit/vizing/internal/cli/progress"
	"github.com/vizing-audit/vizing/internal/format/vectors"
)

func init() { commands = append(commands, newVectors) }

func newVectors() *cobra.Command {
	var (
		count  int
		seed   uint64
		output string
	)
	cmd := &cobra.Command{
		Use:   "vectors",
		Short: "Write test vectors for single operations: grow, shift, augment, repair, truncate, merge",
		Long: fmt.Sprintf(`vectors writes JSON Lines, each with a small partial coloring, one operation and the
coloring after it. They come from checked runs under the repaired reading. The %d
forms of operation take turns. docs/traces.md describes the fields.`, len(vectors.Kinds)),
		Example: "  vizing vectors -o vectors.jsonl\n  vizing vectors --count 1000 --seed 7 | ./my-test",
		Args:    cobra.NoArgs,
	}
	cmd.Flags().IntVar(&count, "count", 10*len(vectors.Kinds), "the `number` of vectors")
	cmd.Flags().Uint64Var(&seed, "seed", 0, "the `seed` of the generated cases")
	addOutputFlag(cmd, &output)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if count < 1 {
			return fmt.Errorf("--count is %d; it must be at least 1", count)
		}
		return writeOutput(cmd, output, func(w io.Writer) error { return writeVectors(cmd, w, seed, count) })
	}
	return cmd
}

func writeVectors(cmd *cobra.Command, w io.Writer, seed uint64, count int) error {
	bar := progress.New(cmd.ErrOrStderr(), "vectors", int64(count))
	defer bar.Done()
	for v, err := range vectors.Generate(cmd.Context(), seed) {
		if err == nil {
			err = printJSON(w, v)
		}
		bar.Add(1)
		if count--; err != nil || count == 0 {
			return err
		}
	}
	return nil
}
