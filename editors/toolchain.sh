#!/usr/bin/env bash
# Sourced, from the project's root, by the scripts that need Node.

# Puts Node 20 on the PATH, as code-server runs on no other. Debian 12 has Node 18, whose npm can fetch it.
use_node() {
    command -v npm >/dev/null || scripts/setup nodejs npm
    [[ $(node --version) == v20.* ]] && return
    local package
    package=node-$(node --print 'process.platform + "-" + process.arch')
    local bin=$PWD/build-node/node_modules/$package/bin
    [[ -x $bin/node ]] || npm install --prefix build-node --ignore-scripts --no-audit --no-fund "$package@20.20.2"
    export PATH=$bin:$PATH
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
    use_node
    install_code_server
    scratch=$(mktemp --directory)
    trap 'rm -rf "$scratch"' EXIT
    export GRAMMAR_LS=$1 GRAMMAR_LS_VSIX=$scratch/grammar-ls.vsix
    scripts/package-vscode "$GRAMMAR_LS" "$GRAMMAR_LS_VSIX"
}
