#!/usr/bin/env bash
# Gradescope runs this once, as root, when it builds the image.
set -euo pipefail

if ! command -v jq > /dev/null || [[ $(dotnet --list-runtimes 2> /dev/null) != *"Microsoft.NETCore.App 10."* ]]; then
  apt-get update
  DEBIAN_FRONTEND=noninteractive apt-get install -y ca-certificates curl jq libicu-dev
  curl -fsSL https://dot.net/v1/dotnet-install.sh | bash -s -- --channel 10.0 --runtime dotnet --install-dir /opt/dotnet
  ln -sf /opt/dotnet/dotnet /usr/bin/dotnet
fi

if grep -qs '^accept.*python' "$(dirname "$0")/rubric.toml" && ! command -v python3 > /dev/null; then
  apt-get update
  DEBIAN_FRONTEND=noninteractive apt-get install -y python3
fi
