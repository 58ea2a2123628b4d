#!/usr/bin/env bash
# Sourced, from the project's root, by the scripts that need Node or an editor.

# Prints the folder of a conda-forge package, such as nvim=0.12.2, and first installs it if it is missing.
# It is for programs that Debian 12 lacks, or has too old.
conda_package() {
    local folder=$PWD/build-tools/${1/=/-}
    if [[ ! -e $folder/.completed ]]; then
        if ! command -v micromamba >/dev/null; then
            echo "This needs ${1/=/ }, and micromamba, which would install it, is not on the PATH." >&2
            return 2
        fi
        rm -rf "$folder"
        micromamba create --quiet --yes --prefix "$folder" --override-channels --channel conda-forge "$1" >&2 || return
        touch "$folder/.completed"
    fi
    echo "$folder"
}

# The tests run in it, and the type checker reads its annotations.
current_neovim() {
    conda_package nvim=0.12.2
}

# Puts Node on the PATH, unless the one there is from 20 up to the major version $1, by default any.
use_node() {
    local major
    major=$(node --print 'parseInt(process.versions.node)' 2>/dev/null) || major=0
    ((major >= 20 && major <= ${1:-major})) && command -v npm >/dev/null && return
    PATH=$(conda_package nodejs=20.20.2)/bin:$PATH
}

# Installs a folder's npm packages, unless they are already those of its lock file.
install_packages() {
    local stamp=$1/node_modules/.installed-lock
    cmp --silent "$1/package-lock.json" "$stamp" && return
    (cd "$1" && npm ci --loglevel=error)
    cp "$1/package-lock.json" "$stamp"
}

# Does the part of code-server's install script that the tests need. That script would download programs.
install_code_server() {
    install_packages tests/editors
    local root=tests/editors/node_modules/code-server
    [[ -e $root/.completed ]] && return
    scripts/setup g++ make python3
    local headers
    headers=$(node --print 'path.resolve(process.execPath, "../..")')
    (cd tests/editors && npm_config_nodedir=$headers JOBS=2 npm rebuild --ignore-scripts=false --loglevel=error argon2)
    (cd $root/lib/vscode && npm install --omit=dev --ignore-scripts --no-audit --no-fund --loglevel=error)
    touch $root/.completed
}

# Installs what the editor tests need, packages the server at $1, and tells the tests where both are.
prepare_editors() {
    scripts/setup chromium fonts-dejavu-core
    # code-server runs on no later one.
    use_node 20
    install_code_server
    scratch=$(mktemp --directory)
    trap 'rm -rf "$scratch"' EXIT
    export GRAMMAR_LS=$1 GRAMMAR_LS_VSIX=$scratch/grammar-ls.vsix
    scripts/package-vscode "$GRAMMAR_LS" "$GRAMMAR_LS_VSIX"
}
