package cli

import "runtime/debug"

// version is set by -ldflags "-X github.com/vizing-audit/vizing/internal/cli.version=v1.2.3".
var version string

// versionString is the release, or else what Go recorded of the source.
func versionString() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "devel"
}
