package ifcfile

import "testing"

func TestParseVersion(t *testing.T) {
	for name, want := range map[string]string{
		"ifc2x3": "IFC2X3", "IFC2X3_TC1": "IFC2X3", "Ifc4": "IFC4", "ifc4x3": "IFC4X3_ADD2",
		"IFC4X3_ADD2": "IFC4X3_ADD2", "IFC4X1": "", "": "",
	} {
		version, known := ParseVersion(name)
		if known != (want != "") || version.SchemaName() != want {
			t.Errorf("%q gives %q (%t), want %q", name, version.SchemaName(), known, want)
		}
	}
}
