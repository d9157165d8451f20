// Package generate holds what makes inputs: graphs (graphgen), cases (casegen), and
// smaller ones that still fail (shrink).
package generate
