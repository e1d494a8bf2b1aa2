#!/bin/sh
# Clones each repository named on standard input into class/, and notes its commit in commits.txt.
# Usage: sh fetch.sh SERVER < students.txt
# STUDENTS_TOKEN must be able to read the repositories. Nothing in them is run.
set -eu
server=${1%/}
export GIT_TERMINAL_PROMPT=0 GIT_LFS_SKIP_SMUDGE=1

# The token goes to this server alone, and into no address, file or log.
signed_in() {
  # shellcheck disable=SC2016
  git -c "credential.$server.helper="'!f() { echo username=oauth2; echo "password=$STUDENTS_TOKEN"; }; f' "$@" < /dev/null
}

# The kit's assemblies are most of a repository, and are never used.
clone() {
  signed_in clone --quiet --depth 1 --filter=blob:none --no-checkout "$server/$1" "$2" &&
    signed_in -C "$2" sparse-checkout set --no-cone '/*' '!*.dll' &&
    signed_in -C "$2" checkout --quiet
}

mkdir class
: > commits.txt
fetched=0

# The paths are ASCII, so UTF-16 reads right without its zero bytes. Whatever is above ASCII at the very start is a byte-order mark.
export LC_ALL=C
list=$(tr -d '\000\032' | tr '\r' '\n' | sed "1s/^[$(printf '\200-\377')]\{2,3\}//; s/#.*//")
set -f
for repository in $list; do
  repository=${repository#"$server/"}
  repository=${repository%/}
  repository=${repository%.git}
  case $repository in
    *[!A-Za-z0-9._/-]* | *..* | /*)
      echo "'$repository' is no repository on $server. Write one a line, such as course/lab5-sample-01." >&2
      exit 2
      ;;
  esac

  folder=class/$(printf %s "$repository" | sed 's,/,__,g')
  [ -e "$folder" ] && continue
  if clone "$repository" "$folder" && commit=$(git -C "$folder" rev-parse HEAD); then
    rm -rf "$folder/.git"
    fetched=$((fetched + 1))
  else
    # The student stays in the class, with no score and this name as the cause.
    rm -rf "$folder"
    mkdir "$folder"
    echo "$repository" > "$folder/could-not-be-cloned.txt"
    commit=none
  fi
  echo "$repository $commit" | tee -a commits.txt
done

if [ "$fetched" -eq 0 ]; then
  echo "No repository could be cloned. Check the list and STUDENTS_TOKEN." >&2
  exit 2
fi
