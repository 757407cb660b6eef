package unpack

import (
	"archive/zip"
	"compress/gzip"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"
)

func opened(in io.Reader, encodingName string) (string, error) {
	codePage, err := Encoding(encodingName)
	if err != nil {
		return "", err
	}
	plain, err := Open(in, codePage)
	if err != nil {
		return "", err
	}
	text, err := io.ReadAll(plain)
	return string(text), err
}

func gzipped(t *testing.T, text string) string {
	var out strings.Builder
	member := gzip.NewWriter(&out)
	_, err := io.WriteString(member, text)
	if err := errors.Join(err, member.Close()); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// zipped returns an archive in which each file holds its own name.
func zipped(t *testing.T, names ...string) string {
	var out strings.Builder
	archive := zip.NewWriter(&out)
	for _, name := range names {
		member, err := archive.Create(name)
		if err == nil && !strings.HasSuffix(name, "/") {
			_, err = io.WriteString(member, name)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestEveryFormGivesItsText(t *testing.T) {
	for _, c := range []struct{ form, given, encoding, want string }{
		{"empty", "", "", ""},
		{"shorter than a signature", "P", "", "P"},
		{"unmarked bytes", "Tr\xe4ger", "", "Tr\xe4ger"},
		{"marked UTF-8", "\xef\xbb\xbfTräger", "", "Träger"},
		{"marked UTF-16LE", "\xff\xfe\x26\x04a\x00", "", "Цa"},
		{"marked UTF-16BE", "\xfe\xff\x04\x26\x00a", "", "Цa"},
		{"unmarked UTF-16LE", "I\x00S\x00\x26\x04", "", "ISЦ"},
		{"unmarked UTF-16BE", "\x00I\x00S\x04\x26", "", "ISЦ"},
		{"a code page", "\xd6\xe5\xf5", "windows-1251", "Цех"},
		{"a mark against a code page", "\xef\xbb\xbfЦех", "windows-1251", "Цех"},
		{"gzip of UTF-16", gzipped(t, "\xff\xfe\x26\x04"), "", "Ц"},
		{"zip of one file", zipped(t, "job/", "job/a.txt", "job/.DS_Store", "__MACOSX/a.txt"), "", "job/a.txt"},
		{"zip of a model and more", zipped(t, "letter.pdf", "FRAME.STP"), "", "FRAME.STP"},
	} {
		got, err := opened(iotest.OneByteReader(strings.NewReader(c.given)), c.encoding)
		if err != nil || got != c.want {
			t.Errorf("%s gives %q, %v; want %q", c.form, got, err, c.want)
		}
	}
}

func TestAZipFileIsReadInPlace(t *testing.T) {
	path := filepath.Join(t.TempDir(), "model.zip")
	if err := os.WriteFile(path, []byte(zipped(t, "a.stp")), 0o644); err != nil {
		t.Fatal(err)
	}
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	_, isFile := asFile(file)
	got, err := opened(file, "")
	if err := errors.Join(err, file.Close()); err != nil || got != "a.stp" || !isFile {
		t.Errorf("got %q, %v; as a file: %v", got, err, isFile)
	}
}

func TestFaultsAreNamed(t *testing.T) {
	for _, c := range []struct{ given, encoding, want string }{
		{"text", "klingon", "no known encoding"},
		{gzipped(t, "some longer text")[:20], "", "damaged or cut short"},
		{gzipSignature + "junk", "", "cannot unpack"},
		{zipped(t, "a.stp")[:40], "", "cannot unpack"},
		{zipped(t, "a.stp", "b.ifc", "c.txt"), "", "holds 2 models"},
		{zipped(t, "a.txt", "b.txt"), "", "holds 0 models"},
	} {
		_, err := opened(strings.NewReader(c.given), c.encoding)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q gives %v; want %q", c.given, err, c.want)
		}
	}
	if _, err := opened(iotest.ErrReader(os.ErrPermission), ""); !errors.Is(err, os.ErrPermission) {
		t.Errorf("a failed read gives %v", err)
	}
}

func TestUnpackedSizeIsLimitedExactly(t *testing.T) {
	const mebibyte = 1 << 20
	for packed, limit := range map[int64]int64{1000: 128 * mebibyte, 3 * mebibyte: 300 * mebibyte} {
		g := &guard{from: strings.NewReader("ab"), packed: &counter{size: packed}, unpacked: limit - 1}
		if _, err := g.Read(make([]byte, 1)); err != nil {
			t.Errorf("%d bytes from %d: %v", limit, packed, err)
		}
		if _, err := g.Read(make([]byte, 1)); !errors.Is(err, errOutOfProportion) {
			t.Errorf("%d bytes from %d: %v", limit+1, packed, err)
		}
	}
}

func TestAZipFromAPipeIsLimitedExactly(t *testing.T) {
	if whole, err := spool(strings.NewReader("12345"), 5); err != nil || whole.Size() != 5 {
		t.Errorf("at the limit: %v", err)
	}
	if _, err := spool(strings.NewReader("123456"), 5); err == nil {
		t.Error("one byte past the limit is taken")
	}
}
