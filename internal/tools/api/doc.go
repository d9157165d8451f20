// Package api holds the tests that pin the exported Go names and the rules on imports.
package api
