#!/bin/sh
# Runs the Windows build under Wine, and compares what it writes with what the programs in bin write.
# `make wine` runs it. It needs Wine, the mingw-w64 C compiler, and script from util-linux for a terminal.
set -eu

root=$PWD
home=$root/build/wine
# No display, and no offer to fetch Mono or Gecko.
unset DISPLAY WAYLAND_DISPLAY
export WINEPREFIX="$home/prefix" WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=' LC_ALL=C.UTF-8
export WINEPATH="Z:$home/bin"

fail() {
	echo "wine: $*" >&2
	cat "$home/messages" >&2
	exit 1
}

# in_cmd STATUS WORD... has cmd.exe run a line that must end with this status. Wine quotes the words that have spaces.
in_cmd() {
	wanted=$1 status=0
	shift
	printf 'wine: %s\n' "$*"
	wine cmd /c "$@" </dev/null >"$home/messages" 2>&1 || status=$?
	[ "$status" = "$wanted" ] || fail "the status is $status, not $wanted"
}

# same FILE MODEL [FLAG...] checks that a file is what the native cis2ifc makes of a fixture.
same() {
	file=$1 model=$2
	shift 2
	"$root/bin/cis2ifc" --quiet "$@" <"$root/testdata/$model.stp" | cmp - "$file" || fail "$file differs"
}

said() { grep -qF "$1" "$home/messages" || fail "no message has '$1'"; }

mkdir -p "$home"
CGO_ENABLED=0 GOOS=windows GOARCH=amd64 go build -trimpath -ldflags=-s -o "$home/bin/" ./cmd/...
trap 'wineserver -k || true' EXIT # It ends only what runs in this prefix.
if [ ! -e "$home/booted" ]; then
	wineboot --init >"$home/messages" 2>&1 || fail "Wine does not start"
	touch "$home/booted"
fi
library=$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll
[ -e "$library" ] || x86_64-w64-mingw32-gcc -shared -o "$library" scripts/wine/bcryptprimitives.c -ladvapi32
x86_64-w64-mingw32-gcc -o "$home/explorer.exe" scripts/wine/explorer.c

rm -rf "$home/work"
mkdir -p "$home/work/Bâtiment 2"
cd "$home/work"
cp "$root/testdata/demo.stp" frame.stp
cp "$root/testdata/design.stp" "Bâtiment 2/Träger [A].STP"
cp "$root/testdata/analysis.stp" "Bâtiment 2/梁.stp"

in_cmd 0 step2json frame.stp \| cis2-normalize \| map-geometry \| map-analysis \| json2step -o piped.ifc
same piped.ifc demo
in_cmd 0 cis2ifc --schema IFC2X3 --geometry brep \< frame.stp \> redirected.ifc
same redirected.ifc demo --schema IFC2X3 --geometry brep
in_cmd 0 cis2ifc 'Bâtiment 2\Träger [A].STP' -o 'Träger 1.glb'
same "Träger 1.glb" design --to glb

in_cmd 0 cis2ifc 'Bâtiment 2\*.stp' --output-dir 'new\IFC files' --to ifczip
same "new/IFC files/Träger [A].ifczip" design --to ifczip
same "new/IFC files/梁.ifczip" analysis --to ifczip

head -c 900 frame.stp >"Bâtiment 2/short.stp"
in_cmd 1 cis2ifc 'Bâtiment 2'
said "1 of 3 failed"
same "Bâtiment 2/Träger [A].ifc" design
same "Bâtiment 2/梁.ifc" analysis

in_cmd 2 cis2ifc frame.stp -o FRAME.STP
in_cmd 1 cis2ifc frame.stp -o 'Bâtiment 2\梁.stp'
said "holds a CIS/2 model"
chmod a-w piped.ifc
in_cmd 1 cis2ifc frame.stp --schema IFC2X3 -o piped.ifc
said "read-only"
same piped.ifc demo

echo "wine: a file dropped on cis2ifc.exe"
: >"$home/messages"
# Enter is pressed once the program asks for it. A minute is far more than that takes.
press_enter() {
	for _ in $(seq 600); do
		! grep -q "Enter" "$home/messages" || break
		sleep 0.1
	done
	printf '\r'
}
press_enter | DROP='cis2ifc frame.stp' script -qec 'wine ../explorer.exe' /dev/null >"$home/messages" || fail "it failed"
said "Enter"
same frame.ifc demo
same frame.html demo --check --to html # A drop runs the check, and the page shows its findings.

[ -z "$(find . -name '*.part')" ] || fail "an unfinished file is left"
echo "wine: ok"
