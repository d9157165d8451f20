// Package support holds small general helpers, which know nothing of graphs or colors.
package support
