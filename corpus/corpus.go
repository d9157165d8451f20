// Package corpus embeds the cases that are replayed for ever: a witness for each
// gap of the paper, and whatever else a search has found to fail.
//
// A JSON file in this folder is a case; nothing else registers it.
package corpus

import (
	"embed"
	"io/fs"
)

//go:embed *.json
var files embed.FS

// Cases holds the case files, at its top level. ReadCase in package fuzz reads them.
func Cases() fs.FS { return files }
