package physical

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// selection keeps the products that the user asked for by mark. Without marks it keeps all.
type selection struct {
	marks []string
	found map[string]bool // of each mark
	kept  map[int32]bool  // by serial
}

func newSelection(marks []string) *selection {
	s := &selection{marks: marks, found: map[string]bool{}, kept: map[int32]bool{}}
	for _, mark := range marks {
		s.found[mark] = false
	}
	return s
}

// filter returns a visitor that passes on only what is kept.
func (s *selection) filter(visit func(*steel.Product)) func(*steel.Product) {
	if len(s.marks) == 0 {
		return visit
	}
	return func(p *steel.Product) {
		if s.prune(p, false) {
			visit(p)
		}
	}
}

// prune drops what a product holds beside the marks, and tells whether the product stays: because it has a mark, is
// within something that has, or holds something that has.
func (s *selection) prune(p *steel.Product, isWithin bool) bool {
	if _, isAsked := s.found[p.Tag]; isAsked {
		s.found[p.Tag] = true
		isWithin = true
	}
	p.Children = slices.DeleteFunc(p.Children, func(child *steel.Product) bool { return !s.prune(child, isWithin) })
	stays := isWithin || len(p.Children) > 0
	if stays {
		s.kept[p.Serial] = true
	}
	return stays
}

func (s *selection) keeps(serial int32) bool { return len(s.marks) == 0 || s.kept[serial] }

// connection returns a connection without the fasteners that are dropped, and whether both its products are kept.
func (s *selection) connection(c steel.Connection) (steel.Connection, bool) {
	if len(s.marks) > 0 {
		c.Realizing = slices.DeleteFunc(slices.Clone(c.Realizing), func(serial int32) bool { return !s.keeps(serial) })
	}
	return c, s.keeps(c.First) && s.keeps(c.Second)
}

// check returns an error if some mark was not found.
func (s *selection) check() error {
	var missing []string
	for _, mark := range s.marks {
		if !s.found[mark] {
			missing = append(missing, fmt.Sprintf("%q", quote.Short(mark)))
		}
	}
	if len(missing) > 0 {
		return fmt.Errorf("--only: no assembly or part has the mark %s; case counts, and the parts list shows the marks",
			strings.Join(missing, " or "))
	}
	return nil
}
