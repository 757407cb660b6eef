#!/bin/sh
# Writes the man pages and shell completions of the tools in BIN under SHARE: manuals.sh BIN SHARE
set -eu
bin=$1 share=$2

mkdir -p "$share/man/man1" "$share/bash-completion/completions" "$share/zsh/cis2ifc" "$share/fish/vendor_completions.d"
for folder in cmd/*; do
	tool=${folder#cmd/}
	"$bin/$tool" --man >"$share/man/man1/$tool.1"
	"$bin/$tool" --completion bash >"$share/bash-completion/completions/$tool"
	"$bin/$tool" --completion zsh >"$share/zsh/cis2ifc/$tool.zsh"
	"$bin/$tool" --completion fish >"$share/fish/vendor_completions.d/$tool.fish"
done
