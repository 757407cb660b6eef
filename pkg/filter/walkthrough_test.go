package filter

import (
	"regexp"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
)

func TestTheWalkthroughShowsWhatTheStagesWrite(t *testing.T) {
	step := regexp.MustCompile("(?s)```sh\n(.*?)\n```\n\n```\n(.*?)\n```")
	steps := step.FindAllStringSubmatch(content(t, root+"docs/walkthrough.md"), -1)
	if len(steps) != 6 {
		t.Fatalf("there are %d steps, want the source and five stages", len(steps))
	}
	text := content(t, root+"testdata/walkthrough/beam.stp")
	for n, s := range steps {
		command, shown := s[1], s[2]
		if n > 0 {
			text = toolrun.Through(t, text, command+" --strict")
		}
		for line := range strings.SplitSeq(shown, "\n") {
			pattern := "(?m)^" + strings.ReplaceAll(regexp.QuoteMeta(line), "…", ".*") + "$"
			if !regexp.MustCompile(pattern).MatchString(text) {
				t.Errorf("%s does not write %s", command, line)
			}
		}
	}
}
