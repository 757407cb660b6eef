package filter

import (
	"math"
	"os"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/tidwall/gjson"
)

const root = "../../"

const exitDone, exitFailed, exitUsage = command.ExitDone, command.ExitFailed, command.ExitUsage

var schemas = []string{"IFC2X3", "IFC4", "IFC4X3"}

type outcome struct {
	status        int
	out, messages string
}

// try runs a command line in this process.
func try(input, line string, more ...string) outcome {
	result := toolrun.Try(input, line, more...)
	return outcome{result.Status, result.Out, result.Messages}
}

var through = toolrun.Through

func content(t testing.TB, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func fixture(t testing.TB, name string) string { return content(t, root+"testdata/"+name+".stp") }

// changed replaces text that must be there.
func changed(t testing.TB, text, old, replacement string) string {
	t.Helper()
	if !strings.Contains(text, old) {
		t.Fatalf("there is no %q to replace", old)
	}
	return strings.ReplaceAll(text, old, replacement)
}

// ifcFile is an IFC file as read back, with named attributes.
type ifcFile struct {
	records []gjson.Result
	byID    map[int64]gjson.Result
}

func readIFC(t testing.TB, text string) ifcFile {
	t.Helper()
	file := ifcFile{byID: map[int64]gjson.Result{}}
	for line := range strings.Lines(through(t, text, "step2json --names")) {
		if record := gjson.Parse(line); record.Get("id").Exists() {
			if !record.Get("attrs").Exists() {
				t.Fatalf("a record breaks the schema: %s", line)
			}
			file.records, file.byID[record.Get("id").Int()] = append(file.records, record), record
		}
	}
	return file
}

func translated(t testing.TB, source string, flags ...string) ifcFile {
	t.Helper()
	return readIFC(t, through(t, source, "cis2ifc "+strings.Join(flags, " ")))
}

// get follows a path of attributes and list positions through references and typed values. "type" is the entity.
func (f ifcFile) get(value gjson.Result, path string) gjson.Result {
	for step := range strings.SplitSeq(path, ".") {
		if step != "type" && value.Get("attrs").Exists() {
			value = value.Get("attrs")
		}
		value = f.resolve(value.Get(step))
	}
	return value
}

func (f ifcFile) resolve(value gjson.Result) gjson.Result {
	if id := value.Get("ref"); id.Exists() {
		return f.byID[id.Int()]
	}
	if bare := value.Get("value"); bare.Exists() {
		return bare
	}
	return value
}

func (f ifcFile) list(value gjson.Result, path string) []gjson.Result {
	items := f.get(value, path).Array()
	for n := range items {
		items[n] = f.resolve(items[n])
	}
	return items
}

// all returns the records whose type starts with a prefix.
func (f ifcFile) all(prefix string) (found []gjson.Result) {
	for _, record := range f.records {
		if strings.HasPrefix(record.Get("type").Str, prefix) {
			found = append(found, record)
		}
	}
	return found
}

// property finds a property or a quantity of an object.
func (f ifcFile) property(object gjson.Result, name string) gjson.Result {
	for _, relation := range f.all("IfcRelDefinesByProperties") {
		if !f.get(relation, "RelatedObjects").Get("#(ref=" + object.Get("id").Raw + ")").Exists() {
			continue
		}
		set := f.get(relation, "RelatingPropertyDefinition")
		for _, entry := range append(f.list(set, "HasProperties"), f.list(set, "Quantities")...) {
			if f.get(entry, "Name").Str == name {
				return f.get(entry, "*Value")
			}
		}
	}
	return gjson.Result{}
}

func vec(list gjson.Result) geom.Vec {
	return geom.V(list.Get("0").Num, list.Get("1").Num, list.Get("2").Num)
}

func (f ifcFile) frame(placement gjson.Result) geom.Frame {
	if !placement.Exists() {
		return geom.World
	}
	axes := f.get(placement, "RelativePlacement")
	own := geom.World.At(vec(f.get(axes, "Location.Coordinates")))
	if z := f.get(axes, "Axis.DirectionRatios"); z.Exists() {
		own, _ = geom.FrameZX(own.Origin, vec(z), vec(f.get(axes, "RefDirection.DirectionRatios")))
	}
	return f.frame(f.get(placement, "PlacementRelTo")).Place(own)
}

// loops returns the face loops of a product of --geometry brep, in the world.
func (f ifcFile) loops(product gjson.Result) (loops [][]geom.Vec) {
	frame := f.frame(f.get(product, "ObjectPlacement"))
	for _, solid := range f.list(product, "Representation.Representations.0.Items.0.MappingSource.MappedRepresentation.Items") {
		points := f.list(solid, "Coordinates.CoordList")
		for _, face := range f.list(solid, "Faces") {
			for _, indices := range append(f.list(face, "InnerCoordIndices"), f.get(face, "CoordIndex")) {
				var loop []geom.Vec
				for _, n := range indices.Array() {
					loop = append(loop, frame.Point(vec(points[n.Int()-1])))
				}
				loops = append(loops, loop)
			}
		}
	}
	return loops
}

// measure returns the volume that loops enclose, and their box in a frame.
func measure(loops [][]geom.Vec, frame geom.Frame) (volume float64, box geom.Box) {
	box = geom.NoBox
	for _, loop := range loops {
		volume += geom.Normal(loop).Dot(loop[0].Sub(frame.Origin)) / 6
		for _, point := range loop {
			box = box.With(frame.LocalPoint(point))
		}
	}
	return volume, box
}

// encloses adds up the solid angles of the faces as seen from a point.
func encloses(loops [][]geom.Vec, point geom.Vec) bool {
	total := 0.0
	for _, loop := range loops {
		for n := 2; n < len(loop); n++ {
			a, b, c := loop[0].Sub(point).Unit(), loop[n-1].Sub(point).Unit(), loop[n].Sub(point).Unit()
			total += 2 * math.Atan2(a.Dot(b.Cross(c)), 1+a.Dot(b)+b.Dot(c)+c.Dot(a))
		}
	}
	return total > 2*math.Pi
}

func within(got, want, share float64) bool { return math.Abs(got-want) <= share*math.Abs(want) }
