package normalize_test

import (
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

func TestSAP2000IsDoubtedAndMarked(t *testing.T) {
	source, _ := verify.Write(t, testmodel.Named("analysis"), cis2file.Style{})
	source = strings.Replace(source, ".GLOBAL_LOAD.", ".LOCAL_LOAD.", 1)
	for system, want := range map[string]bool{"SAP2000 14": true, "Another": false} {
		named := strings.Replace(source, "cis2ifc fixtures", system, 1)
		stream := toolrun.Through(t, named, "step2json | cis2-normalize")
		for _, text := range []string{`"section_forces":true`, "SAP2000's releases", "SAP2000's local loads"} {
			if strings.Contains(stream, text) != want {
				t.Errorf("%s: the stream has %s: %t", system, text, !want)
			}
		}
	}
}
