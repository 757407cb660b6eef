package guid

import "testing"

// The pair is ifcopenshell.guid's.
const uuid, compressed = "b5d5f30c-0a2e-4138-a912-bee715f7e4d4", "2rrVCC2Yv1EAaIlkSLz_JK"

func TestEverySpellingCompressesAlike(t *testing.T) {
	for _, text := range []string{uuid, "{" + uuid + "}", "B5D5F30C0A2E4138A912BEE715F7E4D4", compressed} {
		if g, ok := Parse(text); !ok || g.String() != compressed {
			t.Errorf("%s gives %s, %v", text, g, ok)
		}
	}
}

func TestMalformedIsRefused(t *testing.T) {
	for _, text := range []string{
		"", uuid[1:], uuid + "0", "x" + uuid[1:], "4" + compressed[1:], compressed[:21] + "!",
		"00000000-0000-0000-0000-000000000000",
	} {
		if g, ok := Parse(text); ok {
			t.Errorf("%q gives %s", text, g)
		}
	}
}

func TestDerivedDifferByOwnerRoleAndNumber(t *testing.T) {
	g, _ := Parse(uuid)
	seen := map[GUID]bool{g: true}
	for _, derived := range []GUID{
		g.Derive("a"), g.Derive("b"), g.Derive("a", 1), GUID{}.Derive("a"),
		g.Nth("c", 1), g.Nth("c", 2), g.Nth("c", 257),
	} {
		if seen[derived] || derived[6]>>4 != 8 || derived[8]>>6 != 2 {
			t.Errorf("%x is repeated, or is not of version 8", derived[:])
		}
		seen[derived] = true
	}
}
