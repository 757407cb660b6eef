package assume_test

import (
	"maps"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

type (
	attrs = cis2file.A
	list  = cis2file.L
	ref   = cis2file.Ref
)

var v = geom.V

// trial is a model that relies on one convention, and what is expected of it under one value.
type trial struct {
	*testmodel.Model // embedded, since a model is written in its words
	t                *testing.T
	value            int // its place among the convention's
	moreArguments    []string
	checks           []func(*readback.File)
}

// by returns the one of some outcomes, listed in the order of the values, that the trial's value gives.
func by[T any](m *trial, outcomes ...T) T { return outcomes[m.value] }

// then adds a check of the IFC, beside those of the expected parts.
func (m *trial) then(check func(*readback.File)) { m.checks = append(m.checks, check) }

func (m *trial) that(entity, name, path string, want any) {
	m.then(func(file *readback.File) { verify.Facts(m.t, file, verify.That(entity, name, path, want)) })
}

func TestEachValueHasItsEffect(t *testing.T) {
	trials := maps.Clone(sectionTrials)
	maps.Copy(trials, partTrials)
	maps.Copy(trials, cutTrials)
	maps.Copy(trials, elementTrials)
	maps.Copy(trials, loadTrials)
	for _, c := range assume.All {
		if trials[c] == nil {
			t.Errorf("%s has no trial", c.Key)
			continue
		}
		for n, value := range c.Values() {
			t.Run(c.Key+"="+value, func(t *testing.T) {
				t.Parallel()
				try(t, trials[c], n, "--assume "+c.Key+"="+value)
			})
		}
	}
}

func try(t *testing.T, build func(*trial), value int, flag string) {
	m := &trial{t: t, value: value}
	source, expected := verify.Source(t, func(model *testmodel.Model) {
		m.Model = model
		build(m)
	})
	result := toolrun.Try(source, "cis2ifc --report - "+flag, m.moreArguments...)
	if !strings.Contains(result.Messages, "by "+flag) {
		t.Errorf("the report does not say that it relied on %s", flag)
	}
	file := readback.Read(t, result.Out)
	verify.Parts(t, file, expected)
	for _, check := range m.checks {
		check(file)
	}
}
