package lines

import (
	"strings"
	"testing"
)

// lengths returns the length of each line, when the longest allowed has so many bytes.
func lengths(t *testing.T, text string, longest int) (all []int, err error) {
	reader, err := Open(strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	reader.longest = longest
	for line, ok := reader.Next(); ok; line, ok = reader.Next() {
		all = append(all, len(line))
	}
	return all, reader.Err()
}

func TestALineIsLimitedExactly(t *testing.T) {
	const longest = 4 * readSize // a power of two, as the real limit is
	full := strings.Repeat("x", longest)
	spread := "{\n  " + full[len("{}"):] + "\n}"
	for _, line := range []string{full, spread} {
		for _, lineBreak := range []string{"", "\n", "\r\n"} {
			got, err := lengths(t, "first\n"+line+lineBreak, longest)
			if err != nil || len(got) != 2 || got[1] != longest {
				t.Errorf("at the limit, with %q: %v, %v", lineBreak, got, err)
			}
			got, err = lengths(t, "first\n"+strings.Replace(line, "x", "xx", 1)+lineBreak, longest)
			if err == nil || !strings.Contains(err.Error(), "limit of 2 MiB") || len(got) != 1 {
				t.Errorf("past the limit, with %q: %v, %v", lineBreak, got, err)
			}
		}
	}
	if _, err := lengths(t, "first\n"+full+full, longest); err == nil || !strings.Contains(err.Error(), "line 2 ") {
		t.Errorf("far past the limit: %v", err)
	}
}

func TestACodePageIsRefused(t *testing.T) {
	for _, text := range []string{"\nTräger\nTr\xe4ger\nmore\n", "Träger\n{\n\"\xd6\xe5\xf5\"\n}\n"} {
		got, err := lengths(t, text, longestLine)
		if err == nil || !strings.Contains(err.Error(), "line 3 is not UTF-8") || len(got) != 1 {
			t.Errorf("%q gives %v, %v", text, got, err)
		}
	}
}

func TestACodePageIsRefusedAfterManyReads(t *testing.T) {
	const good = readSize / 2 // lines of 7 bytes, so that a read ends inside a letter sooner or later
	for _, rest := range []string{"\xe4", "\xe4\n", "\xe4\nmore\n"} {
		got, err := lengths(t, strings.Repeat("äöü\n", good)+rest, longestLine)
		if err == nil || !strings.Contains(err.Error(), "is not UTF-8") || len(got) != good {
			t.Errorf("before %q, %d lines are read and then %v", rest, len(got), err)
		}
	}
}
