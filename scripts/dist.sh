#!/bin/sh
# Builds an archive for each platform into dist. `make dist` runs it.
set -eu

release=$(bin/cis2ifc --version | sed 's/.* //')
rm -rf dist/cis2ifc-* build/dist
for platform in linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64; do
	os=${platform%/*} arch=${platform#*/}
	name=cis2ifc-$release-$os-$arch
	folder=build/dist/$name
	CGO_ENABLED=0 GOOS=$os GOARCH=$arch go build -trimpath -ldflags=-s -o "$folder/bin/" ./cmd/...
	cp -R dist/cis2ifc.html README.md docs "$folder"
	scripts/notices.sh "$folder/bin" >"$folder/NOTICES.txt"
	if [ "$os" = windows ]; then
		(cd build/dist && python3 -m zipfile -c "../../dist/$name.zip" "$name")
	else
		scripts/manuals.sh bin "$folder/share"
		tar -czf "dist/$name.tar.gz" -C build/dist "$name"
	fi
done
ls dist
