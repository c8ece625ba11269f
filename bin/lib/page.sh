# shellcheck shell=bash
# Builds the page into web-ui/dist. Source it after tools.sh, from the project's root.

page_stamp=web-ui/dist/.built
page_sources=(web-ui/src web-ui/static web-ui/build.ts web-ui/*.json)

page_is_stale() {
  changed_since "$page_stamp" "${page_sources[@]}"
}

install_page_packages() {
  if changed_since web-ui/node_modules/.package-lock.json web-ui/package-lock.json; then
    (cd web-ui && npm ci --no-audit --no-fund --include=dev)
  fi
}

build_page() {
  install_page_packages
  rm -rf web-ui/dist
  (cd web-ui && npm run --silent build)
  touch "$page_stamp"
}
