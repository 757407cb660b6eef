package view

import (
	"cmp"
	"encoding/binary"
	"encoding/json"
	"errors"
	"io"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/release"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// glTF's numbers for these.
const (
	floatComponent, uintComponent = 5126, 5125
	vertexTarget, indexTarget     = 34962, 34963
)

type object = map[string]any

type node struct {
	Name     string       `json:"name,omitempty"`
	Matrix   *[16]float64 `json:"matrix,omitempty"`
	Mesh     *int         `json:"mesh,omitempty"`
	Children []int        `json:"children,omitempty"`
	Extras   *label       `json:"extras,omitempty"`
}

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
	binary      []byte
}

// GLTF writes binary glTF: metres, Y up, one mesh for each type and a node for each product. Meshes have no
// normals, so viewers shade them flat.
func GLTF(in io.Reader, out io.Writer, options physical.Options, log *note.Log) error {
	s, err := load(in, options, log)
	if err == nil {
		err = s.close()
	}
	if err != nil {
		return err
	}
	g := &gltf{Asset: object{"version": "2.0", "generator": "cis2ifc " + release.Version}}
	materials := map[int]int{}
	for _, made := range s.shapes {
		kind := kindOf(made.Type)
		if _, known := materials[kind]; !known {
			materials[kind], g.Materials = len(g.Materials), append(g.Materials, material(kind))
		}
		g.addMesh(made, materials[kind])
	}
	root := node{Name: s.model.Header.Get("project").String(), Matrix: matrix(geom.Frame{X: geom.X, Y: geom.Z.Scale(-1), Z: geom.Y}, 1)}
	for _, p := range s.products {
		root.Children = append(root.Children, g.addNode(s, p, geom.World))
	}
	g.Scenes, g.Nodes = []object{{"nodes": []int{len(g.Nodes)}}}, append(g.Nodes, root)
	return g.write(out)
}

func material(kind int) object {
	linear := []float64{0, 0, 0, 1}
	for n, channel := range kinds[kind].colour {
		linear[n] = math.Round(1000*math.Pow(channel, 2.2)) / 1000
	}
	return object{"name": kinds[kind].name, "pbrMetallicRoughness": object{"baseColorFactor": linear, "metallicFactor": 0.1, "roughnessFactor": 0.7}}
}

// addAccessor appends values to the binary chunk, and returns their accessor's index.
func (g *gltf) addAccessor(values any, target int, accessor object) int {
	start := len(g.binary)
	g.binary, _ = binary.Append(g.binary, binary.LittleEndian, values) // Slices of numbers always encode.
	accessor["bufferView"] = len(g.BufferViews)
	g.BufferViews = append(g.BufferViews, object{"buffer": 0, "byteOffset": start, "byteLength": len(g.binary) - start, "target": target})
	g.Accessors = append(g.Accessors, accessor)
	return len(g.Accessors) - 1
}

func (g *gltf) addMesh(made shape, material int) {
	low, high := [3]float32(made.positions), [3]float32(made.positions)
	for n, v := range made.positions {
		low[n%3], high[n%3] = min(low[n%3], v), max(high[n%3], v)
	}
	positions := g.addAccessor(made.positions, vertexTarget, object{"componentType": floatComponent, "type": "VEC3", "count": len(made.positions) / 3, "min": low, "max": high})
	indices := g.addAccessor(made.indices, indexTarget, object{"componentType": uintComponent, "type": "SCALAR", "count": len(made.indices)})
	g.Meshes = append(g.Meshes, object{"name": made.Name, "primitives": []object{{"attributes": object{"POSITION": positions}, "indices": indices, "material": material}}})
}

func (g *gltf) addNode(s *scene, p *steel.Product, parent geom.Frame) int {
	made := node{Name: cmp.Or(p.Tag, p.Name), Matrix: matrix(parent.Local(p.Frame), s.model.Units.Length), Extras: new(s.labelOf(p))}
	if mesh, drawn := s.shapeOf[p.Type]; drawn {
		made.Mesh = &mesh
	}
	for _, child := range p.Children {
		made.Children = append(made.Children, g.addNode(s, child, p.Frame))
	}
	g.Nodes = append(g.Nodes, made)
	return len(g.Nodes) - 1
}

// matrix is column by column, and nil for the identity.
func matrix(f geom.Frame, metres float64) *[16]float64 {
	m := [16]float64{15: 1}
	for column, v := range []geom.Vec{f.X, f.Y, f.Z, f.Origin.Scale(metres)} {
		for row, value := range v.Array() {
			m[4*column+row] = math.Round(value*1e9) / 1e9
		}
	}
	if m == [16]float64{0: 1, 5: 1, 10: 1, 15: 1} {
		return nil
	}
	return &m
}

func (g *gltf) write(out io.Writer) error {
	if len(g.binary) > 0 {
		g.Buffers = []object{{"byteLength": len(g.binary)}}
	}
	text, err := json.Marshal(g)
	if err != nil {
		return err
	}
	text = append(text, "   "[:-len(text)&3]...)
	size := 20 + len(text)
	if len(g.binary) > 0 {
		size += 8 + len(g.binary)
	}
	if uint64(size) > math.MaxUint32 {
		return errors.New("the model is larger than binary glTF's limit of 4 GiB; try --omit or fewer --segments")
	}
	word := binary.LittleEndian.AppendUint32
	file := append(word(word(word([]byte("glTF"), 2), uint32(size)), uint32(len(text))), "JSON"...)
	if file = append(file, text...); len(g.binary) > 0 {
		file = append(append(word(file, uint32(len(g.binary))), "BIN\x00"...), g.binary...)
	}
	_, err = out.Write(file)
	return err
}
