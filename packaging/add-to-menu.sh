#!/bin/sh
# Adds rrt-field to this user's application menu. Run it again if you move the folder.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
menu=${XDG_DATA_HOME:-$HOME/.local/share}/applications
mkdir -p "$menu"
{
    grep -v -e '^Exec=' -e '^Icon=' "$here/rrt-field.desktop"
    printf 'Exec="%s/rrt-field"\nIcon=%s/rrt-field.svg\n' "$here" "$here"
} >"$menu/rrt-field.desktop"
echo "rrt-field is in the application menu."
