#!/usr/bin/env bash
# Makes docs/completion.png: the real Neovim, with typescript-language-server on this build.
# Needs the Debian packages neovim, tmux, xterm, xvfb, imagemagick and fonts-dejavu-core.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
for tool in nvim tmux xterm xvfb-run import; do
    command -v "$tool" >/dev/null || { echo "$tool is missing. See the top of $0." >&2; exit 2; }
done
[ -n "${SCREENSHOT_DISPLAY:-}" ] || SCREENSHOT_DISPLAY=1 exec xvfb-run --auto-servernum --server-args="-screen 0 1280x720x24" "$0"

project=$(mktemp -d)
terminal=(tmux -S "$project/tmux" -f /dev/null)
trap '"${terminal[@]}" kill-server; rm -rf "$project"' EXIT
mkdir "$project/node_modules"
ln -s "$root" "$project/node_modules/typescript"
echo '{ "compilerOptions": { "strict": true, "types": [] } }' >"$project/tsconfig.json"
cat >"$project/card.ts" <<'SOURCE'
interface Card {
    borderColor: "black" | "red" | "silver" | string;
}

export const card: Card = {
    borderColor: "",
};
SOURCE

PATH="$root/node_modules/.bin:$PATH" "${terminal[@]}" new-session -d -x 62 -y 11 -c "$project" \
    "nvim -n -i NONE -u '$root/examples/neovim/init.lua' -c 'set laststatus=0 noshowmode noruler shortmess+=cF | hi Pmenu ctermbg=238 ctermfg=255' card.ts" \; set status off
xterm -fa "DejaVu Sans Mono" -fs 14 -bg "#1c1c1c" -fg "#e4e4e4" -b 12 -bw 0 -geometry 62x11+0+0 -T screenshot -e "${terminal[@]}" attach &

for _ in $(seq 12); do
    sleep 3
    if "${terminal[@]}" capture-pane -p | grep -q 'silver  *Constant'; then
        import -window screenshot -strip "$root/docs/completion.png"
        exit
    fi
    "${terminal[@]}" send-keys Escape
    sleep 1
    "${terminal[@]}" send-keys '6G0f"a' C-x C-o
done
echo "The popup did not appear." >&2
exit 1
