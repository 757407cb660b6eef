package view

import (
	"cmp"
	"encoding/json"
	"io"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/triangles"
	"github.com/cis2ifc/cis2ifc/pkg/internal/release"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// glTF's numbers for these.
const (
	floatComponent = 5126
	uintComponent  = 5125
	vertexTarget   = 34962
	indexTarget    = 34963
)

const (
	gamma       = 2.2  // turns sRGB, nearly, into the linear colours of glTF
	colourSteps = 1000 // finer than a screen shows
	matrixSteps = 1e9  // a nanometre, which drops the noise of arithmetic

	// Painted steel. Bare metal is black in a viewer that has no surroundings to reflect.
	metallic  = 0.1
	roughness = 0.7
)

// yUp turns our world, where z is up, into glTF's.
var yUp = geom.Frame{X: geom.X, Y: geom.Z.Scale(-1), Z: geom.Y}

type object = map[string]any

type node struct {
	Name     string       `json:"name,omitempty"`
	Matrix   *[16]float64 `json:"matrix,omitempty"`
	Mesh     *int         `json:"mesh,omitempty"`
	Children []int        `json:"children,omitempty"`
	Extras   *label       `json:"extras,omitempty"`
}

// gltf is a glTF document, with the numbers that its accessors lead to.
type gltf struct {
	Asset       object   `json:"asset"`
	Scene       int      `json:"scene"`
	Scenes      []object `json:"scenes"`
	Nodes       []node   `json:"nodes"`
	Meshes      []object `json:"meshes,omitempty"`
	Materials   []object `json:"materials,omitempty"`
	Accessors   []object `json:"accessors,omitempty"`
	BufferViews []object `json:"bufferViews,omitempty"`
	Buffers     []object `json:"buffers,omitempty"`

	numbers    []byte
	materialOf map[steel.Look]int
}

// GLTF writes binary glTF: metres, Y up, one mesh for each type and a node for each product. Meshes have no
// normals, so viewers shade them flat.
func GLTF(in io.Reader, out io.Writer, options physical.Options, log *note.Log) error {
	s, err := load(in, options, log)
	if err != nil {
		return err
	}
	if err := s.close(); err != nil {
		return err
	}
	g := newGLTF(s)
	text, err := json.Marshal(g)
	if err != nil {
		return err
	}
	return writeGLB(out, text, g.numbers)
}

func newGLTF(s *scene) *gltf {
	g := &gltf{
		Asset:      object{"version": "2.0", "generator": "cis2ifc " + release.Version},
		materialOf: map[steel.Look]int{},
	}
	for _, made := range s.shapes {
		g.addMesh(made)
	}
	root := node{Name: s.projectName(), Matrix: matrix(yUp, 1)}
	for _, p := range s.products {
		root.Children = append(root.Children, g.addNode(s, p, geom.World))
	}
	g.Scenes = []object{{"nodes": []int{len(g.Nodes)}}}
	g.Nodes = append(g.Nodes, root)
	if len(g.numbers) > 0 {
		g.Buffers = []object{{"byteLength": len(g.numbers)}}
	}
	return g
}

// material returns the index of a look's material, which it adds if that is new.
func (g *gltf) material(look steel.Look) int {
	if index, known := g.materialOf[look]; known {
		return index
	}
	opaque := []float64{0, 0, 0, 1}
	for n, channel := range look.Colour {
		opaque[n] = math.Round(colourSteps*math.Pow(channel, gamma)) / colourSteps
	}
	surface := object{"baseColorFactor": opaque, "metallicFactor": metallic, "roughnessFactor": roughness}
	g.materialOf[look] = len(g.Materials)
	g.Materials = append(g.Materials, object{"name": look.Family, "pbrMetallicRoughness": surface})
	return g.materialOf[look]
}

// addAccessor adds numbers and the accessor that describes them, and returns its index.
func (g *gltf) addAccessor(numbers []byte, target int, accessor object) int {
	accessor["bufferView"] = len(g.BufferViews)
	bufferView := object{"buffer": 0, "byteOffset": len(g.numbers), "byteLength": len(numbers), "target": target}
	g.BufferViews = append(g.BufferViews, bufferView)
	g.numbers = append(g.numbers, numbers...)
	g.Accessors = append(g.Accessors, accessor)
	return len(g.Accessors) - 1
}

func (g *gltf) addMesh(made shape) {
	low, high := bounds(made.mesh.Positions)
	positions := g.addAccessor(triangles.Bytes(made.mesh.Positions), vertexTarget, object{
		"componentType": floatComponent,
		"type":          "VEC3",
		"count":         len(made.mesh.Positions) / 3,
		"min":           low,
		"max":           high,
	})
	indices := g.addAccessor(triangles.Bytes(made.mesh.Indices), indexTarget, object{
		"componentType": uintComponent,
		"type":          "SCALAR",
		"count":         len(made.mesh.Indices),
	})
	primitive := object{
		"attributes": object{"POSITION": positions},
		"indices":    indices,
		"material":   g.material(made.look),
	}
	g.Meshes = append(g.Meshes, object{"name": made.name, "primitives": []object{primitive}})
}

func bounds(positions []float32) (low, high [3]float32) {
	low, high = [3]float32(positions), [3]float32(positions)
	for n, value := range positions {
		axis := n % 3
		low[axis] = min(low[axis], value)
		high[axis] = max(high[axis], value)
	}
	return low, high
}

// addNode adds a product after its children, and returns its index.
func (g *gltf) addNode(s *scene, p *steel.Product, parent geom.Frame) int {
	made := node{
		Name:   cmp.Or(p.Tag, p.Name),
		Matrix: matrix(parent.Local(p.Frame), s.model.Units.Length),
		Extras: new(s.labelOf(p)),
	}
	if index, drawn := s.shapeOf[p.Type]; drawn {
		made.Mesh = &index
	}
	for _, child := range p.Children {
		made.Children = append(made.Children, g.addNode(s, child, p.Frame))
	}
	g.Nodes = append(g.Nodes, made)
	return len(g.Nodes) - 1
}

// matrix returns a frame column by column, or nil for the identity.
func matrix(f geom.Frame, metres float64) *[16]float64 {
	identity := [16]float64{0: 1, 5: 1, 10: 1, 15: 1}
	m := identity
	for column, v := range []geom.Vec{f.X, f.Y, f.Z, f.Origin.Scale(metres)} {
		for row, value := range v.Array() {
			m[4*column+row] = math.Round(value*matrixSteps) / matrixSteps
		}
	}
	if m == identity {
		return nil
	}
	return &m
}
