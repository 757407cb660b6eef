package sweep

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/account"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/tidwall/gjson"
	"github.com/zeebo/xxh3"
)

const mappers = "map-geometry --segments 8 | map-analysis"

// outcome is what the mappers made of a model.
type outcome struct {
	records []string // of IFC
	notes   []string
	leftOut account.Runs
	roots   map[bool][]uint64 // what substance has returned
}

func run(t testing.TB, m model) outcome {
	stream := toolrun.Through(t, m.stream(), mappers)
	o := outcome{leftOut: leftOutOf(t, stream), roots: map[bool][]uint64{}}
	for line := range strings.Lines(stream) {
		switch recordType := gjson.Get(line, "type").Str; {
		case recordType == "@note":
			o.notes = append(o.notes, line)
		case strings.HasPrefix(recordType, "Ifc"):
			o.records = append(o.records, line)
		}
	}
	return o
}

// shows tells whether a change of an attribute is to be seen, against the outcome before it.
func (o outcome) shows(before outcome, attribute string, role account.Role, isText bool) bool {
	if role != account.Bears {
		return names(o.notes, attribute) || !slices.Equal(o.notes, before.notes) || !slices.Equal(o.records, before.records)
	}
	if names(o.warnings(), attribute) || o.offers(attribute) || !slices.Equal(o.warnings(), before.warnings()) {
		return true
	}
	return !slices.Equal(o.records, before.records) && !slices.Equal(o.substance(isText), before.substance(isText))
}

// offers tells whether a note says that another value prevails over an attribute, and how to overrule that.
func (o outcome) offers(attribute string) bool {
	return slices.ContainsFunc(o.notes, func(line string) bool {
		return names([]string{line}, attribute) && names([]string{line}, "--assume ")
	})
}

func names(notes []string, attribute string) bool {
	return slices.ContainsFunc(notes, func(line string) bool {
		return strings.Contains(gjson.Get(line, "message").Str, attribute)
	})
}

func (o outcome) warnings() []string {
	return slices.DeleteFunc(slices.Clone(o.notes), func(line string) bool {
		return gjson.Get(line, "level").Str != "warning"
	})
}

// substance returns a digest of each record that nothing refers to, with all that it refers to. It leaves out our own
// property sets and, unless they are asked for, the GUIDs, which follow the sets.
func (o outcome) substance(withGUIDs bool) []uint64 {
	if o.roots[withGUIDs] == nil {
		o.roots[withGUIDs] = o.digestRoots(withGUIDs)
	}
	return o.roots[withGUIDs]
}

func (o outcome) digestRoots(withGUIDs bool) []uint64 {
	digests, isOwnSet, isReferred := map[string]uint64{}, map[string]bool{}, map[string]bool{}
	for _, line := range o.records {
		id := gjson.Get(line, "id").Raw
		isOwnSet[id] = strings.HasPrefix(gjson.Get(line, "attrs.Name").Str, "CIS2_")
		content := gjson.Get(line, "type").Str + gjson.Get(line, "attrs").Raw
		if guid := gjson.Get(line, "attrs.GlobalId").Str; !withGUIDs {
			content = strings.Replace(content, guid, "", 1)
		}
		pieces := strings.Split(content, `{"ref":`)
		for n := 1; n < len(pieces); n++ {
			referred, rest, _ := strings.Cut(pieces[n], "}")
			isReferred[referred] = true
			isOwnSet[id] = isOwnSet[id] || isOwnSet[referred]
			pieces[n] = strconv.FormatUint(digests[referred], 36) + rest
		}
		digests[id] = xxh3.HashString(strings.Join(pieces, ""))
	}
	var roots []uint64
	for id, digest := range digests {
		if !isReferred[id] && !isOwnSet[id] {
			roots = append(roots, digest)
		}
	}
	slices.Sort(roots)
	return slices.Compact(roots)
}
