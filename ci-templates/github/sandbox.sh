#!/bin/sh
# Readies bubblewrap on a throwaway GitHub runner. Ubuntu 24.04 denies it user namespaces by default.
set -eu
apt-get update -qq
apt-get install -y -qq bubblewrap
sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
