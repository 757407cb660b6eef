package compare

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// unit is one that an engineer reads.
type unit struct {
	name string
	size float64 // in SI units
}

// words spells values in the units that an export's readers use.
type words struct {
	distance                           unit
	decimals                           int // of a distance, so that toleranceMM shows
	force, moment, lineForce, pressure unit
}

const (
	mm  = 1e-3
	kN  = 1e3
	kip = 1e3 * units.PoundForce
)

func wordsFor(system units.System) words {
	if system.Imperial() {
		return words{
			distance: unit{"in", units.Inch}, decimals: 3,
			force: unit{"kip", kip}, moment: unit{"kip ft", kip * units.Foot},
			lineForce: unit{"kip/ft", kip / units.Foot}, pressure: unit{"psf", units.PoundForce / (units.Foot * units.Foot)},
		}
	}
	return words{
		distance: unit{"mm", mm}, decimals: 1,
		force: unit{"kN", kN}, moment: unit{"kN m", kN},
		lineForce: unit{"kN/m", kN}, pressure: unit{"kPa", kN},
	}
}

// spell writes a number to so many decimals at most.
func spell(value float64, decimals int) string {
	steps := math.Pow10(decimals)
	return strconv.FormatFloat(math.Round(value*steps)/steps+0, 'f', -1, 64) // Adding 0 makes -0 plain.
}

// spellValue writes a number to enough digits to show valueShare.
func spellValue(value float64) string {
	const digits = 4
	return strconv.FormatFloat(units.Round(value, digits)+0, 'f', -1, 64)
}

// number spells millimetres without the name of the unit.
func (w words) number(length float64) string { return spell(length*mm/w.distance.size, w.decimals) }

func (w words) length(length float64) string { return w.number(length) + " " + w.distance.name }

func (w words) numbers(lengths []float64) string {
	numbers := make([]string, len(lengths))
	for n, length := range lengths {
		numbers[n] = w.number(length)
	}
	return strings.Join(numbers, "/")
}

func (w words) point(p geom.Vec) string {
	return fmt.Sprintf("(%s, %s, %s) %s", w.number(p.X), w.number(p.Y), w.number(p.Z), w.distance.name)
}

// size appends a phrase if a length has changed.
func (w words) size(phrases []string, name string, older, newer float64) []string {
	if isSameLength(older, newer) {
		return phrases
	}
	return append(phrases, name+" "+w.number(older)+" to "+w.length(newer))
}

// renamed appends a phrase if a text has changed.
func renamed(phrases []string, name, older, newer string) []string {
	if older == newer {
		return phrases
	}
	return append(phrases, name+" "+cmp.Or(older, "none")+" to "+cmp.Or(newer, "none"))
}

// share appends a phrase such as "density +2%" if a value that both exports give has changed.
func share(phrases []string, name string, older, newer float64) []string {
	if older == 0 || newer == 0 || isSameValue(older, newer) {
		return phrases
	}
	return append(phrases, fmt.Sprintf("%s %+.1f%%", name, 100*(newer/older-1)))
}

// angleBetween takes unit vectors.
func angleBetween(a, b geom.Vec) float64 { return math.Atan2(a.Cross(b).Length(), a.Dot(b)) }

func spellAngle(radians float64) string { return spell(radians*180/math.Pi, 1) + " degrees" }

// motion says how far something moved and turned, if it did.
func (w words) motion(distance, angle float64) (phrases []string) {
	if !isSameLength(distance, 0) {
		phrases = append(phrases, "moved "+w.length(distance))
	}
	if !isSameLength(angle*leverMM, 0) {
		phrases = append(phrases, "turned "+spellAngle(angle))
	}
	return phrases
}
