package physical

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

var frameKinds = map[string]steel.AssemblyKind{
	"plane_truss": steel.Truss,
	"space_truss": steel.Truss,
	"plane_frame": steel.RigidFrame,
	"space_frame": steel.RigidFrame,
	"grillage":    steel.Grillage,
}

// kindWords holds words as wordsOf gives them, without a last s.
var kindWords = map[string]steel.AssemblyKind{
	"trus":     steel.Truss,
	"trusse":   steel.Truss,
	"girder":   steel.Girder,
	"arch":     steel.Arch,
	"grillage": steel.Grillage,
}

// kind returns what an assembly is, by its frame's type or else by its words. It is 0 if neither says.
func (a placedAssembly) kind() steel.AssemblyKind {
	if a.described.Is("assembly_design_structural_frame") {
		if kind := kindOfFrame(a.described); kind != 0 {
			return kind
		}
	}
	for _, text := range a.words() {
		if kind := kindByHead(wordsOf(text)); kind != 0 {
			return kind
		}
	}
	return 0
}

func kindOfFrame(frame store.Instance) steel.AssemblyKind {
	kind := frameKinds[frame.Text("type_of_frame")]
	if braced := frame.Get("braced_frame"); kind == steel.RigidFrame && braced.IsBool() && braced.ReadTrue() {
		return steel.BracedFrame
	}
	return kind
}

// kindByHead goes by the last telling word before any preposition: a "truss bracket" is no truss.
func kindByHead(words []string) (kind steel.AssemblyKind) {
	for n, word := range words {
		if n > 0 && slices.Contains(prepositions, word) {
			break
		}
		if _, isClass := classWords[word]; isClass || kindWords[word] != 0 {
			kind = kindWords[word]
		}
	}
	return kind
}
