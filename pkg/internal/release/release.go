// Package release names this release of the tools.
package release

// Version is what --version prints, and what the files that we write say wrote them.
const Version = "1.0.0"
