package web

import (
	"io/fs"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"
)

// The type checker cannot tell whether an element that a script asks for is there.
func TestThePageHasEachPartThatItsScriptsName(t *testing.T) {
	named := regexp.MustCompile(`\b(?:part|embedded|chooser)\("([^"]+)"`)
	scripts, _ := fs.Glob(modules, "assets/*.js")
	found := 0
	for _, script := range scripts {
		code, _ := modules.ReadFile(script)
		for _, match := range named.FindAllStringSubmatch(string(code), -1) {
			found++
			if count := strings.Count(page, ` id="`+match[1]+`"`); count != 1 {
				t.Errorf("%s names %s, which the page has %d times", script, match[1], count)
			}
		}
	}
	if found == 0 {
		t.Error("no script names a part")
	}
}

func TestThePageIsWhole(t *testing.T) {
	whole, err := Page(Parts{Runtime: []byte("class Go {}")})
	if err != nil {
		t.Fatal(err)
	}
	if left := regexp.MustCompile(`(?m)\{\{[a-z]+\}\}|^(import|export) .*`).FindString(whole); left != "" {
		t.Errorf("the page still has %q", left)
	}
	if strings.Count(whole, "</script") != strings.Count(page, "</script") {
		t.Error("a script ends its own element")
	}
}

func TestAPageThatIsTooLargeIsRefused(t *testing.T) {
	if testing.Short() {
		t.Skip("packs 7.5 MB")
	}
	noise := make([]byte, largestPage*3/4) // Base 64 makes 4 bytes of 3.
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise)
	if _, err := Page(Parts{Program: noise}); err == nil {
		t.Error("it was written")
	}
}
