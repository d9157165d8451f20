// Package tools holds what only the project's own developers run.
package tools
