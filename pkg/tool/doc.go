// Package tool has a package beneath it for each program of cmd, which exports only Main. Go keeps cmd out of
// pkg/internal, and one package for all would link every stage into every program.
package tool
