#!/usr/bin/env bash
# Tries dist/standalone/swiftc-ts on a minimal Debian with no Node, compiler, linker or headers.
# Run it as root after `npm run package`. It needs debootstrap, and keeps the system in build/.
set -euo pipefail
cd "$(dirname "$0")/.."

system=build/minimal-debian
[ -e "$system/etc/debian_version" ] && [ ! -e "$system/debootstrap" ] ||
  debootstrap --variant=minbase bookworm "$system" ${DEBIAN_MIRROR:-}
rm -rf "$system/trial" "$system/root/.cache"
mkdir "$system/trial"
cp dist/standalone/swiftc-ts "$system/usr/local/bin/"
cp examples/tour.swift "$system/trial/"

chroot "$system" env -i HOME=/root PATH=/usr/local/bin:/usr/bin bash -euo pipefail <<'EOF'
cd /trial
for tool in node cc ld; do
  if command -v "$tool"; then exit 1; fi
done

swiftc-ts -O tour.swift -o tour
./tour | grep -x '252 / 6 = 42'
swiftc-ts -O tour.swift -target aarch64-unknown-linux-gnu -o tour-aarch64

echo 'public func greeting() -> String { "hello from a library" }' > Kit.swift
printf 'import Kit\nprint(greeting())\n' > client.swift
swiftc-ts Kit.swift -emit-library -emit-module
swiftc-ts client.swift -I . -L . -lKit -Xlinker -rpath -Xlinker /trial
./client | grep -x 'hello from a library'
EOF

qemu-aarch64 -L /usr/aarch64-linux-gnu "$system/trial/tour-aarch64" | grep -x '252 / 6 = 42'
echo 'The standalone binary works on a minimal system.'
